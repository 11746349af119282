import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSpaces } from "../../src/index.js";
import { samples, WRITERS } from "../support/notations.js";
import { outline, read } from "../support/read.js";
import { SLOW } from "../support/slow.js";

const FOLDER = "tests/fixtures/unclear";
const INPUTS = readFileSync(`${FOLDER}/expected.tsv`, "utf8")
  .split("\n")
  .slice(1, -1)
  .map((line) => line.split("\t"));

/** What the warning or the refusal must name. Any other input must be read rightly, and in silence. */
const CAUSES = {
  "angle-pairs": "round brackets",
  "braced-phi": '"φ"',
  "braces-as-list": '"{a, b}"',
  "closed-other": "cerrados",
  "closure-equations": '"cl"',
  "comment-says-closed": "closed sets",
  "comment-says-direction": "upper lower",
  "dict-name": '"faces"',
  "dot-drawn": "drawn downward",
  findstat: "FindStat",
  "gap-range": "range",
  "graph-file": "GML",
  "header-covers": "covers",
  hierarchy: "parent,child",
  igraph: "igraph",
  "key-list": '"(q,r)"',
  "matrix-label": '"Ann" has a row, and "ann" a column',
  nauty: "nauty",
  "near-names": '"BETA"',
  "null-parent": '"NULL"',
  "nx-adjlist": "adjacency lists",
  "nx-multiline": '"{}"',
  obo: "OBO",
  "pandas-default": "header",
  positional: "by position",
  "sentence-other": "con la topología",
  repl: "--from pairs",
  "sparse-matrix": "Matrix Market",
  "subbasis-advice": "--from covers",
  "taken-for-dot": "Mathematica",
  "tex-diagram": "tikz-cd",
  "title-up": "up-sets",
  triples: "three columns",
  "two-topologies": "two families",
  weighted: "three columns",
  yaml: "YAML",
};

test.each(INPUTS)("%s: %s", (file, want, ...figures) => {
  const cause = Object.entries(CAUSES).find(([start]) => file.startsWith(start))?.[1];
  let outcome = { space: null, warnings: [] };
  try {
    outcome = read(readFileSync(`${FOLDER}/${file}`));
  } catch (error) {
    expect(want).not.toBe("read");
    outcome.warnings.push(error.message);
  }
  const { space, warnings } = outcome;
  expect(warnings).toEqual(cause ? [expect.stringContaining(cause)] : []);
  expect(warnings.join()).not.toContain("zdim reads basis");
  if (space && want !== "flagged")
    expect([space.points.length, space.dim, space.ind].map(String)).toEqual(figures);
});

test("an unknown title is told in every notation, and changes no answer", SLOW, () => {
  fc.assert(
    fc.property(samples, fc.constantFrom(...WRITERS), (sample, [, [, write]]) => {
      const { space, warnings } = read(`Suljetut joukot, nurinpäin käännettynä\n${write(sample)}`);
      expect(warnings.join()).toMatch(/uljetut/);
      expect(space.toJSON()).toEqual(read(write(sample)).space.toJSON());
    }),
    { numRuns: 200 },
  );
});

test.each([
  "τ = {∅, {a}, {a,b}}",
  "Example 3.2 (Sierpiński space)\n{∅, {a}, {a,b}}",
  "Let (X, τ) be the space with X = {a,b} and τ = {∅, {a}, X} (see [3]).",
  "A topology on {a,b} is {∅, {a}, X}",
  "The open sets are ∅, {a} and {a,b}.",
  "# anything at all\n\\mathcal{T}_1 = {∅, {a}, {a,b}}",
  "# open sets are down-sets, closed under union\n{∅, {a}, {a,b}}",
  "edges = [(a,b)]",
  "edgelist = [(a,b)]",
  "source,target\na,b",
  "In Example 3, a < b.",
  "Let (P, ≤) be the poset on P = {a,b} with $a<b$.",
  "**Relations:** a < b",
  "digraph Hasse { rankdir=BT; a -> b [arrowhead=none] }",
  "digraph { b -> a [dir=back, arrowtail=none] }",
  '{"points": ["a","b"], "order": [["a","b"]], "dim": 0, "largeInd": 0, "name": "whatever"}',
])("%j is plain", (text) => {
  const { space, warnings } = read(text);
  expect([outline(space), warnings]).toEqual(["a<b", []]);
});

