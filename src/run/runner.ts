// Runs any job: hands out tasks, folds their sums, reports progress and keeps the checkpoint.

import { zeros } from "../base/integers.js";
import { unlessAborted } from "./abort.js";
import { openExecutor, workerCount } from "./executor.js";
import { addSums, type Job, type Range, type Shard, WHOLE } from "./job.js";
import { ON_UNSAVED, type RunOptions } from "./options.js";
import { shardRanges, slices, tasks, taskUnits } from "./plan.js";
import { insert, subtract, unitsIn } from "./ranges.js";
import { type Ledger, openCheckpoint } from "./store.js";
import { inTurn } from "./turns.js";

const SAVE_INTERVAL_MS = 2000;
/** Roughly what the largest grain of any job takes. */
const TASK_MS = 200n;

/** The sums over one shard of a job. */
export async function runShard(
  job: Job,
  shard: Shard,
  options: RunOptions,
): Promise<readonly bigint[]> {
  const { signal, onProgress, threads } = options;
  const checkpoint = options.checkpoint
    ? await openCheckpoint(options.checkpoint, job, shard)
    : null;
  let ledger: Ledger = checkpoint?.resumed ?? { done: [], sums: zeros(job.width) };
  let saved = ledger;
  let saving = Promise.resolve();
  /** One write at a time. After a failed one, all fail. */
  function save(): Promise<void> {
    saving = saving.then(() => {
      if (ledger === saved) return;
      saved = ledger;
      return checkpoint?.save(ledger);
    });
    return saving;
  }

  const ranges = shardRanges(job.size, shard);
  const total = unitsIn(ranges);
  const todo = subtract(ranges, ledger.done);
  let left = unitsIn(todo);
  const most = left === 0n ? 0 : job.sequential ? 1 : Infinity;
  const workers = Math.min(most, workerCount(threads, left <= job.brief));
  const queue = tasks(job, todo, workers === 0 ? job.grain.min : taskUnits(job, left, workers));
  const report = () => onProgress?.({ done: total - left, total });
  const executor = await openExecutor(job.spec, (range) => job.sum(range), workers);

  let stopped = false;
  async function drain(queued: Iterable<Range>): Promise<void> {
    for (const task of queued) {
      for (const slice of slices(job, task)) {
        signal?.throwIfAborted();
        const sums = await executor.run(slice, Number((TASK_MS * left) / job.grain.max));
        if (stopped) return;
        ledger = {
          done: insert(ledger.done, slice),
          sums: (job.add ?? addSums)(ledger.sums, sums),
        };
        left -= unitsIn([slice]);
        report();
      }
    }
  }

  let timer: ReturnType<typeof setInterval> | undefined;

  try {
    signal?.throwIfAborted();
    const work = new Promise((resolve, reject) => {
      if (checkpoint) timer = setInterval(() => save().catch(reject), SAVE_INTERVAL_MS);
      report();
      const lanes = Array.from({ length: Math.max(workers, 1) }, () => drain(queue));
      Promise.all(lanes).then(resolve, reject);
    });
    await unlessAborted(work, signal);
  } finally {
    stopped = true;
    clearInterval(timer);

    executor.close();
    await save().catch(left === 0n ? options[ON_UNSAVED] : undefined);
  }
  return ledger.sums;
}

export async function run<Result>(job: Job<Result>, options: RunOptions): Promise<Result> {
  const sums = await runShard(job, WHOLE, options);
  return inTurn(() => job.finish(sums));
}

/** Runs a job on the calling thread, in one piece. */
export function runSync<Result>(job: Job<Result>): Result {
  return job.finish(job.sum([0n, job.size]));
}
