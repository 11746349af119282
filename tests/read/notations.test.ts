import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { NOTATIONS } from "../../src/read/notations.js";
import { samples, WRITERS } from "../support/notations.js";
import { outline, read } from "../support/read.js";
import { SAVED_AS } from "../support/saved.js";

const INPUTS = readFileSync("tests/fixtures/inputs/expected.tsv", "utf8")
  .split("\n")
  .slice(1, -1)
  .map((line) => line.split("\t"));

test.each(INPUTS)("%s: %s", (file, want, ...figures) => {
  const bytes = readFileSync(`tests/fixtures/inputs/${file}`);
  let outcome = {};
  try {
    outcome = read(bytes);
  } catch (error) {
    const cause = {
      either: /zdim reads|not a topology|this is |two ends|by position|arrows|colon/,
      ambiguous: /--from \w+.*--from \w+/,
      refuse: /graph6|not a basis/,
    };
    expect(error.message).toMatch(cause[want] ?? /^$/);
    return;
  }
  const { space, warnings } = outcome;
  if (want === "ambiguous") expect(warnings.join()).toContain("--from");
  else expect([space.points.length, space.dim, space.ind].map(String)).toEqual(figures);
  const named = read(bytes, space.readAs.split(":")[0]);
  expect(named.space.toJSON()).toEqual(space.toJSON());
  expect(named.warnings.join()).not.toContain("--from");
});

describe.each(WRITERS)("%s", (_, [notation, write, numbered]) => {
  test("reads back, however it is saved", () => {
    const saves = fc.constantFrom(...SAVED_AS.map(([, save]) => save));
    const titles = fc.constantFrom("", "", "A small example, typed in\n");
    fc.assert(
      fc.property(samples, saves, titles, (sample, save, title) => {
        const text = title + write(sample);
        const { space } = read(save(text));
        const names = numbered ? sample.names.map((_, i) => String(i + 1)) : sample.names;
        expect(space.points.toSorted(), text).toEqual(names.toSorted());
        const leq = names.map((x) => names.map((y) => space.neighbourhood(y).includes(x)));
        expect(leq, text).toEqual(sample.leq);
        expect(space.readAs, text).toMatch(new RegExp(`^${notation}: `));
      }),
    );
  });
});

test.each(Object.entries(NOTATIONS))("the example of %s is one", (name, { example }) => {
  expect(read(example.replaceAll(" ⏎ ", "\n"), name).space.ind).toBeGreaterThan(0);
});

