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

/**
 * The share of `ways` that falls to the last of the tied points, whose keys run from `from` up to `to`.
 * The least key that occurs once takes all; without one, they share alike.
 */
export function tiedShare(ways: u64, keys: StaticArray<u32>, from: i32, to: i32): u64 {
  let best = -1;
  for (let p = from; p < to; p++) {
    let alike = 0;
    for (let q = from; q < to; q++) alike += i32(keys[q] === keys[p]);
    if (alike === 1 && (best < 0 || keys[p] < keys[best])) best = p;
  }
  return best < 0 ? ways / (to - from) : best === to - 1 ? ways : 0;
}

/** The same for the last `tied` points on the stack, by their colours. */
export function waysAfterPush(ways: u64, tied: i32): u64 {
  colourPoints(points);
  return tiedShare(ways, colours, points - tied, points);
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
    let ways = labelings * choices * points;
    if (popcnt(downSet) === top && rivals > 0) ways = waysAfterPush(ways, rivals + 1);
    if (ways !== 0) grow(ways, target, visit);
    pop();
  }
}
