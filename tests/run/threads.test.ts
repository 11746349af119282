import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, expect, test, vi } from "vitest";
import { platform } from "#platform";
import { zdim, zdimT0 } from "../../src/index.js";
import { scratch, startNode } from "../support/cli.js";
import { BELL, PAPER_ZDIM, upTo, ZDIM, ZDIM_T0 } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const file = scratch();
const threaded = { method: "backtrack", threads: 2 };

afterEach(() => vi.restoreAllMocks());

/** Runs `fault` in each worker before it answers its second task. */
function sabotage(fault) {
  const { script, options } = platform.worker();
  const prelude = `{ let tasks = 0;
    require("worker_threads").parentPort.on("message", () => { if (++tasks === 2) { ${fault} } }); }`;
  vi.spyOn(platform, "worker").mockReturnValue({ script: `${prelude};${script}`, options });
}

test("threads start only where they pay, or when asked for", async () => {
  const worker = vi.spyOn(platform, "worker");
  await zdim(20);
  await zdim(10, { method: "backtrack" });
  expect(worker).not.toHaveBeenCalled();
  await zdim(5, { threads: 2 });
  await zdimT0(15, { method: "backtrack" });
  expect(worker).toHaveBeenCalledTimes(2);
});

test("concurrent calls do not disturb each other", async () => {
  const paper = { posets: "paper", onWarning() {} };
  const counts = await Promise.all([
    zdim(14, threaded),
    zdim(14, { ...threaded, ...paper }),
    zdim(14, { method: "backtrack" }),
    zdim(14, { method: "backtrack", ...paper }),
    zdim(20),
  ]);
  expect(counts).toEqual([ZDIM[14], PAPER_ZDIM[14], ZDIM[14], PAPER_ZDIM[14], ZDIM[20]]);
});

test("fifty calls and a thousand threads share one worker for each core", async () => {
  let [running, most] = [0, 0];
  const started = (worker) => {
    most = Math.max(most, ++running);
    worker.once("exit", () => running--);
  };
  process.on("worker", started);
  const { signal } = new AbortController();
  const calls = upTo(49).map((i) => zdimT0(11 + (i % 3), { ...threaded, threads: 1024, signal }));
  expect(await Promise.all(calls)).toEqual(upTo(49).map((i) => ZDIM_T0[11 + (i % 3)]));
  process.off("worker", started);
  expect(most).toBeLessThanOrEqual(platform.cores());
});

test("a call that follows another takes over its thread, even after blocking work", async () => {
  // Real timers of earlier calls must be over first.
  await new Promise((resolve) => setTimeout(resolve, 200));
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  await zdim(9, { threads: 1 });
  const started = vi.fn();
  process.on("worker", started);
  const next = zdim(9, { threads: 1 });
  // What is overdue after blocking work fires first.
  vi.runOnlyPendingTimers();
  await next;
  vi.runAllTimers();
  vi.useRealTimers();
  process.off("worker", started);
  expect(started).not.toHaveBeenCalled();
});

test("a short call passes calls of hours, and outlives their abort", SLOW, async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const long = upTo(2 * platform.cores()).map(() =>
    zdim(20, { ...threaded, depth: 0, signal }).catch(({ name }) => name),
  );
  expect(await zdimT0(14, threaded)).toBe(ZDIM_T0[14]);
  const onProgress = ({ done }) => done > 0n && controller.abort();
  expect(await zdimT0(15, { ...threaded, onProgress })).toBe(ZDIM_T0[15]);
  expect(new Set(await Promise.all(long))).toEqual(new Set(["AbortError"]));
});

test("a recurrence of hours lets timers run, and honours its signal", SLOW, async () => {
  const options = {
    method: "recurrence",
    posets: Array(50_000).fill(1n),
    signal: AbortSignal.timeout(100),
  };
  await expect(zdim(50_000, options)).rejects.toMatchObject({ name: "TimeoutError" });
  await expect(zdim(50_000, { posets: options.posets })).rejects.toThrow("up to 25 points");
  await expect(zdim(25, { posets: [1n, ...Array(24).fill(1n << 100_000_000n)] })).rejects.toThrow(
    "over 512 bits",
  );
});

test("progress rises from nothing to Bell(n), in few tasks at the greatest depth", async () => {
  const seen = [];
  await zdimT0(15, { ...threaded, depth: 15, onProgress: (progress) => seen.push(progress) });
  expect(seen[0]).toEqual({ done: 0n, total: BELL[15] });
  expect(seen.at(-1)).toEqual({ done: BELL[15], total: BELL[15] });
  expect(seen.slice(1).every(({ done }, i) => done > seen[i].done)).toBe(true);
  expect(seen.length).toBeLessThan(200);
});

test("an abort stops a task of hours, and the next call works", SLOW, async () => {
  const signal = AbortSignal.timeout(300);
  await expect(zdim(20, { ...threaded, depth: 0, signal })).rejects.toMatchObject({
    name: "TimeoutError",
  });
  expect(await zdim(13, threaded)).toBe(ZDIM[13]);
  await expect(zdim(3, { signal: AbortSignal.abort(new Error("early")) })).rejects.toThrow("early");
});

test.each(["process.exit(1)", "throw new Error('crash')"])(
  "a task outlives %s in its worker",
  async (fault) => {
    const marker = JSON.stringify(file());
    sabotage(`const fs = require("fs");
    if (!fs.existsSync(${marker})) { fs.writeFileSync(${marker}, ""); ${fault}; }`);
    expect(await zdimT0(15, threaded)).toBe(ZDIM_T0[15]);
    expect(existsSync(JSON.parse(marker))).toBe(true);
  },
);

test("a task that kills every worker is given up, in one line", async () => {
  const { options } = platform.worker();
  vi.spyOn(platform, "worker").mockReturnValue({ script: "process.exit(1)", options });
  await expect(zdim(13, threaded)).rejects.toThrow(/^a task failed 3 times in a row: [^\n]*$/);
});

test.each([
  ["import alone", "", ""],
  [
    "a count and an abort while no timer fires",
    `globalThis.setTimeout = globalThis.setImmediate = () => {};
    const stop = new AbortController();
    await zdim(20, { method: "backtrack", signal: stop.signal, onProgress: ({ done }) => done && stop.abort() }).catch(() => {});
    console.log(await zdim(5, { threads: 2 }))`,
    "3642n\n",
  ],
  ["success", "console.log(await zdim(5, { threads: 2 }))", "3642n\n"],
  [
    "an error",
    "await zdim(19, { method: 'backtrack', onProgress({ done }) { if (done) throw 'stop' } }).catch(console.log)",
    "stop\n",
  ],
  [
    "an abort",
    "await zdim(20, { method: 'backtrack', signal: AbortSignal.timeout(200) }).catch((e) => console.log(e.name))",
    "TimeoutError\n",
  ],
])("the process exits by itself after %s", SLOW, async (_, code, stdout) => {
  const program = `import { zdim } from "${pathToFileURL(resolve("dist/index.js"))}"; ${code}`;
  const { result } = startNode(["--input-type=module", "-e", program]);
  expect(await result).toEqual({ status: 0, stdout, stderr: "" });
});
