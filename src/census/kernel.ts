// The host's side of the poset sweep. assembly/census/results.ts describes what it reads.

import type { Dimension } from "../count/greatest.js";
import { SCALAR_WASM, SIMD_WASM } from "../generated/census-wasm.js";
import { foldWords, instantiate } from "../run/wasm.js";
import type { Cover } from "./good-posets.js";

interface Exports
  extends Record<`sweep_${Dimension}`, (m: number, from: number, to: number) => void> {
  readonly memory: WebAssembly.Memory;
  sweep_moments(m: number, from: number, to: number, degree: number, census: boolean): void;
  unit_count(m: number): number;
  used_rows(): number;
  histogram_ptr(): number;
  cubes_ptr(): number;
  covers_ptr(): number;
  child_covers_ptr(): number;
}

const ROWS = 32;
const CAPPED = 16;
const MAX_TIES = 16;

/**
 * The seeds on 0 to 9 points: the posets up to isomorphism, a few of them twice. Building them takes
 * too long for the calling thread, so the kernel checks these numbers when it gets there.
 */
const SEEDS = [1, 1, 2, 5, 16, 63, 318, 2045, 17_000, 183_285];
const SLICES: Readonly<Record<number, number>> = { 15: 64, 16: 512 };

/** The units of work in a sweep of the posets on m points. */
export function unitCount(m: number): number {
  return SEEDS[Math.max(0, Math.min(m - 4, SEEDS.length - 1))] * (SLICES[m] ?? 1);
}

let shared: Exports | undefined;

/** This thread's instance. Use it before the next `await`: jobs share it. */
function kernel(m: number): Exports {
  shared ??= instantiate<Exports>(SIMD_WASM, SCALAR_WASM);
  const wasm = shared;
  if (wasm.unit_count(m) !== unitCount(m))
    throw new Error("the kernel has other seeds than planned");
  return wasm;
}

/** Of `count` numbers of so many words each, those that are not zero, by index. */
function numbersAt(
  wasm: Exports,
  address: number,
  count: number,
  words: number,
): Map<number, bigint> {
  const halves = new Uint32Array(wasm.memory.buffer, address, 2 * words * count);
  const wide = new BigUint64Array(wasm.memory.buffer, address, words * count);
  const found = new Map<number, bigint>();
  for (let at = 0; at < halves.length; at++) {
    if (halves[at] === 0) continue;
    const index = Math.floor(at / (2 * words));
    found.set(index, foldWords(wide.subarray(index * words, (index + 1) * words)));
    at = 2 * words * (index + 1) - 1;
  }
  return found;
}

function histogram(wasm: Exports, m: number, row: number): Map<number, bigint> {
  const bins = (wasm.used_rows() >>> row) & 1 ? 2 ** m + 1 : 0;
  return numbersAt(wasm, wasm.histogram_ptr() + 16 * bins * row, bins, 2);
}

/** For each value of a dimension, the labeled posets on m points in a range of units. */
export function sweepDimension(
  by: Dimension,
  m: number,
  from: number,
  to: number,
): Map<number, bigint> {
  const wasm = kernel(m);
  wasm[`sweep_${by}`](m, from, to);
  return histogram(wasm, m, 0);
}

/** Some of the labeled posets, with their numbers d of down-sets. */
export interface Portion {
  /** In a census: their number of minimal points, or the cap on those in a down-set. */
  readonly minima: number;
  readonly capped: boolean;
  /** How many have each d. */
  readonly histogram: ReadonlyMap<number, bigint>;
  /** Of further ones, only their number and the sum of d³. There are none for a degree above 3. */
  readonly further: { readonly count: bigint; readonly cubes: bigint };
}

export interface Swept {
  readonly portions: readonly Portion[];
  /** In a census, for the posets on m − 2 points. For degree 3 there is `childCovers` instead. */
  readonly covers: readonly Cover[];
  readonly childCovers: bigint;
}

function furtherIn(wasm: Exports, m: number, row: number): Portion["further"] {
  const totals = [0n, 0n];
  for (const [at, sum] of numbersAt(
    wasm,
    wasm.cubes_ptr() + 48 * MAX_TIES * row,
    2 * MAX_TIES,
    3,
  )) {
    // The kernel leaves the last two points' labels, and its common denominator, to the host.
    const q = BigInt(at >> 1);
    totals[at & 1] += (sum * BigInt(m * (m - 1))) / (2n * q * q * (q + 1n));
  }
  return { count: totals[0], cubes: totals[1] };
}

function coversIn(wasm: Exports, size: number, degree: number): Cover[] {
  const width = degree + 1;
  return [...numbersAt(wasm, wasm.covers_ptr(), (2 ** size + 1) * width * width, 3)].map(
    ([at, sum]) => ({
      d: Math.floor(at / width / width),
      i: Math.floor(at / width) % width,
      j: at % width,
      sum,
    }),
  );
}

/** What the powers of d up to `degree` need, for the posets on m points in a range of units. */
export function sweepDownSets(
  m: number,
  from: number,
  to: number,
  degree: number,
  census: boolean,
): Swept {
  const wasm = kernel(m);
  wasm.sweep_moments(m, from, to, degree, census);
  const portions = Array.from({ length: census ? ROWS : 1 }, (_, row) => ({
    minima: row % CAPPED,
    capped: row >= CAPPED,
    histogram: histogram(wasm, m, row),
    further: furtherIn(wasm, m, row),
  }));
  const isWhole = m === 2 || degree > 3;
  return {
    portions: portions.filter(({ histogram, further }) => histogram.size > 0 || further.count > 0n),
    covers: census && m >= 2 && isWhole ? coversIn(wasm, m - 2, degree) : [],
    childCovers:
      census && m >= 2 ? (numbersAt(wasm, wasm.child_covers_ptr(), 1, 3).get(0) ?? 0n) : 0n,
  };
}
