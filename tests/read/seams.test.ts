import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { outline, read } from "../support/read.js";

const file = (name) => readFileSync(new URL(`../fixtures/seams/${name}`, import.meta.url));
const [, ...rows] = String(file("expected.tsv")).trim().split("\n");

/** For the inputs that are not read as meant: whether zdim warns or refuses, and the words that name the cause. */
const TOLD = {
  "and-ends-a-list.txt": ["warns", /"and"/],
  "bullets-only.md": ["warns", /bullet/],
  "comma-both-ways.txt": ["warns", /the comma in "a, b"/],
  "csv-error-cell.tsv": ["warns", /#DIV/],
  "csv-remarks-column.csv": ["refuses", /"Remarks"/],
  "for-all.tex": ["warns", /all/],
  "letters-run-together.txt": ["warns", /"ab"/],
  "overline.tex": ["refuses", /overline/],
  "poset-of-sets.txt": ["warns", /--from inclusion/],
  "set-difference.txt": ["refuses", /operations on sets/],
  "specialization.txt": ["warns", /Specialization.*--dual/],
  "title-turns-the-pairs.txt": ["refuses", /less than.*--dual/],
  "undeclared-point.txt": ["warns", /declared points.*: d$/],
};

test.each(rows.map((row) => row.split("\t")))("%s is %s", (name, want, ...measures) => {
  const [how, cause] = TOLD[name] ?? [];
  if (how) expect(want).toMatch(/either|flagged|ambiguous/);
  if (how === "refuses") return expect(() => read(file(name))).toThrow(cause);
  const { space, warnings } = read(file(name));
  if (how) return expect(warnings.join("\n")).toMatch(cause);
  expect([space.pointCount, space.dim, space.ind]).toEqual(measures.slice(0, 3).map(Number));
  if (name !== "csv-stars-in-cell.csv") expect(warnings).toEqual([]);
});

describe("in silence", () => {
  test.each([
    ["x_1 < y; x₁ < z; x_{1} < w", "x_1<w x_1<y x_1<z"],
    ["x^2 < y; x² < z", "x^2<y x^2<z"],
    ["-1 < 0; −1 < 1", "-1<0 -1<1"],
    ["a'' < b; a″ < c; a^{\\prime\\prime} < d", "a''<b a''<c a''<d"],
    ["\\mathbb{Z}_2 < G; ℤ₂ < H", "\\mathbb{Z}_2<G \\mathbb{Z}_2<H"],
    ["\\bot < a; ⊥ < b", "\\bot<a \\bot<b"],
    ["\\phi < a; φ < b", "\\phi<a \\phi<b"],
    ["{} ⊂ {a}; ∅ ⊂ {b}", "{}<{a} {}<{b}"],
    ["{(\\alpha, b), (α, c)}", "\\alpha<b \\alpha<c"],
    ["τ = {∅, {\\alpha}, {α, β}}", "\\alpha<β"],
    ["X = {x_1, x₁}; x_1 < x₁", "x_1<x₁"],
    ["X = {a, b}", "a b"],
    ["X = {}", ""],
    ["Points: low, high, odd\nOrder: low < high", "low<high odd"],
    ["Elements: 1, 2, 3.\n(1,2), (1,3)", "1<2 1<3"],
    ["a < b and c < d", "a<b c<d"],
    ["0 < a < 1, 0 < b < 1", "0<a 0<b a<1 b<1"],
    ["1 < a, b; a, b < ab", "1<a 1<b a<ab b<ab"],
    ["carrier = {a, b}\ntopology = {∅, {a}, carrier}", "a<b"],
    ["({∅, {1}, {2}}, ⊆)", "∅<{1} ∅<{2}"],
    ["source,target,,\na,b,,\n🙂,b,,", "a<b 🙂<b"],
    ["weight;to;x;from\n1;b;;a", "a<b"],
    ['source,target,label\n5" disk,b,:(\nb,c,:)', '5" disk<b b<c'],
    ['source,target\n"a\tb","c\nd"', "a\tb<c\nd"],
    ["#,source,target\n1,a,b", "a<b"],
    ["source,target\n(0,0),(0,1)", "(0,0)<(0,1)"],
    ["source,target\nRoom #1,Room #2", "Room #1<Room #2"],
    ["digraph { a -> b [dir=both, arrowhead=none] }", "b<a"],
    ['digraph { a -> b [color="#00000000"] }', "a b"],
    ["digraph { a\u00a0b -> c }", "a\u00a0b<c"],
  ])("%j is %j", (text, order) => {
    const { space, warnings } = read(text);
    expect([outline(space), warnings]).toEqual([order, []]);
  });
});

test.each([
  ['"\\alpha" < b; "α" < c', /of its own/],
  ["source,target\n\\alpha,b\nα,c", /of its own/],
  ["X = {a, b}\na < c", /line 2.*declared.*c/],
  ["a and b < c", /"and"/],
  ["0 < a, b and c < 1", /"and"/],
  ["Let P be given by 0 < a, b and c.", /and c/],
  ["# the lattice\n{∅, {a}, {a,b}}", /inclusion/],
  ["# Alexandrov\n[(a,b)]", /--dual/],
  ["# x covers y\n[(a,b)]", /--dual/],
  ["a < b; c < d; x < ac", /run together/],
  ["a,b\n#c,d\nb,e", /comment/],
  ["source,target,relation\na,b,mutual", /mutual/],
  ["source,target,weight\na,b,1\nTotal,,1", /Total/],
  ["a < b, source, target\nc, d, e", /a < b/],
  ["digraph { a -> b [color=white] }", /white/],
])("%j is read with a warning", (text, cause) => {
  expect(read(text).warnings.join("\n")).toMatch(cause);
});

test.each([
  "A < B, C, D\nE < B, C, D",
  "A, B, C < D\nE < A, B, C",
  "A \\leq B, C, D\nE \\leq B, C, D",
  "A<B; C; D\nE<B; C; D",
  "A, B, C\nA < B, C, D",
  "X = {A, B, C, D}\nA < B, C, D",
  "Points: A, B, C, D, E\n(A,B), (A,C), (A,E)",
  "A: B, C, D\nE: B, C, D",
  "{A, B, C, D}\n{A, B, C, D, E}",
  '{"points": ["A","B","C","D"],\n"order": [["A","B"],["A","C"],["A","D"]]}',
  "digraph { A; B; C; D;\n A -> B; A -> C; A -> D; E }",
  "A,B,C\n1,1,1\n0,1,0\n0,0,1",
])("points that are named like columns make no header of %j", (text) => {
  const shape = (names) => {
    const { space } = read(text.replace(/[A-E]/g, (x) => names["ABCDE".indexOf(x)]));
    const places = (points) => points.map((x) => names.indexOf(x)).sort();
    return space.points.map((x) => `${places([x])}: ${places(space.closure([x]))}`).sort();
  };
  const expected = shape(["p", "q", "r", "s", "t"]);
  for (const names of [
    "left right r s t",
    "p left right s t",
    "source q target s t",
    "p q source target t",
  ])
    expect(shape(names.split(" "))).toEqual(expected);
});

test("markup and comments in a table count with --from too", () => {
  expect(read("*a*,a", "edges").space.points).toEqual(["*a*", "a"]);
  expect(read("a,b\n#c,d", "edges").warnings).toEqual([expect.stringContaining("#c,d")]);
});

test.each([
  ["source,target\na,b\nsource,target\nc,d", /line 3.*header/],
  ['source,target\na,b\n"c,d', /line 3.*quote/],
  ['"","V1","V2","V3"\n"1",1,1,1\n"2",0,1,0\n"3",0,01,1', /must be 0 or 1/],
])("%j is refused", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test("--from inclusion needs no cue, and a reversed cue is refused", () => {
  expect(outline(read("{{a}, {b, a}, {c}}", "inclusion").space)).toBe("{a}<{a,b} {c}");
  expect(() => read("{∅, {a}} ordered by reverse inclusion")).toThrow(/--dual/);
});
