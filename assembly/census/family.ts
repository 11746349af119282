// The down-sets that a further point may be put over, and for each the number u of them above it.
//
// For a census, a set may hold at most `cap` minimal points. Such sets are closed downward, and the
// large ones upward, so all that lies between two members is a member.

import {
  below,
  downSetCount,
  downSets,
  MAX_DOWN_SETS,
  MAX_POINTS,
  minimalPoints,
  points,
} from "./poset";

export const NO_CAP: i32 = MAX_POINTS;

export class Family {
  /** By rising size. */
  sets: StaticArray<i32> = new StaticArray<i32>(MAX_DOWN_SETS);
  /** Where those of each size begin. */
  starts: StaticArray<i32> = new StaticArray<i32>(MAX_POINTS + 2);
  count: i32 = 0;
  /** The down-sets of every size that keep to the cap. */
  total: i32 = 0;
  /** u by mask, which is at most 2^14; 0 for a set past the cap. */
  supersets: StaticArray<u16> = new StaticArray<u16>(MAX_DOWN_SETS);

  /** Takes the down-sets of `least` points or more. */
  select(least: i32, cap: i32): void {
    const sets = this.sets;
    const starts = this.starts;
    const supersets = this.supersets;
    const minimal = minimalPoints();
    const all = downSetCount();
    let total = 0;
    for (let size = 0; size <= points + 1; size++) starts[size] = 0;
    for (let i = 0; i < all; i++) {
      const set = downSets[i];
      const kept = i32(popcnt(set & minimal) <= cap);
      supersets[set] = u16(kept);
      starts[popcnt(set)] += kept;
      total += kept;
    }
    for (let size = least + 1; size <= points + 1; size++) starts[size] += starts[size - 1];
    for (let i = 0; i < all; i++) {
      const set = downSets[i];
      if (popcnt(set) >= least && supersets[set]) sets[--starts[popcnt(set)]] = set;
    }
    this.count = starts[points + 1];
    this.total = total;
  }

  /** The zeta transform of the lattice. Down-sets grow by their lowest points first. */
  countSupersets(): void {
    const sets = this.sets;
    const supersets = this.supersets;
    const count = this.count;
    for (let point = points - 1; point >= 0; point--) {
      const needed = below[point];
      const bit = 1 << point;
      for (let i = 0; i < count; i++) {
        const set = sets[i];
        const grows = i32((set & (needed | bit)) === needed);
        supersets[set] += supersets[set | bit] & u16(-grows);
      }
    }
  }
}
