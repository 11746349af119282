// The rows that the next point may have: the up-sets that do not come before the last row. A new minimal
// point changes nothing above it, so each set carries what the three dimensions need to know of it.
//
//   bits 0–11    the set              bits 16–19   the steps in the longest chain from a point below it
//   bits 12–15   its size             bits 20–27   its best point for Ind: the most strict steps up from
//                                                  there, and then 15 less its maximal points

import { MAX_POINTS } from "./layers";

export const SET: i32 = 0xfff;
const ORDER: i32 = 0xffff;
const ONE_MORE: i32 = 1 << 12;
const HEIGHT: i32 = 15 << 16;
const BEST: i32 = 255 << 20;

/** The choices after k points start at 2^k, since there are at most so many. */
export const choices = new StaticArray<i32>((1 << MAX_POINTS) + 1);
export const ends = new StaticArray<i32>(MAX_POINTS + 1);
ends[0] = 2;

/** By the number of points: the maximal ones, and dim, ind and Ind in four bits each. */
export const maxima = new StaticArray<i32>(MAX_POINTS + 1);
export const dimensions = new StaticArray<i32>(MAX_POINTS + 1);

// biome-ignore lint/complexity/noStaticOnlyClass: only a method can be marked for inlining in TypeScript's syntax
export class Choice {
  @inline static tops(choice: i32, maximal: i32): i32 {
    return max(1, popcnt(choice & maximal));
  }

  @inline static strictSteps(choice: i32, tops: i32): i32 {
    return (choice >> 24) + i32(15 - ((choice >> 20) & 15) < tops);
  }

  /** The dimensions of the poset with the new point. */
  @inline static dimensions(choice: i32, maximal: i32, before: i32): i32 {
    const tops = Choice.tops(choice, maximal);
    const dim = max(before & 0xf00, (tops - 1) << 8);
    const ind = max(before & 0x0f0, (choice & HEIGHT) >> 12);
    return dim | ind | max(before & 0x00f, Choice.strictSteps(choice, tops));
  }
}

/** Fills in all for k + 1 points, once point k has taken a choice. */
export function choose(k: i32, choice: i32): void {
  const row = choice & SET;
  const tops = Choice.tops(choice, maxima[k]);
  const height = (choice & HEIGHT) + (1 << 16);
  const best = (Choice.strictSteps(choice, tops) << 24) | ((15 - tops) << 20);
  maxima[k + 1] = maxima[k] | (i32(row === 0) << k);
  dimensions[k + 1] = Choice.dimensions(choice, maxima[k], dimensions[k]);
  let end = 2 << k;
  for (let at = 1 << k, last = ends[k]; at < last; at++) {
    const old = choices[at];
    choices[end] = old;
    end += i32((old & ORDER) >= (choice & ORDER));
    choices[end] =
      ((old & ORDER) + ONE_MORE + (1 << k)) | max(old & HEIGHT, height) | max(old & BEST, best);
    end += i32((old & row) === row);
  }
  ends[k + 1] = end;
}
