// How the loops and routines of a plan are to be run. The compiler, the costs and the explanation all read this.

import type { Sizes } from "../carriers.js";
import { DOMAINS } from "../domains.js";
import type { Fold } from "../operations.js";
import {
  isConstant,
  isVariable,
  type Loop,
  type Node,
  type Range,
  type Variable,
} from "../tree.js";

/** On up to so many points, a table may have an entry for each set. A set then fits into 16 bits. */
export const MAX_TABULATED = 16;
/** On up to so many, it pays to go through all sets for the open ones. */
export const MAX_SCANNED = 13;

/** Where the sets are too many to try them all, a search tries the small ones first. */
export const isInOrderOfSize = (fold: Fold, n: number) => fold === "some" && n > MAX_SCANNED;

interface Way {
  /** So many of a loop's first tests say what the range is, and every value in it passes them. */
  readonly selectors: number;
  /** What it costs to step to the next value. */
  readonly ticks: number;
  /** Roughly how many values it has, where the variable's domain has `all`. */
  rounds(all: number): number;
  readonly words: string;
}

/** A space has about 2^0.6n open sets. */
const sided = (words: string): Way => ({
  selectors: 1,
  ticks: 24,
  rounds: (all) => all ** 0.6,
  words,
});

export const RANGES: Readonly<Record<Range, Way>> = {
  all: { selectors: 0, ticks: 3, rounds: (all) => all, words: "all its values" },
  members: { selectors: 1, ticks: 5, rounds: (all) => all, words: "the points of a set" },
  between: { selectors: 2, ticks: 5, rounds: (all) => all ** 0.6, words: "the sets between two" },
  list: {
    selectors: 1,
    ticks: 4,
    rounds: (all) => all ** 0.8,
    words: "a list, made once for each space",
  },
  maps: {
    selectors: 1,
    ticks: 24,
    rounds: (all) => all,
    words: "the maps, each grown point by point",
  },
  open: sided("the open sets alone"),
  closed: sided("the closed sets alone"),
};

export const countOf = ({ domain, carrier, target }: Variable, sizes: Sizes) =>
  DOMAINS[domain].count(sizes(carrier), sizes(target));

export const roundsOf = ({ range, variable }: Loop, sizes: Sizes) =>
  RANGES[range].rounds(countOf(variable, sizes));

export function testsOf({
  range,
  parts: [test],
}: Loop): Record<"selectors" | "tests", readonly Node[]> {
  const all = test.op === "and" ? test.parts : isConstant(test, 1) ? [] : [test];
  const { selectors } = RANGES[range];
  return { selectors: all.slice(0, selectors), tests: all.slice(selectors) };
}

/** The test of one set that a loop over a list has. */
export function filterOf(loop: Loop): Node {
  const [selector] = testsOf(loop).selectors;
  if (selector?.op !== "call") throw new Error("this loop has no list");
  return selector.routine;
}

/**
 * How a routine is remembered: `once` for a space, for its `last` arguments, for each `point` or `set` once that is
 * asked for, or for all sets at once, in a `table` or as a `hull`. A list goes to the host, and a map changes in place, so those are `never` remembered.
 */
export type Keeping = "never" | "once" | "last" | "point" | "set" | "table" | "hull";

export function keepingOf(routine: Node, sizes: Sizes): Keeping {
  const [only, second] = routine.free;
  if (routine.sort === "family" || routine.free.some(({ domain }) => domain === "map"))
    return "never";
  if (second || !only) return second ? "last" : "once";
  if (only.domain === "point") return "point";
  if (only.domain !== "set" || sizes(only.carrier) > MAX_TABULATED) return "last";
  if (!routine.isCostly && routine.sort === "set") return "table";
  if (routine.op !== "loop" || routine.range !== "list") return "set";
  const { fold, variable, parts } = routine;
  const { tests } = testsOf(routine);
  const [below, above] = fold === "meet" ? [only, variable] : [variable, only];
  const isHull =
    (fold === "meet" || fold === "union") &&
    isVariable(parts[1], variable) &&
    tests.length === 1 &&
    tests[0].op === "subset" &&
    isVariable(tests[0].parts[0], below) &&
    isVariable(tests[0].parts[1], above);
  return isHull ? "hull" : "set";
}
