// Turns a tree into closures. No text is ever run as code.
//
// A part that does not depend on the variable of the loop around it keeps its value, until the innermost
// variable that it does depend on changes. That moves it out of the loop, and still works it out only on demand.

import { bitCount } from "../base/bits.js";
import { refusal } from "../base/check.js";
import type { Budget } from "../spaces/budget.js";
import { pointCount } from "../spaces/properties/counts.js";
import { betti } from "../spaces/properties/homology.js";
import type { AnyValue } from "../spaces/properties/property.js";
import { type Cell, Frame } from "./frame.js";
import { type Compiler, Range } from "./range.js";
import { Arena, Slices } from "./slices.js";
import type { Loop, Node, Nodes, Operation, Variable } from "./tree.js";

type Run = () => number;

/** What all the spaces of one evaluation share. */
export interface Shared {
  readonly nodes: Nodes;
  readonly budget: Budget;
  arena?: Arena;
  /** The tables of subspaces that are left to hand out. They bound the memory. */
  tables: number;
}

/** A subspace's properties are remembered by its mask, in a space of up to so many points. */
const TABULATED_POINTS = 12;
/** What it costs to make a subspace, for each of its points. */
export const POINT_STEPS = 5;

function exact(value: number | bigint | boolean): number {
  const number = Number(value);
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  throw refusal("a number in this expression is past 2^53, so its arithmetic would not be exact");
}

/** Each is a function of its own, so that the engine learns the types of each apart. */
const BINARY: Partial<Record<Operation, (a: Run, b: Run) => Run>> = {
  and: (a, b) => () => a() && b(),
  or: (a, b) => () => a() || b(),
  equal: (a, b) => () => (a() === b() ? 1 : 0),
  less: (a, b) => () => (a() < b() ? 1 : 0),
  subset: (a, b) => () => ((a() & ~b()) === 0 ? 1 : 0),
  add: (a, b) => () => exact(a() + b()),
  multiply: (a, b) => () => exact(a() * b()) + 0,
  larger: (a, b) => () => Math.max(a(), b()),
  smaller: (a, b) => () => Math.min(a(), b()),
  union: (a, b) => () => a() | b(),
  meet: (a, b) => () => a() & b(),
  minus: (a, b) => () => a() & ~b(),
};

/** By halves, so that a long row needs no deep stack. */
function folded(join: (a: Run, b: Run) => Run, runs: readonly Run[]): Run {
  const half = runs.length >> 1;
  return half === 0
    ? runs[0]
    : join(folded(join, runs.slice(0, half)), folded(join, runs.slice(half)));
}

function remembered<T>(cell: Cell, work: () => T): () => T {
  let stamp = -1;
  let value: T;
  return () => {
    if (stamp !== cell.stamp) {
      value = work();
      stamp = cell.stamp;
    }
    return value;
  };
}

const isWide = (node: Node): boolean =>
  node.op === "of" ? isWide(node.inner) : node.op === "property" && node.property.isWide === true;

/** The closures for one space. A subspace or a derived space has an evaluator of its own. */
export class Evaluator implements Compiler {
  readonly frame = new Frame();
  readonly nodes: Nodes;
  readonly budget: Budget;
  readonly #shared: Shared;
  readonly #cells = new Map<Variable, Cell>();
  readonly #runs = new Map<Node, Run>();
  readonly #ranges = new Map<Node, Range>();
  readonly #subspaces = new Map<Node, (set: number) => AnyValue>();
  #slices: Slices | undefined;

  /** Built-in properties of the whole space keep their own limits. Those of subspaces spend from the budget. */
  readonly #propertyBudget: Budget | undefined;

  constructor(shared: Shared, propertyBudget?: Budget) {
    this.#propertyBudget = propertyBudget;
    this.#shared = shared;
    this.nodes = shared.nodes;
    this.budget = shared.budget;
  }

  get slices(): Slices {
    this.#shared.arena ??= new Arena();
    this.#slices ??= new Slices(this.#shared.arena, this);
    return this.#slices;
  }

  cellOf(variable: Variable | undefined): Cell {
    if (!variable) return this.frame.cell;
    if (!this.#cells.has(variable)) this.#cells.set(variable, { value: 0, stamp: 0 });
    return this.#cells.get(variable) as Cell;
  }

  /** `within` is the innermost variable of what calls it. */
  run(node: Node, within?: Variable): Run {
    const run = this.#runs.get(node) ?? this.#compile(node);
    this.#runs.set(node, run);
    return this.#hoisted(node, within, run);
  }

  /** As `run`, but a property comes as it is, and so may be a bigint or a boolean. */
  value(node: Node, within?: Variable): () => AnyValue {
    return node.op === "property" || node.op === "of"
      ? this.#hoisted(node, within, this.#property(node))
      : this.run(node, within);
  }

  range(loop: Loop): Range {
    const range = this.#ranges.get(loop) ?? new Range(this, loop);
    this.#ranges.set(loop, range);
    return range;
  }

  #hoisted<T>(node: Node, within: Variable | undefined, run: () => T): () => T {
    const innermost = node.free.at(-1);
    const isTrivial = node.op === "constant" || node.op === "variable";
    return innermost === within || isTrivial ? run : remembered(this.cellOf(innermost), run);
  }

