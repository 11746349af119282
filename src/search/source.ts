// The matches of a search, as work for the threads.

import { min } from "../base/integers.js";
import type { Batch, Source } from "../run/stream.js";
import { FULL, type Question, Sieve } from "./sieve.js";

export interface FindSpec extends Question {
  readonly kind: "find";
  /** Whether only the number is wanted. */
  readonly counts: boolean;
}

export interface Matches extends Batch {
  readonly seen: bigint;
  readonly found: bigint;
  /** Empty if only the number is wanted. */
  readonly records: readonly Uint16Array[];
}

/** So that all threads get some, and finish together. */
const LEAST_TASKS = 16n;

export function findSource(spec: FindSpec): Source<Matches> {
  const sieve = new Sieve(spec, { keeps: !spec.counts });
  const { size, grain, isBrief } = sieve;
  return {
    spec,
    size,
    grain: isBrief ? size : min(grain.max, 1n + size / LEAST_TASKS),
    isBrief,
    take([from, to]) {
      const records: Uint16Array[] = [];
      let [next, seen, found] = [Number(from), 0n, 0n];
      while (next < to && (spec.counts || found < FULL)) {
        const sifted = sieve.sift(next, Number(to));
        next = sifted.next;
        seen += sifted.seen.spaces;
        found += sifted.found.spaces;
        if (sifted.records.length > 0) records.push(sifted.records.slice());
      }
      return { next: BigInt(next), seen, found, records };
    },
  };
}
