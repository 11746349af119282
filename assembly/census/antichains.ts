// The number d of antichains, or equally of down-sets, of Q with two more points: x over the
// down-set D and y over E. With u(F) the number of down-sets of Q that contain F,
//   d = d(Q) + u(D) + u(E) + u(D ∪ E)   when y is beside x,
//   d = d(Q) + u(D) + u(E)              when y is above x.
// The same holds for the down-sets that keep to a cap, as long as neither x nor y is minimal.

import { Family } from "./family";

export class Antichains {
  constructor(private family: Family) {}

  prepare(): void {
    this.family.countSupersets();
  }

  @inline beside(d: i32, e: i32): i32 {
    return this.above(d, e) + i32(this.family.supersets[d | e]);
  }

  @inline above(d: i32, e: i32): i32 {
    const u = this.family.supersets;
    return this.family.total + i32(u[d]) + i32(u[e]);
  }
}
