// The worker threads of one run. No two runs share a pool at the same time.

import { type Pool, pool } from "workerpool";
import type { Range, Spec } from "./job.js";
import { MAX_THREADS } from "./options.js";
import type { WorkerScript } from "./platform.js";

const ATTEMPTS = 3;

export interface Executor {
  /** Each call in flight takes a thread. */
  sum(range: Range): Promise<bigint[]>;
  /** Gives the threads up. Busy ones are stopped at once. */
  close(): void;
}

/** Idle pools wait one turn of the event loop, so that a loop of calls starts its threads once. */
const spares = new Map<string, { workers: Pool; timer: ReturnType<typeof setTimeout> }>();

function terminate(workers: Pool): void {
  // Not awaited: workerpool would wait for ever on a worker that died while idle.
  workers.terminate(true).catch(() => {});
}

function acquire({ script, options }: WorkerScript): Pool {
  const spare = spares.get(script);
  // A busy worker is killed only after this timeout, and 0 would mean a second.
  if (!spare)
    return pool(script, { ...options, maxWorkers: MAX_THREADS, workerTerminateTimeout: 1 });
  spares.delete(script);
  clearTimeout(spare.timer);
  return spare.workers;
}

function release({ script }: WorkerScript, workers: Pool): void {
  if (workers.stats().busyWorkers > 0 || spares.has(script)) {
    terminate(workers);
    return;
  }
  const timer = setTimeout(() => {
    spares.delete(script);
    terminate(workers);
  });
  spares.set(script, { workers, timer });
}

export function openPool(spec: Spec, worker: WorkerScript): Executor {
  const workers = acquire(worker);
  const specText = JSON.stringify(spec);
  let closed = false;
  return {
    async sum(range) {
      for (let attempt = 1; ; attempt++) {
        try {
          return await workers.exec("sum", [specText, range]);
        } catch (error) {
          if (closed) throw error;
          if (attempt < ATTEMPTS) continue;
          // After its first line, workerpool's message quotes the whole script.
          const [cause] = (error as Error).message.split("\n");
          throw new Error(`a task failed ${ATTEMPTS} times in a row: ${cause}`);
        }
      }
    },
    close() {
      closed = true;
      release(worker, workers);
    },
  };
}
