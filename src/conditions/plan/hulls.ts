// A loop over the sets of a family that only tests inclusions is a hull:
// "all semiopen U: A <= U implies B <= U" is "B <= hull(semiopen, A)". One table then serves every A.

import type { Node, Variable } from "../tree.js";
import { type Algebra, mayRefuse } from "./algebra.js";

/** A test which says that a set is contained in the variable, or contains it. */
export interface Bound {
  readonly isLower: boolean;
  readonly set: Node;
}

export function boundOf(nodes: Algebra, test: Node, variable: Variable): Bound | undefined {
  const own = nodes.variable(variable);
  const bound = (isLower: boolean, set: Node) =>
    set.free.includes(variable) || mayRefuse(set) ? undefined : { isLower, set };
  if (test.op === "not") {
    const inner = boundOf(nodes, test.parts[0], variable);
    return inner?.isLower && inner.set.sort === "point"
      ? bound(false, nodes.complement(inner.set))
      : undefined;
  }
  if (test.op !== "subset") return undefined;
  const [a, b] = test.parts;
  if (b === own) return bound(true, a);
  if (a === own) return bound(false, b);
  if (nodes.complemented(b) === own) return bound(false, nodes.complement(a));
  return nodes.complemented(a) === own ? bound(true, nodes.complement(b)) : undefined;
}

/** The one set that says what all these bounds on one side do. */
export function joinedBounds(
  nodes: Algebra,
  { carrier }: Variable,
  isLower: boolean,
  bounds: readonly Bound[],
): Node {
  const sets = bounds.map(({ set }) => set);
  return isLower
    ? nodes.normal("union", [nodes.none(carrier), ...sets])
    : nodes.normal("meet", [nodes.whole(carrier), ...sets]);
}

/** Whether the test depends on the variable alone, and may be worked out for all its values. */
export const isFilter = (test: Node, variable: Variable) =>
  test.free.length === 1 && test.free[0] === variable && !mayRefuse(test);

/**
 * The intersection of the filter's sets above some lower bounds, or the union of those below some upper ones.
 * Nothing if a test is no such bound. Without `hasTables`, also nothing if the result would be a loop.
 */
export function hullOf(
  nodes: Algebra,
  variable: Variable,
  tests: readonly Node[],
  isLower: boolean,
  hasTables: boolean,
): Node | undefined {
  const own = nodes.variable(variable);
  const isBound = (test: Node) => boundOf(nodes, test, variable)?.isLower === isLower;
  const filters = tests.filter((test) => !isBound(test));
  if (!filters.every((test) => isFilter(test, variable))) return undefined;
  const bounds = tests.filter(isBound).map((test) => boundOf(nodes, test, variable) as Bound);
  const set = joinedBounds(nodes, variable, isLower, bounds);
  if (filters.length === 0) return set;
  const side = filters.length === 1 ? nodes.sideOf(filters[0], own) : undefined;
  if (side === "open") return nodes.make(isLower ? "ker" : "int", [set]);
  if (side === "closed")
    return isLower
      ? nodes.make("cl", [set])
      : nodes.complement(nodes.make("ker", [nodes.complement(set)]));
  if (!hasTables) return undefined;
  const inclusion = nodes.make("subset", isLower ? [set, own] : [own, set]);
  return nodes.loop(isLower ? "meet" : "union", variable, nodes.all([...filters, inclusion]), own);
}

/** Each try is a pass over the tests, and a hull has few. */
const MAX_TRIED = 16;

/** Whether some set passes the tests, if one of them denies a bound and the others make a hull. */
export function byHull(
  nodes: Algebra,
  variable: Variable,
  tests: readonly Node[],
  hasTables: boolean,
): Node | undefined {
  for (const test of tests.slice(0, MAX_TRIED)) {
    const denied = boundOf(nodes, nodes.negated(test), variable);
    const others = tests.filter((other) => other !== test);
    const hull = denied && hullOf(nodes, variable, others, denied.isLower, hasTables);
    if (hull)
      return nodes.negated(
        denied.isLower ? nodes.subset(denied.set, hull) : nodes.subset(hull, denied.set),
      );
  }
  return undefined;
}
