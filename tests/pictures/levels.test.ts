import fc from "fast-check";
import { expect, test } from "vitest";
import { levelsOf } from "../../src/pictures/levels.js";
import { SLOW } from "../support/slow.js";

const SIZE = 6;
const lengthOf = (levels, edges) =>
  edges.reduce(
    (sum, [a, b]) => sum + (levels[b] > levels[a] ? levels[b] - levels[a] : Infinity),
    0,
  );

test("no other rows make the edges shorter", SLOW, () => {
  const vertex = fc.nat(SIZE - 1);
  const diagrams = fc
    .array(fc.tuple(vertex, vertex), { minLength: 8, maxLength: 20 })
    .map((pairs) => pairs.filter(([a, b]) => a < b));
  const check = (edges) => {
    let least = Infinity;
    for (let code = 0; code < SIZE ** SIZE; code++) {
      const levels = Array.from(code.toString(SIZE).padStart(SIZE, "0"), Number);
      least = Math.min(least, lengthOf(levels, edges));
    }
    expect(lengthOf(levelsOf(SIZE, edges), edges)).toBe(least);
  };
  fc.assert(fc.property(diagrams, check), { seed: 1, numRuns: 15 });
});
