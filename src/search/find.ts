// The search for the spaces that meet a condition, for the API and the command line alike.

import { checkInteger } from "../base/check.js";
import { furtherIn } from "../conditions/carriers.js";
import type { Condition } from "../conditions/program.js";
import { hasNode } from "../conditions/tree.js";
import { batches } from "./batches.js";
import type { FindOptions } from "./options.js";
import { defaultReach, questionsFor, REACH } from "./reach.js";
import { Tuple } from "./records.js";
import type { Question } from "./sieve.js";
import { findSource } from "./source.js";
import { largestOf, totalOf } from "./tuples.js";

/** A search with no stated end takes at most so many steps: some 50 seconds of one core, if no loop ends early. */
const MAX_SEARCH_STEPS = 1.6e10;

export interface SearchOptions extends Omit<FindOptions, "define"> {
  /** Where the search for the smallest starts, if an earlier one has ruled the smaller sizes out. */
  readonly least?: number;
  /** Is called for each size that has no match, as long as no smaller one has any. */
  onRuledOut?(points: number): void;
}

/** Such as "T0 spaces" or "pair of spaces". */
export function kindOfExample(further: number, t0: boolean, isPlural: boolean): string {
  const [space, ending] = [t0 ? "T0 space" : "space", isPlural ? "s" : ""];
  return further > 0 ? `${further > 1 ? "triple" : "pair"}${ending} of ${space}s` : space + ending;
}

/** Some matches, whose largest spaces have so many points. */
export interface Finding {
  readonly points: number;
  readonly count: bigint;
  /** One object, which is each match in turn. Empty if only the number was wanted. */
  readonly matches: Iterable<Tuple>;
}

export interface Search {
  /** The least and the greatest number of points to try. */
  readonly range: readonly [number, number];
  readonly questions: readonly Question[];
}

/** Checks everything before any work. */
export function searchFor(condition: Condition, options: SearchOptions): Search {
  const { t0 = false, points, least = 1, upTo, first } = options;
  if (first !== undefined) checkInteger("first", first, 0);
  if (points !== undefined && upTo !== undefined)
    throw new RangeError("upTo is for the search for the smallest, and has no meaning with points");
  const { root } = condition;
  const isPlain = !hasNode(
    root,
    (node) => node.op === "loop" || (node.op === "space" && node.shape.kind === "built"),
  );
  const reach = () =>
    isPlain ? REACH[furtherIn([root]).length] : defaultReach([root], t0, MAX_SEARCH_STEPS);
  const range =
    points === undefined
      ? [least, upTo ?? reach()]
      : Array.isArray(points)
        ? points
        : [points, points];
  if (range.length !== 2)
    throw new RangeError(`a range of points has 2 numbers, got ${range.length}`);
  const [from, to] = range;
  checkInteger("points", from, 0);
  checkInteger(points === undefined ? "upTo" : "the last number of points", to, from);
  return { range: [from, to], questions: questionsFor(condition, from, to, t0) };
}

function* matchesIn(
  lists: readonly Uint16Array[],
  count: bigint,
  question: Question,
): Generator<Tuple, void> {
  const tuple = new Tuple(question);
  let left = Number(count);
  for (const records of lists)
    for (let at = 0; at < records.length && left-- > 0; at += tuple.words)
      yield tuple.load(records, at);
}

/** Their order does not depend on the threads. Without `points`, they are the smallest, by their points in all too. */
export async function* findings(
  { questions }: Search,
  options: SearchOptions,
  counts = false,
): AsyncGenerator<Finding, void> {
  const { first } = options;
  const sourceFor = (question: Question) => findSource({ kind: "find", ...question, counts });
  const rank = (question?: Question) => question && `${largestOf(question)} ${totalOf(question)}`;
  let given = 0n;
  for await (const { question, batch } of batches(
    first === 0 ? [] : questions,
    sourceFor,
    options,
  )) {
    if (!batch) {
      const next = questions.at(questions.indexOf(question) + 1);
      if (rank(question) !== rank(next) && given > 0n && options.points === undefined) return;
      if (given === 0n && (!next || largestOf(next) > largestOf(question)))
        options.onRuledOut?.(largestOf(question));
      continue;
    }
    const isLast = first !== undefined && given + batch.found >= first;
    const count = isLast ? BigInt(first) - given : batch.found;
    given += count;
    if (count > 0n)
      yield { points: largestOf(question), count, matches: matchesIn(batch.kept, count, question) };
    if (isLast) return;
  }
}
