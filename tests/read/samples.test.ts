// Inputs in the notations of papers, Sage, GAP and polymake. What their writers meant is model-labelled.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { outline, read } from "../support/read.js";

const file = (name) =>
  String(readFileSync(new URL(`../fixtures/samples/${name}`, import.meta.url)));

test.each([
  [file("angle-names.tex"), "1<⟨u⟩ 1<⟨v⟩ ⟨u⟩<W ⟨v⟩<W"],
  ["1 < ⟨a, b⟩ < G; ⟨a,b⟩ < H", "1<⟨a,b⟩ ⟨a,b⟩<G ⟨a,b⟩<H"],
  ["{⟨a, b⟩, ⟨a, c⟩}", "a<b a<c"],
  ["\\sqrt5 < a; \\sqrt{5} < b; √5 < c", "\\sqrt5<a \\sqrt5<b \\sqrt5<c"],
  ["\\frac12 < a; \\frac{1}{2} < b", "\\frac12<a \\frac12<b"],
  [file("pairs-of-lists.txt"), "[1,1,1,1]<[2,1,1] [2,1,1]<[2,2] [2,2]<[3,1] [3,1]<[4]"],
  ["digraph faces { a -> b }", "a<b"],
  [file("gap-digraph.txt"), "1<2 1<3 2<4 3<4", "covers"],
  [file("polymake-adjacency.txt"), "0<1 0<2 1<3 2<3", "covers"],
])("%j is read in silence", (text, expected, from = undefined) => {
  const { space, warnings } = read(text, from);
  expect([outline(space), warnings]).toEqual([expected, []]);
});

test("a root is one point, with braces or without", () => {
  expect(read(file("spelling-sqrt.tex")).space.pointCount).toBe(4);
});

test.each([
  [file("for-t-in.txt"), /for t in/],
  [file("and-so-on.txt"), /and so on/],
  [file("run-together.txt"), /"pqr".*run together/],
  [file("white-ruler.dot"), /white.*\n.*upside down/],
])("%j warns", (text, cause) => {
  expect(read(text).warnings.join("\n")).toMatch(cause);
});

test.each([
  [file("times-in-a-name.tex"), /times.*quote a name/],
  ["1 < C_2 × C_2 < G", /quote a name/],
  [file("gap-digraph.txt"), /--from covers/],
])("%j is refused", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});
