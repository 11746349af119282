import { expect, test } from "vitest";
import { census, parseSpaces } from "../../src/index.js";
import { jobFor } from "../../src/worker/specs.js";
import {
  LABELED_BY_DIMENSION,
  LABELED_BY_IND,
  LABELED_BY_LARGE_IND,
  NAUTY_POSETS,
  upTo,
  ZDIM,
} from "../support/reference.js";
import { SLOW } from "../support/slow.js";
import {
  coveringDimension,
  inductiveDimension,
  largeInductiveDimension,
  topologies,
} from "../support/topology.js";

test("the T0 census is nauty's", SLOW, async () => {
  for (const [n, counts] of Object.entries(LABELED_BY_DIMENSION)) {
    expect(await census(Number(n), { t0: true, threads: 2 })).toEqual(counts.map(BigInt));
  }
});

test("the T0 census of 7 points is nauty's posets, weighted by their labelings", SLOW, async () => {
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
