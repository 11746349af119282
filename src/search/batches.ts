// A visit to the spaces of several sizes in turn, with its progress and its check.

import { sumOf } from "../base/integers.js";
import { unlabeledTable } from "../count/unlabeled.js";
import { checkAllSeen } from "../generator/kernel.js";
import type { RunOptions } from "../run/options.js";
import { type Batch, type Source, stream } from "../run/stream.js";
import type { Question } from "./sieve.js";

export interface Visited extends Batch {
  /** The spaces that were visited, and the matches among them. */
  readonly seen: bigint;
  readonly found: bigint;
}

/**
 * The batches in their order, and after each size an item without one. By then that size has been checked against
 * its published total, unless the kernel has cut branches.
 */
export async function* batches<Own extends Visited>(
  questions: readonly Question[],
  sourceFor: (question: Question) => Source<Own>,
  options: RunOptions,
): AsyncGenerator<{ readonly points: number; readonly batch?: Own }, void> {
  const total = sumOf(questions.map(({ n, t0 }) => unlabeledTable(t0)[n]));
  let done = 0n;
  options.onProgress?.({ done, total });
  for (const question of questions) {
    const { n: points, minimal } = question;
    const [before, source] = [done, sourceFor(question)];
    for await (const batch of stream(source, options)) {
      // The spaces in a branch that is cut are not counted, so they are spread over the units.
      done = minimal
        ? before + (unlabeledTable(true)[points] * batch.next) / source.size
        : done + batch.seen;
      options.onProgress?.({ done, total });
      yield { points, batch };
    }
    if (!minimal) checkAllSeen(question, done - before);
    yield { points };
  }
}
