// What a report says of a space where that is quick, and of a set of its points.

import { ifQuick } from "./budget.js";
import type { FiniteSpace } from "./finite-space.js";
import { dimq } from "./properties/dimq.js";
import { allProperties, PROPERTIES } from "./properties/index.js";
import type { Property } from "./properties/property.js";

/** Null where the space is too large for the property to be quick. */
export function quickValue<Value extends number | boolean>(
  space: FiniteSpace,
  property: Property<Value>,
): Value | null {
  return ifQuick((budget) => space.order.value(property, budget)) ?? null;
}

export const TOO_LARGE = "not worked out, as the space is too large for that to be quick";
/** T0 has a line of its own. */
export const TESTS = allProperties().filter(
  (property) => property.isTest && property !== PROPERTIES.isT0,
);

export const verdict = (name: string, holds: boolean) =>
  `${holds ? "" : "not "}${name.replace(/^t(?=\d)/, "T")}`;

export function testsText(space: FiniteSpace): string {
  const values = TESTS.map((test) => quickValue(space, test));
  const known = TESTS.flatMap(({ name }, i) =>
    values[i] === null ? [] : [verdict(name, values[i] === true)],
  );
  const unknown = TESTS.filter((_, i) => values[i] === null).map(
    ({ name }) => `; ${name} is ${TOO_LARGE}`,
  );
  return known.join(", ") + unknown.join("");
}

export interface SubsetFacts {
  readonly points: readonly string[];
  readonly closure: string[];
  readonly interior: string[];
  readonly boundary: string[];
  readonly open: boolean;
  readonly closed: boolean;
  readonly dense: boolean;
  // This and the next two are the dimensions of the subspace.
  readonly dim: number;
  readonly ind: number;
  readonly largeInd: number;
  readonly dimq: number | null;
}

export function subsetFacts(space: FiniteSpace, subset: readonly string[]): SubsetFacts {
  const part = space.subspace(subset);
  const { points, dim, ind, largeInd } = part;
  const [closure, interior] = [space.closure(points), space.interior(points)];
  return {
    points,
    closure,
    interior,
    boundary: space.boundary(points),
    open: interior.length === points.length,
    closed: closure.length === points.length,
    dense: closure.length === space.points.length,
    dim,
    ind,
    largeInd,
    dimq: quickValue(part, dimq),
  };
}
