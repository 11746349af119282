// A small digraph6 line, straight from its bytes into bit masks. FiniteSpace takes all other lines.

import { BIAS } from "../spaces/digraph6.js";
import { MAX_SMALL } from "../spaces/limits.js";
import { type SmallOrder, transpose } from "../spaces/small-order.js";

const AMPERSAND = 38;

const arcs = new Int32Array(MAX_SMALL);

/** The bytes of a line for a small poset that starts at an offset, without its end; else 0. */
export function smallLineLength(bytes: Uint8Array, at: number): number {
  const n = bytes[at + 1] - BIAS;
  return bytes[at] === AMPERSAND && n > 0 && n <= MAX_SMALL ? 2 + (((n * n + 5) / 6) | 0) : 0;
}

/**
 * Whether all bytes are in range, and the padding is zero. The first bit of a row is its highest, so
 * digraph6's point x has the number n − 1 − x here.
 */
function readRows(bytes: Uint8Array, start: number, n: number, rows: Int32Array): boolean {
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

/** For a line that has a `smallLineLength`. False if it is damaged or has a cycle. */
export function readSmall(
  order: SmallOrder,
  bytes: Uint8Array,
  at: number,
  dual: boolean,
): boolean {
  const points = bytes[at + 1] - BIAS;
  order.reset(points);
  if (!readRows(bytes, at + 2, points, dual ? arcs : order.up)) return false;
  if (dual) transpose(arcs, order.up, points);
  return order.settle();
}
