import { expect, test } from "vitest";
import { parseSpaces } from "../../src/index.js";
import { parseCondition } from "../../src/search/condition.js";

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
])("the condition %s is %s", (text, expected) => {
  // dim 3, ind 2 and Ind 1; its dual has dim 0.
  const [space] = parseSpaces("a < b < w, x, y, z");
  expect(parseCondition(text).holds(space.order)).toBe(expected);
});

test.each([
  ["", "column 1: expected dim"],
  ["dim", "column 4: expected <"],
  ["dim < IND", /column 7: expected dim, ind, Ind, dimq, .* got "IND"/],
  ["dual.dual = 1", "column 1"],
  ["connected = 1", "connected is true or false"],
  ["dim + > 1", "column 7"],
  ["dim > 1.5", "column 7"],
  ["(dim > 1", 'column 9: expected "and", "or" or ")"'],
  ["dim > 1 ind > 1", "column 9"],
  ["constructor = 1", "column 1"],
  ["process.exit(0)", "column 1"],
  ["(".repeat(100_000), "nested at most"],
])("the condition %.20s is refused", (text, cause) => {
  expect(() => parseCondition(text)).toThrow(cause);
});
