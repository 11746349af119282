// The last two points are never built. For the poset Q on the stack, one table over its down-sets
// gives the measure of every Q + x + y in a few look-ups, where x is put over the down-set D and
// y over E, either beside x or above it. The labelings follow the rule of grow.ts.
// Cost: one addition for each such poset.

import { Family } from "./family";
import { MAX_DOWN_SETS, points, topPoints, topRank } from "./poset";
import { histogramRow, Wide } from "./results";
import { findTwins, twinChoices } from "./twins";

/** The down-sets that a point of top rank can be put over. */
export const large = new Family();
/** The down-sets that contain D. */
const containing = new StaticArray<i32>(MAX_DOWN_SETS + 1);

/** Adds every poset with two more points to a row of the histogram of a measure. */
export function addLastTwo<Measure>(measure: Measure, labelings: u64, cap: i32, row: i32): void {
  const top = topRank();
  const rivals = topPoints();
  large.select(top, cap);
  measure.prepare();
  findTwins();
  const sets = large.sets;
  const count = large.count;
  const bins = histogramRow(row);
  // At most 16!. A new point ties with the rivals, and the second with the first; both divide it.
  const placed = labelings * (points + 1) * (points + 2);
  const tiedOnce = placed / (rivals + 1);
  const tiedTwice = tiedOnce / (rivals + 2);

  for (let i = 0; i < count; i++) {
    const d = sets[i];
    const choices = twinChoices(d);
    if (choices === 0) continue;
    const size = popcnt(d);
    const alone = choices * (size === top ? tiedOnce : placed);
    const level = choices * (size === top ? tiedTwice : placed >> 1);

    const larger = large.starts[size + 1];
    for (let j = large.starts[size]; j < larger; j++)
      Wide.add(bins + 16 * measure.beside(d, sets[j]), level);
    containing[0] = d;
    let found = 1;
    for (let j = larger; j < count; j++) {
      const e = sets[j];
      Wide.add(bins + 16 * measure.beside(d, e), alone);
      containing[found] = e;
      found += i32((e & d) === d);
    }
    for (let j = 0; j < found; j++) Wide.add(bins + 16 * measure.above(d, containing[j]), alone);
  }
}
