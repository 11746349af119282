// Gives the values of checked trees in one space after another, and chooses the engine for them.
//
// What stands outside all loops is interpreted. So are the loops at first; once they have taken as long as compiling
// would, they become one module for spaces of that size, in which they share all their tables.

import { bitCount } from "../base/bits.js";
import { Budget, orderSteps } from "../spaces/budget.js";
import type { Subject } from "../spaces/properties/property.js";
import { areHomeomorphic } from "../spaces/properties/symmetry.js";
import { carriersIn, checkSizes } from "./carriers.js";
import { Machine } from "./compile/machine.js";
import { REGIONS } from "./compile/memory.js";
import { setsInTable } from "./domains.js";
import { Frame, MAX_MASKED } from "./frame.js";
import { type Bindings, Interpreter, NO_BINDINGS, type Surroundings } from "./interpret.js";
import type { Value } from "./operations.js";
import { hostSteps, subspaceSteps } from "./plan/cost.js";
import { orderOf, Spaces } from "./spaces.js";
import {
  type Carrier,
  carriersOf,
  type Elsewhere,
  type Loop,
  type Node,
  variablesOf,
} from "./tree.js";

/** The tests choose one engine, to compare it with the other. */
export type Engine = "interpreter" | "compiler";

/** The interpreter's steps before a module is compiled: a millisecond or two. */
const ALLOWANCE: Readonly<Record<Engine | "either", number>> = {
  interpreter: Infinity,
  compiler: -1,
  either: 200_000,
};

/** Ends an interpreted loop that has used up the allowance. */
const OUTGROWN = new Error("this is to be compiled");

/** For the spaces with certain numbers of points. */
interface Size {
  /** Those of X, and then of each further carrier. */
  readonly points: readonly number[];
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
  readonly spaces: Spaces;
  readonly #setting: Setting;
  readonly #around: Surroundings;
  /** The first hands its loops to `#run`, and the second runs them itself. */
  readonly #outer: Interpreter;
  readonly #plain: Interpreter;
  /** What a module has a function for, with its number. */
  readonly #roots = new Map<Node, number>();
  readonly #others = new Map<Node, (given: readonly Value[]) => Value>();
  readonly #sizes = new Map<string, Size>();
  #carriers: readonly Carrier[] | undefined;
  #size: Size | undefined;
  #sizedEntry = 0;

