import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { census, computePosetCount, parseSpaces } from "../src/index.js";
import { jobFor } from "../src/worker/specs.js";
import { expectRefusal, output, scratch, zdimCli } from "./support/cli.js";
import {
  LABELED_BY_DIMENSION,
  LABELED_BY_IND,
  LABELED_BY_LARGE_IND,
  NAUTY_POSETS,
  PAPER_POSETS,
  POSETS,
  upTo,
  ZDIM,
} from "./support/reference.js";
import {
  coveringDimension,
  inductiveDimension,
  largeInductiveDimension,
  topologies,
} from "./support/topology.js";

const file = scratch();
const stored = (name) => readFileSync(`tests/fixtures/v1/${name}`, "utf8");

test("po(0) to po(14) follow from the sweep", async () => {
  for (const n of upTo(14)) expect(await computePosetCount(n)).toBe(POSETS[n]);
});

test("the derivation reads no table", async () => {
  vi.resetModules();
  vi.doMock("../src/generated/posets.js", () => ({ POSETS: [] }));
  const blind = await import("../src/index.js");
  vi.doUnmock("../src/generated/posets.js");
  expect(() => blind.posetCount(9)).toThrow("not known");
  expect(await blind.computePosetCount(9)).toBe(POSETS[9]);
});

test("the T0 census is nauty's", async () => {
  for (const [n, counts] of Object.entries(LABELED_BY_DIMENSION)) {
    expect(await census(Number(n), { t0: true, threads: 2 })).toEqual(counts.map(BigInt));
  }
});

test("the T0 census of 7 points is nauty's posets, weighted by their labelings", async () => {
  const counts = Array(6).fill(0n);
  for (const space of parseSpaces(NAUTY_POSETS).filter(({ points }) => points.length === 7)) {
    const leq = space.points.map((y) =>
      space.points.map((x) => space.neighbourhood(y).includes(x)),
    );
    const fits = (images, z) =>
      images.every(
        (w, x) =>
          w !== z && leq[x][images.length] === leq[w][z] && leq[images.length][x] === leq[z][w],
      );
    let automorphisms = [[]];
    for (const _ of space.points) {
      automorphisms = automorphisms.flatMap((images) =>
        upTo(6)
          .filter((z) => fits(images, z))
          .map((z) => [...images, z]),
      );
    }
    counts[space.dim] += 5040n / BigInt(automorphisms.length);
  }
  expect(await census(7, { t0: true })).toEqual(counts);
});

test.each([
  ["dim", coveringDimension, 4],
  ["ind", inductiveDimension, 4],
  ["Ind", largeInductiveDimension, 5],
])("the census by %s follows the definition", async (by, dimension, last) => {
  for (const n of upTo(last).slice(1)) {
    const counts = [];
    for (const k of topologies(n).map((opens) => dimension(opens)))
      counts[k] = (counts[k] ?? 0n) + 1n;
    expect(await census(n, { by })).toEqual(counts);
  }
});

test.each([
  ["ind", LABELED_BY_IND],
  ["Ind", LABELED_BY_LARGE_IND],
])("the T0 census by %s is the reference's", async (by, rows) => {
  for (const [n, counts] of Object.entries(rows)) {
    expect(await census(Number(n), { by, t0: true, threads: 2 })).toEqual(counts.map(BigInt));
  }
});

test.each(upTo(11))("the reduction equals the direct sweep on %i points", async (n) => {
  expect(await census(n)).toEqual(await census(n, { method: "direct" }));
});

test("a census runs from zdim(n) to the n fans of the greatest dimension", async () => {
  const counts = await census(11);
  expect([counts[0], counts.at(-1), counts.length]).toEqual([ZDIM[11], 11n, 10]);
  expect(await census(0)).toEqual([1n]);
});

test("a lost seed is an error, never an answer", () => {
  for (const job of [
    jobFor({ kind: "posets", n: 11 }),
    jobFor({ kind: "census", n: 8, t0: true }),
    jobFor({ kind: "census", n: 8, t0: true, by: "Ind" }),
    jobFor({ kind: "census", n: 11, t0: true, method: "reduction" }),
  ]) {
    expect(() => job.finish(job.sum([0n, job.size - 1n]))).toThrow("check failed");
  }
});

test("a sweep is cancelled, and resumes from its checkpoint", async () => {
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

test("a census checkpoint of version 1 resumes with no new flag, and is no other job's", async () => {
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
});

test("shards of posets merge across versions", async () => {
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
])("the version 2 shards %s merge, and are what this version computes", async (name, command) => {
  const parts = readFileSync(`tests/fixtures/v2/${name}.shards.jsonl`, "utf8");
  expect(await output(`${command} --shard 1/2`)).toEqual([parts.split("\n")[1]]);
  expect(await output("merge - --format latex", parts)).toEqual(
    await output(`${command} --format latex`),
  );
});

test("a version 2 checkpoint resumes", async () => {
  const checkpoint = file(readFileSync("tests/fixtures/v2/census-14.checkpoint.json"));
  const onProgress = vi.fn();
  expect(await census(14, { t0: true, checkpoint, onProgress })).toEqual(
    LABELED_BY_DIMENSION[14].map(BigInt),
  );
  expect(onProgress.mock.calls[0][0].done).toBeGreaterThan(0n);
});

test("zdim posets prints the stored value, or derives it and compares", async () => {
  expect(await output("posets 19")).toEqual([String(POSETS[19])]);
  const derived = await zdimCli("posets 13 --compute");
  expect(derived).toEqual({
    status: 0,
    stdout: `${POSETS[13]}\n`,
    stderr: expect.stringMatching(
      `equals the stored value; .* misprints it as ${PAPER_POSETS[13]}`,
    ),
  });
  const parts = await Promise.all([0, 1].map((i) => output(`posets 13 --compute --shard ${i}/2`)));
  expect(await zdimCli("merge -", parts.join("\n"))).toEqual(derived);
});

test("zdim census prints a table", async () => {
  expect(await output("census 4 --t0 --format json")).toEqual([
    '{"n":4,"counts":["137","78","4"]}',
  ]);
  expect(await output("census 3")).toEqual(["dim  spaces", "  0      26", "  1       3"]);
});

test.each([
  ["posets 20", "po(20) is not known"],
  ["posets 18 --compute", /processor time.*--shard/],
  ["posets 20 --compute --shard 0/9", "past the limit of 19"],
  ["posets 5 --threads 2", "--threads needs --compute"],
  ["census 18", "past the limit of 17"],
  ["census 14 --method direct", "past the limit of 13"],
  ["census 14 --by Ind", "past the limit of 13"],
  ["census 5 --by ind --method reduction", "is for dim"],
  ["census 5 --by IND", "dim, ind, Ind"],
  ["census 2.5", "whole number"],
])("zdim %s is refused", (command, cause) => expectRefusal(command, cause));

test("a shard of po(18) is the sum of its two halves", async () => {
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
