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
    case "of":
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

/**
 * Whether it stays the same if a class of indistinguishable points gains a point. `isApart` tells the named points
 * that are in no such class.
 */
export function isOfQuotient(node: Node, isApart: (point: string) => boolean): boolean {
  if (!node.parts.every((part) => isOfQuotient(part, isApart))) return false;
  switch (node.op) {
    case "constant":
    case "variable":
      return true;
    case "point":
      return isApart(node.name);
    case "property":
      return node.property.isOfQuotient === true;
    case "of":
      return node.how === "core" || node.how === "quotient" || isOfQuotient(node.inner, isApart);
    case "loop":
      return sideOf(node) !== undefined;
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
