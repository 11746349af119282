// The last two points are never built. For the poset Q on the stack, one table over its down-sets
// gives the measure of every Q + x + y in a few look-ups, where x is put over the down-set D and
// y over E, either beside x or above it. The labelings follow the rule of grow.ts.
// Cost: one addition for each such poset.

import { Histogram } from "./histogram";
import {
  downSetCount,
  downSets,
  MAX_DOWN_SETS,
  MAX_POINTS,
  points,
  topPoints,
  topRank,
} from "./poset";
import { findTwins, twinChoices } from "./twins";

/** The down-sets that a point of top rank can be put over, by rising size. Unions stay among them. */
const large = new StaticArray<i32>(MAX_DOWN_SETS);
/** Where those of each size begin. */
const starts = new StaticArray<i32>(MAX_POINTS + 2);
/** Those that contain D. */
const containing = new StaticArray<i32>(MAX_DOWN_SETS + 1);

function sortLargeSets(least: i32): i32 {
  const count = downSetCount();
  for (let size = 0; size <= points + 1; size++) starts[size] = 0;
  for (let i = 0; i < count; i++) starts[popcnt(downSets[i])]++;
  for (let size = least + 1; size <= points + 1; size++) starts[size] += starts[size - 1];
  for (let i = 0; i < count; i++) {
    const size = popcnt(downSets[i]);
    if (size >= least) large[--starts[size]] = downSets[i];
  }
  return starts[points + 1];
}

/** Adds every poset with two more points to the histogram of a measure. */
export function addLastTwo<Measure>(measure: Measure, labelings: u64): void {
  const top = topRank();
  const rivals = topPoints();
  const count = sortLargeSets(top);
  measure.prepare(large, count);
  findTwins();
  const placed = labelings * (points + 1) * (points + 2);

  for (let i = 0; i < count; i++) {
    const d = large[i];
    const choices = twinChoices(d);
    if (choices === 0) continue;
    const size = popcnt(d);
    const tied = size === top ? rivals + 1 : 1;
    const alone = (placed * choices) / tied;
    const level = alone / (tied + 1);

    const larger = starts[size + 1];
    for (let j = starts[size]; j < larger; j++) Histogram.add(measure.beside(d, large[j]), level);
    containing[0] = d;
    let found = 1;
    for (let j = larger; j < count; j++) {
      const e = large[j];
      Histogram.add(measure.beside(d, e), alone);
      containing[found] = e;
      found += i32((e & d) === d);
    }
    for (let j = 0; j < found; j++) Histogram.add(measure.above(d, containing[j]), alone);
  }
}
