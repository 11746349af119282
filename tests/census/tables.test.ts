// data/census.csv, which the package ships but never reads.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkedCensus } from "../../src/census/census.js";
import { censusJob } from "../../src/census/job.js";
import { census } from "../../src/index.js";
import { upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const ROWS = new Map();
for (const line of readFileSync("data/census.csv", "utf8").trim().split("\n").slice(1)) {
  const [unlabeled, t0, by, n, value, count] = line.split(",");
  const key = [unlabeled, t0, by, n].join();
  if (!ROWS.has(key))
    ROWS.set(key, {
      n: Number(n),
      options: { unlabeled: unlabeled === "true", t0: t0 === "true", by },
      counts: [],
    });
  ROWS.get(key).counts[value] = BigInt(count);
}

async function expectComputed(isWanted) {
  for (const { n, options, counts } of [...ROWS.values()].filter(isWanted))
    expect(await census(n, options)).toEqual(counts);
}

test("the rows to 8 points are what a census gives", () => expectComputed(({ n }) => n <= 8));
test("so are those to 11, and by reduction to 14", SLOW, () =>
  expectComputed(
    ({ n, options }) => n > 8 && n <= (options.by === "dim" && !options.unlabeled ? 14 : 11),
  ),
);

test("every row passes the checks of a census, and those of all spaces follow from the T0 ones", () => {
  expect(ROWS.size).toBe(2 * (17 + 13 + 13) + 3 * (12 + 11));
  for (const {
    n,
    options: { unlabeled, t0, by },
    counts,
  } of ROWS.values()) {
    const spec = { kind: "census", n, t0, by: by === "dim" ? undefined : by };
    const t0Row = (m) =>
      counts.map((_, k) => (m === 0 ? [1n] : ROWS.get(`false,true,${by},${m}`).counts)[k] ?? 0n);
    const checked = unlabeled
      ? censusJob({ ...spec, unlabeled }).finish(counts)
      : checkedCensus(
          spec,
          upTo(n)
            .slice(t0 ? n : 0)
            .map(t0Row),
        );
    expect(checked).toEqual(counts);
  }
});

test("the tables in the docs are rows of the file", () => {
  const page = readFileSync("docs/census.md", "utf8");
  const tables = [...page.matchAll(/^\| (dim|Ind) \| (T0, .*) \|\n.*\n((?:\|.*\n)+)/gm)];
  expect(tables).toHaveLength(4);
  for (const { 1: by, 2: heads, 3: body, index } of tables) {
    const cells = body
      .trim()
      .split("\n")
      .map((line) => line.split("|").slice(2, -1));
    for (const [i, head] of heads.split(" | ").entries()) {
      const key = [
        index > page.indexOf("### Spaces up to"),
        head.startsWith("T0"),
        by,
        head.split(" = ")[1],
      ].join();
      expect(
        cells
          .map((row) => row[i].trim())
          .filter(Boolean)
          .map(BigInt),
      ).toEqual(ROWS.get(key).counts);
    }
  }
});
