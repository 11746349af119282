// The host's side of the walk over all spaces up to homeomorphism. assembly/generator/found.ts
// describes what it reads.

import { factorial, sumOf } from "../base/integers.js";
import type { Dimension } from "../count/greatest.js";
import { unlabeledTable } from "../count/unlabeled.js";
import { WASM } from "../generated/generator-wasm.js";
import { expectEqual } from "../run/expect.js";
import { instantiate } from "../run/wasm.js";

interface Exports {
  readonly memory: WebAssembly.Memory;
  unlabeled_units(n: number, t0: boolean, minimal: boolean): number;
  unlabeled_weigh(factorial: bigint): void;
  unlabeled_weights_ptr(): number;
  unlabeled_walk(from: number, to: number, enough: number): number;
  unlabeled_counts_ptr(): number;
  unlabeled_wanted_ptr(): number;
  unlabeled_records_ptr(): number;
  unlabeled_records(): number;
}

export const KEYS = 1 << 13;
/** In 16-bit words: the rows, the sizes, the dimensions with the number of classes, and the automorphisms. */
export const RECORD = { words: 20, sizesAt: 13, keyAt: 16, automorphismsAt: 17 };

const UNIT_LEVELS = 3;
const SHIFTS = { dim: 8, ind: 4, Ind: 0 };

export interface Spaces {
  readonly n: number;
  readonly t0: boolean;
  /** Only those without beat points. It needs `t0`. */
  readonly minimal?: boolean;
}

export const valueIn = (key: number, by: Dimension) => (key >> SHIFTS[by]) & 15;

/** The keys that a space on n ≥ 1 points may have. */
export function* keysOn(n: number) {
  for (let dim = 0; dim < n; dim++) {
    for (let ind = 0; dim + ind <= n; ind++) {
      for (let largeInd = 0; largeInd <= Math.min(dim, ind); largeInd++) {
        const key = (dim << SHIFTS.dim) | (ind << SHIFTS.ind) | largeInd;
        yield { key, dim, ind, largeInd, isT0: true };
        yield { key: key + KEYS / 2, dim, ind, largeInd, isT0: false };
      }
    }
  }
}

/** A further point takes some 25 times as long. */
export function checkReach({ n, t0, minimal }: Spaces): void {
  if (n <= (minimal ? 13 : t0 ? 12 : 11)) return;
  throw new RangeError(
    `zdim visits every space here, and ${n} points are past the limit for that: 12 for T0 spaces, and 11 for all; a condition that requires minimal reaches 13`,
  );
}

/**
 * The units of the cut walk, for 3, 4, … points: the posets on three fewer in which no point has exactly one upper
 * cover. Listing them takes too long for the calling thread.
 */
const CUT_UNITS = [1, 1, 1, 2, 4, 11, 38, 173, 1056, 8772, 99_391];

/** Known without the kernel, which checks the number when it gets there. */
export function unitsOf({ n, t0, minimal }: Spaces): number {
  const points = Math.max(0, n - UNIT_LEVELS);
  if (minimal) return CUT_UNITS[points];
  return Number(sumOf(unlabeledTable(true).slice(t0 ? points : 0, points + 1)));
}

/** Compares the number of spaces that were visited with the published one. */
export function checkAllSeen({ n, t0 }: Spaces, seen: bigint): void {
  const what = `the ${t0 ? "T0 " : ""}spaces on ${n} points`;
  expectEqual(what, seen, t0 ? "OEIS A000112" : "OEIS A001930", unlabeledTable(t0)[n]);
}

/** This thread's instance. Use it before the next `await`: jobs share it. */
let wasm: Exports | undefined;

export interface Walk {
  /** A byte for each key, which says whether its spaces come out as records. */
  readonly wanted?: Uint8Array;
  /** The walk ends early, after a unit, once it has this many records. */
  readonly enough?: number;
  /** Whether to work out automorphisms and weights. */
  readonly weighs?: boolean;
}

export interface Walked {
  /** The first unit that was not walked. */
  readonly next: number;
  /** For each key that occurs, its spaces and, if they are weighed, their labelings. */
  readonly counts: ReadonlyMap<number, { readonly spaces: bigint; readonly labelings: bigint }>;
  /** The records of the spaces whose dimensions were asked for. They are valid until the next walk. */
  readonly records: Uint16Array;
}

export function walkUnits(
  spaces: Spaces,
  from: number,
  to: number,
  { wanted, enough = 1, weighs }: Walk = {},
): Walked {
  wasm ??= instantiate<Exports>(WASM);
  if (wasm.unlabeled_units(spaces.n, spaces.t0, spaces.minimal ?? false) !== unitsOf(spaces))
    throw new Error("the kernel has other units than planned");
  // Only a search needs room for records. Making it may grow the memory, so it comes before the views.
  const recordsAt = wanted ? wasm.unlabeled_records_ptr() : 0;
  const { buffer } = wasm.memory;
  const halves = new Uint32Array(buffer, wasm.unlabeled_counts_ptr(), 2 * KEYS).fill(0);
  const weights = new BigUint64Array(buffer, wasm.unlabeled_weights_ptr(), KEYS);
  if (weighs) weights.fill(0n);
  new Uint8Array(buffer, wasm.unlabeled_wanted_ptr(), KEYS).fill(0).set(wanted ?? []);
  wasm.unlabeled_weigh(weighs ? factorial(spaces.n) : 0n);
  const next = wasm.unlabeled_walk(from, to, enough);
  const wide = new BigUint64Array(buffer, halves.byteOffset, KEYS);
  const counts = new Map<number, { spaces: bigint; labelings: bigint }>();
  for (let at = 0; at < halves.length; at++)
    if (halves[at] !== 0)
      counts.set(at >> 1, { spaces: wide[at >> 1], labelings: weighs ? weights[at >> 1] : 0n });
  return {
    next,
    counts,
    records: new Uint16Array(buffer, recordsAt, RECORD.words * wasm.unlabeled_records()),
  };
}
