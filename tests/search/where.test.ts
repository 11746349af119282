import { expect, test } from "vitest";
import {
  ask,
  countSpaces,
  countTable,
  findSpaces,
  parseSpaces,
  zdim,
  zdimT0,
} from "../../src/index.js";
import { CONDITIONS, upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";
import { found, spaceOf } from "../support/spaces.js";
import { topologies } from "../support/topology.js";

test.each([
  [false, false],
  [false, true],
  [true, false],
  [true, true],
])("dim = 0 gives the paper's counts, with t0 %s and unlabeled %s", async (t0, unlabeled) => {
  const formula = await Promise.all(upTo(8).map((n) => (t0 ? zdimT0 : zdim)(n, { unlabeled })));
  // The second is not settled by the kernel's key. The empty space has dim −1.
  for (const condition of ["dim = 0", "dual.dual.dim = 0"])
    expect(await countTable(8, condition, { t0, unlabeled })).toEqual(formula.with(0, 0n));
});

test("labeled counts are those of all topologies", SLOW, async () => {
  for (const condition of [
    "self_dual",
    "automorphisms = 2",
    "minimal",
    "not t0 and has_cut_point",
  ]) {
    const matches = (n) => topologies(n).filter((opens) => ask(condition, spaceOf(n, opens)).value);
    expect(await countTable(4, condition)).toEqual(upTo(4).map((n) => BigInt(matches(n).length)));
  }
});

const rows = (last) => async (condition, row) => {
  const counts = await countTable(Math.min(last, row.length), condition, {
    t0: true,
    unlabeled: true,
  });
  expect(counts.slice(1)).toEqual(row.slice(0, last).map(BigInt));
};
test.each(Object.entries(CONDITIONS.t0))("%s has the published counts", rows(8));
test.each(Object.entries(CONDITIONS.t0))("%s has them to the end of the row", SLOW, rows(10));

test("the generator's automorphisms are those of the search by refinement", SLOW, async () => {
  expect(await found("automorphisms != (X & X).automorphisms", { points: [0, 7] })).toEqual([]);
});

const permutations = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((x, i) => permutations(items.toSpliced(i, 1)).map((rest) => [x, ...rest]));

test(
  "automorphisms, homogeneous and self_dual agree with a look at every bijection",
  SLOW,
  async () => {
    for (const space of await found("true", { points: [1, 5] })) {
      const { points } = space;
      const leq = points.map((x) => points.map((y) => space.closure([x]).includes(y)));
      const maps = (image) =>
        permutations([...points.keys()]).filter((f) =>
          leq.every((row, x) => row.every((holds, y) => holds === image(f[x], f[y]))),
        );
      const group = maps((x, y) => leq[x][y]);
      expect(
        ["automorphisms", "homogeneous", "self_dual", "(X & X).self_dual"].map(
          (name) => ask(name, space).value,
        ),
      ).toEqual([
        group.length,
        new Set(group.map(([first]) => first)).size === points.length,
        ...Array(2).fill(maps((x, y) => leq[y][x]).length > 0),
      ]);
    }
  },
);

test("a cube has the automorphisms of its atoms, and is self-dual", () => {
  const [two] = parseSpaces("0 < 1");
  const cube = two.product(two, two, two, two, two);
  expect([ask("automorphisms", cube).value, ask("self_dual", cube).value]).toEqual([720, true]);
});

test("too many points are refused at once", async () => {
  await expect(countSpaces(12, "t0")).rejects.toThrow(/limit/);
  await expect(countSpaces(14, "minimal")).rejects.toThrow(/limit/);
});

const SLOW_CONDITION = "some set A, B, C, D: A.dim + B.dim + C.dim + D.dim > 99";

test("a signal stops a search inside one slow evaluation", async () => {
  const signal = AbortSignal.timeout(200);
  await expect(findSpaces(SLOW_CONDITION, { points: 7, signal }).next()).rejects.toMatchObject({
    name: "TimeoutError",
  });
});

test("a refusal in a thread comes back as one", async () => {
  await expect(countSpaces(8, "dual.ind * 99999999 * 99999999 > 0")).rejects.toThrow(RangeError);
});
