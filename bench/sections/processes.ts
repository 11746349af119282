// Whole runs of the command line: how fast they start, and how much memory they take.

import { bell, stirlingTransform } from "../../src/count/stirling.js";
import { ZDIM_T0 } from "../counters.js";
import { type Case, measure, ratio, type Section, type Settings } from "../measure.js";
import { execute, runCli } from "../programs.js";
import { describeShard } from "./shard.js";

export async function processes({ tiny }: Settings): Promise<Section> {
  const node = (name: string, expected: bigint | string, ...args: string[]): Case => ({
    name,
    expected,
    run: () => ({ result: execute(process.execPath, args).stdout }),
  });
  const starts = await measure(
    [
      node("node -e 0", "", "-e", "0"),
      node("zdim count 20", stirlingTransform(ZDIM_T0, 20), "dist/cli.cjs", "count", "20"),
    ],
    tiny ? 1 : 21,
  );

  const n = tiny ? 11 : 16;
  const whole = (threads: number): Case => ({
    name: "zdim count, backtrack",
    n,
    threads,
    items: bell(n),
    expected: ZDIM_T0[n],
    run: () => runCli(`count ${n} --t0 --method backtrack --threads ${threads}`),
  });
  const shard = { index: 1, count: tiny ? 1_000_000 : 10_000 };
  const { items, expected } = describeShard(20, shard);
  const deepest: Case = {
    name: `zdim count, shard 1/${shard.count}`,
    n: 20,
    threads: 2,
    depth: 20,
    items,
    expected,
    run: () =>
      runCli(
        `count 20 --t0 --method backtrack --threads 2 --depth 20 --shard 1/${shard.count}`,
        "",
        (text) => JSON.parse(text).sums[1],
      ),
  };
  const runs = await measure([whole(1), whole(2), deepest], tiny ? 1 : 3);
  const peak = Math.max(...runs.map((row) => row.peakMegabytes ?? 0));
  const ratios = [
    ...ratio("time of zdim count 20 / node -e 0", starts[1].seconds, starts[0].seconds, {
      atMost: 2,
    }),
    ...ratio("two threads / one, with the start of Node", runs[1].perSecond, runs[0].perSecond),
    ...ratio("peak memory / 200 MB", peak, 200, { atMost: 1 }),
  ];
  return { title: "Whole processes", rows: [...starts, ...runs], ratios };
}
