// The first half of planning: it takes from each loop what does not belong in it, and removes those it can.

import type { Fold } from "../operations.js";
import { isConstant, isVariable, type Node, sendsIn, type Variable } from "../tree.js";
import type { Algebra } from "./algebra.js";
import { byHull, hullOf } from "./hulls.js";
import { maskOf, sifted } from "./points.js";

export class Rewriter {
  readonly #nodes: Algebra;
  readonly #hasTables: (variable: Variable) => boolean;
  readonly #done = new Map<Node, Node>();

  constructor(nodes: Algebra, hasTables: (variable: Variable) => boolean) {
    this.#nodes = nodes;
    this.#hasTables = hasTables;
  }

  rewritten(node: Node): Node {
    const result =
      this.#done.get(node) ??
      this.#rewrite(
        node,
        node.parts.map((part) => this.rewritten(part)),
      );
    this.#done.set(node, result);
    return result;
  }

  #rewrite(node: Node, parts: Node[]): Node {
    const nodes = this.#nodes;
    switch (node.op) {
      case "constant":
      case "variable":
      case "point":
      case "property":
      case "whole":
      case "provided":
      case "space":
      case "of":
      case "homeomorphic":
      case "call":
        return nodes.make(node, parts);
      case "loop": {
        if (node.fold === "some")
          return this.#some(node.variable, nodes.conjuncts(nodes.normal("and", parts)));
        // A test that is plainly false has lost its other parts, and a loop over maps needs this one.
        const sends = sendsIn(node.parts[0]);
        const tests = new Set([
          ...(sends ? [this.rewritten(sends)] : []),
          ...nodes.conjuncts(parts[0]),
        ]);
        return this.#folded(node.fold, node.variable, [...tests], parts[1]);
      }
      default:
        return nodes.normal(node.op, parts);
    }
  }

  /** Tests that do not depend on the variable come before the loop. */
  #some(variable: Variable, tests: readonly Node[]): Node {
    const own = tests.filter(({ free }) => free.includes(variable));
    const before = tests.filter(({ free }) => !free.includes(variable));
    const loop =
      variable.domain === "point" ? this.#somePoint(variable, own) : this.#someOther(variable, own);
    return this.#nodes.normal("and", [...before, loop]);
  }

  #somePoint(x: Variable, tests: readonly Node[]): Node {
    const nodes = this.#nodes;
    const { mask, rest } = sifted(nodes, tests, x);
    if (rest.length === 0) return nodes.negated(nodes.isEmpty(mask));
    const [inner] = rest;
    // Two quantifiers change places, where the loop over x then falls away.
    if (rest.length === 1 && inner.op === "loop" && maskOf(nodes, inner.parts[0], x)) {
      const others = tests.filter((test) => test !== inner);
      const test = this.#some(x, [...others, ...nodes.conjuncts(inner.parts[0])]);
      return this.#some(inner.variable, nodes.conjuncts(test));
    }
    return this.#overMask("some", x, mask, rest, nodes.true);
  }

  #someOther(variable: Variable, tests: readonly Node[]): Node {
    const nodes = this.#nodes;
    const isSet = nodes.variable(variable).sort === "set";
    if (isSet && tests.length === 0) return nodes.true;
    // A loop that runs once gains nothing from a table, and would lose its early end.
    const runsOften = tests.some(({ free }) => free.length > 1);
    const hull = isSet
      ? byHull(nodes, variable, tests, this.#hasTables(variable) && runsOften)
      : undefined;
    return hull ?? nodes.loop("some", variable, nodes.all(tests), nodes.true);
  }

  #folded(fold: Fold, variable: Variable, tests: readonly Node[], taken: Node): Node {
    const nodes = this.#nodes;
    const takesItself = isVariable(taken, variable);
    if (variable.domain === "point") {
      const { mask, rest } = sifted(nodes, tests, variable);
      if (rest.length === 0 && fold === "union" && takesItself) return mask;
      if (rest.length === 0 && fold === "sum" && isConstant(taken, 1))
        return nodes.make("size", [mask]);
      return this.#overMask(fold, variable, mask, rest, taken);
    }
    const isHull = takesItself && (fold === "meet" || fold === "union");
    const hull = isHull
      ? hullOf(nodes, variable, tests, fold === "meet", this.#hasTables(variable))
      : undefined;
    return hull ?? nodes.loop(fold, variable, nodes.all(tests), taken);
  }

  #overMask(fold: Fold, x: Variable, mask: Node, tests: readonly Node[], taken: Node): Node {
    const nodes = this.#nodes;
    const selector = nodes.make("subset", [nodes.variable(x), mask]);
    return nodes.loop(fold, x, nodes.all([selector, ...tests]), taken, "members");
  }
}
