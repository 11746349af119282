import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { census, computePosetCount, parseSpaces } from "../src/index.js";
import { censusJob, posetsJob } from "../src/jobs/sweep.js";
import { seedCount, sweep } from "../src/kernel/sweeper.js";
import { histograms } from "./fixtures/antichains.json";
import { expectRefusal, output, scratch, zdimCli } from "./support/cli.js";
import { LABELED_BY_DIMENSION, PAPER_POSETS, POSETS, upTo, ZDIM } from "./support/reference.js";
import { coveringDimension, topologies } from "./support/topology.js";

const file = scratch();
const stored = (name) => readFileSync(`tests/fixtures/v1/${name}`, "utf8");

test.each(Object.keys(histograms))("the antichains on %s points are Ayala's", (m) => {
  const found = [...sweep("antichains", Number(m), 0, seedCount(Number(m)))];
  expect(Object.fromEntries(found.map(([d, count]) => [d, String(count)]))).toEqual(histograms[m]);
});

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
  const stream = gunzipSync(readFileSync("tests/fixtures/genposetg-3-7.d6.gz"));
  const counts = Array(6).fill(0n);
  for (const space of parseSpaces(stream).filter(({ points }) => points.length === 7)) {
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

test.each([1, 2, 3, 4])("the census of %i points follows the definition", async (n) => {
  const counts = [];
  for (const dim of topologies(n).map(coveringDimension)) counts[dim] = (counts[dim] ?? 0n) + 1n;
  expect(await census(n)).toEqual(counts);
});

test("a census runs from zdim(n) to the n fans of the greatest dimension", async () => {
  const counts = await census(11);
  expect([counts[0], counts.at(-1), counts.length]).toEqual([ZDIM[11], 11n, 10]);
  expect(await census(0)).toEqual([1n]);
});

test("a lost seed is an error, never an answer", () => {
  for (const job of [
    posetsJob({ kind: "posets", n: 11 }),
    censusJob({ kind: "census", n: 8, t0: true }),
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
  expect(await output("posets 17 --compute --shard 12345/100000")).toEqual([
    stored("posets-17.shard.json").trim(),
  ]);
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
  ["posets 18 --compute", "past the limit of 17"],
  ["posets 5 --threads 2", "--threads needs --compute"],
  ["census 14", "past the limit of 13"],
  ["census 2.5", "whole number"],
])("zdim %s is refused", (command, cause) => expectRefusal(command, cause));
