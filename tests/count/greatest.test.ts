import { expect, test } from "vitest";
import { checkGreatest } from "../../src/census/census.js";
import { census, FiniteSpace, zdim, zdimSync, zdimT0Sync } from "../../src/index.js";
import { expectRefusal, output } from "../support/cli.js";
import {
  T0_OF_GREATEST_LARGE_IND,
  UNLABELED_BY_PROPERTY,
  UNLABELED_T0_BY_PROPERTY,
  upTo,
} from "../support/reference.js";
import { DEFINITIONS, isT0, topologies } from "../support/topology.js";

const KEYS = Object.entries({ dim: "dim", ind: "ind", Ind: "largeInd" });

test.each(KEYS)(
  "the spaces of greatest %s are those of the definition, and of the census",
  async (greatest, key) => {
    for (const n of upTo(4)) {
      const all = topologies(n);
      const values = all.map((opens) => DEFINITIONS[key](opens));
      const best = all.filter((_, i) => values[i] === Math.max(...values));
      expect([zdimSync(n, { greatest }), zdimT0Sync(n, { greatest })]).toEqual(
        [best.length, best.filter(isT0).length].map(BigInt),
      );
    }
    expect(await zdim(8, { greatest })).toBe((await census(8, { by: greatest })).at(-1));
    for (const [count, rows] of [
      [zdimSync, UNLABELED_BY_PROPERTY],
      [zdimT0Sync, UNLABELED_T0_BY_PROPERTY],
    ]) {
      for (const [n, row] of Object.entries(rows))
        expect(count(Number(n), { greatest, unlabeled: true })).toBe(BigInt(row[greatest].at(-1)));
    }
  },
);

test("the even counts for Ind are those that were enumerated, and fit the closed formula", () => {
  for (const [n, count] of Object.entries(T0_OF_GREATEST_LARGE_IND))
    expect(zdimT0Sync(Number(n), { greatest: "Ind" })).toBe(BigInt(count));
  const chains = zdimSync(2000, { greatest: "ind" });
  expect(12n * zdimT0Sync(2000, { greatest: "Ind" })).toBe(
    chains * ((27n << 1000n) - 27_000n - 16n),
  );
});

// The proof's step. A point can be spared just when the rest keeps Ind = m, and gains no maximal point.
test.each([2, 3, 4, 5])(
  "of the extensions of the comb for m = %i, 5m − 1 have two spare points, and one has three",
  (m) => {
    const [xs, ts] = [upTo(m - 1).map((j) => `x${j}`), upTo(m).map((i) => `t${i}`)];
    const pairs = xs.flatMap((x, j) => [...xs.slice(j + 1), ...ts.slice(j)].map((y) => [x, y]));
    const comb = FiniteSpace.fromOrder([...xs, ...ts], pairs);
    const bySpares = [0, 0, 0, 0];
    for (const set of upTo(2 ** (2 * m + 1) - 1)) {
      const above = comb.points.filter((_, i) => (set >> i) & 1);
      if (comb.closure(above).length > above.length) continue;
      for (const d of upTo(m)) {
        if (
          d > 0 &&
          !above.every((y) => y !== xs[d - 1] && comb.neighbourhood(y).includes(xs[d - 1]))
        )
          continue;
        const space = FiniteSpace.fromOrder(
          [...comb.points, "s"],
          [...pairs, ...xs.slice(0, d).map((x) => [x, "s"]), ...above.map((y) => ["s", y])],
        );
        const { tops } = space.evidence();
        const isSpare = (p) => {
          const rest = space.subspace(space.points.filter((q) => q !== p));
          return rest.largeInd === m && rest.evidence().tops.every((top) => tops.includes(top));
        };
        bySpares[space.points.filter(isSpare).length]++;
      }
    }
    expect(bySpares).toEqual([0, 9 * 2 ** m - 2 * m - 7 - 5 * m, 5 * m - 1, 1]);
  },
);

test("a space that moves between two entries of a census fails its check", () => {
  checkGreatest([137n, 82n], "Ind", 4, { t0: true });
  expect(() => checkGreatest([138n, 81n], "Ind", 4, { t0: true })).toThrow("check failed");
});

test("the command gives the value that is attained", async () => {
  expect(await output("count 6 --greatest Ind --t0 --json")).toEqual([
    '{"n":6,"t0":true,"greatest":"Ind","value":2,"count":"7140"}',
  ]);
  await expectRefusal("count 2001 --greatest dim", "from 0 to 2000");
  await expectRefusal("count 5 --greatest dim --threads 2", "cannot be used with");
});
