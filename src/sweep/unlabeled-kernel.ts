// The host's side of the walk over all spaces up to homeomorphism. assembly/sweep/unlabeled/found.ts
// describes what it reads.

import { sumOf } from "../base/integers.js";
import type { Dimension } from "../count/greatest.js";
import { unlabeledTable } from "../count/unlabeled.js";
import { sweepModule } from "./kernel.js";

interface Exports {
  readonly memory: WebAssembly.Memory;
  unlabeled_units(n: number, t0: boolean): number;
  unlabeled_walk(from: number, to: number, enough: number): number;
  unlabeled_counts_ptr(): number;
  unlabeled_wanted_ptr(): number;
  unlabeled_records_ptr(): number;
  unlabeled_records(): number;
}

export const KEYS = 1 << 13;
/** In 16-bit words: the rows, then the sizes, then the dimensions with the number of classes. */
export const RECORD = { words: 16, sizesAt: 12, keyAt: 15 };

const UNIT_LEVELS = 3;
const SHIFTS = { dim: 8, ind: 4, Ind: 0 };

export interface Spaces {
  readonly n: number;
  readonly t0: boolean;
}

export const valueIn = (key: number, by: Dimension) => (key >> SHIFTS[by]) & 15;
export const isT0Key = (key: number) => key < KEYS / 2;

/** A further point takes some 25 times as long. */
export function checkReach({ n, t0 }: Spaces): void {
  if (n <= (t0 ? 12 : 11)) return;
  throw new RangeError(
    `up to homeomorphism, ${n} points are past the limit of 12 for T0 spaces, and 11 for all`,
  );
}

/** Known without the kernel, which checks the number when it gets there. */
export function unitsOf({ n, t0 }: Spaces): number {
  const points = Math.max(0, n - UNIT_LEVELS);
  return Number(sumOf(unlabeledTable(true).slice(t0 ? points : 0, points + 1)));
}

export interface Walked {
  /** The first unit that was not walked. */
  readonly next: number;
  /** The spaces with each key that occurs. */
  readonly counts: ReadonlyMap<number, bigint>;
  /** Those with a wanted key. Valid until the next walk. */
  readonly records: Uint16Array;
}

/** Ends early, after a unit, once it has `enough` records. `wanted` has a byte for each key. */
export function walkUnits(
  spaces: Spaces,
  from: number,
  to: number,
  wanted?: Uint8Array,
  enough = 1,
): Walked {
  const wasm = sweepModule<Exports>();
  if (wasm.unlabeled_units(spaces.n, spaces.t0) !== unitsOf(spaces))
    throw new Error("the kernel has other units than planned");
  // Only a search needs room for records. Making it may grow the memory, so it comes before the views.
  const recordsAt = wanted ? wasm.unlabeled_records_ptr() : 0;
  const { buffer } = wasm.memory;
  const halves = new Uint32Array(buffer, wasm.unlabeled_counts_ptr(), 2 * KEYS).fill(0);
  new Uint8Array(buffer, wasm.unlabeled_wanted_ptr(), KEYS).fill(0).set(wanted ?? []);
  const next = wasm.unlabeled_walk(from, to, enough);
  const wide = new BigUint64Array(buffer, halves.byteOffset, KEYS);
  const counts = new Map<number, bigint>();
  for (let at = 0; at < halves.length; at++)
    if (halves[at] !== 0) counts.set(at >> 1, wide[at >> 1]);
  return {
    next,
    counts,
    records: new Uint16Array(buffer, recordsAt, RECORD.words * wasm.unlabeled_records()),
  };
}
