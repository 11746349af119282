// A loop over points that only tests membership is an operation on masks:
// "some point x: x in A and not x in B" is "not A <= B".

import { isConstant, isVariable, type Node, type Variable } from "../tree.js";
import { type Algebra, mayRefuse } from "./algebra.js";

/** The set of the points x that pass a test, if that needs no loop. */
export function maskOf(nodes: Algebra, test: Node, x: Variable): Node | undefined {
  const lacksX = (node: Node) => !node.free.includes(x) && !mayRefuse(node);
  if (!test.free.includes(x))
    return test.isCostly ? undefined : nodes.make({ op: "provided", carrier: x.carrier }, [test]);
  const [a, b] = test.parts;
  if (test.op === "same" || test.op === "subset") {
    if (lacksX(a)) return test.op === "same" ? equalTo(b, a) : holding(b, a);
    if (lacksX(b)) return test.op === "same" ? equalTo(a, b) : within(a, b);
    return undefined;
  }
  if (!/^(?:not|and|or|iff)$/.test(test.op)) return undefined;
  const masks = test.parts.map((part) => maskOf(nodes, part, x));
  if (!masks.every((mask) => mask !== undefined)) return undefined;
  const differing = ([first, second]: Node[]) =>
    nodes.normal("union", [
      nodes.normal("minus", [first, second]),
      nodes.normal("minus", [second, first]),
    ]);
  if (test.op === "not") return nodes.complement(masks[0]);
  if (test.op === "iff") return nodes.complement(differing(masks));
  return nodes.normal(test.op === "and" ? "meet" : "union", masks);

  function equalTo(own: Node, other: Node): Node | undefined {
    return isVariable(own, x) && other.sort === "point" ? other : undefined;
  }

  /** Where x, cl({x}) or ker({x}) lies in a set. */
  function within(own: Node, set: Node): Node | undefined {
    if (isVariable(own, x)) return set;
    if (!isVariable(own.parts[0], x)) return undefined;
    if (own.op === "ker") return nodes.make("int", [set]);
    return own.op === "cl"
      ? nodes.complement(nodes.make("ker", [nodes.complement(set)]))
      : undefined;
  }

  /** Where one of those holds a point. */
  function holding(own: Node, point: Node): Node | undefined {
    if (point.sort !== "point") return undefined;
    if (isVariable(own, x)) return point;
    if (!isVariable(own.parts[0], x) || (own.op !== "ker" && own.op !== "cl")) return undefined;
    return nodes.make(own.op === "ker" ? "cl" : "ker", [point]);
  }
}

/** The points that pass those of the tests which need no loop, and the other tests. */
export function sifted(
  nodes: Algebra,
  tests: readonly Node[],
  x: Variable,
): { mask: Node; rest: Node[] } {
  const masks = tests.map((test) => maskOf(nodes, test, x));
  return {
    mask: nodes.normal("meet", [
      nodes.whole(x.carrier),
      ...masks.filter((mask) => mask !== undefined),
    ]),
    rest: tests.filter((test, i) => !masks[i] && !isConstant(test, 1)),
  };
}
