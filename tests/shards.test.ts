import { readFileSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { shardRanges } from "../src/run/plan.js";
import { insert, unitsIn } from "../src/run/ranges.js";
import { runShard } from "../src/run/runner.js";
import { storeShard } from "../src/run/store.js";
import { expectRefusal, output, scratch, zdimCli } from "./support/cli.js";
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

test("merge reads an array of results, and indented ones in a row", async () => {
  const values = PARTS.map((part) => JSON.parse(part));
  const indented = values.map((value) => JSON.stringify(value, null, 2)).join("\n");
  for (const text of [JSON.stringify(values), JSON.stringify(values, null, 2), indented]) {
    expect(await output("merge -", text)).toEqual([String(ZDIM[14])]);
    await expectRefusal("merge -", "damaged", text.slice(0, -1));
    await expectRefusal(
      "merge -",
      "damaged",
      text.replace('"n": 14', '"n": 13').replace('"n":14', '"n":13'),
    );
  }
});

test("--output keeps a finished result, whoever comes next", async () => {
  const path = file("");
  const command = ["count 14 --method backtrack --shard 1/3 --output", path];
  expect(await output(command)).toEqual([]);
  expect(await zdimCli(command)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("already holds"),
  });
  await expectRefusal(["count 20 --method backtrack --shard 1/3 --output", path], "its n is 14");
  await expectRefusal(["census 9 --shard 1/3 --output", path], "its kind is");
  await expectRefusal(
    ["count 14 --method backtrack --shard 0/3 --output", path],
    "its shard is 1/3",
  );
  expect(readFileSync(path, "utf8")).toBe(`${PARTS[1]}\n`);
  await expectRefusal(["count 5 --shard 0/2 --output", file("my thesis")], "no shard file");
  await expectRefusal(["count 5 --output", file()], "needs --shard");
  await expectRefusal(["count 5 --shard 0/2 --output", path, "--checkpoint", path], "of its own");
  expect(
    (await zdimCli(["count 20 --method backtrack --shard 0/2 --output", `${file()}/x`])).status,
  ).toBe(1);
});

test("a result that appears during a run is not replaced", async () => {
  const path = file();
  const compute = async () => {
    writeFileSync(path, PARTS[0]);
    return [1n];
  };
  await expect(
    storeShard(path, { spec: { kind: "other" } }, { index: 0, count: 3 }, compute),
  ).rejects.toThrow("another job");
  expect(readFileSync(path, "utf8")).toBe(PARTS[0]);
});