test.each([
  [
    "faces = {'c': ['a','b'], 'd': ['c']}",
    /"faces".*below the points.*--dual\) has dim 0, ind 2, Ind 0/,
  ],
  ["τ^c = {∅, {a}, {a,b}}", '"τ^c"'],
  ["P^{op} = [(a,b), (a,c)]", '"P^{op}"'],
  ["M^T = [[1,1,1],[0,1,0],[0,0,1]]", '"M^T"'],
  ["mayor,menor\nb,a\nc,a", '"mayor,menor"'],
  ["leq = {a: [a, b], b: [b]}", '"leq"'],
  ["设X={a,b}，τ={∅,{a},X}是拓扑。", "是拓扑"],
  ["The complements of {∅, {a}, {a,b}}", "complements"],
  ["Let a, b, d be points with a < b", "a, b, d"],
  ["a < b; not d < c", '"not"'],
  ["K_a = {a,b}\nK_b = {b}", '"K_a"'],
  ["{∅, {a}, {a,b}} # fermés", "fermés"],
  ["# (x, y) means y <= x\n[(a,b), (a,c)]", "speaks against"],
  ["parents = {a < b}", '"parents"'],
  ['[{"parent": "a", "child": "b"}]', "parent, child"],
  ['{"points": [1,2], "order": [[1,2]], "direction": "down"}', '"direction"'],
  ["digraph { 2a -> b [width=1.5in] }", "where Graphviz sees two"],
  ["digraph { /* reversed */ a -> b }", "reversed"],
  ["digraph { a -> b; c [style=invis] }", 'invisible node "c"'],
  ["x_1 < b; x1 < c", '"x1" is a point of its own, beside "x_1"'],
  ["a < b\nb. < c", '"b."'],
  ["a < b; ａ < c", '"ａ"'],
  ["a < b; а < c", '"а"'],
  ["a < b; b < None", '"None"'],
  ["`a < b", "markup"],
  ["a < {b, c}", '"{b, c}"'],
])("%j is told, until its notation is named", (text, warning) => {
  const { space, warnings } = read(text);
  expect(warnings).toHaveLength(1);
  expect(warnings[0]).toMatch(warning);
  const named = read(text, space.readAs.split(":")[0]);
  expect([named.space.toJSON(), named.warnings]).toEqual([space.toJSON(), []]);
});

test.each([
  ["a < A; a1 < A1", "a1<A1 a<A"],
  ["∅ < {a} < {a,b} < X", "{a,b}<X {a}<{a,b} ∅<{a}"],
  ["{∅, {φ}, {φ, ψ}}", "φ<ψ"],
  ["- < 0\n+ < 0", "+<0 -<0"],
  ["**1 < *11; 1** < 111", "**1<*11 1**<111"],
])("the names of %j are meant", (text, expected) => {
  const { space, warnings } = read(text);
  expect([outline(space), warnings]).toEqual([expected, []]);
});

test("a stream tells the same thing once, also from a comment before it", () => {
  const warnings = [];
  const text = `# opposite orders\n${'{"order": [[1,2]], "rank": 1}\n'.repeat(5)}`;
  expect(parseSpaces(text, { onWarning: (message) => warnings.push(message) })).toHaveLength(5);
  expect(warnings).toEqual([
    expect.stringContaining("opposite"),
    expect.stringContaining('"rank"'),
  ]);
});

test.each(["c is the only closed point", "{c} is closed", "the closed points are b and c"])(
  "the comment %j speaks of points, and not of the family",
  (comment) => {
    expect(read(`# ${comment}\n{∅, {p}, {p,q}, {p,q,r}}`).warnings).toEqual([]);
  },
);

test.each(["each set is closed", "F is the closed sets"])("but %j speaks against it", (comment) => {
  expect(read(`# ${comment}\n{∅, {p}, {p,q}, {p,q,r}}`).warnings).toHaveLength(1);
});