test.each([
  ["Let X = {a,b,c} and τ = {∅, {a}, {a,b}, {a,c}, X}.", "a<b a<c"],
  ["U = {a}, V = {a,b}\nτ = {∅, U, V}", "a<b"],
  ["({a,b}, {∅, {a}, X})", "a<b"],
  ["{∅; {a}; {a;b}}", "a<b"],
  ["φ, {a}, {a,b}", "a<b"],
  ["{0, {a}, {b}, X}", "a b"],
  ["{∅, X}", "rest of X"],
  ["{∅}", ""],
  ["[set(), {1}, {1, 2}]", "1<2"],
  ["[(), (1,), (1, 2)]", "1<2"],
  ["{∅, {x_{1}}, {x_1, x_2}}", "x_1<x_2"],
  ["{∅, {(0,0)}, {(0, 0), (0,1)}}", "(0,0)<(0,1)"],
  ["Open sets:\n∅\n{a}\n{a, b},,\n,,", "a<b"],
  ["Open sets: {∅, {a}, {a, b}}", "a<b"],
  ["\\[ \\tau = \\bigl\\{ \\varnothing,\\, \\{a\\},\\ \\{a,b\\} \\bigr\\} \\]", "a<b"],
  ["P = {1,2,3}\nR = {(1,2)}", "1<2 3"],
  ["Poset(([1,2], []))", "1 2"],
  ["sage: Poset([[1,2],[1,3]], cover_relations=True)", "1<2 1<3"],
  ["poset {{1,2},{2,3}}", "1<2 2<3"],
  ["OutEdgeView([(1, 2), (2, 3)])", "1<2 2<3"],
  ["[(1, 2, None), (2, 3, {'weight': 1})]", "1<2 2<3"],
  ["[(0, 1), (0, 2)]", "0<1 0<2"],
  ["[(0, 0), (1, 1)]", "0 1"],
  ["[[0, 1]]", "0<1"],
  ["[[0, 1], [0, 2]]", "0<1 0<2"],
  ["[[1, 0],\n [2, 0],\n [3, 1]]", "1<0 2<0 3<1"],
  ["[[{}, {1}], [{1}, {2, 1}]]", "{1}<{1,2} {}<{1}"],
  ["⟨a,b⟩, ⟨a,c⟩", "a<b a<c"],
  ["[(‘a’, “b”)]", "a<b"],
  ["(0, 1)", "0<1"],
  ["{1: {2: {}, 3: {}}, 2: {}, 3: {}}", "1<2 1<3"],
  ["a: [b, c]\nb: []", "a<b a<c"],
  ["{'points': [1, 2, 3], 'order': [(1, 2)]}", "1<2 3"],
  ['{"points": [1.0, 2e0], "order": [[1, 2]], "name": {"x": [null, true]}}', "1<2"],
  ['{"points": ["a","b","c"], "subbasis": [["a","b"],["a","c"]]}', "a<b a<c"],
  [",source,target,weight\n0,a,b,1\n1,a,c,2", "a<b a<c"],
  ["source,target\n2,1", "2<1"],
  ["target_id,source_id\n2,1\n3,1", "1<2 1<3"],
  ["Upper Node,Lower Node\nBoston,Albany", "Albany<Boston"],
  ["toName,fromName,weight\nb,a,1", "a<b"],
  ["top,bottom\nb,a\nc,a", "a<b a<c"],
  ["nodeB,node_a\nb,a\nc,a", "a<b a<c"],
  ["from,to\nNew York,St. Paul\nBoston,", "New York<St. Paul Boston"],
  ["source,target\n0,1", "0<1"],
  ["0 1\n0 2", "0<1 0<2"],
  ["1 0\n2 0\n3 1", "1<0 2<0 3<1"],
  ["2 3\n4 1", "2<3 4<1"],
  ["My poset\na b\na c", "a<b a<c"],
  ["Sample results\t\na\tb\na\tc", "a<b a<c"],
  ["Edges\na,b\na,c", "a<b a<c"],
  ["top,bottom\ntop,c", "top<bottom top<c"],
  ["| from | to |\n|---|---|\n| a | b |\n| a | c |", "a<b a<c"],
  [",,\n,a,b\n,a,c", "a<b a<c"],
  ["digraph { edge [dir=back]; a -> b -> c; c -> d [style=invis] }", "b<a c<b d"],
  ["/* x */ strict digraph { {a, b} -> {c; d} subgraph s { e } }", "a<c a<d b<c b<d e"],
  ['digraph { x [label=""]; y [label="1"]; z [label="1"]; x -> y -> z }', "x<y y<z"],
  ["array([[ True,  True],\n       [False,  True]])", "1<2"],
  ["matrix(ZZ, [[1,1,1],[0,1,0],[0,0,1]])", "1<2 1<3"],
  [
    "o3 = | 1 1 1 |\n     | 0 1 0 |\n     | 0 0 1 |\n\n         3       3\no3 : Matrix ZZ  <--- ZZ",
    "1<2 1<3",
  ],
  ["3×3 BitMatrix:\n 1  1  1\n ⋅  1  ⋅\n ⋅  ⋅  1", "1<2 1<3"],
  ["3 3\n1 1 1\n0 1 0\n0 0 1", "1<2 1<3"],
  ["      [,1]  [,2]\n[1,]  TRUE  TRUE\n[2,] FALSE  TRUE", "1<2"],
  ["  [,1] [,2]\na    1    1\nb    0    1", "a<b"],
  ["   a  b\na  1  1\nb  0  1\n\n[2 rows x 2 columns]", "a<b"],
  ["Graph 1, order 1.\n0", "1"],
  [",,1,1\n,,1,1\n,,,\n,,,", "1<3 1<4 2<3 2<4"],
  [",a,b,c\na,,,\nb,1,,\nc,1,,", "b<a c<a"],
  ["[[1, 1], [0, 1]]", "1<2"],
  ["\\left(\\begin{array}{rr}\n1 & 1 \\\\\n0 & 1\n\\end{array}\\right)", "1<2"],
  ["Poset([[1,2,3], [[1,2]]])", "1<2 3"],
  ["P = {a,b,c,d}\na < b", "a<b c d"],
  ["{a}<={a,b}", "{a}<{a,b}"],
  ["a < b, b < c", "a<b b<c"],
  ["a < b,\na < c,", "a<b a<c"],
  ["a < b and a < c.", "a<b a<c"],
  ["{a < b, c < d}", "a<b c<d"],
  ["R = {\n a < b,\n a < c\n}", "a<b a<c"],
  ["$a<b$, $c<d$.", "a<b c<d"],
  ["$a ⋖ b$, $c ⊂ d$", "a<b c<d"],
  ["Poset\n{1: [2], 3: [2]}", "1<2 3<2"],
  ["Poset\n{(1,2),(1,3)}", "1<2 1<3"],
  ["Pairs\n(1,2)\n(1,3)", "1<2 1<3"],
  ["Basis\n{a}\n{a,b}", "a<b"],
  ["upper_covers = {1: [2, 3]}", "1<2 1<3"],
  ["downsets = {a: {a}, b: {a, b}}", "a<b"],
  ["lower: [upper]\nupper: []", "lower<upper"],
  ["above,below\nb,a\nc,a", "a<b a<c"],
  ['"x≥1",y\n"x≥1",z', "x≥1<y x≥1<z"],
  ["> m\n     [,1] [,2]\n[1,] 1 1\n[2,] 0 1", "1<2"],
  ["$a$, $b$ < $c$", "a<c b<c"],
  ["(a<b), (c<d)", "a<b c<d"],
  ["a < b, c, d < e", "a<b a<c a<d b<e c<e d<e"],
  ["[0,1) ⊂ [0,2]", "[0,1)<[0,2]"],
  ["$5 < $10", "$5<$10"],
  ["a < and < b", "a<and and<b"],
  ["a < Inc.\nInc. < b", "Inc.<b a<Inc."],
  ["Relations:\na < b", "a<b"],
  ['a < b\n"New York" < (0,1) < "{a,b}"\nlonely', "(0,1)<{a,b} New York<(0,1) a<b lonely"],
])("%j is read in silence", (text, expected) => {
  const { space, warnings } = read(text);
  expect([outline(space), warnings]).toEqual([expected, []]);
});

