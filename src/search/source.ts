// The matches of a search, as work for the threads.

import { min } from "../base/integers.js";
import { RECORD } from "../generator/kernel.js";
import type { Spec } from "../run/job.js";
import type { Source } from "../run/stream.js";
import type { Visited } from "./batches.js";
import { FULL, type Question, type Sifter } from "./sieve.js";
import { sifterFor } from "./tuples.js";

export interface FindSpec extends Question {
  readonly kind: "find";
  /** Whether only the number is wanted. */
  readonly counts: boolean;
}

/** What a batch keeps of its matches. */
export interface Keeper<Kept> {
  readonly kept: Kept;
  /** Gets records that are valid only during the call. True ends the batch. */
  take(records: Uint16Array): boolean;
}

/** So that all threads get some, and finish together. */
const LEAST_TASKS = 16n;

export function sieveSource<Kept>(
  spec: Spec,
  sieve: Sifter,
  newKeeper: () => Keeper<Kept>,
): Source<Visited & { readonly kept: Kept }> {
  const { size, grain, isBrief } = sieve;
  return {
    spec,
    size,
    grain: isBrief ? size : min(grain.max, 1n + size / LEAST_TASKS),
    isBrief,
    take([from, to]) {
      const keeper = newKeeper();
      let [next, seen, found] = [Number(from), 0n, 0n];
      for (let isFull = false; next < to && !isFull; ) {
        const sifted = sieve.sift(next, Number(to));
        next = sifted.next;
        seen += sifted.seen.spaces;
        found += sifted.found.spaces;
        isFull = keeper.take(sifted.records);
      }
      return { next: BigInt(next), seen, found, kept: keeper.kept };
    },
  };
}

/** The search as work for the threads. It keeps the matches' records, unless only their number is wanted. */
export function findSource(spec: FindSpec) {
  return sieveSource(spec, sifterFor(spec, { keeps: !spec.counts }), () => {
    const kept: Uint16Array[] = [];
    let words = 0;
    function take(records: Uint16Array): boolean {
      if (records.length > 0) kept.push(records.slice());
      words += records.length;
      return words >= FULL * RECORD.words;
    }
    return { kept, take };
  });
}
