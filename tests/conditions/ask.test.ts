import fc from "fast-check";
import { expect, test } from "vitest";
import { answerLines } from "../../src/conditions/answer-text.js";
import { ask, FiniteSpace, parseSpaces } from "../../src/index.js";
import { upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";
import { spacesUpTo } from "../support/spaces.js";
import { closure, interior, members } from "../support/topology.js";

const lines = (expression, text, options?) =>
  answerLines(ask(expression, parseSpaces(text)[0], options));
const chain = (n) =>
  FiniteSpace.fromOrder(
    upTo(n - 1),
    upTo(n - 2).map((x) => [x, x + 1]),
  );
const antichain = (n) => FiniteSpace.fromOrder(upTo(n - 1), []);

test.each([
  ["cl(int({a, c}))", "a, b < c", ["{a, c}"]],
  ["all set A: preopen(A)", "a, b < c", ["false", "A = {c}"]],
  ["some open U: some point x: x in bd(U)", "a < b", ["true", "U = {a}", "x = b"]],
  ["(some open A: A != {}) and not all set A: open(A)", "a < b", ["true", "A = {a}", "A' = {b}"]],
  ["t0 or some set A: true", "a < b", ["true"]],
  ["{open U}", "a, b < c", ["{}", "{a}", "{b}", "{a, b}", "{a, b, c}"]],
  ["{point x: a < x}", "a < b < c", ["{b, c}"]],
  ["preopen({a}) and not semiopen({a})", "a ≤ b ≤ a", ["true"]],
  ["a <= b and not a < b and a != b", "a ≤ b ≤ a", ["true"]],
  ['"2" <= 3', "1 < 2, 3", ["false"]],
  ["dim = 1 and 2 in cl({1})", "1 < 2, 3", ["true"]],
  ['cl({(a,0), "New York"})', '(a,0) < -1; "New York"', ['{(a,0), -1, "New York"}']],
  ["ker({α})", "b < \\alpha", ["{b, \\alpha}"]],
  ["{a, b}.connected", "a, b < c", ["false"]],
  ["let b = a; b = a and {b} = {a} and b in {a}", "a < b", ["true"]],
  ['"0" < -1 and -1 in cl({0}) and -1 < points', "0 < -1, 1", ["true"]],
  ["max(x, y: 1)", "a < b", ["1"]],
  ['{"\\beta", "\\theta"} = X', "\\beta < \\theta", ["true"]],
  ["cl({x’})", "x' < y", ["{x', y}"]],
  ["ideal < hull and {ext} = X - {ideal, hull}", "ideal < hull < ext", ["true"]],
])("%s, of %s", (expression, text, expected) => {
  expect(lines(expression, text)).toEqual(expected);
});

test.each([
  ["2 <= 3", "1 < 2, 3", /points too/],
  ["0 < -1", "0 < -1, 1", /points too/],
  ["let b = 1; {b}", "a < b", /for the point, write "b"/],
  ["cl({z})", "a < b", /"z" is not one of the points/],
  ["let p = open({a}); core.p", "a < b", /another space/],
  ["99999999 * 99999999 * 99999999", "a < b", /exact/],
])("%s is refused", (expression, text, cause) => {
  expect(() => lines(expression, text)).toThrow(cause);
});

test("a user's definitions count, and their mistakes have a place", () => {
  expect(
    lines("twice", "a < b", { define: ["# mine\nlet one = ind;", "let twice = 2 * one"] }),
  ).toEqual(["2"]);
  expect(() => lines("1", "a < b", { define: "\nlet f = dimm;" })).toThrow(
    /definitions, line 2, column 9/,
  );
});

test("variables reach 30 points, and built-in properties further", () => {
  expect(ask("opens + width", chain(30)).value).toBe(32);
  expect(ask("max(point x: (X - {x}).ind)", chain(30)).value).toBe(28);
  expect(ask("some set A: not open(A) and A.points = 2", chain(30)).witnesses).toEqual({
    A: ["0", "2"],
  });
  expect(ask("chain and dual.ind = 999", chain(1000)).value).toBe(true);
  expect(() => ask("opens", chain(31))).toThrow(/at most 30 points/);
});

test("the spelling of a test does not decide whether it is answered", () => {
  for (const test of ["A = int(A)", "int(A) = A", "A <= int(A)", "cl(X - A) = X - A"])
    expect(ask(`count(set A: ${test})`, chain(30)).value).toBe(31);
});

test("the search for a witness turns no answer into a refusal", () => {
  expect(ask("some open U: U != {}", antichain(30)).witnesses).toEqual({ U: ["29"] });
});

test("a set that is printed reads back, whatever its points are called", SLOW, () => {
  const letters = fc.constantFrom(..."ab1#:'\"()[]{},\\ -.∅⟨’X");
  const names = fc.uniqueArray(fc.string({ unit: letters, maxLength: 4 }), { maxLength: 5 });
  const property = fc.property(names, (points) => {
    const space = FiniteSpace.fromOrder(points, []);
    const [text] = answerLines(ask("{point p: true}", space));
    expect(ask(text, space).value, text).toEqual(points);
  });
  fc.assert(property, { seed: 30, numRuns: 2000, examples: [[["f(x)", "a#b", "a:b"]]] });
});

test.each([
  ["count(semiopen A)", true],
  ["points", true],
  ["t0", true],
  ["cl({a})", true],
  ["cl({a}).points", true],
  ["all set A: preopen(A)", true],
  ["dim + dual.Ind + core.points + width", false],
  ["normal and b in cl({a})", false],
  ["int({a, b})", false],
])("%s warns of points that the text left unnamed: %s", (expression, warns) => {
  const warnings = [];
  const [space] = parseSpaces("{X, ∅, {a}, {a,b}}");
  const { value } = ask(expression, space, { onWarning: (message) => warnings.push(message) });
  expect(warnings.length > 0).toBe(warns);
  const [larger] = parseSpaces("X = {a, b, c, d}; τ = {X, ∅, {a}, {a,b}}");
  if (!warns) expect(ask(expression, larger).value).toEqual(value);
});

test("an evaluation past its budget is refused", SLOW, () => {
  expect(() => ask("all set A: A.t0", antichain(30))).toThrow(/budget/);
});

test("the automorphisms of an antichain are exact, and no arithmetic rounds them", () => {
  expect(ask("automorphisms", antichain(30)).value).toBe(265252859812191058636308480000000n);
  expect(ask("automorphisms > 1 and automorphisms = dual.automorphisms", antichain(30)).value).toBe(
    true,
  );
  expect(() => ask("automorphisms + 1", antichain(30))).toThrow(/exact/);
});

// Each is a text, and its meaning by the definitions, given the open sets and the variables.
const binary = (operand, operators) =>
  fc
    .tuple(operand, fc.constantFrom(...Object.entries(operators)), operand)
    .map(([a, [sign, apply], b]) => ({
      text: `(${a.text} ${sign} ${b.text})`,
      of: (env) => apply(a.of(env), b.of(env)),
    }));
const FUNCTIONS = {
  cl: closure,
  int: interior,
  bd: (opens, set) => closure(opens, set) & ~interior(opens, set),
  ker: (opens, set) => opens.filter((open) => (set & ~open) === 0).reduce((a, b) => a & b),
};
const { formula } = fc.letrec((tie) => ({
  set: fc.oneof(
    { maxDepth: 3, depthIdentifier: "set" },
    fc.constantFrom("A", "B", "B", "X", "{x}").map((text) => ({ text, of: (env) => env[text] })),
    fc.tuple(fc.constantFrom(...Object.keys(FUNCTIONS)), tie("set")).map(([name, set]) => ({
      text: `${name}(${set.text})`,
      of: (env) => env.tables[name][set.of(env)],
    })),
    binary(tie("set"), { "|": (a, b) => a | b, "&": (a, b) => a & b, "-": (a, b) => a & ~b }),
  ),
  formula: fc.oneof(
    { maxDepth: 2, depthIdentifier: "formula" },
    binary(tie("set"), {
      "<=": (a, b) => (a & ~b) === 0,
      "!=": (a, b) => a !== b,
      ">": (a, b) => a !== b && (b & ~a) === 0,
    }),
    tie("set").map((set) => ({
      text: `${set.text}.points > 2`,
      of: (env) => members(set.of(env)).length > 2,
    })),
    binary(tie("formula"), {
      and: (a, b) => a && b,
      or: (a, b) => a || b,
      implies: (a, b) => !a || b,
      iff: (a, b) => a === b,
    }),
  ),
}));

test.each([
  [6, 150],
  [10, 10],
])("loops on up to %i points count what the definitions do", (most, numRuns) => {
  const property = fc.property(spacesUpTo(most), formula, (space, { text, of }) => {
    const n = space.pointCount;
    const sets = upTo(2 ** n - 1);
    const smallest = space.points.map((x) =>
      space.neighbourhood(x).reduce((set, y) => set | (1 << space.points.indexOf(y)), 0),
    );
    const opens = sets.filter((set) => members(set).every((x) => (smallest[x] & ~set) === 0));
    const tables = Object.fromEntries(
      Object.entries(FUNCTIONS).map(([name, apply]) => [
        name,
        sets.map((set) => apply(opens, set)),
      ]),
    );
    const few = opens.filter((set) => members(set).length <= 2);
    const count = (A, x) =>
      sets.filter((B) => of({ tables, A, B, X: 2 ** n - 1, "{x}": 1 << x })).length;
    const counts = few.flatMap((A) => upTo(n - 1).map((x) => count(A, x)));
    const define = "let few(A) = open(A) and A.points <= 2;";
    const asked = (sign) =>
      ask(`max(few A: max(point x: ${sign}count(set B: ${text})))`, space, { define }).value;
    expect([asked(""), 0 - asked("-")]).toEqual([Math.max(...counts), Math.min(...counts)]);
  });
  fc.assert(property, { seed: 24, numRuns });
});
