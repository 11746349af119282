// The separation axioms. Neither normal nor regular includes T1.

import { dim, ind } from "./dimensions.js";
import type { Property, Subject } from "./property.js";

export const t0: Property<boolean> = {
  name: "t0",
  help: "no two points have the same neighbourhoods",
  isTest: true,
  of: (order) => order.quotient.classes.length === order.arcs.length,
  small: (order) => order.size === order.points,
};

/** A test that follows from other properties, in any subject. */
function implied(
  name: string,
  help: string,
  holds: (space: Subject) => boolean,
  isOfQuotient?: true,
): Property<boolean> {
  return { name, help, isTest: true, isOfQuotient, of: holds, small: holds };
}

export const t1 = implied(
  "t1",
  "points are closed, so the space is discrete",
  (space) => space.value(t0) && space.value(ind) <= 0,
);
export const normal = implied(
  "normal",
  "open sets separate disjoint closed sets",
  (space) => space.value(dim) <= 0,
  true,
);
export const regular = implied(
  "regular",
  "open sets separate a point from a closed set",
  (space) => space.value(ind) <= 0,
  true,
);
