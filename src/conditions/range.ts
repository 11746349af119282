// The values of a variable that pass some tests. Tests that do not depend on it come before the loop, and
// those that can be sliced pick the values for the others.

import { bitCount, lowestBit } from "../base/bits.js";
import type { Budget } from "../spaces/budget.js";
import { assign, type Cell, type Frame, MAX_MASKED } from "./frame.js";
import { isSliceable, type Planes, type Scalars, SLICED_POINTS, type Slices } from "./slices.js";
import type { Loop, Node, Nodes, Variable } from "./tree.js";

export interface Compiler extends Scalars {
  readonly nodes: Nodes;
  readonly budget: Budget;
  readonly slices: Slices;
}

/** The tests of a loop, by where they go. */
export function testsOf(
  nodes: Nodes,
  { variable, fold, parts }: Loop,
): Record<"before" | "sliced" | "rest", Node[]> {
  const all = parts.slice(0, fold === "some" ? 2 : 1).flatMap((test) => nodes.conjuncts(test));
  const own = all.filter(({ free }) => free.includes(variable));
  const slices = (test: Node) => variable.sort === "set" && isSliceable(test, variable);
  return {
    before: all.filter(({ free }) => !free.includes(variable)),
    sliced: own.filter(slices),
    rest: own.filter((test) => !slices(test)),
  };
}

/** Whether one of the tests says that the variable is open, or closed. */
export function sideOf(tests: readonly Node[], variable: Variable): "int" | "cl" | undefined {
  return (["int", "cl"] as const).find((side) =>
    tests.some(
      ({ op, parts: [set, other] }) =>
        op === "equal" &&
        set.op === "variable" &&
        set.variable === variable &&
        other.op === side &&
        other.parts[0] === set,
    ),
  );
}

/** The steps of one pass through a node. The loops in it pay for themselves. */
function weightOf(node: Node, variable: Variable): number {
  if (node.op === "loop" || !node.free.includes(variable)) return 1;
  return node.parts.reduce((sum, part) => sum + weightOf(part, variable), 1);
}

/** Stops the loop by returning true. */
type Visit = () => boolean;

export class Range {
  readonly cell: Cell;
  /** Sets with more points are passed over. A visit may lower it. */
  most = MAX_MASKED;
  readonly #frame: Frame;
  readonly #budget: Budget;
  readonly #isPoint: boolean;
  readonly #side: "int" | "cl" | undefined;
  readonly #before: () => number;
  readonly #all: () => number;
  readonly #rest: () => number;
  readonly #weight: number;
  readonly #slicedSize: number;
  /** It loads the kernel, so it waits for a space of the right size. */
  readonly #slice: () => Planes | null;
  #planes: Planes | null | undefined;
  #words = () => new Int32Array(0) as Int32Array;

  constructor(compiler: Compiler, loop: Loop) {
    const { variable } = loop;
    const { before, sliced, rest } = testsOf(compiler.nodes, loop);
    const every = (tests: Node[]) =>
      tests.length === 1
        ? tests[0]
        : tests.length > 0
          ? compiler.nodes.make("test", "and", tests)
          : compiler.nodes.constant("test", 1);
    this.cell = compiler.cellOf(variable);
    this.#frame = compiler.frame;
    this.#budget = compiler.budget;
    this.#isPoint = variable.sort === "point";
    this.#side = this.#isPoint ? undefined : sideOf(sliced, variable);
    this.#before = compiler.run(every(before), variable);
    this.#all = compiler.run(every([...sliced, ...rest]), variable);
    this.#rest = compiler.run(every(rest), variable);
    this.#weight = loop.parts.reduce((sum, part) => sum + weightOf(part, variable), 0);
    this.#slicedSize = weightOf(every(sliced), variable);
    this.#slice = () => {
      if (sliced.length === 0) return null;
      const { slices } = compiler;
      this.#words = () => slices.arena.words;
      return slices.arena.hasRoomFor(every(sliced)) ? slices.planes(every(sliced), variable) : null;
    };
  }

  /** Assigns each value in turn. Gives whether a visit stopped it. */
  each(visit: Visit): boolean {
    const n = this.#frame.points;
    if (!this.#before()) return false;
    if (this.#isPoint) return this.#eachOfSize(1, n, visit);
    if (n >= SLICED_POINTS.least && n <= SLICED_POINTS.most) {
      if (this.#planes === undefined) this.#planes = this.#slice();
      if (this.#planes) return this.#eachIn(this.#planes, n, visit);
    }
    if (this.#side) return this.#eachDownSet(0, this.#frame.whole, visit);
    for (let size = 0; size <= Math.min(n, this.most); size++)
      if (this.#eachOfSize(size, n, visit)) return true;
    return false;
  }

  #try(set: number, test: () => number, visit: Visit): boolean {
    this.#budget.spend(this.#weight);
    if (this.most < MAX_MASKED && bitCount(set) > this.most) return false;
    assign(this.cell, set);
    return test() !== 0 && visit();
  }

  /** In rising order, by Gosper's step to the next mask with as many bits. */
  #eachOfSize(size: number, n: number, visit: Visit): boolean {
    if (size === 0) return this.#try(0, this.#all, visit);
    for (let set = (1 << size) - 1; set < 1 << n && size <= this.most; ) {
      if (this.#try(set, this.#all, visit)) return true;
      const carried = set + (set & -set);
      set = carried | ((set ^ carried) >> (2 + lowestBit(set)));
    }
    return false;
  }

  /** The open sets, or the closed ones, that hold `chosen` and some of the points that are `left`. */
  #eachDownSet(chosen: number, left: number, visit: Visit): boolean {
    if (left === 0) return this.#try(chosen, this.#all, visit);
    const { up, down } = this.#frame.unions;
    const x = lowestBit(left);
    const inward = (this.#side === "int" ? down : up).masks[x];
    const outward = (this.#side === "int" ? up : down).masks[x];
    return (
      this.#eachDownSet(chosen, left & ~outward, visit) ||
      this.#eachDownSet(chosen | inward, left & ~inward, visit)
    );
  }

  #eachIn(planes: Planes, n: number, visit: Visit): boolean {
    const count = 1 << (n - 5);
    this.#budget.spend(this.#slicedSize * (4 + (count >> 2)));
    const start = planes(n) >> 2;
    const words = this.#words();
    for (let word = 0; word < count; word++) {
      for (let rest = words[start + word]; rest !== 0; rest &= rest - 1)
        if (this.#try(32 * word + lowestBit(rest), this.#rest, visit)) return true;
    }
    return false;
  }
}
