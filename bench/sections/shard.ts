// The kernel at the width of n = 19, on a shard.

import { sumOf } from "../../src/base/integers.js";
import { countJob } from "../../src/count/job.js";
import { blocksOf } from "../../src/count/partitions.js";
import { bell } from "../../src/count/stirling.js";
import { cover, EMPTY_PREFIX } from "../../src/count/tree.js";
import type { Shard } from "../../src/run/job.js";
import { shardRanges } from "../../src/run/plan.js";
import { unitsIn } from "../../src/run/ranges.js";
import { runShard } from "../../src/run/runner.js";
import { CEILINGS, prefixPeer, WEIGHTS } from "../counters.js";
import { measure, rateOf, ratio, type Section, type Settings } from "../measure.js";

/** A shard's prefixes as block sizes, and its sum by a memoised recursion in BigInt. */
export function describeShard(n: number, shard: Shard) {
  const ranges = shardRanges(bell(n), shard);
  const prefixes: number[][] = [];
  for (const [from, to] of ranges) {
    cover(EMPTY_PREFIX, n, from, to, ({ letters }) => {
      prefixes.push(blocksOf(letters, letters).map((block) => block.length));
    });
  }
  const known = new Map<string, bigint>();
  function below(sizes: number[]): bigint {
    const key = sizes.toSorted().join();
    const sum =
      known.get(key) ??
      (sizes.reduce((points, size) => points + size, 0) === n
        ? sizes.reduce((term, size) => term * WEIGHTS[size - 1], 1n)
        : sumOf(sizes.map((size, i) => below(sizes.with(i, size + 1)))) + below([...sizes, 1]));
    known.set(key, sum);
    return sum;
  }
  return { prefixes, items: unitsIn(ranges), expected: sumOf(prefixes.map(below)) };
}

export async function wideShard({ tiny, cores: threads }: Settings): Promise<Section> {
  const n = 19;
  const shard = { index: 100, count: tiny ? 1_000_000 : 200 };
  const { prefixes, ...known } = describeShard(n, shard);
  const weights = WEIGHTS.slice(0, n).map(String);
  const job = countJob({ kind: "count", n, t0: true, method: "backtrack", weights });
  const run = async () => ({ result: (await runShard(job, shard, { threads }))[1] });
  const cases = [
    { name: "backtrack", n, threads, run, ...known },
    ...CEILINGS.map((name) => prefixPeer(name, n, threads, prefixes)).map(
      (peer) => peer && { ...peer, ...known },
    ),
  ];
  const rows = await measure(cases, tiny ? 1 : 3);
  const ratios = CEILINGS.flatMap((peer) =>
    ratio(
      `backtrack / ${peer}; n = 19`,
      rateOf(rows, "backtrack", threads),
      rateOf(rows, peer, threads),
    ),
  );
  return { title: `Shard ${shard.index}/${shard.count} of n = 19`, rows, ratios };
}
