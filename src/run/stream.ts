// Runs numbered units whose results are wanted in order, and only as fast as the caller takes them.

import { max, min } from "../base/integers.js";
import { onAbort, unlessAborted } from "./abort.js";
import { openExecutor, workerCount } from "./executor.js";
import type { Range, Spec } from "./job.js";
import type { RunOptions } from "./options.js";

export interface Batch {
  /** The first unit that it does not cover. A batch that is full ends before its range does. */
  readonly next: bigint;
}

export interface Source<Own extends Batch> {
  readonly spec: Spec;
  readonly size: bigint;
  /** The most units in a task. */
  readonly grain: bigint;
  /** Whether it is over before a thread could start. */
  readonly isBrief: boolean;
  take(range: Range): Own;
}

/** So many tasks for each thread may be under way or waiting to be taken. This bounds the memory. */
const AHEAD = 3;

/** Lets at most so many calls run at once, in the order in which they come. */
function limiter(most: number): <T>(call: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let free = most;
  return async (call) => {
    if (free > 0) free--;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await call();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}

export async function* stream<Own extends Batch>(
  source: Source<Own>,
  { threads, signal }: RunOptions,
): AsyncGenerator<Own, void> {
  const workers = workerCount(threads, source.isBrief);
  const lanes = Math.max(1, workers);
  const executor = await openExecutor(source.spec, (range) => source.take(range), workers);
  const limited = limiter(lanes);
  let isClosed = false;

  const close = () => {
    if (!isClosed) executor.close();
    isClosed = true;
  };
  const unlisten = signal ? onAbort(signal, close) : () => {};

  function start(range: Range): { range: Range; batch: Promise<Own> } {
    const batch = limited(() =>
      isClosed ? Promise.reject(signal?.reason) : executor.run(range, Infinity),
    );
    // Its failure counts when its turn comes, and not at all if the caller has left by then.
    batch.catch(() => {});
    return { range, batch };
  }

  try {
    const tasks: ReturnType<typeof start>[] = [];
    // Tasks start small, for a caller who wants only the first, and grow until their batches are full.
    for (let at = 0n, units = 1n; at < source.size || tasks.length > 0; ) {
      signal?.throwIfAborted();
      while (at < source.size && tasks.length < AHEAD * lanes) {
        tasks.push(start([at, min(source.size, at + units)]));
        at = tasks[tasks.length - 1].range[1];
      }
      const batch = await unlessAborted(tasks[0].batch, signal);
      const [from, to] = tasks[0].range;
      if (batch.next < to) tasks[0] = start([batch.next, to]);
      else tasks.shift();
      units =
        batch.next < to
          ? max(1n, (batch.next - from) / 2n)
          : min(source.grain, units + units / 2n + 1n);
      yield batch;
    }
  } finally {
    unlisten();
    close();
  }
}