test.each([
  ["a < b, c < d", "a<b a<c b<d c<d", "--from relations.*--from text"],
  ["a < b, a < c\nx < y, z < w", "a<b a<c x<y z<w", "commas separate"],
  ["a\nb\nc", "a b c", "write a < b.*--from text"],
  ["a, b", "a b", "isolated"],
  ["origin\n(0,1)\n(0,2)", "origin (0,1) (0,2)", "isolated"],
  ["≥,a,b\na,1,1\nb,0,1", "a<b", "--from matrix --dual"],
  ["Transposed\n1 1 1\n0 1 0\n0 0 1", "1<2 1<3", "--from matrix --dual"],
  ['"a < b"\n"a < c"', "a < b a < c", "quoted text is one name"],
  ['"a, b < c"\nc < d', "c<d a, b < c", "isolated point"],
  ["{a,b,c}\na < b", "a<b {a,b,c}", "isolated point"],
  ["Diamond\na < b", "a<b Diamond", "start a title with #"],
  ["u,v\na,b\na,c", "a<b a<c u<v", "header"],
  ["1,2\n1.0,3\n2,4", "1.0<3 1<2 2<4", '"1.0" is a point of its own'],
  ["a 1", "a", "--from matrix.*--from edges"],
  ["0 1 0\n1 0 0\n0 0 0", "1<2 2<1 3", "undirected"],
  ["{1: [2], 2: [1]}", "1<2 2<1", "undirected"],
  [Buffer.from([0x8a, 0x3c, 0x9c, 0x80]), "Š<œ€", "line 1 is not UTF-8"],
])("%j is read with a warning", (text, expected, warning) => {
  const { space, warnings } = read(text);
  expect([outline(space), warnings]).toEqual([expected, [expect.stringMatching(warning)]]);
});

