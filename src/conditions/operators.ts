// The signs and the functions of sets, in terms of the tree's few operations. Their operands have the right sorts.

import { mistake } from "./mistakes.js";
import type { OF_SET } from "./names.js";
import type { Token } from "./tokens.js";
import type { Node, Nodes } from "./tree.js";

export function ofSet(nodes: Nodes, name: keyof typeof OF_SET, set: Node): Node {
  const apply = (op: "cl" | "int" | "ker") => nodes.make("set", op, [set]);
  if (name === "bd") return nodes.make("set", "minus", [apply("cl"), apply("int")]);
  if (name === "open" || name === "closed")
    return nodes.make("test", "equal", [set, apply(name === "open" ? "int" : "cl")]);
  return apply(name);
}

export function comparison(nodes: Nodes, sign: string, left: Node, right: Node): Node {
  const turned = (other: string) => comparison(nodes, other, right, left);
  const same = (other: string) => comparison(nodes, other, left, right);
  switch (sign) {
    case "=":
      return nodes.make("test", "equal", [left, right]);
    case "!=":
      return nodes.not(same("="));
    case "in":
      return nodes.make("test", "subset", [left, right]);
    case "∉":
      return nodes.not(same("in"));
    case "<=":
      if (left.sort === "number") return nodes.not(turned("<"));
      return nodes.make("test", "subset", [
        left,
        left.sort === "set" ? right : ofSet(nodes, "ker", right),
      ]);
    case "<":
      if (left.sort === "number") return nodes.make("test", "less", [left, right]);
      return nodes.make("test", "and", [same("<="), nodes.not(turned("<="))]);
    default:
      return turned(sign.replace(">", "<"));
  }
}

const SET_OPERATIONS = { "|": "union", "&": "meet", "-": "minus", "\\": "minus" } as const;

/** Operands with the signs of one level between them. */
export function joined(nodes: Nodes, signs: readonly Token[], operands: readonly Node[]): Node {
  const [{ word }, second] = signs;
  if (operands[0].sort === "set") {
    const [first, ...others] = signs.map(
      (sign) => SET_OPERATIONS[sign.word as keyof typeof SET_OPERATIONS],
    );
    const plus = signs.find((sign) => sign.word === "+");
    if (plus) throw mistake(plus, "+ is for numbers; the union of sets is |");
    const stray = signs[1 + others.findIndex((op) => op !== first)];
    if (stray !== signs[0])
      throw mistake(
        stray,
        `books differ on whether ${signs[0].raw} or ${stray.raw} binds first; put brackets`,
      );
    return nodes.make("set", first, operands);
  }
  if (word === "and" || word === "or") return nodes.make("test", word, operands);
  if (word === "iff" && second)
    throw mistake(second, "a row of iff can be read in two ways; put brackets");
  if (word === "iff") return nodes.make("test", "equal", operands);
  if (word === "implies")
    return nodes.make(
      "test",
      "or",
      operands.map((test, i) => (i < signs.length ? nodes.not(test) : test)),
    );
  if (word === "*") return nodes.make("number", "multiply", operands);
  const terms = operands.map((term, i) =>
    signs[i - 1]?.word === "-" ? nodes.make("number", "negate", [term]) : term,
  );
  return nodes.make("number", "add", terms);
}
