import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { CLI, expectQuietEnd, expectRefusal, output, scratch, zdimCli } from "../support/cli.js";
import { NAUTY_POSETS, UNLABELED_T0_BY_PROPERTY, upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const file = scratch();

test("pick passes lines on unchanged", SLOW, async () => {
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

test("three different dimensions need six points", SLOW, async () => {
  const [line] = await output(
    ["pick --json --first 1", "dim != ind and ind != Ind and Ind != dim"],
    NAUTY_POSETS,
  );
  expect(JSON.parse(line).points).toBe(6);
});

test("tally counts by the three dimensions", SLOW, async () => {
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

test("tally counts by any properties, whatever their size", SLOW, async () => {
  const [line] = await output("tally --json --by points,dimq,core.points", NAUTY_POSETS);
  const rows = JSON.parse(line).counts.filter(({ points }) => points === 7);
  for (const [key, name] of [
    ["dimq", "dimq"],
    ["core.points", "core"],
  ]) {
    const row = UNLABELED_T0_BY_PROPERTY[7][name];
    expect(
      row.map((_, k) =>
        String(rows.reduce((sum, each) => sum + (each[key] === k ? each.count : 0), 0)),
      ),
    ).toEqual(row);
  }
  const wide = JSON.stringify({ points: upTo(39), order: [] });
  expect(await output("tally --by t1,maxima", `${wide}\n&AO\n${wide}`)).toEqual([
    " t1  maxima  spaces",
    " no       1       1",
    "yes      40       2",
    "all               3",
  ]);
  await expectRefusal("tally --by dim,breadth", "breadth is not known", "");
});
