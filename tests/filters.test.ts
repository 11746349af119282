import { spawn } from "node:child_process";
import { once } from "node:events";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FiniteSpace } from "../src/index.js";
import { parseCondition } from "../src/search/condition.js";
import { measuresOf } from "../src/search/measures.js";
import { MeasuredStream } from "../src/search/stream.js";
import { formatDigraph6 } from "../src/spaces/digraph6.js";
import { CLI, expectQuietEnd, expectRefusal, output, scratch, zdimCli } from "./support/cli.js";
import {
  NAUTY_POSETS,
  UNLABELED_BY_DIMENSION,
  UNLABELED_BY_LARGE_IND,
  upTo,
} from "./support/reference.js";
import { SAVED_AS } from "./support/saved.js";

const file = scratch();

function measured(bytes, dual = false, size = bytes.length) {
  const found = [];
  const stream = new MeasuredStream(dual, (measures) => !found.push(measures));
  for (let at = 0; at < bytes.length; at += size) stream.push(bytes.subarray(at, at + size));
  stream.push();
  return found;
}

/** On both sides of the fast path's 26 points. Most are acyclic, with their points in any order. */
const digraphs = fc.integer({ min: 0, max: 33 }).chain((n) => {
  const pair = fc.tuple(fc.nat(Math.max(0, n - 1)), fc.nat(Math.max(0, n - 1)));
  return fc
    .tuple(
      fc.shuffledSubarray(upTo(n - 1), { minLength: n }),
      fc.array(pair, { maxLength: 4 * n, size: "max" }),
      fc.nat(4),
    )
    .map(([order, pairs, kind]) => [
      n,
      pairs.map((ends) => (kind ? ends.sort((a, b) => a - b) : ends).map((x) => order[x])),
    ]);
});

test("the fast path agrees with FiniteSpace, however the stream is saved and cut", () => {
  const saves = fc.constantFrom(...SAVED_AS.map(([, save]) => save));
  fc.assert(
    fc.property(
      fc.array(digraphs, { minLength: 1 }),
      fc.boolean(),
      saves,
      fc.integer({ min: 1, max: 300 }),
      (all, dual, save, size) => {
        const lines = all.map(([n, pairs]) =>
          formatDigraph6(
            upTo(n - 1).map((x) => [
              ...new Set(pairs.filter(([low]) => low === x).map(([, y]) => y)),
            ]),
          ),
        );
        const spaces = all.map(([n, pairs]) => FiniteSpace.fromOrder(upTo(n - 1), pairs));
        expect(measured(save(`${lines.join("\n")}\n`), dual, size)).toEqual(
          spaces.map((space) => measuresOf(dual ? space.dual() : space)),
        );
      },
    ),
    { numRuns: 300 },
  );
});

test("nauty's posets have the published dim and Ind", () => {
  const all = measured(NAUTY_POSETS);
  for (const n of [3, 4, 5, 6, 7]) {
    for (const [key, rows] of [
      ["dim", UNLABELED_BY_DIMENSION],
      ["largeInd", UNLABELED_BY_LARGE_IND],
    ]) {
      const counts = rows[n].map(
        (_, k) => all.filter((space) => space.points === n && space[key] === k).length,
      );
      expect(counts).toEqual(rows[n]);
    }
  }
});

test.each([
  ["Ind<dim", true],
  ["largeInd>=2", false],
  ["Ind < ind < dim <= 3", true],
  ["1 = components and points == 6 && t0", true],
  ["not t0 or dim = 3 and ind = 1", false],
  ["t0 or dim = 3 and ind = 1", true],
  ["(t0 or dim = 3) and ind = 1", false],
  ["not dim ≠ 3 and ![ind > -1]", false],
])("the condition %s is %s", (text, expected) => {
  const measures = { points: 6, dim: 3, ind: 2, largeInd: 1, components: 1, t0: true };
  expect(parseCondition(text)(measures)).toBe(expected);
});

test.each([
  ["", "column 1: expected dim"],
  ["dim", "column 4: expected <"],
  [
    "dim < IND",
    'column 7: expected dim, ind, Ind, largeInd, points, components or a whole number, got "IND"',
  ],
  ["dim > 1.5", "column 7"],
  ["(dim > 1", 'column 9: expected "and", "or" or ")"'],
  ["dim > 1 ind > 1", "column 9"],
  ["constructor = 1", "column 1"],
  ["process.exit(0)", "column 1"],
  ["(".repeat(100_000), "nested at most"],
])("the condition %.20s is refused", (text, cause) => {
  expect(() => parseCondition(text)).toThrow(cause);
});

test("pick passes lines on unchanged", async () => {
  const json = '{ "points": [1, 2, 3], "order": [[1, 2], [1, 3]] }';
  const input = `# posets\n&BW?\r\n&BH?\n${json}\n&BW?`;
  expect((await zdimCli("pick dim=1", input)).stdout).toBe(`&BW?\r\n${json}\n&BW?\n`);
  expect(await output("pick dim=1 --dual", input)).toEqual(["&BH?"]);
  expect((await output("pick dim=0 --json", input)).map((line) => JSON.parse(line))).toEqual([
    { points: 3, dim: 0, ind: 1, largeInd: 0, components: 1, t0: true, line: "&BH?" },
  ]);
  await expectQuietEnd(["pick t0", file("&AO\n".repeat(500_000))]);
});

test("--first does not wait for the end of the input", async () => {
  const child = spawn(process.execPath, [CLI, "pick", "t0", "--first", "2"]);
  child.stdin.write("&AO\n&AW\n&A?\n&AO\n&bad\n");
  const [[text], [status]] = await Promise.all([once(child.stdout, "data"), once(child, "exit")]);
  expect([String(text), status]).toEqual(["&AO\n&A?\n", 0]);
});

test("three different dimensions need six points", async () => {
  const [line] = await output(
    ["pick --json --first 1", "dim != ind and ind != Ind and Ind != dim"],
    NAUTY_POSETS,
  );
  expect(JSON.parse(line).points).toBe(6);
});

test("tally counts by the three dimensions", async () => {
  const input = '&BW?\n&BH?\n&BW?\n{"points":[],"order":[]}\n';
  expect(await output("tally", input)).toEqual([
    "dim  ind  Ind  spaces",
    " -1   -1   -1       1",
    "  0    1    0       1",
    "  1    1    1       2",
    "all                 4",
  ]);
  expect(await output("tally --json --dual", "&BW?")).toEqual([
    '{"spaces":1,"counts":[{"dim":0,"ind":1,"largeInd":0,"count":1}]}',
  ]);
  expect(await output("tally --json", "")).toEqual(['{"spaces":0,"counts":[]}']);
});

test.each([
  ["&AO\n\n&BH\n?", "line 3: the line is too short"],
  ["&AO\r\n&AP", "line 2: the padding"],
  ["&AO\n&B!?", 'line 2: "!" at column 3'],
  ["&AO\nCF", "line 2, column 1: this is nauty's graph6"],
  ['&AO\n{"points":[1],\n"order":[]}', "line 2"],
  ["a < b", "line 1: expected a whole space"],
])("the stream %j is refused", (input, cause) => expectRefusal("tally", cause, input));
