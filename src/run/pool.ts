// The worker threads of the process: at most one for each core, shared by all runs.
//
// A free thread goes to the run that has had the least time, as in fair queueing. A new run starts
// level with the others, and one that will soon be done goes first.

import { type Pool, pool } from "workerpool";
import { platform } from "#platform";
import { isRefusal, refusal } from "../base/check.js";
import type { Range, Spec } from "./job.js";
import type { WorkerScript } from "./platform.js";

const ATTEMPTS = 3;
/** Idle threads wait so long, so that a loop of calls starts them once. */
const RETIREMENT_MS = 10;
/** Runs with more than this left count as equally long. */
const HORIZON_MS = 2000;

export interface Executor<Result> {
  /** `left` estimates the milliseconds of work that the run has left. */
  run(range: Range, left: number): Promise<Result>;
  /** Withdraws the run's tasks. Threads that are busy with one are stopped at once. */
  close(): void;
}

interface Client {
  readonly worker: WorkerScript;
  /** The milliseconds of thread that it has had, counted from the clock at its start. */
  served: number;
}

interface Thread {
  readonly script: string;
  /** A pool of one, so that stopping it disturbs nobody else. It replaces a worker that dies. */
  readonly pool: Pool;
  client?: Client;
}

interface Request {
  readonly client: Client;
  readonly left: number;
  grant(thread: Thread): void;
}

const threads = new Set<Thread>();
let waiting: Request[] = [];
let clock = 0;
let clients = 0;
let runs = 0;

interface NodeWorker {
  ref?(): void;
  unref?(): void;
  terminate(): unknown;
}

/** workerpool has no public way to its worker, and ends a busy one only by a timer. */
function workerOf({ pool }: Thread): NodeWorker | null | undefined {
  return (pool as unknown as { workers: { worker: NodeWorker | null }[] }).workers[0]?.worker;
}

function stop(thread: Thread): void {
  threads.delete(thread);
  const worker = workerOf(thread);
  // Not awaited: workerpool would wait for ever on a worker that died while idle.
  thread.pool.terminate(true).catch(() => {});
  worker?.terminate();
}

/**
 * Idle threads do not keep the process alive, so the timer only frees their memory. Its wait starts
 * once the event loop runs: the caller may keep that busy before its next call.
 */
function retire(): void {
  const last = runs;
  setTimeout(() => setTimeout(() => runs === last && threads.forEach(stop), RETIREMENT_MS));
}

function freeThread({ script, options }: WorkerScript): Thread {
  const idle = [...threads].find((thread) => !thread.client);
  if (idle?.script === script) return idle;
  if (idle) stop(idle);
  // A worker that does not confirm its end keeps a timer waiting so long, and 0 would mean a second.
  const thread = {
    script,
    pool: pool(script, { ...options, maxWorkers: 1, workerTerminateTimeout: 1 }),
  };
  threads.add(thread);
  return thread;
}

function dispatch(): void {
  const rank = ({ client, left }: Request) => client.served + Math.min(left, HORIZON_MS);
  const busy = () => [...threads].filter((thread) => thread.client).length;
  while (waiting.length > 0 && busy() < platform.cores()) {
    const next = waiting.reduce((best, request) => (rank(request) < rank(best) ? request : best));
    waiting = waiting.filter((request) => request !== next);
    clock = Math.max(clock, next.client.served);
    const thread = freeThread(next.client.worker);
    thread.client = next.client;
    workerOf(thread)?.ref?.();
    next.grant(thread);
  }
}

async function execute<Result>(client: Client, left: number, args: unknown[]): Promise<Result> {
  const thread = await new Promise<Thread>((grant) => {
    waiting.push({ client, left, grant });
    dispatch();
  });
  // The run may have closed since the grant.
  if (!threads.has(thread)) throw new Error("the run was stopped");
  const start = performance.now();
  try {
    return await thread.pool.exec("run", args);
  } finally {
    client.served += performance.now() - start;
    thread.client = undefined;
    // A search that its caller has dropped is never closed.
    workerOf(thread)?.unref?.();
    // Not at once: this run's next request should be among those that compete.
    if (waiting.length > 0) platform.yield().then(dispatch);
  }
}

export function openPool<Result>(spec: Spec, worker: WorkerScript): Executor<Result> {
  const client: Client = { worker, served: clock };
  const specText = JSON.stringify(spec);
  let closed = false;
  clients++;
  runs++;
  return {
    async run(range, left) {
      for (let attempt = 1; ; attempt++) {
        try {
          return await execute<Result>(client, left, [specText, range]);
        } catch (error) {
          if (closed) throw error;
          // Its fields have come over from the thread, but not its class.
          if (isRefusal(error))
            throw Object.assign(refusal(error.message), { points: error.points });
          if (attempt < ATTEMPTS) continue;
          // After its first line, workerpool's message quotes the whole script.
          const [cause] = (error as Error).message.split("\n");
          throw new Error(`a task failed ${ATTEMPTS} times in a row: ${cause}`);
        }
      }
    },
    close() {
      closed = true;
      waiting = waiting.filter((request) => request.client !== client);
      for (const thread of threads) if (thread.client === client) stop(thread);
      dispatch();
      if (--clients === 0) retire();
    },
  };
}
