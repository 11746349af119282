import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { census } from "../../src/index.js";
import { jobFor } from "../../src/worker/specs.js";
import { expectRefusal, output, scratch } from "../support/cli.js";
import { UNLABELED_BY_PROPERTY, UNLABELED_T0_BY_PROPERTY } from "../support/reference.js";

const file = scratch();
const stored = (name) => readFileSync(`tests/fixtures/${name}`, "utf8");

test.each(["dim", "ind", "Ind"])("the census by %s is the reference's", async (by) => {
  for (const [t0, rows] of [
    [true, UNLABELED_T0_BY_PROPERTY],
    [false, UNLABELED_BY_PROPERTY],
  ]) {
    for (const [n, row] of Object.entries(rows)) {
      expect(await census(Number(n), { by, t0, unlabeled: true })).toEqual(row[by].map(BigInt));
    }
    expect(await census(0, { by, t0, unlabeled: true })).toEqual([1n]);
  }
});

test("a lost unit is an error, never an answer", () => {
  const job = jobFor({ kind: "census", n: 7, t0: false, unlabeled: true });
  expect(() => job.finish(job.sum([0n, job.size - 1n]))).toThrow(/check failed.*A001930/);
});

test("the version 3 shards merge, and are what this version computes", async () => {
  const parts = stored("v3/unlabeled-10.shards.jsonl");
  expect(await output("census 10 --unlabeled --by Ind --shard 1/2")).toEqual([
    parts.split("\n")[1],
  ]);
  expect(await output("merge - --format csv", parts)).toEqual(
    await output("census 10 --unlabeled --by Ind --format csv"),
  );
});

test("a version 3 checkpoint resumes, and no job is taken for another", async () => {
  const [checkpoint, onProgress] = [file(stored("v3/unlabeled-10.checkpoint.json")), vi.fn()];
  const options = { t0: true, unlabeled: true };
  await expect(census(10, { t0: true, method: "direct", checkpoint })).rejects.toThrow(
    "its unlabeled is true, not false",
  );
  expect(await census(10, { ...options, checkpoint, onProgress })).toEqual(
    await census(10, options),
  );
  expect(onProgress.mock.calls[0][0].done).toBeGreaterThan(0n);
  await expectRefusal(
    ["census 11 --unlabeled --checkpoint", file(stored("v1/census-11.checkpoint.json"))],
    "another job",
  );
});

test.each([
  [12, {}, "past the limit"],
  [13, { t0: true }, "past the limit"],
  [5, { method: "direct" }, "no meaning"],
])("%i points with %j are refused", (n, options, cause) =>
  expect(census(n, { ...options, unlabeled: true })).rejects.toThrow(cause),
);
