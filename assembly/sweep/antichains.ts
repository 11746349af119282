// The number d of antichains, or equally of down-sets, of Q with two more points: x over the
// down-set D and y over E. With u(F) the number of down-sets of Q that contain F,
//   d = d(Q) + u(D) + u(E) + u(D ∪ E)   when y is beside x,
//   d = d(Q) + u(D) + u(E)              when y is above x.

import { below, downSetCount, MAX_DOWN_SETS, points } from "./poset";

/** u, by the mask of the down-set. */
const SUPERSETS: usize = memory.data(2 * MAX_DOWN_SETS, 16);

/** d(Q). */
let base: i32 = 0;

function u(downSet: i32): i32 {
  return load<u16>(2 * downSet, SUPERSETS);
}

export class Antichains {
  /** The zeta transform of the lattice. Down-sets grow by their lowest points first. */
  prepare(sets: StaticArray<i32>, count: i32): void {
    for (let i = 0; i < count; i++) store<u16>(2 * sets[i], 1, SUPERSETS);
    for (let point = points - 1; point >= 0; point--) {
      const needed = below[point];
      const bit = 1 << point;
      for (let i = 0; i < count; i++) {
        const set = sets[i];
        const grows = i32((set & (needed | bit)) === needed);
        store<u16>(2 * set, u(set) + (u(set | bit) & -grows), SUPERSETS);
      }
    }
    base = downSetCount();
  }

  @inline beside(d: i32, e: i32): i32 {
    return base + u(d) + u(e) + u(d | e);
  }

  @inline above(d: i32, e: i32): i32 {
    return base + u(d) + u(e);
  }
}
