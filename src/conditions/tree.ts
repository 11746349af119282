// A checked condition, with its definitions put in. Equal parts are one node.
//
// Every value is a number: a test is 0 or 1, a set is a bit mask, and a point is the set of itself.

import type { Derivation } from "../spaces/derivations.js";
import type { Property } from "../spaces/properties/property.js";

export type Sort = "test" | "number" | "set" | "point";

/** Each binding has its own. An inner one has a greater `id` than those around it. */
export interface Variable {
  readonly id: number;
  readonly name: string;
  readonly sort: "set" | "point";
  /** The same for the variables that are listed together. */
  readonly binding?: unknown;
}

export type Operation =
  | "whole"
  | "not"
  | "and"
  | "or"
  | "equal"
  | "less"
  | "subset"
  | "add"
  | "negate"
  | "multiply"
  | "larger"
  | "smaller"
  | "betti"
  | "union"
  | "meet"
  | "minus"
  | "cl"
  | "int"
  | "ker";

/**
 * The two parts of a loop are a test, and what is taken of each value that passes it:
 * whether `some` makes a second test true, the `sum` or the `max` of a number, or the `union` of a set.
 */
export type Fold = "some" | "sum" | "max" | "union";

export type Form =
  | { readonly op: Operation }
  | { readonly op: "constant"; readonly value: number }
  | { readonly op: "variable"; readonly variable: Variable }
  | { readonly op: "property"; readonly property: Property }
  | { readonly op: "loop"; readonly fold: Fold; readonly variable: Variable }
  /** A node without free variables, in a derived space, or else in the subspace on the one part. */
  | { readonly op: "of"; readonly inner: Node; readonly how?: Derivation };

export type Node = Form & {
  readonly id: number;
  readonly sort: Sort;
  readonly parts: readonly Node[];
  /** The variables that it depends on, from the outermost on. */
  readonly free: readonly Variable[];
  /** As a tree, in which shared parts count each time. */
  readonly size: number;
  readonly depth: number;
};

export type Loop = Node & { readonly op: "loop" };

function detail(form: Form): unknown[] {
  if (form.op === "constant") return [form.value];
  if (form.op === "variable" || form.op === "loop")
    return [form.variable.id, "fold" in form && form.fold];
  if (form.op === "property") return [form.property.name];
  return form.op === "of" ? [form.inner.id, form.how] : [];
}

export class Nodes {
  readonly #known = new Map<string, Node>();

  make(sort: Sort, given: Form | Operation, parts: readonly Node[] = []): Node {
    const form = typeof given === "string" ? { op: given } : given;
    if (form.op === "not" && parts[0].op === "not") return parts[0].parts[0];
    const key = [sort, form.op, detail(form), parts.map(({ id }) => id)].join(";");
    const known = this.#known.get(key);
    if (known) return known;
    const free = new Set(
      form.op === "variable" ? [form.variable] : parts.flatMap((part) => part.free),
    );
    if (form.op === "loop") free.delete(form.variable);
    const inner = form.op === "of" ? [...parts, form.inner] : parts;
    const node = {
      ...form,
      id: this.#known.size,
      sort,
      parts,
      free: [...free].sort((a, b) => a.id - b.id),
      size: inner.reduce((sum, { size }) => sum + size, 1),
      depth: 1 + inner.reduce((most, { depth }) => Math.max(most, depth), 0),
    };
    this.#known.set(key, node);
    return node;
  }

  constant(sort: Sort, value: number): Node {
    return this.make(sort, { op: "constant", value });
  }

  not(test: Node): Node {
    return this.make("test", "not", [test]);
  }

  /** Tests that all hold just when this one does. */
  conjuncts(test: Node): Node[] {
    if (test.op === "and") return test.parts.flatMap((part) => this.conjuncts(part));
    if (test.op === "not" && test.parts[0].op === "or")
      return test.parts[0].parts.flatMap((part) => this.conjuncts(this.not(part)));
    return test.op === "constant" && test.value === 1 ? [] : [test];
  }
}

/** Whether the node or any part of it, in this space or another, passes a test. */
export function hasNode(node: Node, passes: (node: Node) => boolean): boolean {
  return (
    passes(node) ||
    node.parts.some((part) => hasNode(part, passes)) ||
    (node.op === "of" && hasNode(node.inner, passes))
  );
}
