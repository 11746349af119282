import { expect, test } from "vitest";
import { zeroDimensionalSpaces } from "../../src/index.js";
import { ZDIM, ZDIM_T0 } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const neighbourhoods = (space) => space.points.map((x) => space.neighbourhood(x));

test.each([1, 2, 3, 4, 5, 6])(
  "the list for %i points has each zero-dimensional space once",
  SLOW,
  (n) => {
    for (const [t0, counts] of [
      [false, ZDIM],
      [true, ZDIM_T0],
    ]) {
      const spaces = [...zeroDimensionalSpaces(n, { t0 })];
      expect(spaces.every((space) => space.dim === 0 && (space.isT0 || !t0))).toBe(true);
      expect(BigInt(spaces.length)).toBe(counts[n]);
      expect(new Set(spaces.map((space) => neighbourhoods(space).join(";"))).size).toBe(
        spaces.length,
      );
    }
  },
);
