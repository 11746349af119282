// The edges of the commands that take a condition.

import { expect, test } from "vitest";
import { expectRefusal, output, scratch, zdimCli } from "../support/cli.js";
import { SLOW } from "../support/slow.js";

const file = scratch();
const UNNAMED = "{X, ∅, {a}, {a,b}}";
const PAST_EXACT = "dim * 99999999 * 99999999 * 99999999 = 0";

test.each([
  [["tally --by f --define -"], /standard input/, "let f = dim"],
  [["ask -euler -e a<b"], /--/],
  [["find", "-1 = euler"], /--/],
  [["find t0 --define", file("x".repeat(3 << 20))], /larger than 2 MiB/],
  [["ask dim -e a<b --define", file("let f = dimm;")], /^zdim: in \S+file-\d+, line 1, column 9/],
  [["find", "t0 \u200b"], /\\u200b/],
  [["count 12 --where t1"], /^(?!.*homeomorphism).*past the limit/],
  [["pick", PAST_EXACT], /line 2: .*2\^53/, "X = {a}\nX = {a, b, c}; a < b, c\n"],
])("%j is refused", async (command, cause, input?) => {
  const { status, stderr } = await zdimCli(command, input);
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
});

test("a table keeps the rows before a refused space, which reads back", SLOW, async () => {
  const { status, stdout, stderr } = await zdimCli([
    "table 4 --unlabeled --where",
    PAST_EXACT.replace("dim", "max(dim, 0)"),
  ]);
  expect([status, stdout.match(/\d+ +\d+$/gm)?.length]).toEqual([2, 3]);
  expect(await output(["ask dim -e", stderr.split("The space is ")[1]])).toEqual(["1"]);
});

test(
  "a merge spaces the condition as the whole run does, and a b-file is ASCII",
  SLOW,
  async () => {
    const counting = (flags) => output([`count 4 ${flags} --where`, "∀ open U:U⊆cl( U )"]);
    const shard = file((await counting("--shard 0/1")).join("\n"));
    expect(await output(["merge --json", shard])).toEqual(await counting("--json"));
    const lines = await output(["table 2 --format bfile --where", "let α = t0; ∀ set A: α"]);
    expect(lines.join("")).toMatch(/^[ -~]+$/);
  },
);

test(
  "an answer that may depend on unnamed points warns, and says how to name them",
  SLOW,
  async () => {
    for (const command of [["ask", "count(semiopen A)", "-e"], ["make dual -e"]]) {
      const { status, stderr } = await zdimCli([...command, UNNAMED]);
      expect([status, stderr]).toEqual([0, expect.stringMatching(/warning: .*X = \{a, b, c, d\}/)]);
    }
    expect(await output(["ask", "dim + opens", "-e", UNNAMED])).toEqual(["4"]);
  },
);

test("in pick --json, a user's names replace no key, and a refused term is null", async () => {
  const condition = `let dim = 7; let line = 1; let big = ${PAST_EXACT.replace("dim", "points")}; dim > line or big`;
  const [json] = await output(["pick --json", condition], "X = {a}");
  expect(JSON.parse(json)).toMatchObject({
    dim: 0,
    "dim'": 7,
    line: "X = {a}",
    "line'": 1,
    big: null,
  });
});

test("no control character of a comment reaches the terminal", async () => {
  const lines = await output(["properties f --define", file("# red\u001b[31m\nlet f = t0;")]);
  expect(lines.join("")).not.toContain("\u001b");
});

test("--explain prints a plan that has the same value, and its cost", SLOW, async () => {
  const expression = "count(set A: all semiopen U: A <= U implies cl(A) <= U)";
  const plan = (await output(["ask --explain -e a,b<c", expression])).join("\n");
  expect(plan).toMatch(/hull\(.*one table for all sets.*# about [\d,]+ steps/s);
  expect(await output(["ask -e a,b<c", plan])).toEqual(await output(["ask -e a,b<c", expression]));
  const spelt = (text) => output(["find --explain", text]);
  expect(await spelt("some set A: int(A) = A and dense(A)")).toEqual(
    await spelt("some open U: X <= cl(U)"),
  );
});

test("a variable with too many values is refused before any work", () =>
  expectRefusal(["find --up-to 5", "some family M: X in M"], /at most 4 points/));
