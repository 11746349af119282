import fc from "fast-check";
import { expect, test } from "vitest";
import { FiniteSpace } from "../../src/index.js";
import { upTo } from "../support/reference.js";
import { leqIn, spaceOf, spacesUpTo } from "../support/spaces.js";
import { closure, interior, members, topologies } from "../support/topology.js";

const named = (set) => members(set).map(String);
const table = (points, leq) => points.map((x) => points.map((y) => leq(x, y)));
const discrete = (points) => FiniteSpace.fromOrder(points, []);

test("every set in every space on 4 points has the closure, interior and boundary of the definitions", () => {
  for (const opens of topologies(4)) {
    const space = spaceOf(4, opens);
    const found = upTo(15).map((set) =>
      ["closure", "interior", "boundary"].map((what) => space[what](members(set))),
    );
    const expected = upTo(15).map((set) =>
      [
        closure(opens, set),
        interior(opens, set),
        closure(opens, set) & closure(opens, 15 & ~set),
      ].map(named),
    );
    expect(found).toEqual(expected);
  }
});

test("a subspace and the core keep the order of their points", () => {
  fc.assert(
    fc.property(spacesUpTo(16), fc.nat(65_535), (space, set) => {
      const kept = space.points.filter((_, x) => (set >> x) & 1);
      expect(space.subspace(new Set(kept.toReversed())).points).toEqual(kept);
      for (const part of [space.subspace(kept), space.core()]) {
        expect(table(part.points, leqIn(part))).toEqual(table(part.points, leqIn(space)));
      }
    }),
    { numRuns: 200 },
  );
});

test("in a product, dim + 1 multiplies, and ind and Ind add", () => {
  fc.assert(
    fc.property(spacesUpTo(6), spacesUpTo(6), (x, y) => {
      const product = x.product(y);
      expect([product.dim + 1, product.ind, product.largeInd]).toEqual([
        (x.dim + 1) * (y.dim + 1),
        x.ind + y.ind,
        x.largeInd + y.largeInd,
      ]);
      const pairs = x.points.flatMap((a) => y.points.map((b) => [a, b]));
      expect(product.points).toEqual(pairs.map((pair) => `(${pair})`));
      expect(table(product.points, leqIn(product))).toEqual(
        table(pairs, ([a, b], [c, d]) => leqIn(x)(a, c) && leqIn(y)(b, d)),
      );
    }),
  );
});

test.each(["sum", "join"])("a %s has its parts' orders, even across an empty one", (how) => {
  fc.assert(
    fc.property(spacesUpTo(6), spacesUpTo(6), (x, y) => {
      const whole = x[how](discrete([]), y);
      const points = [x, y].flatMap((part, i) => part.points.map((name) => [part, name, i]));
      expect(table(whole.points, leqIn(whole))).toEqual(
        table(points, ([part, a, i], [, b, j]) =>
          i === j ? leqIn(part)(a, b) : how === "join" && i < j,
        ),
      );
    }),
  );
});

test("names stay readable, and never clash", () => {
  const ab = discrete(["a", "b"]);
  expect(ab.sum(discrete(["c"]), ab, ab, ab).points.join(" ")).toBe("a b c a' b' a'' b'' a_5 b_5");
  expect(ab.product(ab, discrete([0])).points[1]).toBe("(a,b,0)");
  const odd = fc
    .uniqueArray(fc.string({ unit: fc.constantFrom(..."a,()\"'\\"), maxLength: 3 }), {
      minLength: 6,
    })
    .map(discrete);
  fc.assert(
    fc.property(odd, odd, (x, y) => {
      expect(new Set(x.product(y).points).size).toBe(x.points.length * y.points.length);
      expect(new Set(x.sum(y, x).points).size).toBe(2 * x.points.length + y.points.length);
    }),
  );
});

test("what is past the limits is refused, and so are bad arguments", () => {
  const wide = discrete(upTo(59_999));
  expect(() => wide.product(wide)).toThrow("at most 100000 points");
  expect(() => wide.sum(wide)).toThrow("at most 100000 points");
  expect(() => wide.join(discrete(upTo(999)))).toThrow("at most 10000000 pairs");
  expect(() => wide.product("a < b")).toThrow(TypeError);
  expect(() => wide.closure("12")).toThrow(TypeError);
  expect(() => wide.subspace(["z"])).toThrow('"z" is not one of the points');
});
