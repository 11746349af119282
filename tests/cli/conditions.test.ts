import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { expectRefusal, output, scratch } from "../support/cli.js";
import { CONDITIONS } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const file = scratch();
const SUM = "some set A: dim > A.dim + (X - A).dim + 1";

test("a match shows its witnesses, and still reads back in silence", SLOW, async () => {
  const [line] = await output(["find", SUM]);
  expect(line).toBe("X = {a, b, c, d}; a < b, c, d  # dim 2, ind 1, Ind 1; A = {a}");
  const [json] = await output(["find --points 4 --json", SUM]);
  expect(JSON.parse(json).witnesses).toEqual({ A: ["a"] });
  for (const text of [line, json])
    expect(await output(["ask", SUM], text)).toEqual(["true", "A = {a}"]);
  expect(JSON.parse((await output(["pick --json", SUM], json))[0]).witnesses).toEqual({ A: ["a"] });
});

test("the text of find goes through pick, dim and tally as its spaces", SLOW, async () => {
  const lines = await output(["find --points 0..3", "dual.Ind < 2"]);
  const picked = (await output("pick not(connected)", lines.join("\n"))).join("\n");
  expect((await output("dim --json", picked)).map((line) => JSON.parse(line).points)).toEqual([
    0, 2, 3, 3, 3,
  ]);
  expect(JSON.parse((await output("tally --json", picked))[0]).spaces).toBe(5);
});

test("the reach of a search falls with its variables, and is told", SLOW, async () => {
  const [line] = await output(["find", "points < 0 and some set A, B, C: A & B = C"]);
  expect(line).toMatch(/no space on 1 to 8 points/);
});

test("ask takes a file, JSON and several files of definitions", SLOW, async () => {
  const defined = [
    "--define",
    file("let top(x) = closed({x}); # a comment"),
    "--define",
    file("let tops = {top x};"),
  ];
  const [line] = await output(["ask --json tops", file("a < b, c"), ...defined]);
  expect(JSON.parse(line)).toEqual({ sort: "set", value: ["b", "c"], witnesses: {} });
  await expectRefusal(
    ["ask dim -e a<b --define", file("let a = 1;\nlet b = c;")],
    /file-\d+, line 2, column 9/,
  );
});

test("tally takes any expressions", SLOW, async () => {
  const spaces = (await output("find t0 --points 3 --json")).join("\n");
  const [line] = await output(
    ["tally --json --by", "max(width, 2) * 10000000000, lattice"],
    spaces,
  );
  expect(JSON.parse(line).counts.map(Object.values)).toEqual([
    [2e10, false, 3],
    [2e10, true, 1],
    [3e10, false, 1],
  ]);
});

test("properties lists every name, and shows one", SLOW, async () => {
  expect((await output("properties")).join("\n")).toMatch(/betti\(k\).*semiopen\(A\).*lattice/s);
  expect(await output("properties dense")).toEqual([
    "# dense(A): has the whole space as its closure",
    "let dense(A) = cl(A) = X;",
  ]);
  await expectRefusal("properties Hausdorf", /hausdorff/);
});

test("dim --homology gives the groups", SLOW, async () => {
  const plane = CONDITIONS.projectivePlane;
  expect(await output("dim --homology", plane)).toContain("homology    H0 = Z, H1 = Z/2");
  expect(JSON.parse((await output("dim --homology --json", plane))[0])).toMatchObject({
    homology: [
      { rank: 1, torsion: [] },
      { rank: 0, torsion: ["2"] },
    ],
    euler: 1,
  });
});

test("a b-file holds its condition as a comment, on one line", async () => {
  expect(
    await output(["table 2 --unlabeled --format bfile --where", "t0 # first\nand chain"]),
  ).toEqual([
    "# unlabeled spaces on n points where t0 and chain",
    "# let chain = points = ind + 1;",
    "0 1",
    "1 1",
    "2 1",
  ]);
});

test("shards merge, but not those of another definition", SLOW, async () => {
  const part = async (i, body) =>
    (
      await output([`table 6 --shard ${i}/2 --where mine --define`, file(`let mine = ${body};`)])
    )[0];
  const parts = await Promise.all([
    part(0, "door"),
    part(1, " door # the same\n"),
    part(1, "lattice"),
  ]);
  const rows = await output("merge --format csv -", parts.slice(0, 2).join("\n"));
  expect(rows.slice(2, 7).map((row) => row.split(",")[1])).toEqual(
    CONDITIONS.conditions.door.labeled.map(String),
  );
  await expectRefusal("merge -", /another job/, `${parts[0]}\n${parts[2]}`);
});

test("jobs of version 4 merge and resume", SLOW, async () => {
  const stored = (name) => `tests/fixtures/v4/${name}.json`;
  expect(await output(["merge", stored("door-0"), stored("door-1")])).toEqual([
    String(CONDITIONS.conditions.door.labeled[4]),
  ]);
  expect(await output(["merge", stored("minimal-0"), stored("minimal-1")])).toEqual(["7929"]);
  const checkpoint = file(readFileSync(stored("checkpoint")));
  expect(
    await output(["count 10 --t0 --unlabeled --where connected --checkpoint", checkpoint]),
  ).toEqual(["2360719"]);
});

test.each([
  ["count 12 --where t0", /limit/],
  ["count 3 --where t0 --method merged", /cannot be used/],
  ["count 3 --define x", /needs --where/],
  ["table 3 --shard 0/2", /needs --where/],
])("zdim %s is refused", (command, cause) => expectRefusal(command, cause));
