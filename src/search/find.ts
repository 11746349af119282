// The search for the spaces that meet a condition, for the API and the command line alike.

import { checkInteger, checkOptions, show } from "../base/check.js";
import { span, sumOf } from "../base/integers.js";
import { unlabeledTable } from "../count/unlabeled.js";
import { checkRunOptions, RUN_OPTION_TYPES, type RunOptions } from "../run/options.js";
import { stream } from "../run/stream.js";
import { inTurn } from "../run/turns.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { SmallOrder } from "../spaces/small-order.js";
import { checkAllSeen } from "../sweep/census-unlabeled.js";
import { checkReach, RECORD } from "../sweep/unlabeled-kernel.js";
import { parseCondition } from "./condition.js";
import { loadRecord, namedSpace } from "./records.js";
import { findSource } from "./source.js";

export interface FindOptions extends Omit<RunOptions, "checkpoint"> {
  /** Keeps to the T0 spaces. */
  readonly t0?: boolean;
  /** Gives every match on so many points, or from the first number to the second, and not just the smallest. */
  readonly points?: number | readonly [number, number];
  /** How far to look for the smallest: 10 points by default, and at most 11, or 12 with `t0`. */
  readonly upTo?: number;
  /** Stops after so many. */
  readonly first?: number;
}

/** All spaces up to this size take seconds, whatever the condition. */
const DEFAULT_REACH = 10;

/** Some matches on one number of points. */
export interface Finding {
  readonly points: number;
  readonly count: bigint;
  /** One object, which is each match in turn. Empty if only the number was wanted. */
  readonly orders: Iterable<SmallOrder>;
}

/** Checks everything, and gives the numbers of points to try. */
export function sizesFor(condition: string, options: FindOptions): number[] {
  if (typeof condition !== "string")
    throw new TypeError(`the condition must be a string, got ${show(condition)}`);
  parseCondition(condition);
  const { t0 = false, points, upTo, first } = options;
  if (first !== undefined) checkInteger("first", first, 0);
  if (points !== undefined && upTo !== undefined)
    throw new RangeError("upTo is for the search for the smallest, and has no meaning with points");
  const range =
    points === undefined
      ? [1, upTo ?? DEFAULT_REACH]
      : Array.isArray(points)
        ? points
        : [points, points];
  if (range.length !== 2)
    throw new RangeError(`a range of points has 2 numbers, got ${range.length}`);
  checkInteger("points", range[0], 0);
  checkInteger(points === undefined ? "upTo" : "the last number of points", range[1], range[0]);
  checkReach({ n: range[1], t0 });
  return span(range[0], range[1]);
}

function* ordersIn(
  records: Uint16Array,
  count: bigint,
  points: number,
): Generator<SmallOrder, void> {
  const order = new SmallOrder();
  const end = Math.min(records.length, RECORD.words * Number(count));
  for (let at = 0; at < end; at += RECORD.words) {
    loadRecord(order, records, at, points);
    yield order;
  }
}

/** Their order does not depend on the threads. Every size that is finished is checked against its published total. */
export async function* findings(
  condition: string,
  options: FindOptions,
  counts = false,
): AsyncGenerator<Finding, void> {
  const { t0 = false, first, onProgress } = options;
  const sizes = sizesFor(condition, options);
  const total = sumOf(sizes.map((n) => unlabeledTable(t0)[n]));
  let [done, given] = [0n, 0n];
  onProgress?.({ done, total });
  for (const n of first === 0 ? [] : sizes) {
    const before = done;
    for await (const { seen, found, records } of stream(
      findSource({ kind: "find", n, t0, condition, counts }),
      options,
    )) {
      done += seen;
      onProgress?.({ done, total });
      const isLast = first !== undefined && given + found >= first;
      const count = isLast ? BigInt(first) - given : found;
      given += count;
      if (count > 0n) yield { points: n, count, orders: ordersIn(records, count, n) };
      if (isLast) return;
    }
    checkAllSeen({ n, t0 }, done - before);
    if (given > 0n && options.points === undefined) return;
  }
}

async function* spacesOf(
  all: AsyncIterable<Finding>,
  signal?: AbortSignal,
): AsyncGenerator<FiniteSpace, void> {
  for await (const { orders } of all) {
    for (const order of orders) {
      // In turns, since one batch may hold thousands.
      const space = await inTurn(() => namedSpace(order));
      signal?.throwIfAborted();
      yield space;
    }
  }
}

/**
 * The smallest spaces that meet a condition, each once up to homeomorphism. A mistake is thrown at once,
 * and leaving the loop stops the work.
 */
export function findSpaces(
  condition: string,
  options: FindOptions = {},
): AsyncGenerator<FiniteSpace, void> {
  const { checkpoint: _, ...types } = RUN_OPTION_TYPES;
  checkOptions(options, {
    t0: "boolean",
    points: "any",
    upTo: "number",
    first: "number",
    ...types,
  });
  checkRunOptions(options);
  sizesFor(condition, options);
  return spacesOf(findings(condition, { ...options }), options.signal);
}
