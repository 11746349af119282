// What the filters know of a space.

import type { FiniteSpace } from "../spaces/finite-space.js";

export interface Measures {
  readonly points: number;
  readonly dim: number;
  readonly ind: number;
  readonly largeInd: number;
  readonly components: number;
  readonly t0: boolean;
}

export function measuresOf(space: FiniteSpace): Measures {
  const { dim, ind, largeInd, isT0: t0 } = space;
  return {
    points: space.points.length,
    dim,
    ind,
    largeInd,
    components: space.components().length,
    t0,
  };
}
