// The cut for minimal spaces, which have no point with exactly one upper cover, or exactly one lower cover.
// A point's upper covers are final when it is placed. Its lower covers are final only with the last point.

import { MAX_POINTS, rows } from "./layers";

/** By the number of points: those with at least one lower cover, and those with at least two. */
const covering = new StaticArray<i32>(MAX_POINTS + 1);
const coveringTwo = new StaticArray<i32>(MAX_POINTS + 1);

/** The points with exactly one lower cover, among the first k. */
export function unsettled(k: i32): i32 {
  return covering[k] & ~coveringTwo[k];
}

/** Notes the covers of point k. False if it has exactly one. */
export function addCovers(k: i32, row: i32): bool {
  let covers = row;
  for (let rest = row; rest !== 0; rest &= rest - 1) covers &= ~rows[ctz(rest)];
  covering[k + 1] = covering[k] | covers;
  coveringTwo[k + 1] = coveringTwo[k] | (covering[k] & covers);
  return popcnt(covers) !== 1;
}
