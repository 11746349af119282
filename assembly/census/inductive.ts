// The two inductive dimensions of Q with two more points: x over the down-set D and y over E.
// Each is a maximum over the points. Summed over all posets, it does not matter which way up the order
// is read; read upside down, a new point changes no earlier point's value.

import { Family } from "./family";
import { below, MAX_DOWN_SETS, MAX_POINTS, minimalPoints, points } from "./poset";

const values = new StaticArray<i32>(MAX_POINTS);
const minima = new StaticArray<i32>(MAX_POINTS);

// By the mask of a down-set:
/** The greater of Q's value and that of a new point over the set. */
const withPoint = new StaticArray<u8>(MAX_DOWN_SETS);
/** The value of that point alone. */
const pointValue = new StaticArray<u8>(MAX_DOWN_SETS);

let minimal: i32 = 0;

/**
 * A point's value is the most steps in a chain below it. For Ind, a step counts only if it leads to
 * a point with more minimal points below it.
 */
export class Inductive {
  constructor(
    private family: Family,
    private large: bool,
  ) {}

  private valueOver(set: i32): i32 {
    const count = this.large ? popcnt(set & minimal) : MAX_POINTS + 1;
    let value = 0;
    for (let rest = set; rest !== 0; rest &= rest - 1) {
      value = max(value, values[ctz(rest)] + i32(minima[ctz(rest)] < count));
    }
    return value;
  }

  prepare(): void {
    const sets = this.family.sets;
    const count = this.family.count;
    let most = 0;
    minimal = minimalPoints();
    for (let p = 0; p < points; p++) {
      minima[p] = max(1, popcnt(below[p] & minimal));
      values[p] = this.valueOver(below[p]);
      most = max(most, values[p]);
    }
    for (let i = 0; i < count; i++) {
      const value = this.valueOver(sets[i]);
      pointValue[sets[i]] = u8(value);
      withPoint[sets[i]] = u8(max(most, value));
    }
  }

  @inline beside(d: i32, e: i32): i32 {
    return max(i32(withPoint[d]), i32(withPoint[e]));
  }

  /** D may be empty only if Q is an antichain. Then x is a further minimal point. */
  @inline above(d: i32, e: i32): i32 {
    const rises = !this.large || (d & minimal) !== (e & minimal);
    return max(i32(withPoint[e]), i32(pointValue[d]) + i32(rises));
  }
}
