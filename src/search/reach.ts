// How far a search looks, and the questions that it asks on the way.

import { span, sumOf } from "../base/integers.js";
import { checkSizes, excessAt, furtherIn } from "../conditions/carriers.js";
import { stepsFor } from "../conditions/plan/cost.js";
import type { Condition } from "../conditions/program.js";
import type { Node } from "../conditions/tree.js";
import { unlabeledTable } from "../count/unlabeled.js";
import { checkReach } from "../generator/kernel.js";
import { type Question, questionFor } from "./sieve.js";
import { largestOf, TUPLE_STEPS, totalOf } from "./tuples.js";

/** For one, two and three spaces: the most points by default, and for tuples the most of all, which make 10^9. */
export const REACH = [10, 5, 4];
const MAX_TUPLE_POINTS = [Infinity, 8, 6];

/** The most points on which some trees, and `more` steps besides, take no more than `most` over all spaces. */
export function defaultReach(roots: readonly Node[], t0: boolean, most: number, more = 0): number {
  const further = furtherIn(roots).length;
  const tried = (n: number) =>
    Number(
      further > 0
        ? sumOf(unlabeledTable(t0).slice(1, n + 1)) ** BigInt(further + 1)
        : unlabeledTable(t0)[n],
    );
  const isTooFar = (n: number) =>
    roots.some((root) => excessAt(root, n)) ||
    tried(n) * (stepsFor(roots, n) + more + further * TUPLE_STEPS) > most;
  let n = REACH[further];
  while (n > 1 && isTooFar(n)) n--;
  return n;
}

/**
 * For the examples whose largest space has some numbers of points, in their order: by that number, and then by their
 * points in all. `others` are asked of each match. What cannot be done is refused at once.
 */
export function questionsFor(
  condition: Condition,
  from: number,
  to: number,
  t0: boolean,
  others: readonly Node[] = [],
): Question[] {
  const names = furtherIn([condition.root, ...others]);
  if (names.length === 0) checkReach(questionFor(condition, to, t0));
  if (to > MAX_TUPLE_POINTS[names.length])
    throw new RangeError(
      `a search for ${names.length + 1} spaces reaches ${MAX_TUPLE_POINTS[names.length]} points, and not ${to}`,
    );
  for (const root of [condition.root, ...others]) checkSizes(root, to);
  if (names.length === 0) return span(from, to).map((n) => questionFor(condition, n, t0));
  const text = condition.standalone();
  const all = names.reduce(
    (questions: Question[], name) =>
      questions.flatMap((one) =>
        span(1, to).map((n) => ({ ...one, further: { ...one.further, [name]: n } })),
      ),
    span(1, to).map((n) => ({ n, t0, ...text })),
  );
  return all
    .filter((question) => largestOf(question) >= from)
    .sort((a, b) => largestOf(a) - largestOf(b) || totalOf(a) - totalOf(b));
}
