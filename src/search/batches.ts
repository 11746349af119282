// A visit to the spaces of several sizes in turn, with its progress and its check.

import { sumOf } from "../base/integers.js";
import { checkAllSeen } from "../generator/kernel.js";
import type { RunOptions } from "../run/options.js";
import { type Batch, type Source, stream } from "../run/stream.js";
import type { Question } from "./sieve.js";
import { tupleCount } from "./tuples.js";

export interface Visited extends Batch {
  /** The spaces that were visited, and the matches among them. */
  readonly seen: bigint;
  readonly found: bigint;
}

/**
 * The batches in their order, and after each question an item without one. By then its spaces have been checked against
 * their published total, unless the kernel has cut branches.
 */
export async function* batches<Own extends Visited>(
  questions: readonly Question[],
  sourceFor: (question: Question) => Source<Own>,
  options: RunOptions,
): AsyncGenerator<{ readonly question: Question; readonly batch?: Own }, void> {
  const total = sumOf(questions.map(tupleCount));
  let done = 0n;
  options.onProgress?.({ done, total });
  for (const question of questions) {
    const { minimal, further } = question;
    const [before, source] = [done, sourceFor(question)];
    for await (const batch of stream(source, options)) {
      // The spaces in a branch that is cut are not counted, so they are spread over the units.
      done = minimal
        ? before + (tupleCount(question) * batch.next) / source.size
        : done + batch.seen;
      options.onProgress?.({ done, total });
      yield { question, batch };
    }
    if (!minimal && !further) checkAllSeen(question, done - before);
    yield { question };
  }
}
