// What a search can tell from a condition before it starts: how dear it is, and what it requires.

import { minimal } from "../spaces/properties/homology.js";
import { ownSteps, POINT_STEPS } from "./evaluate.js";
import { sideOf, testsOf } from "./range.js";
import type { Node, Nodes, Variable } from "./tree.js";

/** The most set variables that stand within one another. */
export function setDepth(node: Node): number {
  const inner = node.op === "of" ? [...node.parts, node.inner] : node.parts;
  const own = Number(node.op === "loop" && node.variable.sort === "set");
  return own + inner.reduce((most, part) => Math.max(most, setDepth(part)), 0);
}

/** Roughly the steps for a space of n points, if no loop ends early. */
export function stepsFor(nodes: Nodes, root: Node, n: number): number {
  /** How often a part is worked out, by its innermost variable. */
  const times = new Map<Variable | undefined, number>([[undefined, 1]]);
  const subspaces = new Map<Node, number>();
  function steps(node: Node): number {
    const count = times.get(node.free.at(-1)) ?? 1;
    if (node.op === "loop") {
      const { variable, fold, parts } = node;
      const { before, sliced, rest } = testsOf(nodes, node);
      const taken = fold === "some" ? [] : [parts[1]];
      // A space has about 2^0.6n open sets, and a subspace about 0.6n points.
      const values = variable.sort === "point" ? n : 2 ** (sideOf(sliced, variable) ? 0.6 * n : n);
      const visits = rest.length + taken.length > 0 ? count * values : 0;
      times.set(variable, count * values);
      const slicing = sliced.reduce((sum, { size }) => sum + count * size * (6 + 2 ** (n - 8)), 0);
      return [...before, ...rest, ...taken].reduce(
        (sum, part) => sum + steps(part),
        slicing + 3 * visits,
      );
    }
    if (node.op === "of" && !node.how)
      subspaces.set(node.inner, Math.min(2 ** n, count + (subspaces.get(node.inner) ?? 0)));
    const own =
      node.op === "of" && node.how
        ? 50 + stepsFor(nodes, node.inner, n)
        : node.op === "property"
          ? ownSteps(node)
          : 1;
    return node.parts.reduce(
      (sum, part) => sum + steps(part),
      count * (node.op === "betti" ? ownSteps(node) : own),
    );
  }
  let total = steps(root);
  const part = Math.ceil(0.6 * n);
  for (const [inner, count] of subspaces)
    total += count * (POINT_STEPS * part + stepsFor(nodes, inner, part));
  return total;
}

/** Whether only a minimal space can meet it, by the look of it. */
export function requiresMinimal(nodes: Nodes, test: Node): boolean {
  return nodes
    .conjuncts(test)
    .some((part) =>
      part.op === "or"
        ? part.parts.every((one) => requiresMinimal(nodes, one))
        : part.op === "property" && part.property === minimal,
    );
}
