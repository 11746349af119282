// Runs a long job under a progress bar, and stops it cleanly on a signal.

import type { Job, Shard } from "../run/job.js";
import { checkRunOptions, type RunOptions } from "../run/options.js";
import { encodeRecord } from "../run/record.js";
import { runShard } from "../run/runner.js";
import type { RunFlags } from "./flags.js";
import { write } from "./output.js";
import { ProgressBar } from "./progress.js";

/** The shell's convention: 128 plus the signal's number. */
const STATUS = { SIGINT: 130, SIGTERM: 143 };

export class Interrupt extends Error {
  readonly status: number;

  constructor(signal: keyof typeof STATUS, checkpoint: string | undefined) {
    const saved = checkpoint ? `; the same command resumes from ${checkpoint}` : "";
    super(`stopped by ${signal}${saved}`);
    this.status = STATUS[signal];
  }
}

/** `unit` is what the job's progress counts. */
export async function supervise<T>(
  { threads, checkpoint }: RunFlags,
  unit: string,
  start: (options: RunOptions) => Promise<T>,
): Promise<T> {
  checkRunOptions({ threads, checkpoint });
  const controller = new AbortController();
  const stop = (signal: keyof typeof STATUS) => controller.abort(new Interrupt(signal, checkpoint));
  const bar = new ProgressBar(unit);
  process.on("SIGINT", stop).on("SIGTERM", stop);
  try {
    const { signal } = controller;
    return await start({ threads, checkpoint, signal, onProgress: (now) => bar.update(now) });
  } finally {
    bar.close();
    process.off("SIGINT", stop).off("SIGTERM", stop);
  }
}

/** Runs one shard of a job, and prints its result for `zdim merge`. */
export async function printShard(
  job: Job,
  shard: Shard,
  flags: RunFlags,
  unit: string,
): Promise<void> {
  const sums = await supervise(flags, unit, (options) => runShard(job, shard, options));
  await write(encodeRecord("shard", { job: job.spec, shard, sums }));
}
