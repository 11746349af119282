// What the runner knows of a long computation: numbered units of work whose results add up.

/** The units from the first number up to, but without, the second. */
export type Range = readonly [from: bigint, to: bigint];

/** Plain JSON. Jobs with equal specs number their units alike and give the same sums. */
export interface Spec {
  readonly kind: string;
}

export interface Job<Result = unknown> {
  readonly spec: Spec;
  /** The format version of its stored sums; 1 by default. */
  readonly version?: number;
  /** The number of units. */
  readonly size: bigint;
  /** The number of sums. */
  readonly width: number;
  /** For a job whose sums go on after the first `width`: it adds two lists of them. */
  add?(a: readonly bigint[], b: readonly bigint[]): bigint[];
  /** The units of a few milliseconds, which the calling thread can spare, and of a fifth of a second. */
  readonly grain: { readonly min: bigint; readonly max: bigint };
  /** Up to so many units take less time than a thread needs to start. */
  readonly brief: bigint;
  readonly sequential?: boolean;
  /** The first unit, from this one on, before which a task may end. */
  boundary?(unit: bigint): bigint;
  /** What a range of units adds to each sum. */
  sum(range: Range): bigint[];
  /** Turns sums that were stored under an earlier version into its own. */
  upgrade?(sums: readonly bigint[]): bigint[];
  /** Checks the sums over all units, and turns them into the answer. */
  finish(sums: readonly bigint[]): Result;
}

/** Part `index` of `count`, from 0. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Shard = { index: 0, count: 1 };

export function addSums(a: readonly bigint[], b: readonly bigint[]): bigint[] {
  return a.map((sum, i) => sum + b[i]);
}

/** The part of a range that falls into `size` units from `start`, counted from there. */
export function overlap(range: Range, start: bigint, size: bigint): Range | undefined {
  // Not [from, to]: the iterator would show in the time of a short count.
  const { 0: from, 1: to } = range;
  const end = start + size;
  if (to <= start || from >= end) return undefined;
  return [from > start ? from - start : 0n, to < end ? to - start : size];
}
