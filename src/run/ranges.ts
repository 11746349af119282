// Sets of units, as sorted lists of disjoint ranges.

import { sumOf } from "../base/integers.js";
import type { Range } from "./job.js";

export function unitsIn(ranges: readonly Range[]): bigint {
  return sumOf(ranges.map(([from, to]) => to - from));
}

/** Adds a range that overlaps none of the others, and joins those that touch. */
export function insert(ranges: readonly Range[], added: Range): Range[] {
  const joined: Range[] = [];
  for (const [from, to] of [...ranges, added].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const last = joined.at(-1);
    if (last?.[1] === from) joined[joined.length - 1] = [last[0], to];
    else joined.push([from, to]);
  }
  return joined;
}

export function subtract(ranges: readonly Range[], removed: readonly Range[]): Range[] {
  const left: Range[] = [];
  for (const [from, to] of ranges) {
    let at = from;
    for (const [start, end] of removed) {
      if (end <= at || start >= to) continue;
      if (start > at) left.push([at, start]);
      at = end;
    }
    if (at < to) left.push([at, to]);
  }
  return left;
}
