// The algorithms for lattices and the width, against their definitions in the language.

import fc from "fast-check";
import { expect, test } from "vitest";
import { cube, plane, sphere } from "../../bench/examples.js";
import { ask, countTable, parseSpaces } from "../../src/index.js";
import { SLOW } from "../support/slow.js";
import { found, spacesUpTo } from "../support/spaces.js";

const DEFINITIONS = `
  let is_lattice = t0 and points > 0 and all point x, y:
    (cl({x}) & cl({y})).minima = 1 and (ker({x}) & ker({y})).maxima = 1;
  let lub(x, y) = {point z: x <= z and y <= z and all point w: x <= w and y <= w implies z <= w};
  let glb(x, y) = {point z: z <= x and z <= y and all point w: w <= x and w <= y implies w <= z};
  let is_distributive = is_lattice and all point x, y, z:
    all point u: u in lub(y, z) implies all point v: v in glb(x, y) implies all point w:
      w in glb(x, z) implies glb(x, u) = lub(v, w);
  let antichain_size = max(set A: count(point x: x in A and all point y: y in A implies x = y or not (x <= y or y <= x)));`;
const AGREES =
  "(lattice iff is_lattice) and (distributive iff is_distributive) and width = antichain_size";

const point = parseSpaces("X = {o}")[0];
const bounded = (space) => point.join(space).join(point);

test("on every small space they agree, on bit masks and without", SLOW, async () => {
  expect(await found(`${DEFINITIONS} not (${AGREES})`, { points: [0, 7] })).toEqual([]);
  fc.assert(
    fc.property(spacesUpTo(8), (space) => {
      for (const own of [space, bounded(space.quotient())])
        expect(ask(`${DEFINITIONS} ${AGREES}`, own).value).toBe(true);
    }),
  );
});

test("the distributive lattices are counted as in OEIS A006982", SLOW, async () => {
  expect((await countTable(9, "distributive", { unlabeled: true })).slice(1).map(Number)).toEqual([
    1, 1, 1, 2, 3, 5, 8, 15, 26,
  ]);
});

test.each([
  ["the subsets of five letters", cube(5), [true, true, 10]],
  ["the subsets of twelve", cube(12), [true, true, 924]],
  ["the subspaces of a plane", bounded(plane(7)), [true, false, 57]],
  ["a sphere with two ends", bounded(sphere(20)), [false, false, 2]],
])("%s", (_, space, expected) => {
  expect(["lattice", "distributive", "width"].map((name) => ask(name, space).value)).toEqual(
    expected,
  );
});

test("a user's own definition of one of these names is kept", () => {
  expect(ask("let width = 7; let distributive = width; distributive", cube(2)).value).toBe(7);
});
