// The posets P + x that grow from the poset P on the stack, as a list: x is put over the down-set A.
// The rule is that of grow.ts, but where it is free to, it settles ties without building P + x.

import { colourPoints, sumOver } from "./colours";
import { Family } from "./family";
import { tiedShare, waysAfterPush } from "./grow";
import {
  below,
  MAX_DOWN_SETS,
  MAX_POINTS,
  points,
  pop,
  push,
  rank,
  topPoints,
  topRank,
} from "./poset";
import { findTwins, twinChoices } from "./twins";

/** By the mask of A: the labelings of P + x, at most 14!; or 0 if it is reached some other way. */
export const childLabelings = new StaticArray<u64>(MAX_DOWN_SETS);

const keys = new StaticArray<u32>(MAX_POINTS);

/**
 * Fills in the labelings for the sets of a family. The first `fixed` points belong to the unit of
 * work. A tie with those decides which unit a poset falls to, so stored results rely on its outcome.
 */
export function findChildren(family: Family, labelings: u64, fixed: i32): void {
  findTwins();
  const top = topRank();
  const rivals = topPoints();
  const isFree = fixed === 0 || rank(fixed - 1) < top;
  if (isFree) {
    // The points of lower rank are the same whichever of the tied points came last.
    colourPoints(points - rivals);
    for (let i = 0; i < rivals; i++) keys[i] = sumOver(below[points - rivals + i]);
  }
  for (let i = family.starts[top]; i < family.count; i++) {
    const set = family.sets[i];
    let ways = labelings * twinChoices(set) * (points + 1);
    if (ways !== 0 && popcnt(set) === top) {
      if (isFree) {
        keys[rivals] = sumOver(set);
        ways = tiedShare(ways, keys, 0, rivals + 1);
      } else {
        push(set);
        ways = waysAfterPush(ways, rivals + 1);
        pop();
      }
    }
    childLabelings[set] = ways;
  }
}