test.each([
  ["{∅, {a}, {b}, {c}, X}", /union of \{\w\} and \{\w\} is missing/],
  ["{∅, {a,b}, {b,c}, X}", "intersection of {a, b} and {b, c} is missing"],
  ["X = {a}\nτ = {∅, {a}, {a,b}}", '"b" is not one of the points'],
  ["{∅, {a}, U, X}", 'line 1, column 13: expected a set, got "X"'],
  ["{∅, a, ab}", 'column 5: expected a set, got "a"'],
  ["{∅, {a},\n {a,b}", 'line 1, column 1: this "{" is not closed'],
  ["{∅, {1,...,5}}", "expected a point"],
  ["{∅, {New York, b}}", "column 10: expected a comma"],
  ["{{∅}, {a}, {a,b}}", "got a set"],
  ["A = {a}\nB = {b}\nτ = {∅, {a}}", "B is defined, but not used"],
  ["The opposite order\n[(a, b), (a, c)]", "speaks against"],
  ["closed = {∅, {closed}, {closed, b}}", "--from opens --dual"],
  ["basis = [[1,2],[3,4]]", "--from pairs or --from subbasis"],
  ["Subbasis:\n1,2\n1,3", "--from edges or --from subbasis"],
  ["{{a,b,c},{b,c,d}}", "--from subbasis"],
  ["[[1],[1,2,3],[1,3,4]]", "--from subbasis"],
  ["{{1,2},{3,4}}", /--from pairs.*--from basis/],
  ["[[1, 0], [0, 1]]", /--from matrix.*--from pairs/],
  ["{a, b, c}", "zdim reads"],
  ["[(1,2),\n (1,3,4), (2,4)]", "line 2, column 2: expected a pair"],
  ["[(1,2),(1,3)]\n[(1,2),(2,3)]", "several"],
  ["Graph([(1,2)])", 'does not know "Graph("'],
  ["Poset({1:[2]}).dual()", '"dual()" speaks against'],
  ["Poset({1:[2]}, element_labels=[3,4])", "element_labels"],
  ["{1: [1, 2], 2: [3]}", "not every key"],
  ["{1: [2], 1: [3]}", "given twice"],
  ["{a: {a}, b: {a,b}, c: {b,c}}", "not a basis"],
  ["{a: {a, b}, b: {a, b, c}, c: {a, b, c}}", 'the set of "a" holds "b"'],
  ['{"pionts": ["a","b","c"], "order": [["a","b"]]}', '"pionts"'],
  ['{"points": [1,2], "order": [], "order": [[1,2]]}', "given twice"],
  ['{"directed": false, "nodes": [], "edges": []}', "undirected"],
  ["graph { a -- b }", "undirected"],
  ["digraph {\n a -> }", /line 2, column \d+: in DOT/],
  ["5 4\n0 1\n0 2\n1 3\n1 4", "numbers of points and edges"],
  ["6\n0 1\n0 2", "line 1"],
  ["a,b\na,c\nTotal", "line 3"],
  ["source,target,weight\na,b,0", "weight 0"],
  ["a,b\nNaN,c", 'got "NaN"'],
  ["a,b,c\nd,e,f", "zdim reads"],
  ["a-b\na-c", "zdim reads"],
  ["a -- b\na -- c", "zdim reads"],
  ["foo,1,0\nbar,1,0\nbaz,0,1", "not square"],
  ["alpha beta 1\nalpha gamma\nalpha delta", "line 1, column 12: expected the two ends"],
  ["Points: a b c\na < b", "seems to name points"],
  ["4\n1 1 1\n0 1 0\n0 0 1", "size is given as 4"],
  ["[[1,1,1],[0,1,0],[0,0]]", "column 18: the matrix is not square"],
  [",a,b,c\na,1,,1\nb,0,1,1\nc,0,0,1", "line 2"],
  ["[0,1] < [0,2], [3,4] < [3,5]", "--from relations"],
  ["a ≺ b, c ≺ d", "--from relations"],
  ["a < b, a < c, d", "semicolon"],
  ["a < b < ... < z", "not read as a name"],
  ["a \\not< b", "expected <"],
  ["a\\not<b", "not read as a name"],
  ["a < b≠c", "not read as a name"],
  ["{a < b, a < c", "not closed"],
  [":Fa@x^", "sparse6"],
])("%j is refused", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test.each([
  "Closed sets:\n{∅, {b}, {c}, {b,c}, {a,b,c}}",
  "Closed sets: {∅, {b}, {c}, {b,c}, {a,b,c}}",
  "X = {a,b,c}, closedSets = {∅, {b}, {c}, {b,c}, X}",
  "closedsets = {∅, {b}, {c}, {b,c}, {a,b,c}}",
  "CLOSED1 = {∅, {b}, {c}, {b,c}, {a,b,c}}",
  "\\tau_{closed} = {∅, {b}, {c}, {b,c}, {a,b,c}}",
  "X = {a,b,c}, closed: {∅, {b}, {c}, {b,c}, X}",
  "X = {a,b,c}; closed.sets <- {∅, {b}, {c}, {b,c}, X}",
  "closed = {{b}, {c}, {a,b,c}}",
  "closures: {a: {a,b,c}, b: {b}, c: {c}}",
  "lower_covers = {b: [a], c: [a]}",
  "Predecessors\n{b: [a], c: [a]}",
  'Lower covers\n{"b": ["a"], "c": ["a"]}',
  "geq = [(b, a), (c, a)]",
  "above = [(b, a), (c, a)]",
  "Greater than\nb a\nc a",
  "≥,a,b,c\na,x,,\nb,x,x,\nc,x,,x",
])("%j says that it runs downward: it is refused, and the advice reads it", (text) => {
  let message = "no refusal";
  try {
    read(text);
  } catch (error) {
    message = error.message;
  }
  const [, from] = /speaks against.*--from (\S+) --dual/.exec(message) ?? [];
  expect(from, message).toBeDefined();
  expect(outline(read(text, from).space.dual())).toBe("a<b a<c");
});

test("a refusal knows its place, and the readings to choose from", () => {
  expect(() => read("\n  {{1,2},{2,3},{3,4}}")).toThrow(
    expect.objectContaining({ line: 2, column: 3, readings: ["pairs", "subbasis", "facets"] }),
  );
});

test.each([
  ["a < b, c < a", "text", "a<c b<a c<b"],
  ["{∅,{p}}\nb.", "text", "{∅ {p}} b."],
  ["a < b, c < d", "relations", "a<b c<d"],
  ["{{1,2},{2,3}}", "subbasis", "2<1 2<3"],
  ["{{1,2},{2,3}}", "pairs", "1<2 2<3"],
  ["{1: [1, 2], 2: [2]}", "covers", "1<2"],
  ["0 1\n1 1", "edges", "0<1"],
])("%j from %s", (text, from, expected) => {
  const { space, warnings } = read(text, from);
  expect([outline(space), warnings]).toEqual([expected, []]);
});
