// The covering dimension of Q with two more points: x over the down-set D and y over E.
// It is one less than the most maximal points above any point. The maximal points of Q in D ∪ E
// stop being maximal; then the points of D gain x, and the points of E gain y.

import { Family } from "./family";
import { above, MAX_DOWN_SETS, maximalPoints, points } from "./poset";

// By the mask of a down-set F, counting only the maximal points of Q outside F:
/** The most that any point has above it. */
const most = new StaticArray<u8>(MAX_DOWN_SETS);
/** The points that have so many. */
const leaders = new StaticArray<u16>(MAX_DOWN_SETS);
/** The points that have one fewer. */
const runnersUp = new StaticArray<u16>(MAX_DOWN_SETS);

export class Dimension {
  constructor(private family: Family) {}

  prepare(): void {
    const sets = this.family.sets;
    const count = this.family.count;
    const maximal = maximalPoints();
    for (let i = 0; i < count; i++) {
      const set = sets[i];
      const surviving = maximal & ~set;
      let best = 0;
      for (let p = 0; p < points; p++) best = max(best, popcnt((above[p] | (1 << p)) & surviving));
      let first = 0;
      let second = 0;
      for (let p = 0; p < points; p++) {
        const behind = best - popcnt((above[p] | (1 << p)) & surviving);
        first |= i32(behind === 0) << p;
        second |= i32(behind === 1) << p;
      }
      most[set] = u8(best);
      leaders[set] = u16(first);
      runnersUp[set] = u16(second);
    }
  }

  @inline beside(d: i32, e: i32): i32 {
    const union = d | e;
    const first: i32 = leaders[union];
    const gainsOne = i32(((first & union) | (i32(runnersUp[union]) & d & e)) !== 0);
    const gainsTwo = i32((first & d & e) !== 0);
    return max(0, i32(most[union]) + gainsOne + gainsTwo - 1);
  }

  /** x is not maximal, so only y counts. */
  @inline above(_d: i32, e: i32): i32 {
    return max(0, i32(most[e]) + i32((i32(leaders[e]) & e) !== 0) - 1);
  }
}
