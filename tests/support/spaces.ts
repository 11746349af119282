import fc from "fast-check";
import { FiniteSpace, findSpaces } from "../../src/index.js";
import { upTo } from "./reference.js";
import { members } from "./topology.js";

export const spaceOf = (n, opens) => FiniteSpace.fromOpens(upTo(n - 1), opens.map(members));

/** Spaces of 1 to `most` points, in any order of their points. Most are T0. */
export const spacesUpTo = (most) =>
  fc
    .integer({ min: 1, max: most })
    .chain((n) =>
      fc
        .tuple(
          fc.shuffledSubarray(upTo(n - 1), { minLength: n }),
          fc.array(fc.tuple(fc.nat(n - 1), fc.nat(n - 1)), { maxLength: 3 * n, size: "max" }),
          fc.nat(3),
        )
        .map(([names, pairs, kind]) =>
          FiniteSpace.fromOrder(
            names,
            kind ? pairs.map((pair) => pair.sort((a, b) => a - b)) : pairs,
          ),
        ),
    );

/** Whether x ≤ y. */
export const leqIn = (space) => (x, y) => space.neighbourhood(y).includes(x);

export async function found(condition, options) {
  const spaces = [];
  for await (const space of findSpaces(condition, options)) spaces.push(space);
  return spaces;
}
