// The poset being built, as a stack of points. Sets of points are bit masks.
// Points are added in the order of their ranks, where a point's rank is the number of points below it.

/** The most points that a sweep counts posets on. */
export const MAX_POINTS: i32 = 16;
/** No table covers the last two points. */
export const MAX_DOWN_SETS: i32 = 1 << (MAX_POINTS - 2);

export let points: i32 = 0;
/** The points strictly below, and strictly above, each point. */
export const below = new StaticArray<i32>(MAX_POINTS);
export const above = new StaticArray<i32>(MAX_POINTS);

/** Every down-set. Those of the first k points stay in place at the front, the empty set first. */
export const downSets = new StaticArray<i32>((1 << MAX_POINTS) + 1);
const downSetCounts = new StaticArray<i32>(MAX_POINTS + 1);
downSetCounts[0] = 1;

export function downSetCount(): i32 {
  return downSetCounts[points];
}

/** Adds a maximal point over a down-set. */
export function push(downSet: i32): void {
  const bit = 1 << points;
  below[points] = downSet;
  above[points] = 0;
  for (let rest = downSet; rest !== 0; rest &= rest - 1) above[ctz(rest)] |= bit;
  const old = downSetCount();
  let count = old;
  for (let i = 0; i < old; i++) {
    const set = downSets[i];
    downSets[count] = set | bit;
    count += i32((set & downSet) === downSet);
  }
  downSetCounts[++points] = count;
}

export function pop(): void {
  points--;
  for (let rest = below[points]; rest !== 0; rest &= rest - 1) above[ctz(rest)] ^= 1 << points;
}

export function rank(point: i32): i32 {
  return popcnt(below[point]);
}

export function topRank(): i32 {
  return points === 0 ? 0 : rank(points - 1);
}

/** How many points have the top rank. They are the last ones, and all are maximal. */
export function topPoints(): i32 {
  let count = 0;
  while (count < points && rank(points - 1 - count) === topRank()) count++;
  return count;
}

/** They have rank 0, so they are the first ones. */
export function minimalPoints(): i32 {
  let count = 0;
  while (count < points && below[count] === 0) count++;
  return (1 << count) - 1;
}

export function maximalPoints(): i32 {
  let maximal = 0;
  for (let p = 0; p < points; p++) maximal |= i32(above[p] === 0) << p;
  return maximal;
}
