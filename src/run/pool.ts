// The worker threads of one run.

import { pool } from "workerpool";
import type { Range, Spec } from "./job.js";
import type { WorkerScript } from "./platform.js";

const ATTEMPTS = 3;

export interface Executor {
  sum(range: Range): Promise<bigint[]>;
  /** Stops at once, busy or not. */
  close(): void;
}

export function openPool(spec: Spec, threads: number, worker: WorkerScript): Executor {
  // A busy worker is killed only after this timeout, and 0 would mean a second.
  const workers = pool(worker.script, {
    ...worker.options,
    maxWorkers: threads,
    workerTerminateTimeout: 1,
  });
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
          throw new Error(`a task failed in ${ATTEMPTS} workers in a row: ${cause}`);
        }
      }
    },
    close() {
      closed = true;
      // Not awaited: workerpool would wait for ever on a worker that died while idle.
      workers.terminate(true).catch(() => {});
    },
  };
}
