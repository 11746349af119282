// Runs a long job under a progress bar, and stops it cleanly on a signal.

import { platform } from "#platform";
import type { Job, Shard } from "../run/job.js";
import { checkRunOptions, ON_UNSAVED, type RunOptions } from "../run/options.js";
import { encodeRecord } from "../run/record.js";
import { runShard } from "../run/runner.js";
import { storeShard } from "../run/store.js";
import type { RunFlags } from "./flags.js";
import { note, noteFailure, write } from "./output.js";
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
  start: (options: RunOptions, bar: ProgressBar) => Promise<T>,
): Promise<T> {
  checkRunOptions({ threads, checkpoint });
  const controller = new AbortController();
  const stop = (signal: keyof typeof STATUS) => controller.abort(new Interrupt(signal, checkpoint));
  const bar = new ProgressBar(unit);
  process.on("SIGINT", stop).on("SIGTERM", stop);
  try {
    const { signal } = controller;
    const result = await start(
      {
        threads,
        checkpoint,
        signal,
        onProgress: (now) => bar.update(now),
        [ON_UNSAVED]: ({ message }) => noteFailure(message),
      },
      bar,
    );
    // A signal that came during the last step is still on its way through the event loop.
    await platform.yield();
    signal.throwIfAborted();
    return result;
  } finally {
    bar.close();
    process.off("SIGINT", stop).off("SIGTERM", stop);
  }
}

/** Hours of work are not lost to a full disk. */
function rescue(result: string, { message }: Error): Promise<void> {
  noteFailure(`${message}; the result goes to standard output instead`);
  return write(result);
}

/** Runs one shard of a job, and prints or stores its result for `zdim merge`. */
export async function printShard(
  job: Job,
  shard: Shard,
  flags: RunFlags,
  unit: string,
): Promise<void> {
  const compute = () => supervise(flags, unit, (options) => runShard(job, shard, options));
  if (!flags.output) {
    await write(encodeRecord("shard", job, { shard, sums: await compute() }));
  } else if (!(await storeShard(flags.output, job, shard, compute, rescue))) {
    note(`${flags.output} already holds this shard's result`);
  }
}
