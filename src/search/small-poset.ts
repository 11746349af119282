// The measures of a small acyclic digraph6 line, straight from its bytes. Sets of points are bit
// masks, nothing is allocated, and equal measures are one object. FiniteSpace takes all other lines.

import { bitCount, lowestBit } from "../base/bits.js";
import { BIAS } from "../spaces/digraph6.js";
import type { Measures } from "./measures.js";

/** A row, and the five bits that may follow it in a byte, fit into 31 bits. */
const MAX_POINTS = 26;
const AMPERSAND = 38;

// The first bit of a row is its highest, so digraph6's point x has the number n − 1 − x here.
const rows = new Int32Array(MAX_POINTS);
const columns = new Int32Array(MAX_POINTS);
/** For each point: the maximal points above it, their number, and its longest chains upward. */
const tops = new Int32Array(MAX_POINTS);
const topCounts = new Int32Array(MAX_POINTS);
const heights = new Int32Array(MAX_POINTS);
const drops = new Int32Array(MAX_POINTS);
const parts = new Int32Array(MAX_POINTS);

const known = new Map<number, Measures>();

/** The bytes of a line for a small poset that starts at an offset, without its end; else 0. */
export function smallLineLength(bytes: Uint8Array, at: number): number {
  const n = bytes[at + 1] - BIAS;
  return bytes[at] === AMPERSAND && n > 0 && n <= MAX_POINTS ? 2 + (((n * n + 5) / 6) | 0) : 0;
}

/** Whether all bytes are in range, and the padding is zero. */
function readRows(bytes: Uint8Array, start: number, n: number): boolean {
  let at = start;
  let buffer = 0;
  let held = 0;
  let seen = 0;
  for (let x = n - 1; x >= 0; x--) {
    for (; held < n; held += 6) {
      const value = bytes[at++] - BIAS;
      seen |= value;
      buffer = (buffer << 6) | value;
    }
    held -= n;
    rows[x] = (buffer >> held) & ~(1 << x);
    buffer &= (1 << held) - 1;
  }
  return seen >>> 6 === 0 && buffer === 0;
}

function transpose(n: number): Int32Array {
  for (let x = 0; x < n; x++) columns[x] = 0;
  for (let x = 0; x < n; x++) {
    for (let rest = rows[x]; rest !== 0; rest &= rest - 1) columns[lowestBit(rest)] |= 1 << x;
  }
  return columns;
}

/** Fills in a point whose heads are all filled in. */
function settle(x: number, heads: number): void {
  let reached = heads === 0 ? 1 << x : 0;
  let height = 0;
  // The most drops among the heads, and the fewest tops among those that have so many.
  let best = 0;
  for (let rest = heads; rest !== 0; rest &= rest - 1) {
    const y = lowestBit(rest);
    reached |= tops[y];
    height = Math.max(height, heights[y] + 1);
    best = Math.max(best, (drops[y] << 5) | (31 - topCounts[y]));
  }
  const count = bitCount(reached);
  tops[x] = reached;
  topCounts[x] = count;
  heights[x] = height;
  drops[x] = (best >> 5) + (31 - (best & 31) < count ? 1 : 0);
}

/** Sweeps to and fro, which takes one or two sweeps for points in any topological order. */
function settleAll(up: Int32Array, n: number): boolean {
  for (let open = (1 << n) - 1, rising = true; open !== 0; rising = !rising) {
    const before = open;
    for (let rest = open; rest !== 0; ) {
      const x = 31 - Math.clz32(rising ? rest & -rest : rest);
      rest ^= 1 << x;
      if ((up[x] & open) !== 0) continue;
      settle(x, up[x]);
      open ^= 1 << x;
    }
    if (open === before) return false;
  }
  return true;
}

/** Two points are connected just when their sets of maximal points are, through overlaps. */
function componentCount(n: number): number {
  let count = 0;
  for (let x = 0; x < n; x++) {
    let merged = tops[x];
    let kept = 0;
    for (let i = 0; i < count; i++) {
      if ((parts[i] & merged) !== 0) merged |= parts[i];
      else parts[kept++] = parts[i];
    }
    parts[kept] = merged;
    count = kept + 1;
  }
  return count;
}

/** For a line that has a `smallLineLength`. Nothing if it is damaged or has a cycle. */
export function smallMeasures(bytes: Uint8Array, at: number, dual: boolean): Measures | undefined {
  const points = bytes[at + 1] - BIAS;
  if (!readRows(bytes, at + 2, points) || !settleAll(dual ? transpose(points) : rows, points))
    return undefined;
  let dim = 0;
  let ind = 0;
  let largeInd = 0;
  let allTops = 0;
  for (let x = 0; x < points; x++) {
    dim = Math.max(dim, topCounts[x] - 1);
    ind = Math.max(ind, heights[x]);
    largeInd = Math.max(largeInd, drops[x]);
    allTops |= tops[x];
  }
  // Most posets have a point below all their maximal points, which connects them.
  const components = bitCount(allTops) === dim + 1 ? 1 : componentCount(points);
  const key = (points << 20) | (dim << 15) | (ind << 10) | (largeInd << 5) | components;
  let measures = known.get(key);
  if (!measures) {
    measures = { points, dim, ind, largeInd, components, t0: true };
    known.set(key, measures);
  }
  return measures;
}
