import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { shardRanges } from "../src/run/plan.js";
import { insert, unitsIn } from "../src/run/ranges.js";
import { runShard } from "../src/run/runner.js";
import { expectRefusal, output, scratch } from "./support/cli.js";
import { upTo, ZDIM, ZDIM_T0 } from "./support/reference.js";

const file = scratch();
const stored = (name) =>
  readFileSync(`tests/fixtures/v1/${name}.shards.jsonl`, "utf8").trim().split("\n");
const PARTS = stored("count-14");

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

test("version 1 results merge, and are what this version computes", async () => {
  expect(await output(["merge", ...PARTS.map(file)])).toEqual([String(ZDIM[14])]);
  for (const flags of ["--threads 1", "--threads 3 --depth 4"]) {
    expect(await output(`count 14 --method backtrack --shard 1/3 ${flags}`)).toEqual([PARTS[1]]);
  }
  const [first, second] = stored("merged-20");
  expect(await output("count 20 --t0 --shard 1/2")).toEqual([second]);
  expect(await output("merge -", `${second}\n${first}\n`)).toEqual([String(ZDIM_T0[20])]);
});

test("results merge after a shell or a formatter has rewritten them", async () => {
  const reordered = Object.fromEntries(Object.entries(JSON.parse(PARTS[0])).reverse());
  const files = [
    file(JSON.stringify(reordered, null, 2)),
    file(Buffer.from(`\ufeff${PARTS[1]}\r\n\r\n${PARTS[2]}\r\n`, "utf16le")),
  ];
  const [line] = await output(["merge --json", ...files]);
  expect(JSON.parse(line)).toMatchObject({ n: 14, count: String(ZDIM[14]) });
});

test("more shards than partitions still merge", async () => {
  const parts = await Promise.all(
    upTo(3).map((i) => output(`count 2 --t0 --method iterative --shard ${i}/4`)),
  );
  expect(await output("merge -", parts.join("\n"))).toEqual(["3"]);
});

test("merge names every part that is missing, repeated or foreign", async () => {
  const [a, b, c] = PARTS.map(file);
  const foreign = file(stored("merged-20")[0]);
  await expectRefusal(["merge", a, c], "part 1/3 is missing");
  await expectRefusal(["merge", b], "parts 0/3, 2/3 are missing");
  await expectRefusal(["merge", a, b, c, b], `part 1/3 is repeated (${b}, ${b})`);
  await expectRefusal(["merge", foreign, a, b, c], `${foreign} is from another job (its n is 20`);
  await expectRefusal(["merge", a, b, file("")], "is empty");
  await expectRefusal(
    ["merge", a, b, file(PARTS[2].replace('"sums":["', '"sums":["9'))],
    "damaged",
  );
  await expectRefusal("merge tests/fixtures/v1/count-14.checkpoint.json", "no zdim shard file");
});
