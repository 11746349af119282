// From checked trees to the trees that are compiled. Each has the same value as the one that it came from.

import type { Sizes } from "../carriers.js";
import type { Loop, Node } from "../tree.js";
import { Algebra, type Side } from "./algebra.js";
import { MAX_TABULATED } from "./ranges.js";
import { Rewriter } from "./rewrite.js";
import { Routines } from "./routines.js";

/** The roots share all that they have in common. */
export function planFor(roots: readonly Node[], sizes: Sizes): Node[] {
  const nodes = new Algebra();
  const rewriter = new Rewriter(nodes, ({ carrier }) => sizes(carrier) <= MAX_TABULATED);
  const routines = new Routines(nodes, sizes);
  return roots.map((root) => routines.outlined(rewriter.rewritten(root)));
}

/** Whether a checked loop takes only open sets, or only closed ones, however that is spelt. */
export function sideOf({ fold, variable, parts }: Loop): Side | undefined {
  const nodes = new Algebra();
  const rewriter = new Rewriter(nodes, () => false);
  const own = nodes.variable(variable);
  const tests = parts.slice(0, fold === "some" ? 2 : 1).map((test) => rewriter.rewritten(test));
  const sides = nodes.conjuncts(nodes.all(tests)).map((test) => nodes.sideOf(test, own));
  return variable.domain === "set" ? sides.find(Boolean) : undefined;
}

/** All that some nodes call, directly or not. Each comes after those that it calls. */
export function routinesOf(roots: readonly Node[]): Node[] {
  const routines = new Set<Node>();
  const seen = new Set(roots);
  for (const node of seen) {
    if (node.op === "call") routines.add(node.routine);
    for (const part of node.op === "call" ? [...node.parts, node.routine] : node.parts)
      seen.add(part);
  }
  return [...routines].sort((a, b) => a.id - b.id);
}
