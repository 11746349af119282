// Against nauty: the same posets, each once, and the same numbers of automorphisms.

import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  chessboardComplex,
  copies,
  cube,
  matchingComplex,
  plane,
  sphere,
  torus,
} from "../../bench/examples.js";
import { ask } from "../../src/index.js";
import { CLI } from "../support/cli.js";
import { UNLABELED_TOPOLOGIES } from "../support/reference.js";
import { regularSpaces } from "../support/spaces.js";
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

/** Of a T0 space. Each cover becomes a path through two vertices of their own colours, which keeps its direction. */
function nautyOrder(space) {
  const [n, covers] = [space.points.length, space.hasse()];
  const places = new Map(space.points.map((x, place) => [x, place]));
  const [lower, upper, end] = [0, 1, 2].map((k) => n + k * covers.length);
  const edges = covers.map(
    ([x, y], i) => `${lower + i}: ${places.get(x)} ${upper + i}; ${upper + i}: ${places.get(y)}`,
  );
  const input = `As -a n=${end} g ${edges.join(";\n")}. f=[0:${n - 1}|${lower}:${upper - 1}|${upper}:${end - 1}] x q`;
  // It rounds the order, but not the index of each stabiliser.
  const indices = execFileSync("dreadnaut", { input, encoding: "utf8" }).matchAll(/index (\d+)/g);
  return [...indices].reduce((order, [, index]) => order * BigInt(index), 1n);
}

test("the standard examples and random regular spaces have nauty's numbers of automorphisms", () => {
  const standard = [
    plane(7),
    copies(80),
    cube(5),
    sphere(12),
    torus(6),
    matchingComplex(7),
    chessboardComplex(4, 5),
  ];
  for (const space of [...standard, ...fc.sample(regularSpaces, { seed: 35, numRuns: 300 })])
    expect(BigInt(ask("automorphisms", space).value)).toBe(nautyOrder(space));
});
