// Grows the poset on the stack in every way, a point of top rank at a time.
//
// A poset P on m points arises from a smaller one once for each of its t points of top rank, so a
// step multiplies the labelings by m/t. When colours single out one of those points, only the step
// that adds that one is taken, with the factor m. An isomorphism that goes unnoticed merely splits
// the labelings of P between several visits.
//
// The division is exact: labelings stay a multiple of m! / ∏ (points of each rank)!.

import { colourPoints, colours } from "./colours";
import { downSetCount, downSets, points, pop, push, topPoints, topRank } from "./poset";
import { findTwins, twinChoices } from "./twins";

/** Of the last `tied` points, the one with the least colour that no other has; −1 for none. */
function singledOut(tied: i32): i32 {
  colourPoints();
  let best = -1;
  for (let p = points - tied; p < points; p++) {
    let alike = 0;
    for (let q = points - tied; q < points; q++) alike += i32(colours[q] === colours[p]);
    if (alike === 1 && (best < 0 || colours[p] < colours[best])) best = p;
  }
  return best;
}

/** Calls `visit` with each poset on `target` points on the stack. */
export function grow(labelings: u64, target: i32, visit: (labelings: u64) => void): void {
  if (points === target) {
    visit(labelings);
    return;
  }
  findTwins();
  const top = topRank();
  const rivals = topPoints();
  for (let i = 0, count = downSetCount(); i < count; i++) {
    const downSet = downSets[i];
    if (popcnt(downSet) < top) continue;
    const choices = twinChoices(downSet);
    if (choices === 0) continue;
    push(downSet);
    const tied = popcnt(downSet) === top ? rivals + 1 : 1;
    const chosen = tied === 1 ? points - 1 : singledOut(tied);
    const ways = labelings * choices * points;
    if (chosen < 0) grow(ways / tied, target, visit);
    else if (chosen === points - 1) grow(ways, target, visit);
    pop();
  }
}
