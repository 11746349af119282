// Many calls in one process: their memory, and how long they keep the event loop waiting.

import { bell } from "../../src/count/stirling.js";
import { type Case, measure, ratio, type Section, type Settings } from "../measure.js";
import { runNode } from "../programs.js";

/** In a fresh process, so that the cost of every first use counts. It prints the longest stall. */
function stall(name: string, call: string, check: string): Case {
  const program = `import * as api from "./dist/index.js";
    const { zdim, zdimT0, census, computePosetCount } = api;
    const many = (count, call) => Promise.all(Array.from({ length: count }, call));
    const ones = (count) => Array(count).fill(1n);
    let [last, longest] = [performance.now(), 0];
    const tick = () => ([last, longest] = [performance.now(), Math.max(longest, performance.now() - last)]);
    const timer = setInterval(tick, 1);
    const result = await ${call};
    tick();
    clearInterval(timer);
    console.log(${check}, longest / 1000);`;
  return {
    name,
    expected: "true",
    run() {
      const outcome = runNode(["--input-type=module", "-e", program]);
      const [result, seconds] = String(outcome.result).split(" ");
      return { ...outcome, result, seconds: Number(seconds) };
    },
  };
}

export async function manyCalls({ tiny }: Settings): Promise<Section> {
  const [n, sweep, long] = tiny ? [9, 6, 30] : [15, 14, 1500];
  const agrees = (points: number) => `result.every((count) => count === api.zdimT0Sync(${points}))`;
  const backtrack = (points: number, more = "") =>
    `zdimT0(${points}, { method: "backtrack"${more} })`;
  const cases = [
    stall("zdim(20)", "zdim(20)", 'result === api.zdimSync(20, { method: "recurrence" })'),
    stall("50 × zdimT0(20)", "many(50, () => zdimT0(20))", agrees(20)),
    stall(`50 × backtrack ${n - 1}`, `many(50, () => ${backtrack(n - 1)})`, agrees(n - 1)),
    stall(`50 × backtrack ${n}`, `many(50, () => ${backtrack(n)})`, agrees(n)),
    stall(
      `backtrack ${n + 1}, threads: 1024`,
      `many(1, () => ${backtrack(n + 1, ", threads: 1024")})`,
      agrees(n + 1),
    ),
    // With every po(k) = 1, a block of k points weighs k, which is more than the Bell number's 1.
    stall(
      `recurrence ${long}`,
      `zdim(${long}, { method: "recurrence", posets: ones(${long}) })`,
      `result > ${bell(30)}n`,
    ),
    ...[sweep - 1, sweep].map((m) =>
      stall(
        `computePosetCount(${m})`,
        `computePosetCount(${m})`,
        `result === api.posetCount(${m})`,
      ),
    ),
    ...[sweep - 3, sweep].map((m) =>
      stall(`census(${m})`, `census(${m})`, `result[0] === api.zdimSync(${m})`),
    ),
  ];
  const rows = await measure(cases, tiny ? 1 : 3);
  const most = (figures: number[]) => Math.max(...figures);
  const ratios = [
    ...ratio("time of the longest stall / 50 ms", most(rows.map((row) => row.seconds)), 0.05, {
      atMost: 1,
    }),
    ...ratio(
      "peak memory of many calls / 250 MB",
      most(rows.map((row) => row.peakMegabytes ?? 0)),
      250,
      { atMost: 1 },
    ),
  ];
  return { title: "The longest stall of the event loop", rows, ratios };
}
