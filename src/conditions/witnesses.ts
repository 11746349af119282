// The values of the outermost variables on which an answer rests: those of a "some" that holds, or of an "all" that fails.

import { bitCount } from "../base/bits.js";
import type { Witnesses } from "../spaces/witnesses.js";
import type { Evaluator } from "./evaluate.js";
import { assign, MAX_MASKED, membersOf } from "./frame.js";
import type { Loop, Node, Variable } from "./tree.js";

export type Found = readonly (readonly [variable: Variable, set: number])[];

/** Leaves the variable at the value with the fewest points. The loop must hold. */
function smallest(evaluator: Evaluator, loop: Loop): number {
  const range = evaluator.range(loop);
  let best = 0;
  try {
    range.each(() => {
      best = range.cell.value;
      range.most = bitCount(best) - 1;
      return best === 0;
    });
  } finally {
    range.most = MAX_MASKED;
  }
  assign(range.cell, best);
  return best;
}

/** For a test that has no free variables, in the evaluator's present space. */
export function witnessesOf(evaluator: Evaluator, test: Node): Found {
  const holds = (node: Node) => evaluator.run(node)() === 1;
  if (test.sort !== "test" || test.parts[0]?.sort !== "test") return [];
  if (test.op === "loop") {
    const found: [Variable, number][] = [];
    for (
      let next: Node = test;
      next.op === "loop" && (next !== test || holds(test));
      next = next.parts[1]
    )
      found.push([next.variable, smallest(evaluator, next)]);
    return found;
  }
  // One part may decide an "and" or an "or" alone.
  const deciding =
    (test.op === "and" || test.op === "or") &&
    test.parts.find((part) => holds(part) === (test.op === "or"));
  return (deciding ? [deciding] : test.parts).flatMap((part) => witnessesOf(evaluator, part));
}

/** Two variables of one name are told apart by a prime. */
export function namedWitnesses(found: Found, points: readonly string[]): Witnesses {
  const named = new Map<string, string | string[]>();
  for (const [{ name, sort }, set] of new Map(found)) {
    let free = name;
    while (named.has(free)) free += "'";
    const members = membersOf(set).map((x) => points[x]);
    named.set(free, sort === "point" ? members[0] : members);
  }
  return Object.fromEntries(named);
}
