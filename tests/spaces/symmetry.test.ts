// The canonical form, on spaces that refining alone cannot tell apart. tests/hosts/nauty.test.ts has nauty as a judge.

import fc from "fast-check";
import { expect, test } from "vitest";
import { complex, copies, cube, plane, sphere, torus } from "../../bench/examples.js";
import { factorial } from "../../src/base/integers.js";
import { ask, FiniteSpace } from "../../src/index.js";
import { Budget } from "../../src/spaces/budget.js";
import { areHomeomorphic as areOrdersHomeomorphic } from "../../src/spaces/properties/symmetry.js";
import { upTo } from "../support/reference.js";
import { regularSpaces, shuffled } from "../support/spaces.js";

const orderOf = (space) => BigInt(ask("automorphisms", space).value);
const areHomeomorphic = (space, Y) => areOrdersHomeomorphic(space.order, Y.order, new Budget());
const cycle = (n) => complex(upTo(n - 1).map((x) => [x, (x + 1) % n]));
const graph = (n, isEdge) =>
  complex(upTo(n - 1).flatMap((x) => upTo(x - 1).flatMap((y) => (isEdge(x, y) ? [[x, y]] : []))));

/** Two strongly regular graphs with the same parameters. */
const steps = (x, y) => `${((x >> 2) - (y >> 2)) & 3}${(x - y) & 3}`;
const rooks = graph(16, (x, y) => steps(x, y).includes("0"));
const shrikhande = graph(16, (x, y) => /01|03|10|30|11|33/.test(steps(x, y)));
const tree = FiniteSpace.fromOrder(
  upTo(1022),
  upTo(1021).map((x) => [x + 1, x >> 1]),
);

test.each([
  ["the plane of order 7", plane(7), 5630688n, true],
  ["80 copies of a < b", copies(80), factorial(80), true],
  ["the subsets of 8 letters", cube(8), factorial(8), true],
  ["the 40-sphere", sphere(40), 2n ** 41n, true],
  ["a torus", torus(9), 12n * 81n, false],
  ["the complete graph on 20 vertices", graph(20, () => true), factorial(20), false],
  ["a binary tree", tree, 2n ** 511n, false],
  ["the rook's graph", rooks, 1152n, false],
  ["Shrikhande's graph", shrikhande, 192n, false],
  [
    "those two, and one of them again",
    rooks.sum(shrikhande).sum(rooks),
    2n * 1152n ** 2n * 192n,
    false,
  ],
  [
    "cycles below cycles",
    cycle(6)
      .sum(cycle(3))
      .join(cycle(3).sum(cycle(6))),
    72n ** 2n,
    true,
  ],
])("the symmetry of %s", (_, space, order, isSelfDual) => {
  const other = shuffled(space, 1);
  expect([orderOf(space), orderOf(other)]).toEqual([order, order]);
  expect(ask("self_dual", space).value).toBe(isSelfDual);
  expect(areHomeomorphic(space, other)).toBe(true);
});

test("spaces that look alike at every point are told apart", () => {
  expect(areHomeomorphic(rooks, shrikhande)).toBe(false);
  expect(areHomeomorphic(cycle(6), cycle(3).sum(cycle(3)))).toBe(false);
});

test("the form does not depend on the order of the points", () => {
  fc.assert(
    fc.property(regularSpaces, fc.nat(), (space, seed) => {
      const other = shuffled(space, seed);
      expect(areHomeomorphic(space, other)).toBe(true);
      expect(orderOf(other.dual())).toBe(orderOf(space));
    }),
  );
});
