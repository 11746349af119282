// The search for the spaces that meet a condition, for the API and the command line alike.

import { checkInteger } from "../base/check.js";
import { span } from "../base/integers.js";
import { reachOf } from "../conditions/domains.js";
import { stepsFor } from "../conditions/plan/cost.js";
import type { Condition } from "../conditions/program.js";
import { hasNode, type Node } from "../conditions/tree.js";
import { unlabeledTable } from "../count/unlabeled.js";
import { checkReach, RECORD } from "../generator/kernel.js";
import { SmallOrder } from "../spaces/small-order.js";
import { batches } from "./batches.js";
import type { FindOptions } from "./options.js";
import { loadRecord } from "./records.js";
import { type Question, questionFor } from "./sieve.js";
import { findSource } from "./source.js";

/** Without any variable, all spaces up to this size take seconds. */
const REACH = 10;
/** A search with no stated end takes at most so many steps: some 50 seconds of one core, if no loop ends early. */
const MAX_SEARCH_STEPS = 1.6e10;

/** The most points on which some trees, and `more` steps besides, take no more than `most` over all spaces. */
export function defaultReach(
  roots: readonly Node[],
  t0: boolean,
  most = MAX_SEARCH_STEPS,
  more = 0,
): number {
  let n = Math.min(REACH, ...roots.map(reachOf));
  while (n > 1 && Number(unlabeledTable(t0)[n]) * (stepsFor(roots, n) + more) > most) n--;
  return n;
}

export type SearchOptions = Omit<FindOptions, "define">;

/** Some matches on one number of points. */
export interface Finding {
  readonly points: number;
  readonly count: bigint;
  /** One object, which is each match in turn. Empty if only the number was wanted. */
  readonly orders: Iterable<SmallOrder>;
}

/** Checks everything, and gives the numbers of points to try. */
export function sizesFor(condition: Condition, options: SearchOptions): number[] {
  const { t0 = false, points, upTo, first } = options;
  if (first !== undefined) checkInteger("first", first, 0);
  if (points !== undefined && upTo !== undefined)
    throw new RangeError("upTo is for the search for the smallest, and has no meaning with points");
  const { root } = condition;
  const hasLoop = hasNode(root, ({ op }) => op === "loop");
  const range =
    points === undefined
      ? [1, upTo ?? (hasLoop ? defaultReach([root], t0) : REACH)]
      : Array.isArray(points)
        ? points
        : [points, points];
  if (range.length !== 2)
    throw new RangeError(`a range of points has 2 numbers, got ${range.length}`);
  checkInteger("points", range[0], 0);
  checkInteger(points === undefined ? "upTo" : "the last number of points", range[1], range[0]);
  checkReach(questionFor(condition, range[1], t0));
  return span(range[0], range[1]);
}

function* ordersIn(
  lists: readonly Uint16Array[],
  count: bigint,
  points: number,
): Generator<SmallOrder, void> {
  const order = new SmallOrder();
  let left = Number(count);
  for (const records of lists) {
    for (let at = 0; at < records.length && left-- > 0; at += RECORD.words) {
      loadRecord(order, records, at, points);
      yield order;
    }
  }
}

/** Their order does not depend on the threads. */
export async function* findings(
  condition: Condition,
  options: SearchOptions,
  counts = false,
): AsyncGenerator<Finding, void> {
  const { t0 = false, first } = options;
  const questions = sizesFor(condition, options).map((n) => questionFor(condition, n, t0));
  const sourceFor = (question: Question) => findSource({ kind: "find", ...question, counts });
  let given = 0n;
  for await (const { points, batch } of batches(first === 0 ? [] : questions, sourceFor, options)) {
    if (!batch && given > 0n && options.points === undefined) return;
    if (!batch) continue;
    const isLast = first !== undefined && given + batch.found >= first;
    const count = isLast ? BigInt(first) - given : batch.found;
    given += count;
    if (count > 0n) yield { points, count, orders: ordersIn(batch.kept, count, points) };
    if (isLast) return;
  }
}
