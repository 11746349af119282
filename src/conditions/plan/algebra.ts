// Makes nodes in a normal form, so that two spellings of one thing are one node.
// A `not` stands only before a comparison, a property or a loop, and {x} is the point x.

import type { OperationName } from "../operations.js";
import { hasNode, isConstant, isPastExact, type Node, Nodes } from "../tree.js";

export type Side = "open" | "closed";

const OPPOSITE = { open: "closed", closed: "open" } as const;

/** A row of more operands stays as it is, where pairs would make the tree deep. */
const MAX_PAIRED = 8;

/** Whether arithmetic in it may pass 2^53. Such a part must never be worked out before its turn. */
export const mayRefuse = (node: Node) =>
  node.isCostly &&
  hasNode(node, (part) => isPastExact(part) && part.op !== "property" && part.op !== "of");

export class Algebra extends Nodes {
  readonly whole = this.make("whole");
  readonly empty = this.constant("set", 0);
  readonly true = this.constant("test", 1);

  /** As `make`, for operands in normal form. */
  normal(op: OperationName, parts: readonly Node[]): Node {
    const [a, b] = parts;
    const pairwise = (join: (a: Node, b: Node) => Node) =>
      parts.length > MAX_PAIRED ? this.make(op, parts) : parts.reduce((x, y) => join(x, y));
    if (op === "not") return this.negated(a);
    if (op === "and" || op === "or") return this.#junction(op, parts);
    if (op === "subset") return this.subset(a, b);
    if (op === "same") return this.#same(a, b);
    if (op === "iff" || op === "equal") return this.#symmetric(op, a, b);
    if (op === "union") return pairwise((x, y) => this.#union(x, y));
    if (op === "meet") return pairwise((x, y) => this.#meet(x, y));
    if (op === "minus") return pairwise((x, y) => this.#meet(x, this.complement(y)));
    return this.make(op, parts);
  }

  negated(test: Node): Node {
    if (test.op === "constant") return this.constant("test", 1 - test.value);
    if (test.op !== "and" && test.op !== "or") return this.not(test);
    const parts = test.parts.map((part) => this.negated(part));
    return this.#junction(test.op === "and" ? "or" : "and", parts);
  }

  /** The set whose complement this is written as. */
  complemented({ op, parts }: Node): Node | undefined {
    return op === "minus" && parts.length === 2 && parts[0] === this.whole ? parts[1] : undefined;
  }

  complement(set: Node): Node {
    if (set === this.whole || set === this.empty)
      return set === this.whole ? this.empty : this.whole;
    return this.complemented(set) ?? this.make("minus", [this.whole, set]);
  }

  subset(a: Node, b: Node): Node {
    if (a === b || a === this.empty || b === this.whole) return this.true;
    if (b === this.empty) return this.isEmpty(a);
    if (a === this.whole) return this.isEmpty(this.complement(b));
    const [outsideA, outsideB] = [this.complemented(a), this.complemented(b)];
    if (outsideA && outsideB) return this.subset(outsideB, outsideA);
    if (outsideB?.sort === "point") return this.negated(this.subset(outsideB, a));
    if (b.op === "int" && b.parts[0] === a) return this.has("open", a);
    if (a.op === "ker" && a.parts[0] === b) return this.has("open", b);
    if (a.op === "cl" && a.parts[0] === b) return this.has("closed", b);
    return this.make("subset", [a, b]);
  }

  isEmpty(set: Node): Node {
    const [a, b] = set.parts;
    const outside = this.complemented(set);
    if (set === this.empty) return this.true;
    if (outside) return this.#symmetric("same", outside, this.whole);
    if (set.op === "union")
      return this.#junction(
        "and",
        set.parts.map((part) => this.isEmpty(part)),
      );
    if (set.op === "minus" && set.parts.length === 2) return this.subset(a, b);
    if (set.op === "meet" && set.parts.length === 2) return this.subset(a, this.complement(b));
    return this.#symmetric("same", set, this.empty);
  }

  /** The test that a set is open, or closed. */
  has(side: Side, set: Node): Node {
    const outside = this.complemented(set);
    if (outside) return this.has(OPPOSITE[side], outside);
    return this.make("same", [set, this.make(side === "open" ? "int" : "cl", [set])]);
  }

  /** What a test says of a set, if it is just that it is open or closed. */
  sideOf(test: Node | undefined, set: Node): Side | undefined {
    return (["open", "closed"] as const).find((side) => test === this.has(side, set));
  }

  #same(first: Node, second: Node): Node {
    for (const [a, b] of [
      [first, second],
      [second, first],
    ]) {
      if (b === this.empty) return this.isEmpty(a);
      if (b === this.whole) return this.subset(b, a);
      if (/^(?:int|ker|cl)$/.test(b.op) && b.parts[0] === a)
        return this.has(b.op === "cl" ? "closed" : "open", a);
    }
    return this.#symmetric("same", first, second);
  }

  /** The smaller operand comes first, but for a constant. */
  #symmetric(op: OperationName, a: Node, b: Node): Node {
    const rank = (node: Node) =>
      node.op === "constant" || node === this.whole ? Number.MAX_VALUE : node.size;
    return this.make(op, (rank(a) - rank(b) || a.id - b.id) > 0 ? [b, a] : [a, b]);
  }

  #union(a: Node, b: Node): Node {
    if (a === this.empty || b === this.whole || a === b) return b;
    return b === this.empty || a === this.whole ? a : this.#symmetric("union", a, b);
  }

  #meet(a: Node, b: Node): Node {
    if (a === this.whole || b === this.empty || a === b) return b;
    if (b === this.whole || a === this.empty) return a;
    const [outsideA, outsideB] = [this.complemented(a), this.complemented(b)];
    if (outsideB) return this.make("minus", [a, outsideB]);
    return outsideA ? this.make("minus", [b, outsideA]) : this.#symmetric("meet", a, b);
  }

  /** Cheap tests come first, and the costly ones keep their order. */
  #junction(op: "and" | "or", given: readonly Node[]): Node {
    const neutral = Number(op === "and");
    const flat = given.flatMap((part) => (part.op === op ? part.parts : [part]));
    const parts = [...new Set(flat)].filter((part) => !isConstant(part, neutral));
    const decisive = parts.find((part) => part.op === "constant");
    if (decisive || parts.length < 2) return decisive ?? parts[0] ?? this.constant("test", neutral);
    return this.make(
      op,
      parts.sort((a, b) => Number(a.isCostly) - Number(b.isCostly)),
    );
  }
}
