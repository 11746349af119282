import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { shellIn } from "./shell.js";

const sh = shellIn(process.cwd());

// The benchmark fails on any wrong result. Its times are not looked at here.
test("the benchmark runs every row at a tiny size", () => {
  const { sections, skipped } = JSON.parse(sh("npm run --silent bench -- --tiny --json"));
  expect(skipped).toEqual({});
  expect(sections.flatMap(({ rows }) => rows.map(({ name }) => name))).toContain(
    "C, GMP (the paper's)",
  );
  expect(readFileSync("build/bench/time-by-n.svg", "utf8").match(/<polyline/g)).toHaveLength(8);
});

test("without a C compiler it names the rows that it skips", () => {
  const report = sh("env CC=no-such-compiler node scripts/bench.mjs --tiny");
  expect(report).toContain("Skipped: C, __int128, which needs a C compiler");
  expect(report).toContain("JavaScript, BigInt");
});
