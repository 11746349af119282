// The generator against nauty's: the same posets, each once.

import { expect, test } from "vitest";
import { CLI } from "../support/cli.js";
import { UNLABELED_TOPOLOGIES } from "../support/reference.js";
import { shellIn } from "./shell.js";

const sh = (script) => shellIn(process.cwd())("bash -o pipefail -c", script);
const find = (flags) => `node ${CLI} find 'points > 0' ${flags}`;

/** nauty gives Hasse diagrams, so ours go from JSON, which holds the covers, to digraph6. */
const TO_DIGRAPH6 = `node -e '
  require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
    const { points, order } = JSON.parse(line), n = points.length, bytes = Array(Math.ceil((n * n) / 6)).fill(63);
    for (const [low, high] of order) { const cell = n * points.indexOf(high) + points.indexOf(low); bytes[(cell / 6) | 0] += 32 >> (cell % 6); }
    console.log("&" + String.fromCharCode(n + 63, ...bytes));
  })'`;

test.each([3, 6, 8, 9])("the posets on %i points are genposetg's", (n) => {
  const digest = (command) => sh(`${command} | nauty-labelg -q | LC_ALL=C sort | sha256sum`);
  expect(digest(`${find(`--t0 --points ${n} --json`)} | ${TO_DIGRAPH6}`)).toBe(
    digest(`nauty-genposetg ${n} o 2>/dev/null`),
  );
});

test("no two of the spaces on 9 points are homeomorphic, and none is missing", () => {
  const distinct = sh(
    `${find("--points 9 --format digraph6")} | nauty-labelg -q | LC_ALL=C sort | uniq -u | wc -l`,
  );
  expect(BigInt(distinct)).toBe(UNLABELED_TOPOLOGIES[9]);
});

test("the numbers of automorphisms are nauty's, from the generator and for a space that is given", () => {
  const spaces = find("--points 7 --format digraph6");
  const theirs = [
    ...sh(`${spaces} | nauty-countg -q --a`).matchAll(/(\d+) graphs : groupsize=(\d+)/g),
  ];
  const { counts } = JSON.parse(sh(`${spaces} | node ${CLI} tally --by automorphisms --json`));
  expect(counts).toEqual(
    theirs.map(([, count, order]) => ({ automorphisms: Number(order), count: Number(count) })),
  );
  for (const { automorphisms, count } of counts)
    expect(
      Number(sh(`node ${CLI} count 7 --unlabeled --where automorphisms=${automorphisms}`)),
    ).toBe(count);
});
