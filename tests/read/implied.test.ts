// The notations that give only the points: facets and divisibility.

import { expect, test } from "vitest";
import { ask } from "../../src/index.js";
import { outline, read } from "../support/read.js";
import { upTo } from "../support/reference.js";

const EDGES = "{1}<{1,2} {2}<{1,2} {2}<{2,3} {3}<{2,3}";

test.each([
  "facets := [[1,2],[2,3]];",
  "facets = {{2, 3}, {2, 1}, {2}}",
  "# a simplicial complex\n[[1,2],[2,3]]",
  "The simplicial complex with facets {1,2}, {2,3}.",
  "SimplicialComplex([[1,2],[2,3]])  # its face poset",
  '{"facets": [[1,2],[2,3]]}',
  "facets: [(1, 2), (2, 3)]",
])("%j is a path of two edges", (text) => {
  expect(outline(read(text).space)).toBe(EDGES);
});

test("--from facets needs no cue, and a listed vertex in no facet is a point", () => {
  expect(outline(read("[[1,2],[2,3]]", "facets").space)).toBe(EDGES);
  expect(read("V = {1, 2, 3}; facets = {{1, 2}}").space.points).toEqual([
    "{1}",
    "{2}",
    "{3}",
    "{1,2}",
  ]);
});

test("a cue that may be a remark, or a point, changes no reading", () => {
  const pairs = read("# the face poset of a triangulation\n[[1,2],[2,3]]");
  expect([outline(pairs.space), pairs.warnings.join()]).toEqual([
    "1<2 2<3",
    expect.stringMatching(/--from facets/),
  ]);
  expect(outline(read("[(ridge, facet), (facet, cell)]").space)).toBe("facet<cell ridge<facet");
  expect(outline(read("# divisibility\n1 < 2, 3").space)).toBe("1<2 1<3");
});

test.each([
  ["[[1,2,3],[2,3,4],[3,4,5]]", /--from facets/],
  ["{{a,b}, {b,c}, {a,c}}", /--from facets/],
  [`facets = [[${upTo(60)}]]`, /at most 100000 points/],
  [`facets = [[${upTo(15)}], [${upTo(15).map((x) => x + 16)}]]`, /at most 100000 points/],
  ["facets = [[1,1,0],[0,1,1]]", /twice/],
  ["({0, 1, 2}, |)", /"0" is none/],
  ["{1, 2, x} ordered by divisibility", /"x" is none/],
  ["({1, 2, ..., 12}, |)", /\.\.\./],
  ["({1, 2, 2}, |)", /twice/],
])("%j is refused", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test.each([
  "({1, 2, 3, 6}, |)",
  "P = ({6, 3, 2, 1}, ∣)",
  "$(\\{1, 2, 3, 6\\}, \\mid)$",
  "Let D = {1, 2, 3, 6} be ordered by divisibility.",
  "# divisibility\n[1, 2, 3, 6]",
])("%j is the divisors of 6", (text) => {
  const { space, warnings } = read(text);
  expect([outline(space), warnings]).toEqual(["1<2 1<3 2<6 3<6", []]);
});

test("numbers are divided exactly, however large or many", () => {
  const big = 3n ** 40n;
  expect(outline(read(`({3, ${big}, ${big + 1n}}, |)`).space)).toBe(`3<${big} ${big + 1n}`);
  const { space } = read(`({${upTo(2000).slice(1)}}, |)`);
  expect(["width", "ind"].map((name) => ask(name, space).value)).toEqual([1000, 10]);
});
