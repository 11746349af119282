import { expect, test } from "vitest";
import { parsePosets } from "../../src/index.js";
import { expectRefusal, output, scratch, zdimCli } from "../support/cli.js";
import { BELL, PAPER_ZDIM, POSETS, ZDIM, ZDIM_T0 } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const file = scratch();

test("count prints the bare number", SLOW, async () => {
  expect(await output("20")).toEqual([String(ZDIM[20])]);
  expect(await output("--t0 20")).toEqual([String(ZDIM_T0[20])]);
  expect(await output("count 0")).toEqual(["1"]);
});

test("the main job walks every partition of 16 points", SLOW, async () => {
  const [line] = await output("count 16 --t0 --method backtrack --json");
  expect(JSON.parse(line)).toEqual({
    n: 16,
    t0: true,
    count: "1265630395473933700159254497",
    method: "backtrack",
    partitions: String(BELL[16]),
    seconds: expect.any(Number),
  });
});

test("--posets paper warns, and gives the paper's number", async () => {
  expect(await zdimCli("19 --posets paper")).toEqual({
    status: 0,
    stdout: `${PAPER_ZDIM[19]}\n`,
    stderr: expect.stringMatching(/^zdim: warning: .*misprints.*\n$/),
  });
});

test("--posets FILE reaches n = 21", async () => {
  const table = file([...POSETS, 10n ** 42n].map((count, k) => `${k} ${count}\n`).join(""));
  const merged = await zdimCli(["21 --posets", table]);
  expect(merged).toMatchObject({
    stdout: expect.stringMatching(/^\d{44}\n$/),
    stderr: expect.stringContaining("congruence"),
  });
  expect(await zdimCli(["21 --method recurrence --posets", table])).toEqual(merged);
  await expectRefusal(["3 --posets", file("0 1\n2 3\n")], /file-\d+: line 2: a gap/);
});

test("table prints every format", SLOW, async () => {
  expect(await output("table 3")).toEqual(["n  zdim", "0     1", "1     1", "2     4", "3    26"]);
  expect(await output("table 1 --t0 --format csv")).toEqual(["n,zdimT0", "0,1", "1,1"]);
  expect(parsePosets((await output("table 20 --t0 --format bfile")).join("\n"))).toEqual(ZDIM_T0);
  const [json] = await output("table 20 --format json");
  expect(JSON.parse(json)).toEqual(ZDIM.map((count, n) => ({ n, count: String(count) })));
  const latex = await output("table 5 --format latex --method iterative --threads 2");
  expect(latex.slice(-2)).toEqual(["5 & 3\\,642 \\\\", "\\end{tabular}"]);
});

test.each([
  ["21", "po(20) is not known"],
  ["table 21", "po(20) is not known"],
  ["-1", 'got "-1"'],
  ["count 2.5", 'got "2.5"'],
  ["abc", '"abc" is not a whole number or a command'],
  ["count abc", 'got "abc"'],
  ["count 1e1", 'got "1e1"'],
  ["count", "missing required argument"],
  ["5 6", "too many arguments"],
  ["5 --threads 0", "--threads must be"],
  ["5 --threads 99999", "threads must be"],
  ["5 --method fast", "merged, backtrack, iterative, recurrence"],
  ["5 --depth x", "--depth must be"],
  ["5 --thread 2", "unknown option"],
  ["5 --posets missing.txt", "cannot read missing.txt: no such file"],
  ["5 --shard 2/2", "0 ≤ I < M"],
  ["5 --shard 0/2 --method recurrence", "no parts"],
  ["table 5 --format xml", '"xml"'],
])("zdim %s is refused in one line", (command, cause) => expectRefusal(command, cause));