  constructor(budget: Budget, setting: Setting = {}) {
    this.budget = budget;
    this.frame = new Frame(setting.isPart ? budget : undefined);
    this.#setting = setting;
    const run = (node: Node, bindings: Bindings) =>
      this.#run(
        node,
        node.free.map((own) => bindings.get(own) as Value),
      );
    this.spaces = new Spaces(this.frame, {
      set: (node, bindings) => Number(run(node, bindings)),
      family: (node, bindings) =>
        node.op === "variable"
          ? setsInTable(bindings.get(node.variable) as Value)
          : this.listed(() => run(node, bindings)),
      spend: (steps) => budget.spend(steps),
    });
    this.#around = {
      spend: (steps) => this.#spend(steps),
      frameOf: (carrier) => this.spaces.frameOf(carrier),
      elsewhere: (node, given) => (this.#others.get(node) ?? this.#other(node))(given),
    };
    this.#plain = new Interpreter(this.frame, this.#around);
    const loop = (node: Node) => this.#run(node, NO_VALUES);
    const spend = (steps: number) => budget.spend(steps);
    this.#outer = new Interpreter(this.frame, { ...this.#around, spend, loop });
  }

  /** For a node without free variables. It is of the space that the frame holds then. */
  functionFor(node: Node): () => Value {
    this.#register(node, false);
    return () => this.#outer.value(node, NO_BINDINGS);
  }

  /** The same for a node that is asked many times, with values for its free variables. */
  routineFor(node: Node): (given: readonly Value[]) => Value {
    this.#register(node, true);
    return (given) => this.#run(node, given);
  }

  /** For a search outside the engines. */
  valuesOf(loop: Loop, bindings: Bindings): Iterable<Value> {
    const spend = (steps: number) => this.budget.spend(steps);
    return new Interpreter(this.frame, { ...this.#around, spend, loop: undefined }).valuesOf(
      loop,
      bindings,
    );
  }

  /** The sets that some work lists, some perhaps twice. */
  listed(work: () => unknown): number[] {
    const { frame } = this;
    const [{ listener }, sets] = [frame, [] as number[]];
    frame.listener = (set) => sets.push(Number(set));
    try {
      work();
      return sets;
    } finally {
      frame.listener = listener;
    }
  }

  /** Its outermost loops become roots, or else it does. So do the sets and the families that make its spaces. */
  #register(start: Node, isRoot: boolean): void {
    const outside = new Set([start]);
    for (const node of outside) {
      if (isRoot || node.op === "loop") this.#add(node);
      else for (const part of node.parts) outside.add(part);
    }
    const all = new Set([start]);
    for (const node of all) {
      const spaces = node.op === "of" || node.op === "homeomorphic" ? node.spaces : [];
      for (const part of [...node.parts, ...spaces, ...carriersOf(node)]) all.add(part);
      const operand = node.op === "space" && node.shape.kind === "on" ? node.parts[1] : undefined;
      if (operand && !(operand.op === "variable" && operand.sort === "family")) this.#add(operand);
    }
  }

  #add(root: Node): void {
    if (this.#roots.has(root)) return;
    this.#roots.set(root, this.#roots.size);
    this.#sizes.clear();
    [this.#carriers, this.#size, this.#sizedEntry] = [undefined, undefined, 0];
  }

  #run(root: Node, given: readonly Value[]): Value {
    if (this.#sizedEntry !== this.frame.entry) this.#resize();
    const size = this.#size as Size;
    if (size.machine) return size.machine.value(this.#roots.get(root) as number, given);
    try {
      this.#spend(root.size);
      return this.#plain.value(root, new Map(root.free.map((own, i) => [own, given[i]])));
    } catch (error) {
      if (error !== OUTGROWN) throw error;
    }
    if (!size.machine) this.#compile(size);
    return this.#run(root, given);
  }

  readonly #pointsOf = (carrier: Carrier) => this.spaces.frameOf(carrier).points;

  #resize(): void {
    this.#carriers ??= [undefined, ...carriersIn(this.#roots.keys())];
    // In a search, the next spaces nearly always have the sizes of the last.
    let isSame = this.#size !== undefined;
    for (let i = 0; isSame && i < this.#carriers.length; i++)
      isSame = this.#size?.points[i] === this.#pointsOf(this.#carriers[i]);
    if (!isSame) this.#size = this.#sizeFor(Array.from(this.#carriers, this.#pointsOf));
    this.#sizedEntry = this.frame.entry;
  }

  #sizeFor(points: readonly number[]): Size {
    const known = this.#sizes.get(String(points));
    if (known) return known;
    for (const root of this.#roots.keys()) checkSizes(root, this.#pointsOf);
    const { engine = "either", depth = 0 } = this.#setting;
    // What has outgrown the interpreter on one size is likely to on the next.
    const isKnownToPay = [...this.#sizes.values()].some(({ machine }) => machine);
    const allowance = depth < REGIONS ? (isKnownToPay ? -1 : ALLOWANCE[engine]) : Infinity;
    const size = { points, allowance };
    this.#sizes.set(String(points), size);
    return size;
  }

  #spend(steps: number): void {
    const size = this.#size as Size;
    size.allowance -= steps;
    if (size.allowance < 0) throw OUTGROWN;
    this.budget.spend(steps);
  }

  #compile(size: Size): void {
    const { frame, budget } = this;
    const { engine, depth = 0 } = this.#setting;
    try {
      const host = { ...this.#around, frame, budget, interpreter: this.#plain };
      size.machine = new Machine([...this.#roots.keys()], this.#pointsOf, depth, host);
    } catch (error) {
      if (!(error instanceof WebAssembly.CompileError) || engine === "compiler") throw error;
      size.allowance = Infinity;
    }
  }

  #other(node: Elsewhere): (given: readonly Value[]) => Value {
    const variables = variablesOf(node.spaces);
    const subjectOf = (i: number, given: readonly Value[]) =>
      this.spaces.subjectOf(
        node.spaces[i],
        variables.length > 0 ? new Map(variables.map((own, k) => [own, given[k]])) : NO_BINDINGS,
      );
    const asked = node.op === "of" ? this.#within(node, subjectOf) : this.#alike(subjectOf);
    this.#others.set(node, asked);
    return asked;
  }

  #alike(subjectOf: SubjectOf): (given: readonly Value[]) => Value {
    return (given) => {
      const [first, second] = [0, 1].map((i) => orderOf(subjectOf(i, given)));
      this.budget.spend(2 * orderSteps(Math.min(first.arcs.length, MAX_MASKED)));
      return Number(areHomeomorphic(first, second, this.frame.budget ?? new Budget()));
    };
  }

  /** Another space has an evaluator of its own. */
  #within(node: Node & { op: "of" }, subjectOf: SubjectOf): (given: readonly Value[]) => Value {
    const { inner, spaces, parts } = node;
    const { depth = 0 } = this.#setting;
    const isPart = this.#setting.isPart || parts.length > 0;
    const other = new Evaluator(this.budget, { ...this.#setting, depth: depth + 1, isPart });
    const [value, steps] = [other.functionFor(inner), parts.length > 0 ? hostSteps(inner) : 0];
    const subspace = (set: number) => {
      this.budget.spend(subspaceSteps(bitCount(set)));
      return this.spaces.frameOf(parts[0].carrier).subspace(set);
    };
    return (given) => {
      this.budget.spend(steps);
      const subject = spaces.length > 0 ? subjectOf(0, given) : subspace(given[0] as number);
      other.frame.enter(subject, undefined, this.frame.further);
      return value();
    };
  }
}

type SubjectOf = (space: number, given: readonly Value[]) => Subject;
