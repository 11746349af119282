import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { census, computePosetCount } from "../../src/index.js";
import { expectRefusal, output, scratch, zdimCli } from "../support/cli.js";
import { LABELED_BY_DIMENSION, POSETS } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const file = scratch();
const stored = (name) => readFileSync(`tests/fixtures/v1/${name}`, "utf8");

test("a sweep is cancelled, and resumes from its checkpoint", SLOW, async () => {
  const checkpoint = file();
  const controller = new AbortController();
  const onProgress = ({ done }) => done > 500n && controller.abort();
  const stopped = computePosetCount(14, { checkpoint, onProgress, signal: controller.signal });
  await expect(stopped).rejects.toMatchObject({ name: "AbortError" });
  expect(await computePosetCount(14, { checkpoint, threads: 3 })).toBe(POSETS[14]);
});

test("version 1 sweeps open, and their seeds keep their order", async () => {
  const checkpoint = file(stored("posets-14.checkpoint.json"));
  const onProgress = vi.fn();
  expect(await computePosetCount(14, { checkpoint, onProgress })).toBe(POSETS[14]);
  expect(onProgress.mock.calls[0][0].done).toBeGreaterThan(0n);

  const parts = stored("census-9.shards.jsonl");
  expect(await output("census 9 --shard 1/2 --threads 2")).toEqual([parts.split("\n")[1]]);
  expect(await output("merge - --format csv", parts)).toEqual(
    await output("census 9 --format csv"),
  );
});

test(
  "a census checkpoint of version 1 resumes with no new flag, and is no other job's",
  SLOW,
  async () => {
    const text = stored("census-11.checkpoint.json");
    const checkpoint = file(text);
    await expectRefusal(
      ["census 11 --method reduction --checkpoint", checkpoint],
      'its method is "direct", not "reduction"',
    );
    await expectRefusal(
      ["census 11 --by Ind --checkpoint", checkpoint],
      'its by is "dim", not "Ind"',
    );
    const onProgress = vi.fn();
    expect(await census(11, { checkpoint, onProgress })).toEqual(await census(11));
    expect(onProgress.mock.calls[0][0].done).toBeGreaterThan(0n);
    expect(JSON.parse(readFileSync(checkpoint, "utf8"))).toMatchObject({
      version: 1,
      job: JSON.parse(text).job,
    });
  },
);

test("shards of posets merge across versions", SLOW, async () => {
  const old = stored("posets-14.shards.jsonl");
  const [fresh] = await output("posets 14 --compute --shard 1/3");
  expect(JSON.parse(fresh).version).toBe(2);
  expect(await zdimCli("merge -", old + fresh)).toMatchObject({
    status: 0,
    stdout: `${POSETS[14]}\n`,
  });
});

test.each([
  ["census-14", "census 14 --t0"],
  ["census-Ind-9", "census 9 --by Ind"],
])(
  "the version 2 shards %s merge, and are what this version computes",
  SLOW,
  async (name, command) => {
    const parts = readFileSync(`tests/fixtures/v2/${name}.shards.jsonl`, "utf8");
    expect(await output(`${command} --shard 1/2`)).toEqual([parts.split("\n")[1]]);
    expect(await output("merge - --format latex", parts)).toEqual(
      await output(`${command} --format latex`),
    );
  },
);

test("a version 2 checkpoint resumes", async () => {
  const checkpoint = file(readFileSync("tests/fixtures/v2/census-14.checkpoint.json"));
  const onProgress = vi.fn();
  expect(await census(14, { t0: true, checkpoint, onProgress })).toEqual(
    LABELED_BY_DIMENSION[14].map(BigInt),
  );
  expect(onProgress.mock.calls[0][0].done).toBeGreaterThan(0n);
});

test("a shard of po(18) is the sum of its two halves", SLOW, async () => {
  const sums = async (shard) =>
    JSON.parse((await output(`posets 18 --compute --shard ${shard}`))[0]).sums.map(BigInt);
  const [whole, first, second] = [
    await sums("1234/500000"),
    await sums("2468/1000000"),
    await sums("2469/1000000"),
  ];
  expect(first.map((sum, i) => sum + second[i])).toEqual(whole);
  expect([first.at(-1) > 0n, second.at(-1) > 0n]).toEqual([true, true]);
});
