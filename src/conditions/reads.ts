// What can be told of a checked tree by its look. Each rule lists what it allows, so a new operation passes none.

import { minimal } from "../spaces/properties/homology.js";
import type { Property } from "../spaces/properties/property.js";
import { OPERATIONS } from "./operations.js";
import { sideOf } from "./plan/index.js";
import type { Node, Nodes } from "./tree.js";

/** Whether its value follows from those of some properties. */
export function followsFrom(node: Node, properties: readonly Property[]): boolean {
  switch (node.op) {
    case "constant":
      return true;
    case "property":
      return properties.includes(node.property);
    case "variable":
    case "point":
    case "space":
    case "of":
    case "homeomorphic":
    case "loop":
    case "call":
      return false;
    default:
      return (
        OPERATIONS[node.op].reads === "nothing" &&
        node.parts.every((part) => followsFrom(part, properties))
      );
  }
}

const isOfX = (space: Node): boolean =>
  space.op === "space" &&
  (space.shape.kind === "searched" || (space.shape.kind === "derived" && isOfX(space.parts[0])));

/** Whether it is the core or the quotient of X or its dual, or a given space. */
const isReduced = (space: Node): boolean =>
  space.op === "space" &&
  (space.shape.kind === "given" ||
    (space.shape.kind === "derived" &&
      (space.shape.name === "dual"
        ? isReduced(space.parts[0])
        : isOfX(space) || isReduced(space.parts[0]))));

/**
 * Whether it stays the same if a class of indistinguishable points gains a point. `isApart` tells the named points
 * that are in no such class.
 */
export function isOfQuotient(node: Node, isApart: (point: string) => boolean): boolean {
  if (node.carrier || !node.parts.every((part) => isOfQuotient(part, isApart))) return false;
  switch (node.op) {
    case "constant":
    case "variable":
      return true;
    case "point":
      return isApart(node.name);
    case "property":
      return node.property.isOfQuotient === true;
    case "of":
      return (
        node.spaces.some(isReduced) ||
        (node.spaces.every(isOfX) && isOfQuotient(node.inner, isApart))
      );
    case "homeomorphic":
      return node.spaces.every(isReduced);
    case "loop":
      return sideOf(node) !== undefined;
    case "space":
    case "call":
      return false;
    default:
      return OPERATIONS[node.op].reads !== "points";
  }
}

/** Whether only a minimal space can pass the test. */
export function requiresMinimal(nodes: Nodes, test: Node): boolean {
  return nodes
    .conjuncts(test)
    .some((part) =>
      part.op === "or"
        ? part.parts.every((one) => requiresMinimal(nodes, one))
        : part.op === "property" && part.property === minimal,
    );
}
