import { expect, test } from "vitest";
import { jsonReport, textReport } from "../../src/cli/report.js";
import { FiniteSpace } from "../../src/index.js";
import { expectRefusal, output, scratch, zdimCli } from "../support/cli.js";
import { NAUTY_POSETS, UNLABELED_BY_DIMENSION, upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const file = scratch();
const reports = async (flags, input) =>
  (await output(`dim --json${flags}`, input)).map((line) => JSON.parse(line));

test("the report gives the dimensions and their evidence", async () => {
  expect(await output(["dim", file("a, b < c, d\n")])).toEqual([
    "read as     relations: a < b means a ≤ b",
    "space       X = {a, b, c, d}; a < c, d; b < c, d",
    "open sets   {∅, {a}, {b}, {a, b}, {a, b, c}, {a, b, d}, X}",
    "points      4",
    "dim         1  (covering dimension)",
    "ind         1  (small inductive dimension)",
    "Ind         1  (large inductive dimension)",
    "dimq        1  (quasi covering dimension)",
    "T0          yes",
    "components  1",
    "tests       not T1, connected, not contractible, not normal, not regular",
    "The finest open cover has a set below each maximal class:",
    "  c: {a, b, c}",
    "  d: {a, b, d}",
    "a lies in 2 of its sets (c, d), and no point lies in more.",
    "A longest chain, for ind: a < c",
    "A longest chain that loses a maximal class at each step, for Ind: a < c",
    "A widest antichain above one point, for dimq: a < c, d",
  ]);
  expect((await output("dim", "a, b < c")).at(-2)).toBe("  {a, b, c}, greatest c");
});

test("--json and --dual", async () => {
  expect(await reports(" --dual", "a, b < c")).toEqual([
    {
      points: 3,
      dim: 1,
      ind: 1,
      largeInd: 1,
      dimq: 1,
      t0: true,
      t1: false,
      connected: true,
      contractible: true,
      normal: false,
      regular: false,
      dimqEvidence: { point: "c", antichain: ["a", "b"] },
      readAs: "relations: a < b means a ≤ b; then reversed",
      evidence: {
        tops: ["a", "b"],
        cover: [
          ["a", "c"],
          ["b", "c"],
        ],
        witness: { point: "c", tops: ["a", "b"] },
        components: null,
        indChain: ["c", "a"],
        largeIndChain: ["c", "a"],
      },
    },
  ]);
});

test("nauty's posets have the published dimensions", SLOW, async () => {
  const counts = {};
  for (const { points, dim } of await reports("", NAUTY_POSETS)) {
    counts[points] ??= [];
    counts[points][dim] = (counts[points][dim] ?? 0) + 1;
  }
  expect(counts).toEqual(UNLABELED_BY_DIMENSION);
});

test("names stay text in a diagram and in a report", SLOW, async () => {
  const names = ['"]; evil [x="', "back\\N\\", "&lt;b>", "two\nlines\u001b[2J"];
  const input = JSON.stringify({
    points: names,
    order: [
      [names[0], names[1]],
      [names[0], names[3]],
    ],
  });
  const dot = await output("dim --dot", input);
  expect(
    dot.flatMap((line) => /^ {2}n\d \[label=("(?:[^"\\]|\\.)*")[\],]/.exec(line)?.[1] ?? []),
  ).toEqual(['"\\"]; evil [x=\\""', '"back\\\\N\\\\"', '"&amp;lt;b>"', '"two lines [2J"']);
  expect(dot.filter((line) => line.includes("->"))).toEqual(
    ["n0 -> n1", "n0 -> n3"].map((edge) => expect.stringMatching(`${edge} .*penwidth`)),
  );
  expect((await output("dim", input)).join("")).not.toContain("\u001b");
});

test("a legacy code page is read with a warning", async () => {
  const { stdout, stderr } = await zdimCli("dim", Buffer.from("café < thé", "latin1"));
  expect(stdout).toContain("greatest thé");
  expect(stderr).toMatch(/warning: .*line 1 is not UTF-8/);
});

test("a bad line ends a stream after the good ones", async () => {
  const { status, stdout, stderr } = await zdimCli("dim --json", "&AO\n&A?\n&A\n&AO\n");
  expect([status, stdout.trim().split("\n").length]).toEqual([2, 2]);
  expect(stderr).toMatch(/^zdim: standard input: line 3: the line is too short[^\n]*\n$/);
});

test.each([
  ["dim nowhere.txt", "cannot read nowhere.txt"],
  ["dim tests", "cannot read tests"],
  ["dim --from yaml", '"yaml"'],
  ["dim --json --dot", "cannot be used with"],
  ["list 31", "from 0 to 30"],
])("zdim %s is refused", (command, cause) => expectRefusal(command, cause));

test("the report says what is not quick in a large space", SLOW, () => {
  const n = 30_000;
  const pairs = upTo(n - 1).flatMap((i) =>
    [1, 2, 3].map((k) => [i, i + 1000 * k + ((i * k * k) % 997)]).filter(([, j]) => j < n),
  );
  const space = FiniteSpace.fromOrder(upTo(n - 1), pairs);
  expect(textReport(space).join("\n")).toMatch(
    /dimq +not worked out.*\ntests .*not regular; contractible is not worked out/s,
  );
  expect(JSON.parse(jsonReport(space))).toMatchObject({
    dimq: null,
    contractible: null,
    connected: true,
  });
});
