// V8 reserves some 10 GB of addresses for each wasm memory, to spare it bounds checks. Under
// `ulimit -v` that fails, and only a flag at Node's start turns it off: so the command starts again.

import { readFileSync } from "node:fs";
import { constants } from "node:os";
import { platform } from "#platform";
import { TRAP_FLAG } from "../run/wasm.js";

/** Without a bound of 128 MB, the first memory would take all the addresses that are left. */
const MEMORY_FLAG = "--wasm-max-mem-pages=2048";
/** The memories of all modules, and room for the heap. */
const GUARDED_THREAD_BYTES = 60 * 2 ** 30;
/** What Node takes to start, and each thread without the reserve. */
const BASE_BYTES = 1.5 * 2 ** 30;
const THREAD_BYTES = 0.5 * 2 ** 30;

/** Linux is the one system that enforces such a cap. */
function addressCap(): number {
  try {
    return Number(
      /address space +(\d+)/.exec(readFileSync("/proc/self/limits", "utf8"))?.[1] ?? Infinity,
    );
  } catch {
    return Infinity;
  }
}

/**
 * This process may be killed outright, while the second is too busy to notice. So a shell watches a
 * pipe from here: it reads that process's number, and stops it unless a further line comes.
 */
const GUARD = 'trap "" HUP INT TERM; read -r pid && { read -r _ || kill "$pid"; }';

async function restart(): Promise<void> {
  const { spawn } = await import("node:child_process");
  const guard = spawn("/bin/sh", ["-c", GUARD], { stdio: ["pipe", "ignore", "ignore"] });
  // Without a shell the command still runs.
  for (const emitter of [guard, guard.stdin]) emitter.on("error", () => {});
  // A shell passes <(…) as a descriptor, which a child does not inherit by itself.
  const stdio: ("inherit" | "ignore" | number)[] = ["inherit", "inherit", "inherit"];
  for (const argument of process.argv) {
    const descriptor = Number(/\/(?:dev|proc\/self)\/fd\/(\d{1,3})$/.exec(argument)?.[1]);
    if (descriptor > 2) stdio[descriptor] = descriptor;
  }
  const child = spawn(
    process.execPath,
    [TRAP_FLAG, MEMORY_FLAG, ...process.execArgv, ...process.argv.slice(1)],
    {
      stdio: Array.from(stdio, (entry) => entry ?? "ignore"),
      // glibc would reserve 64 MB for each thread's own heap.
      env: { MALLOC_ARENA_MAX: "2", ...process.env, ZDIM_PARENT: String(process.pid) },
    },
  );
  guard.stdin.write(`${child.pid}\n`);
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => child.kill(signal));
  process.exitCode = await new Promise<number>((resolve, reject) => {
    child.on("error", reject);
    child.on("exit", (status, signal) =>
      resolve(status ?? 128 + constants.signals[signal ?? "SIGKILL"]),
    );
  }).finally(() => guard.stdin.end("\n"));
}

/** Runs the command, in a second process if the address space is capped. */
export function withinAddressCap(command: () => Promise<void>): Promise<void> {
  const cap = addressCap();
  if (cap === Infinity) return command();
  const cores = platform.cores();
  if (cap > GUARDED_THREAD_BYTES * (cores + 1)) return command();
  if (!process.execArgv.includes(TRAP_FLAG) && process.allowedNodeEnvironmentFlags.has(TRAP_FLAG)) {
    return restart();
  }
  // The first process was killed before it could tell the guard of this one.
  if (Number(process.env.ZDIM_PARENT ?? process.ppid) !== process.ppid) return Promise.resolve();
  const affordable = Math.max(1, Math.floor((cap - BASE_BYTES) / THREAD_BYTES));
  platform.cores = () => Math.min(cores, affordable);
  return command();
}
