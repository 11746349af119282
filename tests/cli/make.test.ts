import { expect, test } from "vitest";
import { parseSubset } from "../../src/read/subset.js";
import { expectRefusal, output, scratch, zdimCli } from "../support/cli.js";
import { SLOW } from "../support/slow.js";

const file = scratch();

test("dim reads a product, and measures a subset of it", SLOW, async () => {
  const [line] = await output(["make product -e", "a < b, c", "-e", "0 < 1"]);
  expect((await output(["dim --subset", "(a,0),(b, 1)"], line)).slice(-5)).toEqual([
    "subset      {(a,0), (b,1)}: not open, not closed, dense",
    "closure     {(a,0), (a,1), (b,0), (b,1), (c,0), (c,1)}",
    "interior    {(a,0)}",
    "boundary    {(a,1), (b,0), (b,1), (c,0), (c,1)}",
    "subspace    dim 0, ind 1, Ind 0, dimq 0",
  ]);
});

test("a join keeps the order of its files and texts", async () => {
  const [line] = await output(
    ["make -e", "{{a}}", "join", file("b < c"), "--from=text", "--expression=-1", "-"],
    "e",
  );
  expect(JSON.parse(line).order.map((pair) => pair.join("<"))).toEqual([
    "{{a}}<b",
    "b<c",
    "c<-1",
    "-1<e",
  ]);
});

test("a core is made of each space, with the warnings of dim", async () => {
  const { stdout, stderr } = await zdimCli([
    "make core -e",
    "faces = {a: [b]}",
    "-e",
    "a, b < c, d; c < e",
  ]);
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).points.length),
  ).toEqual([1, 4]);
  expect(stderr).toMatch(/^zdim: warning: text 1: .*"faces"[^\n]*\n$/);
});

test.each([
  ["make product -e a<b", "two or more spaces, got 1"],
  ["make subspace -e a<b", "needs its points"],
  ["make subspace -e a<b --subset a,z", '"z" is not one of the points (a, b)'],
  ["make cone -e a<b", "product, sum, join"],
])("zdim %s is refused", (command, cause) => expectRefusal(command, cause));

test.each([
  ["a, c", ["a", "c"]],
  ["{a,c}", ["a", "c"]],
  ["{a,b}", ["{a,b}"]],
  ['"x, y",x_{1}', ["x, y", "x_1"]],
  ["{}", []],
])("the subset %s", (text, expected) => {
  expect(parseSubset(text, ["a", "b", "c", "{a,b}", "x, y", "x_1"])).toEqual(expected);
});

test("a subspace is as large as its diagram, and not as the paths to it", SLOW, async () => {
  const lines = Array.from({ length: 10_000 }, (_, i) => `${i} < ${i + 1}, ${i + 2}`);
  const evens = Array.from({ length: 5000 }, (_, i) => 2 * i).join();
  const [line] = await output(["make subspace --subset", evens], lines.join("\n"));
  expect(JSON.parse(line).order).toHaveLength(4999);
});

test("a result that could not be read back is refused", SLOW, async () => {
  const points = Array.from({ length: 500 }, (_, i) => `${"x".repeat(1000)}${i}`);
  const path = file(JSON.stringify({ points, order: [] }));
  await expectRefusal(["make join", path, path], /zdim reads back at most/);
});

test.each([
  ["dim --subset a --subset c -e a<c", /--subset takes one value, got "a" and "c"/],
  ["count 3 --method merged --method backtrack", /--method takes one value/],
  ["table 3 --json --format csv", /two formats/],
])("zdim %s drops no value", (command, cause) => expectRefusal(command, cause));
