// The signs, in terms of the tree's few operations. Their operands have the right sorts.

import { mistake } from "../mistakes.js";
import type { Token } from "../tokens.js";
import type { Node, Nodes } from "../tree.js";

/** The test that every set passes `test`, which is told whether the set is in each family. */
export function forAllSets(nodes: Nodes, families: Node[], test: (a: Node, b: Node) => Node): Node {
  const variable = nodes.fresh("", "set", { carrier: families[0].carrier });
  const [a, b] = families.map((family) => nodes.member(nodes.variable(variable), family));
  return nodes.not(nodes.loop("some", variable, nodes.all([]), nodes.not(test(a, b))));
}

/** The least open set around a point. */
type Below = (point: Node) => Node;

function atMost(nodes: Nodes, left: Node, right: Node, below: Below): Node {
  if (left.sort === "number") return nodes.not(nodes.make("less", [right, left]));
  if (left.sort === "family")
    return forAllSets(nodes, [left, right], (a, b) => nodes.make("or", [nodes.not(a), b]));
  return nodes.make("subset", [left, left.sort === "point" ? below(right) : right]);
}

export function comparison(
  nodes: Nodes,
  sign: string,
  left: Node,
  right: Node,
  below: Below,
): Node {
  switch (sign) {
    case "=":
      if (left.sort === "family")
        return forAllSets(nodes, [left, right], (a, b) => nodes.make("iff", [a, b]));
      return nodes.make(left.sort === "number" ? "equal" : "same", [left, right]);
    case "in":
      return right.sort === "family"
        ? nodes.member(left, right)
        : nodes.make("subset", [left, right]);
    case "!=":
    case "∉":
      return nodes.not(comparison(nodes, sign === "∉" ? "in" : "=", left, right, below));
    case "<=":
      return atMost(nodes, left, right, below);
    case "<":
      if (left.sort === "number") return nodes.make("less", [left, right]);
      return nodes.all([
        atMost(nodes, left, right, below),
        nodes.not(atMost(nodes, right, left, below)),
      ]);
    case ">":
    case ">=":
      return comparison(nodes, sign.replace(">", "<"), right, left, below);
    default:
      throw new Error(`${sign} is no comparison`);
  }
}

const SET_OPERATIONS = { "|": "union", "&": "meet", "-": "minus", "\\": "minus" } as const;

/** Of sets, or of families. */
function combined(nodes: Nodes, signs: readonly Token[], operands: readonly Node[]): Node {
  const [op, ...others] = signs.map(
    ({ word }) => SET_OPERATIONS[word as keyof typeof SET_OPERATIONS],
  );
  const plus = signs.find((sign) => sign.word === "+");
  if (plus) throw mistake(plus, "+ is for numbers; the union of sets is |");
  const stray = signs[1 + others.findIndex((other) => other !== op)];
  if (stray !== signs[0])
    throw mistake(
      stray,
      `books differ on whether ${signs[0].raw} or ${stray.raw} binds first; put brackets`,
    );
  if (operands[0].sort === "set") return nodes.make(op, operands);
  return nodes.family(operands[0].carrier, (set) => {
    const tests = operands.map((family) => nodes.member(set, family));
    const signed = tests.map((test, i) => (op === "minus" && i > 0 ? nodes.not(test) : test));
    return nodes.make(op === "union" ? "or" : "and", signed);
  });
}

/** Operands with the signs of one level between them. */
export function joined(nodes: Nodes, signs: readonly Token[], operands: readonly Node[]): Node {
  const [{ word }, second] = signs;
  const { sort } = operands[0];
  if (sort === "set" || sort === "family") return combined(nodes, signs, operands);
  if (word === "iff" && second)
    throw mistake(second, "a row of iff can be read in two ways; put brackets");
  if (word === "and" || word === "or" || word === "iff") return nodes.make(word, operands);
  if (word === "implies")
    return nodes.make(
      "or",
      operands.map((test, i) => (i < signs.length ? nodes.not(test) : test)),
    );
  if (word === "*") return nodes.make("multiply", operands);
  const terms = operands.map((term, i) =>
    signs[i - 1]?.word === "-" ? nodes.make("negate", [term]) : term,
  );
  return nodes.make("add", terms);
}
