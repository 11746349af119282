// Sweeps the posets on m points up to isomorphism, each with its number of labelings: a stored
// seed, points grown one by one, and the last two in bulk. Only the package's own host calls it.

import { Antichains } from "./antichains";
import { restore } from "./canonical";
import { Dimension } from "./dimension";
import { grow } from "./grow";
import { clearHistogram, Histogram } from "./histogram";
import { Inductive } from "./inductive";
import { addLastTwo } from "./last-two";
import { seedsOn } from "./seeds";

/** Some 183,000 posets: the next level would take seconds in every thread. */
const MAX_SEED_POINTS: i32 = 9;
/** A prime above any number of seeds. Stepping by it scatters the costly seeds among the tasks. */
const STRIDE: u64 = 1_000_003;

const antichains = new Antichains();
const dimension = new Dimension();
const small = new Inductive(false);
const large = new Inductive(true);

function seedPoints(m: i32): i32 {
  return max(0, min(m - 4, MAX_SEED_POINTS));
}

function sweep(m: i32, from: i32, to: i32, visit: (labelings: u64) => void): void {
  const seeds = seedsOn(seedPoints(m));
  for (let unit = from; unit < to; unit++) {
    const i = i32((STRIDE * unit) % seeds.keys.length);
    restore(seeds.keys[i], seedPoints(m));
    grow(seeds.labelings[i], m - 2, visit);
  }
}

export function seed_count(m: i32): i32 {
  return seedsOn(seedPoints(m)).keys.length;
}

/** Fills the histogram by number of antichains, for the seeds from `from` up to `to`. */
export function sweep_antichains(m: i32, from: i32, to: i32): void {
  clearHistogram(m);
  if (m < 2) Histogram.add(m + 1, 1);
  else sweep(m, from, to, (labelings: u64): void => addLastTwo(antichains, labelings));
}

/** The same by covering dimension. The empty poset counts under 0, as it does in zdimT0(0). */
export function sweep_dim(m: i32, from: i32, to: i32): void {
  clearHistogram(m);
  if (m < 2) Histogram.add(0, 1);
  else sweep(m, from, to, (labelings: u64): void => addLastTwo(dimension, labelings));
}

export function sweep_ind(m: i32, from: i32, to: i32): void {
  clearHistogram(m);
  if (m < 2) Histogram.add(0, 1);
  else sweep(m, from, to, (labelings: u64): void => addLastTwo(small, labelings));
}

export function sweep_Ind(m: i32, from: i32, to: i32): void {
  clearHistogram(m);
  if (m < 2) Histogram.add(0, 1);
  else sweep(m, from, to, (labelings: u64): void => addLastTwo(large, labelings));
}
