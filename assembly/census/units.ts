// The units of work in a sweep of the posets on m points. A unit is a seed with all that grows from
// it; from 15 points on that is too much, and a unit is a slice of it. Stored results rely on all this.

import { restore } from "./canonical";
import { grow } from "./grow";
import { seedsOn } from "./seeds";

/** Some 183,000 posets: the next level would take seconds in every thread. */
const MAX_SEED_POINTS: i32 = 9;
/** A prime above any number of seeds. Stepping by it scatters the costly seeds among the tasks. */
const STRIDE: u64 = 1_000_003;

let slices: i32 = 1;
/** The posets to pass over before the next that belongs to this slice. */
let skip: i32 = 0;
let goal: i32 = 0;
let visitor: (labelings: u64) => void = (_: u64): void => {};

function seedPoints(m: i32): i32 {
  return max(0, min(m - 4, MAX_SEED_POINTS));
}

function sliceCount(m: i32): i32 {
  return m < 15 ? 1 : m === 15 ? 64 : 512;
}

/** The points of the posets that are dealt out to the units. */
export function unitPoints(m: i32): i32 {
  return m < 15 ? seedPoints(m) : m - 4;
}

export function unit_count(m: i32): i32 {
  return seedsOn(seedPoints(m)).keys.length * sliceCount(m);
}

function deal(labelings: u64): void {
  if (skip-- > 0) return;
  skip = slices - 1;
  grow(labelings, goal, visitor);
}

/** Calls `visit` with each poset on `target` points in the units from `from` up to `to`. */
export function sweepUnits(
  m: i32,
  from: i32,
  to: i32,
  target: i32,
  visit: (labelings: u64) => void,
): void {
  const seeds = seedsOn(seedPoints(m));
  const count = seeds.keys.length;
  slices = sliceCount(m);
  goal = target;
  visitor = visit;
  for (let unit = from; unit < to; unit++) {
    const i = i32((STRIDE * unit) % count);
    // A seed's first posets are its costliest, so each seed starts to deal at another slice.
    skip = (unit / count + i) % slices;
    restore(seeds.keys[i], seedPoints(m));
    grow(seeds.labelings[i], unitPoints(m), deal);
  }
}
