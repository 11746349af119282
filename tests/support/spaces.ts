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

/** The same space, with its points and pairs in another order. */
export function shuffled(space, seed) {
  const { points, order } = space.toJSON();
  const mixed = (all) =>
    fc.sample(fc.shuffledSubarray([...all], { minLength: all.length }), { seed, numRuns: 1 })[0];
  return FiniteSpace.fromOrder(mixed(points), mixed(order));
}

/** Layers of one size, each joined to the next by a few permutations, so that most points look alike. */
const layers = fc.integer({ min: 2, max: 8 }).chain((n) => {
  const permutation = fc.shuffledSubarray(upTo(n - 1), { minLength: n });
  const joins = fc.array(permutation, { minLength: 2, maxLength: 3 });
  return fc.array(joins, { minLength: 1, maxLength: 2 }).map((all) =>
    FiniteSpace.fromOrder(
      upTo(n * (all.length + 1) - 1),
      all.flatMap((own, k) =>
        own.flatMap((images) => images.map((y, x) => [k * n + x, (k + 1) * n + y])),
      ),
    ),
  );
});

/** T0 spaces of some tens of points, with many automorphisms. */
export const regularSpaces = fc.oneof(
  layers,
  fc.tuple(layers, layers).map(([a, b]) => a.sum(b).sum(a)),
  fc.tuple(layers, layers).map(([a, b]) => a.sum(a).join(b)),
  fc.tuple(layers, spacesUpTo(4)).map(([a, b]) => a.product(b.quotient())),
);
