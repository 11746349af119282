import { expect, test } from "vitest";
import { answerLines } from "../../src/conditions/answer-text.js";
import { ask, countTable, parseSpaces } from "../../src/index.js";
import { NOTIONS } from "../support/reference.js";
import { SLOW } from "../support/slow.js";
import { found } from "../support/spaces.js";

const lines = (expression, text) => answerLines(ask(expression, parseSpaces(text)[0]));

test.each(Object.entries(NOTIONS.families))(
  "%s has the counts of another program",
  async (condition, row) => {
    const counts = await countTable(row.length, condition, { unlabeled: true });
    expect(counts.slice(1)).toEqual(row.map(BigInt));
  },
);

test.each([
  ["hull(semiclosed, {a})", "a, b < c", ["{a}"]],
  ["hull({{b}}, {a}) - inner({}, X)", "a, b < c", ["{a, b, c}"]],
  ["{{}, {a}, X} | closed", "a < b", ["{}", "{a}", "{b}", "{a, b}"]],
  ["open - {∅}", "a < b", ["{a}", "{a, b}"]],
  ["let I = {∅, {b}}; ideal(I) and I({b}) and count(I U) = 2 and not {a} in I", "a < b", ["true"]],
  ["open < semiopen and open & closed = {{}, X} and open != {}", "a, b < c", ["true"]],
  ["some ideal I: {a} in I", "a, b < c", ["true", "I = {{}, {a}}"]],
  ["some topology τ: {c} in τ", "a, b < c", ["true", "τ = {{}, {c}, {a, b, c}}"]],
  ["all family M: inner(M, X) != X", "a < b", ["false", "M = {{a, b}}"]],
  ["count(topology T) + 1000 * count(family M: ideal(M))", "a < b < c < d < e", ["38942"]],
  // No new word is reserved.
  ["{{a}}", '"{a}" < a', ['{"{a}"}']],
  ["let family(A) = dense(A); let hull = 1; count(family A) + hull", "a < b", ["3"]],
  ["some family: family = hull", "hull < ideal", ["true", "family = hull"]],
  ["let ideal(family I) = true; count(ideal I)", "a < b", ["16"]],
])("%s, of %s", (expression, text, expected) => {
  expect(lines(expression, text)).toEqual(expected);
});

test.each([
  ["some family M: true", /at most 4 points/],
  ["some topology T: true", /at most 6 points/],
  ["{a, {a}}", /points alone, or sets alone/],
  ["a in open", /a is a point, where a set is needed/],
  ["semiopen and t0", /write semiopen\(A\)/],
  ["closure({a})", /did you mean cl\?/],
  ["semi_closed({a})", /did you mean semiclosed\?/],
  ["α_open({a})", /did you mean alpha_open\?/],
])("%s is refused", (expression, cause) => {
  expect(() => lines(expression, "a < b < c < d < e < f < g")).toThrow(cause);
});

test(
  "dim is the least order of a refinement that every open cover has, on up to 3 points",
  SLOW,
  async () => {
    const define = `
    let refines(family D, family C) = all D V: some C U: V <= U;
    let order(family D) = max(point x: count(D V: x in V)) - 1;
    let least(family C) = -max(open_cover D: -order(D) - 9 * count(point x: not refines(D, C)));`;
    const defined = "max(open_cover C: least(C))";
    const counts = await countTable(3, `points > 0 and dim != ${defined}`, { define });
    expect(counts).toEqual([0n, 0n, 0n, 0n]);
    expect((await found(`${defined} = 1`, { define })).length).toBe(1);
  },
);

test("a text with two families is told how to give the second", () => {
  for (const text of ["X = {a,b,c}, τ = {∅,{a},X}, I = {∅, {c}}", "τ = {∅,{a},X}, I = {∅}"])
    expect(() => parseSpaces(text)).toThrow(/two families.*let I = /);
});
