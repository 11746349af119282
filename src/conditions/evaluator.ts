// Gives the values of checked trees in one space after another, and chooses the engine for them.
//
// What stands outside all loops is interpreted. So are the loops at first; once they have taken as long as compiling
// would, they become one module for spaces of that size, in which they share all their tables.

import { bitCount } from "../base/bits.js";
import type { Budget } from "../spaces/budget.js";
import type { Subject } from "../spaces/properties/property.js";
import { Machine } from "./compile/machine.js";
import { REGIONS } from "./compile/memory.js";
import { checkDomains } from "./domains.js";
import { Frame } from "./frame.js";
import { Interpreter, NO_BINDINGS } from "./interpret.js";
import type { Value } from "./operations.js";
import { hostSteps, subspaceSteps } from "./plan/cost.js";
import type { Node } from "./tree.js";

/** Tests choose one, to hold it against the other. */
export type Engine = "interpreter" | "compiler";

/** The interpreter's steps before a module is compiled: a millisecond or two. */
const ALLOWANCE: Readonly<Record<Engine | "either", number>> = {
  interpreter: Infinity,
  compiler: -1,
  either: 200_000,
};

/** Ends an interpreted loop that has used up the allowance. */
const OUTGROWN = new Error("this is to be compiled");

/** For the spaces with one number of points. */
interface Size {
  allowance: number;
  machine?: Machine;
}

interface Setting {
  readonly engine?: Engine;
  /** How many spaces it stands within. */
  readonly depth?: number;
  /** Whether built-in properties spend from the budget. */
  readonly isPart?: boolean;
}

const NO_VALUES: readonly Value[] = [];

export class Evaluator {
  readonly frame: Frame;
  readonly budget: Budget;
  readonly #setting: Setting;
  /** The first hands its loops to `#run`, and the second runs them itself. */
  readonly #outer: Interpreter;
  readonly #plain: Interpreter;
  /** What a module has a function for, with its number. */
  readonly #roots = new Map<Node, number>();
  readonly #others = new Map<Node, (set: number) => Value>();
  readonly #sizes: Size[] = [];

  constructor(budget: Budget, setting: Setting = {}) {
    this.budget = budget;
    this.frame = new Frame(setting.isPart ? budget : undefined);
    this.#setting = setting;
    const elsewhere = (node: Node & { op: "of" }, set: number) => this.#other(node)(set);
    const spend = (steps: number) => this.#spend(steps);
    this.#plain = new Interpreter(this.frame, { spend, elsewhere });
    const loop = (node: Node) => this.#run(node, NO_VALUES);
    this.#outer = new Interpreter(this.frame, { spend, elsewhere, loop });
  }

  /** For a node without free variables. It is of the space that the frame holds then. */
  functionFor(node: Node): () => Value {
    const all = new Set([node]);
    for (const part of all) {
      if (part.op === "loop") this.#add(part);
      else for (const inner of part.parts) all.add(inner);
    }
    return () => this.#outer.value(node, NO_BINDINGS);
  }

  /** The same for a node that is asked many times, with values for its free variables. */
  routineFor(node: Node): (given: readonly Value[]) => Value {
    this.#add(node);
    return (given) => this.#run(node, given);
  }

  #add(root: Node): void {
    if (this.#roots.has(root)) return;
    this.#roots.set(root, this.#roots.size);
    this.#sizes.length = 0;
  }

  #run(root: Node, given: readonly Value[]): Value {
    const size = this.#sizes[this.frame.points] ?? this.#newSize();
    if (size.machine) return size.machine.value(this.#roots.get(root) as number, given);
    try {
      this.#spend(root.size);
      return this.#plain.value(root, new Map(root.free.map((own, i) => [own, given[i]])));
    } catch (error) {
      if (error !== OUTGROWN) throw error;
    }
    this.#compile(size);
    return this.#run(root, given);
  }

  #newSize(): Size {
    const { points } = this.frame;
    const { engine = "either", depth = 0 } = this.#setting;
    for (const root of this.#roots.keys()) checkDomains(root, points);
    this.#sizes[points] = { allowance: depth < REGIONS ? ALLOWANCE[engine] : Infinity };
    return this.#sizes[points];
  }

  #spend(steps: number): void {
    const size = this.#sizes[this.frame.points];
    size.allowance -= steps;
    if (size.allowance < 0) throw OUTGROWN;
    this.budget.spend(steps);
  }

  #compile(size: Size): void {
    const { frame, budget } = this;
    const { engine, depth = 0 } = this.#setting;
    try {
      const host = { frame, budget, interpreter: this.#plain };
      size.machine = new Machine([...this.#roots.keys()], frame.points, depth, host);
    } catch (error) {
      if (!(error instanceof WebAssembly.CompileError) || engine === "compiler") throw error;
      size.allowance = Infinity;
    }
  }

  /** A subspace or a derived space has an evaluator of its own. */
  #other(node: Node & { op: "of" }): (set: number) => Value {
    const known = this.#others.get(node);
    if (known) return known;
    const { inner, how } = node;
    const { depth = 0, isPart } = this.#setting;
    const other = new Evaluator(this.budget, {
      ...this.#setting,
      depth: depth + 1,
      isPart: isPart || !how,
    });
    const [value, steps] = [other.functionFor(inner), hostSteps(inner)];
    const subspace = (set: number): Subject => {
      this.budget.spend(subspaceSteps(bitCount(set)) + steps);
      return this.frame.subspace(set);
    };
    const asked = (set: number) => {
      other.frame.enter(how ? this.frame.subject.derived(how) : subspace(set));
      return value();
    };
    this.#others.set(node, asked);
    return asked;
  }
}
