// Divides a job into shards, and a shard into tasks.

import { max, min } from "../base/integers.js";
import type { Job, Range, Shard } from "./job.js";

/**
 * Units cost more in some stretches of a job, so a shard takes so many stripes from all over it.
 * Stored results rely on this number.
 */
const STRIPES = 64n;

/** Enough that no thread waits long for the last one, and few enough that messages cost little. */
const TASKS_PER_THREAD = 24n;

/** The units of a shard. They depend on nothing but the job's size. */
export function shardRanges(size: bigint, shard: Shard): Range[] {
  if (shard.count === 1) return [[0n, size]];
  const count = BigInt(shard.count);
  const stripes = count * STRIPES;
  const ranges: Range[] = [];
  for (let stripe = BigInt(shard.index); stripe < stripes; stripe += count) {
    ranges.push([(size * stripe) / stripes, (size * (stripe + 1n)) / stripes]);
  }
  return ranges.filter(([from, to]) => from < to);
}

export function taskUnits(job: Job, units: bigint, threads: number): bigint {
  const even = units / (BigInt(threads) * TASKS_PER_THREAD);
  return max(job.grain.min, min(job.grain.max, even));
}

/** Cuts ranges into tasks of about `units` each, one at a time. */
export function* tasks(job: Job, ranges: readonly Range[], units: bigint): Generator<Range, void> {
  for (const [from, to] of ranges) {
    for (let at = from; at < to; ) {
      const wanted = at + units;
      const end = wanted >= to ? to : min(to, job.boundary?.(wanted) ?? wanted);
      yield [at, end];
      at = end;
    }
  }
}

/**
 * A small depth makes long tasks. Such a task still runs in sequence, but in slices, between which
 * other runs get the thread and the checkpoint moves on.
 */
export function* slices({ grain }: Job, [from, to]: Range): Generator<Range, void> {
  for (let at = from; at < to; ) {
    const end = to - at > 2n * grain.max ? at + grain.max : to;
    yield [at, end];
    at = end;
  }
}