  #compile(node: Node): Run {
    const { frame } = this;
    const budget = this.#propertyBudget;
    const innermost = node.free.at(-1);
    switch (node.op) {
      case "constant": {
        const { value } = node;
        return () => value;
      }
      case "variable": {
        const cell = this.cellOf(node.variable);
        return () => cell.value;
      }
      case "loop":
        return this.#loop(node);
      case "property":
      case "of": {
        const value = this.#property(node);
        if (node.sort === "test") return () => (value() ? 1 : 0);
        return isWide(node) ? () => exact(value()) : (value as Run);
      }
    }
    if ((node.op === "equal" || node.op === "less") && node.parts.some(isWide)) {
      const [a, b] = node.parts.map((part) => this.value(part, innermost));
      return node.op === "equal" ? () => Number(a() === b()) : () => Number(a() < b());
    }
    const runs = node.parts.map((part) => this.run(part, innermost));
    const [first] = runs;
    switch (node.op) {
      case "whole":
        return () => frame.whole;
      case "not":
        return () => 1 - first();
      case "negate":
        return () => 0 - first();
      case "cl":
        return () => frame.cl(first());
      case "int":
        return () => frame.int(first());
      case "ker":
        return () => frame.ker(first());
      case "betti":
        return () =>
          frame.subject.value(betti(Math.min(Math.max(first(), -1), MAX_DEGREE)), budget);
      case "minus":
        return (BINARY.minus as Join)(first, folded(BINARY.union as Join, runs.slice(1)));
      default:
        return folded(BINARY[node.op] as Join, runs);
    }
  }

  #property(node: Node & { op: "property" | "of" }): () => AnyValue {
    const { frame } = this;
    const budget = this.#propertyBudget;
    if (node.op === "property") {
      const { property } = node;
      return () => frame.subject.value(property, budget);
    }
    const { inner, how } = node;
    if (how) {
      const other = new Evaluator(this.#shared, budget);
      const value = other.value(inner);
      return () => {
        other.frame.enter(frame.subject.derived(how));
        return value();
      };
    }
    const set = this.run(node.parts[0], node.free.at(-1));
    if (inner.op === "property" && inner.property === pointCount) return () => bitCount(set());
    const of = this.#subspaces.get(inner) ?? this.#ofSubspace(inner);
    this.#subspaces.set(inner, of);
    return () => of(set());
  }

  #ofSubspace(inner: Node): (set: number) => AnyValue {
    const { frame, budget } = this;
    const other = new Evaluator(this.#shared, budget);
    const value = other.value(inner);
    const steps = ownSteps(inner);
    function work(set: number): AnyValue {
      budget.spend(steps + POINT_STEPS * bitCount(set));
      other.frame.enter(frame.subspace(set));
      return value();
    }
    if (this.#shared.tables-- <= 0) return work;
    const values = new Array<AnyValue>(1 << TABULATED_POINTS).fill(0);
    const stamps = new Float64Array(values.length);
    return (set) => {
      if (set >= values.length) return work(set);
      if (stamps[set] !== frame.cell.stamp) {
        values[set] = work(set);
        stamps[set] = frame.cell.stamp;
      }
      return values[set];
    };
  }

  #loop(loop: Loop): Run {
    const range = this.range(loop);
    const { fold, variable } = loop;
    if (fold === "some") return () => (range.each(stop) ? 1 : 0);
    if (fold === "max") {
      const greatest = this.#greatest(loop);
      return () => greatest() ?? -1;
    }
    const taken = this.run(loop.parts[1], variable);
    let result = 0;
    const visit = () => {
      result = fold === "sum" ? result + taken() : result | taken();
      return false;
    };
    return () => {
      result = 0;
      range.each(visit);
      return result;
    };
  }

  /** Nothing over nothing, so that in max(KIND A, B: …) an A without a B does not count as −1. */
  #greatest(loop: Loop): () => number | undefined {
    const range = this.range(loop);
    const [, body] = loop.parts;
    const isNext =
      body.op === "loop" && body.fold === "max" && body.variable.binding === loop.variable.binding;
    const taken = isNext ? this.#greatest(body) : this.run(body, loop.variable);
    let result: number | undefined;
    const visit = () => {
      const value = taken();
      if (value !== undefined && (result === undefined || value > result)) result = value;
      return false;
    };
    return () => {
      result = undefined;
      range.each(visit);
      return result;
    };
  }
}

type Join = (a: Run, b: Run) => Run;

const stop = () => true;
/** No complex within the limit on simplices reaches it. */
const MAX_DEGREE = 32;

/** The steps of the built-in properties in a node. Its loops and subspaces pay for themselves. */
export function ownSteps(node: Node): number {
  if (node.op === "property") return node.property.cost ?? 20;
  if (node.op === "betti") return betti(0).cost ?? 0;
  const inner = node.op === "of" && node.how ? 50 + ownSteps(node.inner) : 0;
  return node.parts.reduce((sum, part) => sum + ownSteps(part), 1 + inner);
}
