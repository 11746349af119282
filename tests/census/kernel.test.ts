// Runs on both builds. Without SIMD the kernel takes the loop over pairs where it would sum cubes.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sweepDownSets, unitCount } from "../../src/census/kernel.js";
import { keptMoments } from "../../src/census/levels.js";
import { addSums } from "../../src/run/job.js";
import { shardRanges } from "../../src/run/plan.js";
import { decodeRecord, sumsFor } from "../../src/run/record.js";
import { jobFor } from "../../src/worker/specs.js";
import { histograms } from "../fixtures/antichains.json";
import { LABELED_BY_DIMENSION, POSETS, upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const whole = (job) => job.finish(job.sum([0n, job.size]));

/** The number of posets and the sum of d³, by the short way for degree 3 and by pairs for 4. */
function cubes(m, from, to, degree, census = false) {
  const { portions } = sweepDownSets(m, from, to, degree, census);
  return portions.map((portion) => [
    portion.minima,
    portion.capped,
    ...keptMoments(portion, degree).slice(0, 2),
  ]);
}

test.each(Object.keys(histograms).map(Number))("the antichains on %i points are Ayala's", (m) => {
  const [{ histogram }] = sweepDownSets(m, 0, unitCount(m), 4, false).portions;
  expect(Object.fromEntries([...histogram].map(([d, count]) => [d, String(count)]))).toEqual(
    histograms[m],
  );
  const sum = Object.entries(histograms[m]).reduce(
    (total, [d, count]) => total + BigInt(d) ** 3n * BigInt(count),
    0n,
  );
  expect(cubes(m, 0, unitCount(m), 3)).toEqual([[0, false, POSETS[m], sum]]);
});

test("every unit has the same cubes by either way, under every cap", () => {
  for (const unit of upTo(unitCount(10) - 1)) {
    expect(cubes(10, unit, unit + 1, 3, true)).toEqual(cubes(10, unit, unit + 1, 4, true));
  }
});

// Unit 0 grows from the antichain, so it holds the widest posets, on both sides of the lanes' bounds.
test.each([
  [13, 0, true],
  [14, 0, false],
  [14, 77_777, true],
  [15, 5_000_001, false],
  [16, 50_000_002, false],
])("on %i points, so has unit %i", (m, unit, census) => {
  const short = cubes(m, unit, unit + 3, 3, census);
  expect(short.length).toBeGreaterThan(0);
  // A census has no table for the covers of so many points at degree 4, so only its total is compared.
  const total = short
    .filter(([, capped]) => !capped)
    .map((row) => row.slice(2))
    .reduce(addSums);
  expect([[0, false, ...total]]).toEqual(cubes(m, unit, unit + 3, 4));
});

test("the antichain on 16 points has its 65,536 down-sets", () => {
  expect(sweepDownSets(16, 0, 1, 3, false).portions[0].histogram.get(65_536)).toBe(1n);
});

test("po(14) and the census of 14 points", SLOW, () => {
  expect(whole(jobFor({ kind: "posets", n: 14 }))).toBe(POSETS[14]);
  const spec = { kind: "census", n: 14, t0: true, method: "reduction" };
  expect(whole(jobFor(spec))).toEqual(LABELED_BY_DIMENSION[14].map(BigInt));
});

test.each(["v1/posets-17", "v2/posets-18", "v2/posets-19"])(
  "the stored shard %s is what this kernel gives",
  SLOW,
  (name) => {
    const record = decodeRecord(
      "shard",
      readFileSync(`tests/fixtures/${name}.shard.json`, "utf8"),
      name,
    );
    const job = jobFor(record.job);
    expect(shardRanges(job.size, record.shard).map(job.sum).reduce(addSums)).toEqual(
      sumsFor(job, record, name),
    );
  },
);
