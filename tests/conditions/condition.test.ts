import { expect, test } from "vitest";
import { Condition } from "../../src/conditions/program.js";
import { parseSpaces } from "../../src/index.js";
import { SLOW } from "../support/slow.js";

test.each([
  ["Ind<dim", true],
  ["dual.dim < dim and core.points = 1 and dual.core.t0", true],
  ["dimq >= dim + 1", false],
  ["dim-1 = ind and dim - (ind - Ind) = 2 and -dim = 0 - 3", true],
  ["(dim + 1) = maxima and (minima = 1)", true],
  ["connected and contractible and not (normal or regular or T1)", true],
  ["largeInd>=2", false],
  ["Ind < ind < dim <= 3", true],
  ["1 = components and points == 6 && t0", true],
  ["not t0 or dim = 3 and ind = 1", false],
  ["t0 or dim = 3 and ind = 1", true],
  ["(t0 or dim = 3) and ind = 1", false],
  ["not dim ≠ 3 and ![ind > -1]", false],
  ["2 + dim * ind = 8 and max(dim, ind) - min(dim, ind) = 1", true],
  ["false implies false implies false", true],
  ["t0 or t1 implies t1 iff normal", true],
  ["T₀ ∧ ¬T₁ ⇒ ∃ open U: ∀ point x: x ∈ U ⇔ x ∉ X ∖ U", true],
  ["some point x: open({x}) and false or true", true],
  ["max(set A: -5) = -5 and max(t1 A: -A.points - 2) = -2", true],
  ["let none(A) = false; max(none A: 7) = -1 and max(open A, B: -3) = -3", true],
  ["count(point x, y: x < y) = 9 and count(connected A) = 52", true],
  ["let dim = 7; let dense(A) = false; dim = 7 and not some dense A: true", true],
  ["let t1 = true; not hausdorff", true],
])("the condition %s is %s", (text, expected) => {
  // dim 3, ind 2 and Ind 1; its dual has dim 0.
  const [space] = parseSpaces("a < b < w, x, y, z");
  expect(new Condition(text).holds(space.order)).toBe(expected);
});

test.each([
  ["", "column 1: expected a name"],
  ["dim", "dim is a number, where a test is needed"],
  ["dim < IND", /column 7: IND is not known; did you mean ind or Ind/],
  ["Hausdorf", "did you mean hausdorff?"],
  ["some semi-open A: true", "did you mean semiopen?"],
  ["some set A: semi-open(A)", "did you mean semiopen?"],
  ["height = 2", "ind + 1"],
  ["zero_dimensional", "dim = 0"],
  ["simply_connected", "acyclic and betti(1)"],
  ["weakly_contractible", "acyclic and betti(1)"],
  ["t0 and\n  some set A, B: A ⊂ B", /line 2, column 20: .*⊆.*⊊/],
  ["some set A, B: A | B & A = X", "put brackets"],
  ["some point x: open(x)", "x is a point, where a set is needed; write {x}"],
  ["some set a: true", "starts with a capital"],
  ["some set A: A = 1", "1 is a number, where a set is needed"],
  ["some set A: connected(A)", "A.connected"],
  ["some set A: A.core.open(A)", "new points for each value"],
  ["{open U} = X", "X is a set, where a family is needed"],
  ["let f = f; f", "f is not known"],
  ["let f = t0; let f = t1; f", "defined twice"],
  ["let bad = dim and t0; true", "dim is a number"],
  ["dual.dual = 1", "1 is a number, where a set is needed"],
  ["connected = 1", "connected is true or false"],
  ["dim + > 1", "column 7"],
  ["dim > 1.5", "column 7"],
  ["(dim > 1", 'column 9: expected ")"'],
  ["dim > 1 ind > 1", "column 9"],
  ["constructor = 1", "column 1"],
  ["process.exit(0)", "column 1"],
  ["(".repeat(100_000), "nested at most"],
])("the condition %.20s is refused", (text, cause) => {
  expect(() => new Condition(text)).toThrow(cause);
});

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i + 1, i)).join("\n");

test.each([
  [`let a0 = t0; ${lines(60, (i, j) => `let a${i} = a${j} and a${j};`)} a60`, "too large"],
  [`let f0(A) = cl(A); ${lines(60, (i, j) => `let f${i}(A) = f${j}(f${j}(A));`)} true`, "too deep"],
  [`let f0(A) = A; ${lines(5000, (i, j) => `let f${i}(A) = f${j}(A);`)} true`, /too (deep|large)/],
  [`${"not ".repeat(5000)}t0`, "nested at most"],
  [`${"9".repeat(20)} > 1`, "too large to be exact"],
])("growth without bound is refused: %#", (text, cause) => {
  expect(() => new Condition(text)).toThrow(cause);
});

test("a long row is no deep nesting", SLOW, () => {
  const [space] = parseSpaces("a < b");
  expect(new Condition(`${"ind + ".repeat(30_000)}0 = 30000`).holds(space.order)).toBe(true);
});

test("max takes any number of arguments", SLOW, () => {
  const [space] = parseSpaces("a < b");
  const text = `some point x: max(${"1,".repeat(130_000)} cl({x}).points) = 2`;
  expect(new Condition(text).holds(space.order)).toBe(true);
});

test("comments do not change the limit on growth", () => {
  const text = `let a0 = t0; ${lines(15, (i, j) => `let a${i} = a${j} and a${j};`)} a15`;
  expect(() => new Condition(`# ${"x".repeat(100_000)}\n${text}`)).toThrow("too large");
});
