// A poset of up to 11 points as one 64-bit key. Equal keys mean isomorphic posets, and isomorphic
// posets nearly always have equal keys. Point p takes p bits: the points below it.

import { colourPoints, colours, refine, scramble } from "./colours";
import { below, MAX_POINTS, points, pop, push, rank } from "./poset";
import { areTwins } from "./twins";

const order = new StaticArray<i32>(MAX_POINTS);
const place = new StaticArray<i32>(MAX_POINTS);

function sortKey(point: i32): u64 {
  return (u64(rank(point)) << 32) | u64(colours[point]);
}

function sortPoints(): void {
  for (let p = 0; p < points; p++) {
    let at = p;
    for (; at > 0 && sortKey(order[at - 1]) > sortKey(p); at--) order[at] = order[at - 1];
    order[at] = p;
  }
}

/** A point whose place in the order is still a matter of chance; −1 for none. */
function undecided(): i32 {
  for (let i = 1; i < points; i++) {
    const a = order[i - 1];
    const b = order[i];
    if (colours[a] === colours[b] && !areTwins(a, b)) return a;
  }
  return -1;
}

export function canonicalKey(): u64 {
  colourPoints(points);
  sortPoints();
  // Breaks ties by picking a point, and never tries the others.
  for (let round = 0; round < points; round++) {
    const point = undecided();
    if (point < 0) break;
    colours[point] = scramble(~colours[point]);
    refine(points);
    refine(points);
    sortPoints();
  }
  for (let i = 0; i < points; i++) place[order[i]] = i;
  let key: u64 = 0;
  for (let i = points - 1; i >= 0; i--) {
    key <<= i;
    for (let rest = below[order[i]]; rest !== 0; rest &= rest - 1)
      key |= u64(1 << place[ctz(rest)]);
  }
  return key;
}

/** Makes the stack hold the poset on `size` points that has this key. */
export function restore(key: u64, size: i32): void {
  while (points > 0) pop();
  for (let rest = key; points < size; rest >>= points - 1) push(i32(rest) & ((1 << points) - 1));
}
