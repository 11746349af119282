// The plain meaning of a tree. This is the definition of the language, and the test of the compiler.

import { DOMAINS } from "./domains.js";
import type { Frame } from "./frame.js";
import { DECISIVE, FOLDS, OPERATIONS, type Value } from "./operations.js";
import type { Loop, Node, Variable } from "./tree.js";

export type Bindings = ReadonlyMap<Variable, Value>;
export const NO_BINDINGS: Bindings = new Map();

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
    const isKept = (node.op === "loop" && node.fold !== "list") || node.op === "of";
    if (!isKept || node.free.length > 0) return this.#value(node, bindings);
    const known = this.#known.get(node) ?? { entry: 0, value: 0 };
    if (known.entry === 0) this.#known.set(node, known);
    if (known.entry !== this.#frame.entry) {
      known.value = this.#value(node, bindings);
      known.entry = this.#frame.entry;
    }
    return known.value;
  }

  #value(node: Node, bindings: Bindings): Value {
    const { parts } = node;
    if (node.op === "variable") return bindings.get(node.variable) as Value;
    if (node.op === "loop") return this.#around.loop?.(node) ?? this.#loop(node, bindings);
    if (node.op === "call") {
      const given = node.routine.free.map(
        (own, i) => [own, this.value(parts[i], bindings)] as const,
      );
      return this.value(node.routine, new Map(given));
    }
    if (parts.length === 0) return this.applied(node, 0, 0);
    let value = this.value(parts[0], bindings);
    if (parts.length === 1) return this.applied(node, value, 0);
    const decisive = DECISIVE[node.op as keyof typeof DECISIVE];
    for (let i = 1; i < parts.length && value !== decisive; i++)
      value = this.applied(node, value, this.value(parts[i], bindings));
    return value;
  }

  /** One step of a node that binds nothing, on the values of its operands. */
  applied(node: Node, a: Value, b: Value): Value {
    const frame = this.#frame;
    switch (node.op) {
      case "constant":
        return node.value;
      case "point":
        // A mask is made only where the space is small enough.
        return frame.whole & (1 << (frame.placeOf?.(node.name) as number));
      case "property":
        return numeric(frame.value(node.property));
      case "of":
        return this.#around.elsewhere(node, Number(a));
      case "variable":
      case "loop":
      case "call":
        throw new Error(`a ${node.op} has no value apart from its bindings`);
      default:
        return numeric(OPERATIONS[node.op].plain(a, b, frame));
    }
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
      else frame.listener?.(Number(next));
      if (fold === "some" && result) break;
    }
    return result ?? this.#neutral(fold, -1);
  }

  /** A maximum has no neutral element, and takes `otherwise`. */
  #neutral(fold: Loop["fold"], otherwise: Value): Value {
    return { some: 0, sum: 0, max: otherwise, union: 0, meet: this.#frame.whole, list: 0 }[fold];
  }
}
