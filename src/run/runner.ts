// Runs any job: hands out tasks, folds their sums, reports progress and keeps the checkpoint.

import { platform } from "#platform";
import { zeros } from "../math/integers.js";
import { type Ledger, openCheckpoint } from "./checkpoint.js";
import { addSums, type Job, type Range, type Shard, WHOLE } from "./job.js";
import type { RunOptions } from "./options.js";
import { shardRanges, tasks, taskUnits } from "./plan.js";
import type { Executor } from "./pool.js";
import { insert, subtract, unitsIn } from "./ranges.js";

const SAVE_INTERVAL_MS = 2000;

/** The number of workers, where 0 leaves the work to the calling thread. */
function workerCount(job: Job, units: bigint, asked: number | undefined): number {
  if (units === 0n || (asked === undefined && units <= job.brief)) return 0;
  return job.sequential ? 1 : (asked ?? platform.cores());
}

async function openExecutor(job: Job, workers: number): Promise<Executor> {
  if (workers === 0) return { sum: async (range) => job.sum(range), close() {} };
  // Loaded late, since most counts need no threads.
  const { openPool } = await import("./pool.js");
  return openPool(job.spec, platform.worker());
}

/** The sums over one shard of a job. */
export async function runShard(
  job: Job,
  shard: Shard,
  options: RunOptions,
): Promise<readonly bigint[]> {
  const { signal, onProgress } = options;
  const checkpoint = options.checkpoint ? openCheckpoint(options.checkpoint, job, shard) : null;
  let ledger: Ledger = checkpoint?.resumed ?? { done: [], sums: zeros(job.width) };
  let saved = checkpoint?.resumed;
  function save(): void {
    if (ledger === saved) return;
    saved = ledger;
    checkpoint?.save(ledger);
  }
  // A path that cannot be written should fail before any work is spent.
  save();

  const ranges = shardRanges(job.size, shard);
  const total = unitsIn(ranges);
  const todo = subtract(ranges, ledger.done);
  const workers = workerCount(job, unitsIn(todo), options.threads);
  const lanes = Math.max(workers, 1);
  const queue = tasks(job, todo, taskUnits(job, unitsIn(todo), lanes));
  const report = () => onProgress?.({ done: unitsIn(ledger.done), total });
  const executor = await openExecutor(job, workers);

  let stopped = false;
  async function drain(queued: Iterable<Range>): Promise<void> {
    for (const task of queued) {
      signal?.throwIfAborted();
      const sums = await executor.sum(task);
      if (stopped) return;
      ledger = { done: insert(ledger.done, task), sums: addSums(ledger.sums, sums) };
      report();
    }
  }

  let timer: ReturnType<typeof setInterval> | undefined;
  let onAbort = () => {};
  try {
    await new Promise((resolve, reject) => {
      onAbort = () => reject(signal?.reason);
      signal?.addEventListener("abort", onAbort);
      if (checkpoint) {
        timer = setInterval(() => Promise.resolve().then(save).catch(reject), SAVE_INTERVAL_MS);
      }
      report();
      Promise.all(Array.from({ length: lanes }, () => drain(queue))).then(resolve, reject);
    });
  } finally {
    stopped = true;
    clearInterval(timer);
    signal?.removeEventListener("abort", onAbort);
    executor.close();
    save();
  }
  return ledger.sums;
}

export async function run<Result>(job: Job<Result>, options: RunOptions): Promise<Result> {
  return job.finish(await runShard(job, WHOLE, options));
}

/** Runs a job on the calling thread, in one piece. */
export function runSync<Result>(job: Job<Result>): Result {
  return job.finish(job.sum([0n, job.size]));
}
