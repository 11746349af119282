// The plain meaning of a tree. This is the definition of the language, and the test of the compiler.

import { DOMAINS } from "./domains.js";
import type { Frame } from "./frame.js";
import { FOLDS, OPERATIONS, type Value } from "./operations.js";
import type { Loop, Node, Variable } from "./tree.js";

export type Bindings = ReadonlyMap<Variable, Value>;
export const NO_BINDINGS: Bindings = new Map();

type Costly = Node & { op: "of" | "loop" };

export interface Surroundings {
  spend(steps: number): void;
  /** The value of a node in another space, which a set gives if it is a subspace. */
  elsewhere(node: Node & { op: "of" }, set: number): Value;
  /** Runs the loops, where the interpreter is not to. */
  loop?(node: Loop): Value;
}

/** What one node takes here, and one round of a loop. */
const STEPS = { node: 6, round: 30 };

const numeric = (value: Value | boolean) => (typeof value === "boolean" ? Number(value) : value);

export class Interpreter {
  readonly #frame: Frame;
  readonly #around: Surroundings;
  /** A loop or another space that has no free variable is worked out once for each space. */
  readonly #known = new Map<Node, { entry: number; value: Value }>();

  constructor(frame: Frame, around: Surroundings) {
    this.#frame = frame;
    this.#around = around;
  }

  value(node: Node, bindings: Bindings): Value {
    const { operation, parts } = node;
    if (!operation) return this.#ofForm(node, bindings);
    let value = parts.length > 0 ? this.value(parts[0], bindings) : 0;
    if (parts.length < 2) return numeric(operation.plain(value, 0, this.#frame));
    for (let i = 1; i < parts.length && value !== operation.decisive; i++)
      value = numeric(operation.plain(value, this.value(parts[i], bindings), this.#frame));
    return value;
  }

  /** One step of a node that compiled code leaves to the host, on the values of its operands. */
  applied(node: Node, a: Value, b: Value): Value {
    if (node.operation) return numeric(node.operation.plain(a, b, this.#frame));
    return node.op === "of"
      ? this.#around.elsewhere(node, Number(a))
      : this.value(node, NO_BINDINGS);
  }

  #ofForm(node: Node, bindings: Bindings): Value {
    const frame = this.#frame;
    switch (node.op) {
      case "property":
        return numeric(frame.value(node.property));
      case "constant":
        return node.value;
      case "variable":
        return bindings.get(node.variable) as Value;
      case "point":
        // A mask is made only where the space is small enough.
        return frame.whole & (1 << (frame.placeOf?.(node.name) as number));
      case "of":
      case "loop":
        return node.free.length > 0 || node.sort === "family"
          ? this.#costly(node, bindings)
          : this.#once(node);
      default:
        throw new Error(`a checked tree has no ${node.op}`);
    }
  }

  #once(node: Costly): Value {
    const known = this.#known.get(node) ?? { entry: 0, value: 0 };
    if (known.entry === 0) this.#known.set(node, known);
    if (known.entry !== this.#frame.entry) {
      known.value = this.#costly(node, NO_BINDINGS);
      known.entry = this.#frame.entry;
    }
    return known.value;
  }

  #costly(node: Costly, bindings: Bindings): Value {
    if (node.op === "loop") return this.#around.loop?.(node) ?? this.#loop(node, bindings);
    return this.applied(node, node.how ? 0 : this.value(node.parts[0], bindings), 0);
  }

  #loop({ fold, variable, parts: [test, taken], size }: Loop, outer: Bindings): Value {
    const frame = this.#frame;
    const { join } = FOLDS[fold];
    const bindings = new Map(outer);
    let result: Value | undefined;
    for (const value of DOMAINS[variable.domain].values(frame.points)) {
      this.#around.spend(STEPS.round + STEPS.node * size);
      if (!this.value(test, bindings.set(variable, value))) continue;
      const next = this.value(taken, bindings);
      if (join)
        result = numeric(OPERATIONS[join].plain(result ?? this.#neutral(fold, next), next, frame));
      else frame.listener?.(next);
      if (fold === "some" && result) break;
    }
    return result ?? this.#neutral(fold, -1);
  }

  /** A maximum has no neutral element, and takes `otherwise`. */
  #neutral(fold: Loop["fold"], otherwise: Value): Value {
    return { some: 0, sum: 0, max: otherwise, union: 0, meet: this.#frame.whole, list: 0 }[fold];
  }
}
