import fc from "fast-check";
import { expect, test } from "vitest";
import { shardRanges } from "../../src/run/plan.js";
import { insert, unitsIn } from "../../src/run/ranges.js";
import { runShard } from "../../src/run/runner.js";
import { upTo } from "../support/reference.js";

test("shards tile a job in near-equal parts", () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 10n ** 19n), fc.integer({ min: 1, max: 9 }), (size, count) => {
      const shards = upTo(count - 1).map((index) => shardRanges(size, { index, count }));
      expect(shards.flat().reduce(insert, [])).toEqual([[0n, size]]);
      for (const ranges of shards) {
        expect(Math.abs(Number(unitsIn(ranges) - size / BigInt(count)))).toBeLessThanOrEqual(64);
      }
    }),
    {
      examples: [
        [1n, 9],
        [100n, 7],
      ],
    },
  );
});

test("the runner sums a job that it knows nothing about", async () => {
  const triangle = (n) => (n * (n - 1n)) / 2n;
  const job = {
    spec: { kind: "gauss" },
    size: 1001n,
    width: 1,
    grain: { min: 1n, max: 7n },
    brief: 1001n,
    sum: ([from, to]) => [triangle(to) - triangle(from)],
  };
  const parts = await Promise.all(upTo(2).map((index) => runShard(job, { index, count: 3 }, {})));
  expect(parts.flat().reduce((a, b) => a + b)).toBe(500500n);
});
