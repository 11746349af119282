// Positive whole numbers, ordered by divisibility.

import { show } from "../../base/check.js";
import { Digraph } from "../../graphs/digraph.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import { checkEntryCount, PastLimit } from "../../spaces/limits.js";
import { PointIndex } from "../../spaces/points.js";
import type { Notation } from "../notation.js";
import { OF_TOPOLOGY } from "./cues.js";
import { statementOf } from "./statement.js";
import { isFlat } from "./terms.js";

/** They take a few seconds. */
const MAX_TRIALS = 100_000_000;

/** The cue, unless it is one of the points. */
const WORD = /\b(?:divisibility|divides)\b/i;

function byDivisibility(names: readonly string[]): FiniteSpace {
  const stray = names.find((name) => !/^[1-9]\d*$/.test(name));
  if (stray !== undefined)
    throw new RangeError(`divisibility orders positive whole numbers, and ${show(stray)} is none`);
  const numbers = names.map(BigInt);
  const places = new Map(numbers.map((number, place) => [number, place]));
  const largest = numbers.toSorted((a, b) => Number(a - b)).at(-1) ?? 1n;
  // A number tries its multiples or all the other numbers, whichever are fewer.
  const trials = numbers.map((number) => Math.min(Number(largest / number), numbers.length));
  if (trials.reduce((a, b) => a + b, 0) > MAX_TRIALS)
    throw new PastLimit(`ordering these numbers takes over ${MAX_TRIALS} divisions`);
  let pairs = 0;
  const multiples = numbers.map((number, x) => {
    const tried =
      trials[x] < numbers.length
        ? Array.from({ length: trials[x] }, (_, i) => number * BigInt(i + 1))
        : numbers.filter((other) => other % number === 0n);
    const found = tried.flatMap((multiple) => places.get(multiple) ?? []).filter((y) => y !== x);
    pairs += found.length;
    checkEntryCount(pairs);
    return found;
  });
  return FiniteSpace.fromArcs(names, Digraph.fromLists(multiples));
}

export const divisibility: Notation = {
  example: "({1, 2, 3, 6}, |)",
  kind: "signs",
  cue: { word: WORD, sign: /[|∣]|\\mid\b/, unless: OF_TOPOLOGY },
  read(source, named) {
    const statement = named ? statementOf(source) : undefined;
    if (!statement || statement.points || !isFlat(statement.body)) return undefined;
    const { body, skipped } = statement;
    const names = [...body.names()];
    if (names.some((name) => WORD.test(name))) return undefined;
    return {
      space: source.at(body.at, () => byDivisibility(new PointIndex(names).names)),
      names: "declared",
      words: "a ≤ b means that a divides b",
      skipped,
    };
  },
};
