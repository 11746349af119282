import { expect, test } from "vitest";
import { parseCondition } from "../../src/search/condition.js";

test.each([
  ["Ind<dim", true],
  ["largeInd>=2", false],
  ["Ind < ind < dim <= 3", true],
  ["1 = components and points == 6 && t0", true],
  ["not t0 or dim = 3 and ind = 1", false],
  ["t0 or dim = 3 and ind = 1", true],
  ["(t0 or dim = 3) and ind = 1", false],
  ["not dim ≠ 3 and ![ind > -1]", false],
])("the condition %s is %s", (text, expected) => {
  const measures = { points: 6, dim: 3, ind: 2, largeInd: 1, components: 1, t0: true };
  expect(parseCondition(text)(measures)).toBe(expected);
});

test.each([
  ["", "column 1: expected dim"],
  ["dim", "column 4: expected <"],
  [
    "dim < IND",
    'column 7: expected dim, ind, Ind, largeInd, points, components or a whole number, got "IND"',
  ],
  ["dim > 1.5", "column 7"],
  ["(dim > 1", 'column 9: expected "and", "or" or ")"'],
  ["dim > 1 ind > 1", "column 9"],
  ["constructor = 1", "column 1"],
  ["process.exit(0)", "column 1"],
  ["(".repeat(100_000), "nested at most"],
])("the condition %.20s is refused", (text, cause) => {
  expect(() => parseCondition(text)).toThrow(cause);
});
