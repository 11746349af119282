// Makes nodes in a normal form, so that two spellings of one thing are one node.
// A `not` stands only before a comparison, a property or a loop, and {x} is the point x.

import type { OperationName } from "../operations.js";
import { type Carrier, hasNode, isConstant, isPastExact, type Node, Nodes } from "../tree.js";

export type Side = "open" | "closed";

const OPPOSITE = { open: "closed", closed: "open" } as const;

/** A row of more operands stays as it is, where pairs would make the tree deep. */
const MAX_PAIRED = 8;

const refuses = (node: Node) =>
  node.op === "defined" || (isPastExact(node) && node.op !== "property" && node.op !== "of");

/** Whether arithmetic in it may pass 2^53, or a map meet a point outside its domain. It must wait for its turn. */
export const mayRefuse = (node: Node) => node.isCostly && hasNode(node, refuses);

const isWhole = ({ op }: Node) => op === "whole";
const isNone = (set: Node) => isConstant(set, 0);

export class Algebra extends Nodes {
  readonly true = this.constant("test", 1);

  none(carrier: Carrier): Node {
    return this.constant("set", 0, carrier);
  }

  /** Makes a node in normal form, from operands that are in normal form. */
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
    return op === "minus" && parts.length === 2 && isWhole(parts[0]) ? parts[1] : undefined;
  }

  complement(set: Node): Node {
    if (isWhole(set) || isNone(set))
      return isWhole(set) ? this.none(set.carrier) : this.whole(set.carrier);
    return this.complemented(set) ?? this.make("minus", [this.whole(set.carrier), set]);
  }

  subset(a: Node, b: Node): Node {
    if (a === b || isNone(a) || isWhole(b)) return this.true;
    if (isNone(b)) return this.isEmpty(a);
    if (isWhole(a)) return this.isEmpty(this.complement(b));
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
    if (isNone(set)) return this.true;
    if (outside) return this.#symmetric("same", outside, this.whole(set.carrier));
    if (set.op === "union")
      return this.#junction(
        "and",
        set.parts.map((part) => this.isEmpty(part)),
      );
    if (set.op === "minus" && set.parts.length === 2) return this.subset(a, b);
    if (set.op === "meet" && set.parts.length === 2) return this.subset(a, this.complement(b));
    return this.#symmetric("same", set, this.none(set.carrier));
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
      if (isNone(b)) return this.isEmpty(a);
      if (isWhole(b)) return this.subset(b, a);
      if (/^(?:int|ker|cl)$/.test(b.op) && b.parts[0] === a)
        return this.has(b.op === "cl" ? "closed" : "open", a);
    }
    return this.#symmetric("same", first, second);
  }

  /** The smaller operand comes first, but for a constant. */
  #symmetric(op: OperationName, a: Node, b: Node): Node {
    const rank = (node: Node) =>
      node.op === "constant" || isWhole(node) ? Number.MAX_VALUE : node.size;
    return this.make(op, (rank(a) - rank(b) || a.id - b.id) > 0 ? [b, a] : [a, b]);
  }

  #union(a: Node, b: Node): Node {
    if (isNone(a) || isWhole(b) || a === b) return b;
    return isNone(b) || isWhole(a) ? a : this.#symmetric("union", a, b);
  }

  #meet(a: Node, b: Node): Node {
    if (isWhole(a) || isNone(b) || a === b) return b;
    if (isWhole(b) || isNone(a)) return a;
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
