import fc from "fast-check";
import { expect, test } from "vitest";
import { FiniteSpace, zeroDimensionalSpaces } from "../../src/index.js";
import { warshall } from "../support/notations.js";
import { upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";
import {
  coveringDimension,
  inductiveDimension,
  isT0,
  isTopology,
  largeInductiveDimension,
  members,
  topologies,
} from "../support/topology.js";

const named = (set) => members(set).map(String);
const ordered = (points, pairs) =>
  FiniteSpace.fromOrder(
    [...points],
    pairs.split(" ").map((pair) => [...pair]),
  );
const neighbourhoods = (space) => space.points.map((x) => space.neighbourhood(x));

/** Random arcs on up to 150 points, several words of bits; half the time without a cycle. */
const digraphs = fc.tuple(fc.integer({ min: 1, max: 150 }), fc.boolean()).chain(([n, acyclic]) => {
  const pair = fc
    .tuple(fc.nat(n - 1), fc.nat(n - 1))
    .map((ends) => (acyclic ? ends.sort((a, b) => a - b) : ends));
  return fc.tuple(fc.constant(upTo(n - 1)), fc.array(pair, { maxLength: 3 * n, size: "max" }));
});

test.each(upTo(4))("every topology on %i points has the dimensions of the definitions", (n) => {
  const points = upTo(n - 1);
  for (const opens of topologies(n)) {
    const space = FiniteSpace.fromOpens(points, opens.map(members));
    expect([space.dim, space.ind, space.isT0]).toEqual([
      coveringDimension(opens),
      inductiveDimension(opens),
      isT0(opens),
    ]);

    const smallest = points.map((x) =>
      opens.filter((set) => (set >> x) & 1).reduce((a, b) => a & b),
    );
    expect(neighbourhoods(space)).toEqual(smallest.map(named));
    expect(FiniteSpace.fromBasis(points, smallest.map(members)).toJSON()).toEqual(space.toJSON());

    const closed = opens.map((set) => members((2 ** n - 1) ^ set));
    expect(space.dual().toJSON()).toEqual(FiniteSpace.fromOpens(points, closed).toJSON());
  }
});

test.each(upTo(5))("every topology on %i points has the Ind of the definition", SLOW, (n) => {
  const all = topologies(n);
  // OEIS A000798.
  expect(all).toHaveLength([1, 1, 4, 29, 355, 6942][n]);
  expect(all.every((opens) => isTopology(opens, 2 ** n - 1))).toBe(true);
  const found = all.map((opens) => FiniteSpace.fromOpens(upTo(n - 1), opens.map(members)).largeInd);
  expect(found).toEqual(all.map((opens) => largeInductiveDimension(opens)));
});

test("so have random spaces on 9 points", SLOW, () => {
  const points = upTo(8);
  const pair = fc.tuple(fc.nat(8), fc.nat(8));
  const seen = new Set();
  fc.assert(
    fc.property(
      fc.array(pair, { minLength: 9, maxLength: 14 }),
      fc.array(pair, { maxLength: 1 }),
      (rising, any) => {
        const pairs = [...rising.map((ends) => ends.sort()), ...any];
        const opens = upTo(511).filter((set) =>
          pairs.every(([x, y]) => (set >> x) & 1 || !((set >> y) & 1)),
        );
        const { largeInd } = FiniteSpace.fromOrder(points, pairs);
        expect(largeInd).toBe(largeInductiveDimension(opens));
        seen.add(largeInd);
      },
    ),
    { numRuns: 150 },
  );
  expect([...seen]).toEqual(expect.arrayContaining([0, 1, 2]));
});

test("the textbook examples", () => {
  const dimensions = ({ dim, ind }) => [dim, ind];
  expect(dimensions(ordered("abcd", "ac ad bc bd"))).toEqual([1, 1]);
  expect(dimensions(ordered("abcdef", "ac ad bc bd ce cf de df"))).toEqual([1, 2]);
  expect(dimensions(ordered("abc", "ac bc"))).toEqual([0, 1]);
  expect(dimensions(ordered("abc", "ac bc").dual())).toEqual([1, 1]);
  expect(dimensions(FiniteSpace.fromOrder([], []))).toEqual([-1, -1]);
});

test("a cycle is a class, and dimension zero comes with its greatest elements", () => {
  const space = ordered("abcd", "ab bc cb");
  expect(space.classes()).toEqual([["a"], ["b", "c"], ["d"]]);
  expect(space.quotient().toJSON()).toEqual({ points: ["a", "b", "d"], order: [["a", "b"]] });
  expect(space.evidence().components).toEqual([
    { points: ["a", "b", "c"], greatest: ["b", "c"] },
    { points: ["d"], greatest: ["d"] },
  ]);
});

test("evidence, Hasse diagram and components agree with the closure of random arcs", SLOW, () => {
  fc.assert(
    fc.property(digraphs, ([points, pairs]) => {
      const space = FiniteSpace.fromOrder(points, pairs);
      const leq = warshall(points, pairs);
      const less = (x, y) => leq[x][y] && !leq[y][x];
      const firsts = points.filter((x) => points.find((y) => leq[x][y] && leq[y][x]) === x);
      const tops = firsts.filter((x) => !points.some((y) => less(x, y)));
      const topsAbove = (x) => tops.filter((top) => leq[x][top]).map(String);

      const { cover, witness, indChain, largeIndChain } = space.evidence();
      const steps = (chain) => chain.slice(1).map((y, i) => [chain[i], y]);
      expect([indChain.length, largeIndChain.length]).toEqual([space.ind + 1, space.largeInd + 1]);
      expect(steps(indChain).every(([x, y]) => less(x, y))).toBe(true);
      expect(
        steps(largeIndChain).every(
          ([x, y]) => less(x, y) && topsAbove(y).length < topsAbove(x).length,
        ),
      ).toBe(true);
      expect(cover).toEqual(tops.map((top) => points.filter((x) => leq[x][top]).map(String)));
      expect(witness.tops).toEqual(topsAbove(witness.point));
      expect(witness.tops).toHaveLength(space.dim + 1);
      expect(space.dim + 1).toBe(Math.max(...points.map((x) => topsAbove(x).length)));

      const covers = (x, y) => less(x, y) && !points.some((z) => less(x, z) && less(z, y));
      expect(space.hasse()).toEqual(
        firsts.flatMap((x) => firsts.filter((y) => covers(x, y)).map((y) => [`${x}`, `${y}`])),
      );

      const linked = warshall(points, [...pairs, ...pairs.map(([x, y]) => [y, x])]);
      const parts = new Set(linked.map((row) => points.filter((y) => row[y]).join()));
      expect(space.components().map(String)).toEqual([...parts]);

      const { points: names, order } = space.toJSON();
      for (const same of [
        FiniteSpace.fromMatrix(points, leq),
        FiniteSpace.fromOrder(names, order),
        FiniteSpace.fromBasis(points, neighbourhoods(space)),
      ]) {
        expect(neighbourhoods(same)).toEqual(neighbourhoods(space));
      }
    }),
  );
});

test.each([
  [() => FiniteSpace.fromOrder(["a", "a"], []), '"a" is listed twice'],
  [() => FiniteSpace.fromOrder(["a"], [["a", "b"]]), '"b" is not one of the points'],
  [() => FiniteSpace.fromOrder(["a"], [["a"]]), "a pair has 2 points"],
  [() => FiniteSpace.fromOrder([null], []), "a string or a whole number, got null"],
  [() => FiniteSpace.fromOpens(["a"], ["a"]), "must be an array"],
  [() => FiniteSpace.fromMatrix([1, 2], [[1, 0], [1]]), "row 2 has length 1"],
  [() => FiniteSpace.fromMatrix([1], [[2]]), "row 1, column 1 must be 0 or 1"],
  [() => FiniteSpace.fromOrder(upTo(100_000), []), "at most 100000 points"],
  [() => zeroDimensionalSpaces(31), "from 0 to 30"],
])("bad arguments are refused (%#)", (build, cause) => {
  expect(build).toThrow(cause);
});

test("10,000 points overflow no stack, and a huge cover is left to its tops", () => {
  const points = upTo(9999);
  const chain = FiniteSpace.fromOrder(
    points,
    points.slice(1).map((x) => [x - 1, x]),
  );
  expect([chain.dim, chain.ind, chain.hasse().length, chain.evidence().cover[0].length]).toEqual([
    0, 9999, 9999, 10_000,
  ]);
  const broom = FiniteSpace.fromOrder(
    points,
    points.slice(1).map((x) => [Math.min(x - 1, 4999), x]),
  );
  expect([broom.dim, broom.evidence().cover, broom.neighbourhood(9999).length]).toEqual([
    4999,
    null,
    5001,
  ]);
});
