// Twins are points with the same points below and above. Swapping them is an automorphism, so of
// all the down-sets that differ only in their choice of twins, one can stand for the rest.

import { above, below, MAX_POINTS, points } from "./poset";

/** For each height of the stack, its classes of two or more twins, ended by the empty set. */
const classes = new StaticArray<i32>(MAX_POINTS * MAX_POINTS);

export function areTwins(a: i32, b: i32): bool {
  return below[a] === below[b] && above[a] === above[b];
}

export function findTwins(): void {
  let at = points * MAX_POINTS;
  let seen = 0;
  for (let a = 0; a < points; a++) {
    if (seen & (1 << a)) continue;
    let twins = 1 << a;
    for (let b = a + 1; b < points; b++) twins |= i32(areTwins(a, b)) << b;
    seen |= twins;
    if (popcnt(twins) > 1) classes[at++] = twins;
  }
  classes[at] = 0;
}

/** How many down-sets this one stands for: none, unless it takes the first twins of each class. */
export function twinChoices(downSet: i32): u32 {
  let choices: u32 = 1;
  for (let at = points * MAX_POINTS; classes[at] !== 0; at++) {
    const taken = classes[at] & downSet;
    const left = classes[at] ^ taken;
    if (left === 0) continue;
    if (taken > (left & -left)) return 0;
    for (let i = 1; i <= popcnt(taken); i++) choices = (choices * (popcnt(left) + i)) / i;
  }
  return choices;
}
