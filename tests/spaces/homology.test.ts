import fc from "fast-check";
import { expect, test } from "vitest";
import { chessboardComplex, matchingComplex } from "../../bench/examples.js";
import { ask, countTable, FiniteSpace, homology, parseSpaces } from "../../src/index.js";
import { Budget } from "../../src/spaces/budget.js";
import { homologyText, largeHomology, smallHomology } from "../../src/spaces/homology/index.js";
import { invariantFactors } from "../../src/spaces/homology/smith.js";
import { SmallOrder } from "../../src/spaces/small-order.js";
import { ordered } from "../support/posets.js";
import { CONDITIONS, upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";
import { found, leqIn, regularSpaces, shuffled, spacesUpTo } from "../support/spaces.js";

const parsed = (text) => parseSpaces(text)[0];
const [plane, pair] = [parsed(CONDITIONS.projectivePlane), parsed("X = {a, b}")];
const sphere = (n) => (n === 0 ? pair : sphere(n - 1).join(pair));
const text = (space) => homologyText(homology(space));

/** A disc whose rim runs m times round a triangle, as the poset of its faces. */
function moore(m) {
  const triangles = upTo(3 * m - 1).flatMap((i) => {
    const [a, b, u, v] = [`r${i % 3}`, `r${(i + 1) % 3}`, `i${i}`, `i${(i + 1) % (3 * m)}`];
    return [
      [a, b, u],
      [b, u, v],
      [u, v, "c"],
    ];
  });
  const faces = triangles.flatMap((all) =>
    upTo(6).map((set) =>
      all
        .filter((_, i) => ((set + 1) >> i) & 1)
        .sort()
        .join(),
    ),
  );
  return ordered([...new Set(faces)], (x, y) =>
    x.split(",").every((v) => y.split(",").includes(v)),
  );
}

test.each([
  ["the empty space", parsed("X = {}"), "all groups are 0"],
  ["two points", pair, "H0 = Z^2"],
  ["the 4-sphere", sphere(4), "H0 = Z, H1 = 0, H2 = 0, H3 = 0, H4 = Z"],
  ["the torus", sphere(1).product(sphere(1)), "H0 = Z, H1 = Z^2, H2 = Z"],
  ["the projective plane", plane, "H0 = Z, H1 = Z/2"],
  ["its square", plane.product(plane), "H0 = Z, H1 = (Z/2)^2, H2 = Z/2, H3 = Z/2"],
  ["its join with itself", plane.join(plane), "H0 = Z, H1 = 0, H2 = 0, H3 = Z/2, H4 = Z/2"],
  ["a sum of Moore spaces", moore(4).sum(moore(6)), "H0 = Z^2, H1 = Z/2 + Z/12"],
  [
    "a long chain",
    FiniteSpace.fromOrder(
      upTo(99_999),
      upTo(99_998).map((x) => [x, x + 1]),
    ),
    "H0 = Z",
  ],
])("the homology of %s", (_, space, expected) => {
  expect(text(space)).toBe(expected);
});

test(
  "the standard examples have their published groups, in any order of their points",
  SLOW,
  () => {
    expect(ask("betti(12) + betti(13) = 1 and euler = 2", sphere(12)).value).toBe(true);
    expect(ask("betti(40)", sphere(40)).value).toBe(1);
    for (const [space, expected] of [
      [matchingComplex(9), "H0 = Z, H1 = 0, H2 = Z^42 + (Z/3)^8, H3 = Z^70"],
      [chessboardComplex(5, 5), "H0 = Z, H1 = 0, H2 = Z/3, H3 = Z^56"],
    ]) {
      for (const same of [space, shuffled(space, 1), shuffled(space.dual(), 2)])
        expect(text(same)).toBe(expected);
    }
  },
);

test("a budget refuses as it runs, and the next space is measured as ever", () => {
  expect(() => largeHomology(sphere(30).order, new Budget(10_000, "this"))).toThrow(/budget/);
  const small = new SmallOrder();
  const closures = new Int32Array(13);
  plane.order.closures(closures);
  small.loadPart(
    closures,
    new Int32Array(13).map((_, x) => 1 << x),
    2 ** 13 - 1,
  );
  for (let steps = 1; steps < 100; steps += 7)
    expect(() => smallHomology(small, new Budget(steps, "this"))).toThrow(/budget/);
  expect(homologyText(smallHomology(small))).toBe("H0 = Z, H1 = Z/2");
});

/** The plain algorithm, on a dense matrix. */
function smith(matrix) {
  const entries = matrix.flatMap((row, i) =>
    row.flatMap((value, j) => (value ? [[Math.abs(value), i, j]] : [])),
  );
  if (entries.length === 0) return [];
  const [size, i, j] = entries.reduce((best, entry) => (entry[0] < best[0] ? entry : best));
  const times = (value) => Math.trunc(value / matrix[i][j]);
  const rows = matrix.map((row, r) =>
    r === i ? row : row.map((value, c) => value - times(row[j]) * matrix[i][c]),
  );
  const next = rows.map((row) =>
    row.map((value, c) => (c === j ? value : value - times(rows[i][c]) * row[j])),
  );
  if (next[i].filter(Boolean).length > 1 || next.filter((row) => row[j]).length > 1)
    return smith(next);
  const stray = next.find((row) => row.some((value) => value % size !== 0));
  if (stray)
    return smith(
      next.with(
        i,
        next[i].map((value, c) => value + stray[c]),
      ),
    );
  return [size, ...smith(next.toSpliced(i, 1))];
}

function plainHomology(given) {
  const space = given.quotient();
  const levels = [space.points.map((x) => [x])];
  const longer = (chain) =>
    space
      .closure([chain.at(-1)])
      .filter((y) => y !== chain.at(-1))
      .map((y) => [...chain, y]);
  while (levels.at(-1).length > 0) levels.push(levels.at(-1).flatMap(longer));
  const sign = (chain, face) => {
    const i = chain.findIndex((_, at) => `${chain.toSpliced(at, 1)}` === `${face}`);
    return i < 0 ? 0 : (-1) ** i;
  };
  const maps = levels.map((chains, k) =>
    k === 0 ? [] : smith(chains.map((chain) => levels[k - 1].map((face) => sign(chain, face)))),
  );
  const groups = levels.slice(0, -1).map((chains, k) => ({
    rank: chains.length - maps[k].length - maps[k + 1].length,
    torsion: maps[k + 1].filter((factor) => factor > 1).map(BigInt),
  }));
  return groups.slice(
    0,
    groups.findLastIndex(({ rank, torsion }) => rank + torsion.length > 0) + 1,
  );
}

test(
  "small spaces have the homology of their whole complex, and of their duals and cores",
  SLOW,
  async () => {
    for (const space of [
      plane,
      ...(await found("true", { points: [0, 5] })),
      ...(await found("minimal", { points: [6, 7] })),
    ]) {
      const expected = plainHomology(space);
      for (const same of [space, space.dual(), space.core()])
        expect(homology(same)).toEqual(expected);
      // A subspace is measured on bit masks.
      const ranks = upTo(3).map((k) => expected[k]?.rank ?? 0);
      expect(upTo(3).map((k) => ask(`(X & X).betti(${k})`, space).value)).toEqual(ranks);
      const euler = ranks[0] - ranks[1] + ranks[2] - ranks[3];
      expect(
        ask(`euler = ${euler} and (X & X).euler = euler and ((X & X).torsion iff torsion)`, space)
          .value,
      ).toBe(true);
    }
  },
);

test("larger spaces have it too, also where torsion lies below a point", SLOW, () => {
  const over = (lows) =>
    FiniteSpace.fromOrder(
      [...plane.points, ...lows.keys()],
      [...plane.hasse(), ...lows.flatMap((own, top) => own.map((x) => [x, top]))],
    );
  const tops = fc.array(fc.oneof(fc.constant(plane.points), fc.subarray([...plane.points])), {
    maxLength: 2,
  });
  const spaces = fc.oneof(
    tops.map(over),
    regularSpaces.filter(({ points, ind }) => points.length * ind < 40),
  );
  fc.assert(
    fc.property(spaces, (space) => {
      const expected = plainHomology(space);
      expect([homology(space), homology(space.dual())]).toEqual([expected, expected]);
    }),
    { numRuns: 25 },
  );
});

test("the sparse Smith form is the plain one", () => {
  const matrices = fc.array(
    fc.array(fc.integer({ min: -6, max: 6 }), { minLength: 4, maxLength: 4 }),
    { maxLength: 4 },
  );
  fc.assert(
    fc.property(matrices, (matrix) => {
      const columns = matrix.map(
        (column) => new Map(column.flatMap((value, row) => (value ? [[row, BigInt(value)]] : []))),
      );
      expect(invariantFactors(columns, new Budget())).toEqual(smith(matrix).map(BigInt));
    }),
  );
});

test("Betti numbers multiply in a product, and reduced ones in a join, one degree up", () => {
  const spaces = fc.oneof(spacesUpTo(7), fc.constantFrom(sphere(1), sphere(2), plane));
  const ranks = (space) => upTo(9).map((k) => homology(space)[k]?.rank ?? 0);
  const reduced = (space) => ranks(space).map((rank, k) => rank - Number(k === 0));
  const times = (a, b) => a.map((_, k) => upTo(k).reduce((sum, i) => sum + a[i] * b[k - i], 0));
  fc.assert(
    fc.property(spaces, spaces, (a, b) => {
      expect(ranks(a.product(b))).toEqual(times(ranks(a), ranks(b)));
      expect(reduced(a.join(b))).toEqual([0, ...times(reduced(a), reduced(b))].slice(0, -1));
    }),
    { numRuns: 40 },
  );
});

test("the fixed point property is that of its definition", SLOW, async () => {
  function hasFreeMap(space, images = []) {
    const [leq, x] = [leqIn(space), space.points[images.length]];
    const fits = (y) =>
      y !== x &&
      images.every(
        (image, i) =>
          (!leq(space.points[i], x) || leq(image, y)) &&
          (!leq(x, space.points[i]) || leq(y, image)),
      );
    return (
      x === undefined || space.points.some((y) => fits(y) && hasFreeMap(space, [...images, y]))
    );
  }
  for (const space of [
    ...(await found("true", { points: [0, 4] })),
    ...(await found("minimal and connected", { points: [6, 7] })),
    plane,
  ])
    for (const name of ["fixed_point_property", "(X & X).fixed_point_property"])
      expect(ask(name, space).value).toBe(space === plane || !hasFreeMap(space));
  expect(ask("fixed_point_property", plane.product(plane)).value).toBe(true);
  expect(ask("fixed_point_property", sphere(1).product(plane)).value).toBe(false);
});

test.each(Object.entries(CONDITIONS.minimal))(
  "%s has the published counts",
  async (condition, row) => {
    expect((await countTable(row.length, condition, { unlabeled: true })).slice(1)).toEqual(
      row.map(BigInt),
    );
  },
);

test("the minimal spaces on eight points have the published Betti numbers", async () => {
  const counts = {};
  for (const space of await found("minimal", { points: 8 })) {
    const ranks = String(homology(space).map(({ rank }) => rank));
    counts[ranks] = (counts[ranks] ?? 0) + 1;
  }
  expect(counts).toEqual(CONDITIONS.bettiOnEight);
});

test("the cut changes neither the minimal spaces nor their order", SLOW, async () => {
  const all = async (condition) => JSON.stringify(await found(condition, { points: [0, 9] }));
  expect(await all("minimal")).toBe(await all("core.points = points"));
});

test(
  "the minimal spaces on 11 and 12 points are as many as a separate program says",
  SLOW,
  async () => {
    const counts = await countTable(12, "minimal", { unlabeled: true });
    expect(counts.slice(11)).toEqual([92_092n, 1_493_102n]);
  },
);
