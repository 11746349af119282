import { checkInteger, show, wrongType } from "../base/check.js";

const MAX_THREADS = 1024;

/** How far a run has come. Counts measure it in partitions, sweeps in seed posets, and searches in spaces. */
export interface Progress {
  readonly done: bigint;
  readonly total: bigint;
}

/** @internal The key of the command line's own option. */
export const ON_UNSAVED = Symbol("onUnsaved");

/** The options of every long job. */
export interface RunOptions {
  /** The most worker threads to use, up to one per core. By default all, or none for a short job. */
  readonly threads?: number | undefined;
  /** Stops the run, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Called before the first task and after each one. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  /** The path of a file that keeps the progress. The same call resumes from it. */
  readonly checkpoint?: string | undefined;
  /** @internal Hears that a finished run could not be saved, which then gives its result all the same. */
  readonly [ON_UNSAVED]?: (error: Error) => void;
}

export const RUN_OPTION_TYPES = {
  threads: "number",
  signal: "object",
  onProgress: "function",
  checkpoint: "string",
} as const;

/** Checks the values, once `checkOptions` has checked the types, and honours an early abort. */
export function checkRunOptions({ threads, signal, checkpoint }: RunOptions): void {
  if (threads !== undefined) checkInteger("threads", threads, 1, MAX_THREADS);
  if (checkpoint === "") throw new RangeError('checkpoint must be the path of a file, got ""');
  if (signal && typeof signal.throwIfAborted !== "function") {
    throw wrongType(`signal must be an AbortSignal, got ${show(signal)}`);
  }
  signal?.throwIfAborted();
}
