// Where a run's tasks go: to the shared threads, or to the calling thread in turns.

import { platform } from "#platform";
import type { Range, Spec } from "./job.js";
import type { Executor } from "./pool.js";
import { inTurn } from "./turns.js";

/** The number of workers, where 0 leaves the work to the calling thread. */
export function workerCount(asked: number | undefined, isBrief: boolean): number {
  return asked === undefined && isBrief ? 0 : Math.min(asked ?? Infinity, platform.cores());
}

/** A worker rebuilds `run` from the spec. */
export async function openExecutor<Result>(
  spec: Spec,
  run: (range: Range) => Result,
  workers: number,
): Promise<Executor<Result>> {
  if (workers === 0) return { run: (range) => inTurn(() => run(range)), close() {} };
  // Loaded late, since most counts need no threads.
  const { openPool } = await import("./pool.js");
  return openPool(spec, platform.worker());
}
