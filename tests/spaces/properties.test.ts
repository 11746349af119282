import fc from "fast-check";
import { expect, test } from "vitest";
import { FiniteSpace, parseSpaces } from "../../src/index.js";
import { ifQuick } from "../../src/spaces/budget.js";
import { PROPERTIES } from "../../src/spaces/properties/index.js";
import { SmallOrder } from "../../src/spaces/small-order.js";
import { upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";
import { leqIn, spaceOf, spacesUpTo } from "../support/spaces.js";
import { corePoints, DEFINITIONS, topologies } from "../support/topology.js";

function expectDefinitions(n) {
  expect(Object.keys(DEFINITIONS)).toEqual(Object.keys(PROPERTIES));
  for (const opens of topologies(n)) {
    const space = spaceOf(n, opens);
    const found = [
      ...Object.keys(DEFINITIONS).map((key) => space[key]),
      space.core().points.length,
    ];
    expect(found, `${opens}`).toEqual([
      ...Object.values(DEFINITIONS).map((define) => define(opens)),
      corePoints(opens),
    ]);
  }
}

test.each(upTo(4))(
  "every space on %i points has the properties of the definitions",
  expectDefinitions,
);
test("so has every space on 5 points", SLOW, () => expectDefinitions(5));

test("Huang and Wang's Example 3.13", () => {
  const [vee, diamond] = ["a < b, c", "a < b, c, d < t"].map((text) => parseSpaces(text)[0]);
  expect([vee.dim, vee.dimq, diamond.dim, diamond.dimq]).toEqual([1, 1, 0, 2]);
});

test(
  "bit masks give the same properties, also of derived spaces, and without a fast path",
  SLOW,
  () => {
    const small = new SmallOrder();
    fc.assert(
      fc.property(
        spacesUpTo(26),
        fc.array(fc.constantFrom("dual", "core", "quotient"), { maxLength: 2 }),
        (space, steps) => {
          const classes = space.classes();
          const numberOf = (name) => classes.findIndex(([first]) => first === name);
          small.reset(classes.length, space.points.length);
          small.up.fill(0);
          small.sizes.set(classes.map(({ length }) => length));
          for (const [low, high] of space.hasse()) small.up[numberOf(low)] |= 1 << numberOf(high);
          const [large, fast] = [
            steps.reduce((now, how) => now[how](), space),
            steps.reduce((now, how) => now.derived(how), small),
          ];
          for (const [key, property] of Object.entries(PROPERTIES)) {
            expect([fast.value(property), fast.value({ of: property.of })], key).toEqual([
              large[key],
              large[key],
            ]);
          }
        },
      ),
      { numRuns: 300 },
    );
  },
);

test("the evidence for dimq is a subspace of that dim", () => {
  fc.assert(
    fc.property(spacesUpTo(60), (space) => {
      const { point, antichain } = space.dimqEvidence();
      expect(antichain.every((x) => leqIn(space)(point, x))).toBe(true);
      expect([
        space.subspace(antichain).isT1,
        antichain.length - 1,
        space.subspace([point, ...antichain]).dim,
      ]).toEqual([true, space.dimq, space.dimq]);
    }),
  );
});

test("long shapes overflow no stack", () => {
  const n = 20_000;
  const fence = upTo(n - 2).map((i) => (i % 2 ? [i, i + 1] : [i + 1, i]));
  const hourglass = upTo(n - 2).map((i) => (i < 5 ? [i, 5] : [Math.min(i, n / 2), i + 1]));
  const [first, second] = [fence, hourglass].map((pairs) =>
    FiniteSpace.fromOrder(upTo(n - 1), pairs),
  );
  expect([
    first.core().points.length,
    first.dimq,
    second.core().points.length,
    second.dimq,
  ]).toEqual([1, 1, 1, n / 2 - 2]);
});

/** ind L ≤ k if every cover has a refinement in which each u has ind ↑(u ∨ u*) < k. L is a lattice of sets. */
function latticeInd(lattice) {
  const join = (sets) => sets.reduce((a, b) => a | b, Math.min(...lattice));
  const [bottom, top] = [join([]), join(lattice)];
  if (bottom === top) return -1;
  const proper = lattice.filter((u) => u !== bottom);
  const rims = proper.map((u) => {
    const dense = u | join(lattice.filter((v) => (u & v) === bottom));
    return latticeInd(lattice.filter((v) => (v & dense) === dense));
  });
  const covers = upTo(2 ** proper.length - 1)
    .map((choice) => proper.filter((_, i) => (choice >> i) & 1))
    .filter((sets) => join(sets) === top);
  const refined = (k) => (cover) =>
    join(proper.filter((u, i) => rims[i] < k && cover.some((v) => (u & v) === u))) === top;
  return upTo(4).find((k) => covers.every(refined(k)));
}

test("the small inductive dimension of a lattice of open sets is Ind, and not ind", () => {
  const all = [0, 1, 2, 3, 4].flatMap((n) =>
    topologies(n)
      .filter((opens) => opens.length <= 10)
      .map((opens) => [latticeInd(opens), spaceOf(n, opens)]),
  );
  expect(all.map(([value]) => value)).toEqual(all.map(([, space]) => space.largeInd));
  expect(all.some(([value, space]) => value !== space.ind)).toBe(true);
});

test("many minimal points below a long chain take one search", () => {
  const chain = upTo(19_999).map((i) => `c${i}`);
  const pairs = chain.flatMap((x, i) => [[`m${i}`, "c0"], ...(i > 0 ? [[chain[i - 1], x]] : [])]);
  const { order } = FiniteSpace.fromOrder(new Set(pairs.flat()), pairs);
  expect(ifQuick((budget) => order.value(PROPERTIES.dimq, budget))).toBe(0);
});
