import fc from "fast-check";
import { expect, test } from "vitest";
import { FiniteSpace } from "../../src/index.js";
import { MeasuredStream } from "../../src/search/stream.js";
import { formatDigraph6 } from "../../src/spaces/digraph6.js";
import { PROPERTIES } from "../../src/spaces/properties/index.js";
import {
  NAUTY_POSETS,
  UNLABELED_BY_DIMENSION,
  UNLABELED_BY_LARGE_IND,
  upTo,
} from "../support/reference.js";
import { SAVED_AS } from "../support/saved.js";
import { SLOW } from "../support/slow.js";

const measuresOf = (space) =>
  Object.fromEntries(
    Object.entries(PROPERTIES).map(([key, property]) => [key, space.value(property)]),
  );

function measured(bytes, dual = false, size = bytes.length) {
  const found = [];
  const stream = new MeasuredStream(dual, (space) => !found.push(measuresOf(space)));
  for (let at = 0; at < bytes.length; at += size) stream.push(bytes.subarray(at, at + size));
  stream.push();
  return found;
}

/** On both sides of the fast path's 26 points. Most are acyclic, with their points in any order. */
const digraphs = fc.integer({ min: 0, max: 33 }).chain((n) => {
  const pair = fc.tuple(fc.nat(Math.max(0, n - 1)), fc.nat(Math.max(0, n - 1)));
  return fc
    .tuple(
      fc.shuffledSubarray(upTo(n - 1), { minLength: n }),
      fc.array(pair, { maxLength: 4 * n, size: "max" }),
      fc.nat(4),
    )
    .map(([order, pairs, kind]) => [
      n,
      pairs.map((ends) => (kind ? ends.sort((a, b) => a - b) : ends).map((x) => order[x])),
    ]);
});

test("the fast path agrees with FiniteSpace, however the stream is saved and cut", SLOW, () => {
  const saves = fc.constantFrom(...SAVED_AS.map(([, save]) => save));
  fc.assert(
    fc.property(
      fc.array(digraphs, { minLength: 1 }),
      fc.boolean(),
      saves,
      fc.integer({ min: 1, max: 300 }),
      (all, dual, save, size) => {
        const lines = all.map(([n, pairs]) =>
          formatDigraph6(
            upTo(n - 1).map((x) => [
              ...new Set(pairs.filter(([low]) => low === x).map(([, y]) => y)),
            ]),
          ),
        );
        const spaces = all.map(([n, pairs]) => FiniteSpace.fromOrder(upTo(n - 1), pairs));
        expect(measured(save(`${lines.join("\n")}\n`), dual, size)).toEqual(
          spaces.map((space) => measuresOf((dual ? space.dual() : space).order)),
        );
      },
    ),
    { numRuns: 300 },
  );
});

test("nauty's posets have the published dim and Ind", () => {
  const all = measured(NAUTY_POSETS);
  for (const n of [3, 4, 5, 6, 7]) {
    for (const [key, rows] of [
      ["dim", UNLABELED_BY_DIMENSION],
      ["largeInd", UNLABELED_BY_LARGE_IND],
    ]) {
      const counts = rows[n].map(
        (_, k) => all.filter((space) => space.pointCount === n && space[key] === k).length,
      );
      expect(counts).toEqual(rows[n]);
    }
  }
});
