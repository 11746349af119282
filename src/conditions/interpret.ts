// The plain meaning of a tree. This is the definition of the language, and the test of the compiler.

import { placeAmong } from "../spaces/points.js";
import { DOMAINS, type Ends } from "./domains.js";
import type { Frame } from "./frame.js";
import { FOLDS, OPERATIONS, type Value } from "./operations.js";
import {
  type Carrier,
  type Elsewhere,
  type Loop,
  type Node,
  sendsIn,
  type Variable,
} from "./tree.js";

export type Bindings = ReadonlyMap<Variable, Value>;
export const NO_BINDINGS: Bindings = new Map();

export interface Surroundings {
  spend(steps: number): void;
  frameOf(carrier: Carrier): Frame;
  /** The value of a node that is about other spaces, given those of its parts. */
  elsewhere(node: Elsewhere, given: readonly Value[]): Value;
  /** Runs the loops, where the interpreter is not to. */
  readonly loop?: ((node: Loop) => Value) | undefined;
}

/** What one node takes here, and one round of a loop. */
const STEPS = { node: 6, round: 30 };

const numeric = (value: Value | boolean) => (typeof value === "boolean" ? Number(value) : value);

export class Interpreter {
  readonly #home: Frame;
  readonly #around: Surroundings;
  /** A loop or another space that has no free variable is worked out once for each space. */
  readonly #known = new Map<Node, { entry: number; value: Value }>();

  constructor(home: Frame, around: Surroundings) {
    this.#home = home;
    this.#around = around;
  }

  value(node: Node, bindings: Bindings): Value {
    const { operation, parts } = node;
    if (!operation) return this.#ofForm(node, bindings);
    const frame = this.#frameOf(node.carrier);
    let value = parts.length > 0 ? this.value(parts[0], bindings) : 0;
    if (parts.length < 2) return numeric(operation.plain(value, 0, frame));
    for (let i = 1; i < parts.length && value !== operation.decisive; i++)
      value = numeric(operation.plain(value, this.value(parts[i], bindings), frame));
    return value;
  }

  /** One step of a node that compiled code leaves to the host, on the values of its operands. */
  applied(node: Node, a: Value, b: Value): Value {
    if (!node.operation) return this.value(node, NO_BINDINGS);
    return numeric(node.operation.plain(a, b, this.#frameOf(node.carrier)));
  }

  /** The values of a loop's variable, before the loop's test selects among them. */
  valuesOf({ variable, parts: [test] }: Loop, bindings: Bindings): Iterable<Value> {
    const [from, to] = [this.#frameOf(variable.carrier), this.#frameOf(variable.target)];
    const [, ...sets] = sendsIn(test)?.parts ?? [];
    const [domain, codomain] = sets.map((set) => this.value(set, bindings));
    const ends = { from, to, domain, codomain, spend: this.#around.spend } as Ends;
    return DOMAINS[variable.domain].values(from.points, ends);
  }

  #frameOf(carrier: Carrier): Frame {
    return carrier ? this.#around.frameOf(carrier) : this.#home;
  }

  #ofForm(node: Node, bindings: Bindings): Value {
    const home = this.#home;
    switch (node.op) {
      case "property":
        return numeric(home.value(node.property));
      case "constant":
        return node.value;
      case "variable":
        return bindings.get(node.variable) as Value;
      case "point":
        // A mask is made only where the space is small enough.
        return home.whole & (1 << placeAmong(home.names ?? [], node.name));
      case "of":
      case "homeomorphic":
      case "loop":
        return node.free.length > 0 || node.sort === "family"
          ? this.#costly(node, bindings)
          : this.#once(node);
      default:
        throw new Error(`a ${node.op} has no value in a checked tree`);
    }
  }

  #once(node: Elsewhere | Loop): Value {
    const known = this.#known.get(node) ?? { entry: 0, value: 0 };
    if (known.entry === 0) this.#known.set(node, known);
    if (known.entry !== this.#home.entry) {
      known.value = this.#costly(node, NO_BINDINGS);
      known.entry = this.#home.entry;
    }
    return known.value;
  }

  #costly(node: Elsewhere | Loop, bindings: Bindings): Value {
    if (node.op === "loop") return this.#around.loop?.(node) ?? this.#loop(node, bindings);
    return this.#around.elsewhere(
      node,
      node.parts.map((part) => this.value(part, bindings)),
    );
  }

  #loop(loop: Loop, outer: Bindings): Value {
    const { fold, variable, parts, size } = loop;
    const frame = this.#frameOf(variable.carrier);
    const { join } = FOLDS[fold];
    // A maximum has no neutral element.
    const neutral = { some: 0, sum: 0, max: undefined, union: 0, meet: frame.whole, list: 0 }[fold];
    const bindings = new Map(outer);
    let result: Value | undefined = neutral;
    for (const value of this.valuesOf(loop, outer)) {
      this.#around.spend(STEPS.round + STEPS.node * size);
      if (!this.value(parts[0], bindings.set(variable, value))) continue;
      const next = this.value(parts[1], bindings);
      if (join) result = numeric(OPERATIONS[join].plain(result ?? next, next, frame));
      else this.#home.listener?.(next as number | bigint);
      if (fold === "some" && result) break;
    }
    return result ?? -1;
  }
}
