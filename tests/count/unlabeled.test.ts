import { expect, test } from "vitest";
import { parseSpaces, zdim, zdimSync, zdimT0, zeroDimensionalSpaces } from "../../src/index.js";
import { expectRefusal, output } from "../support/cli.js";
import { NAUTY_POSETS, UNLABELED_ZDIM, UNLABELED_ZDIM_T0, upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const unlabeled = true;

test("the counts are the reference's", async () => {
  for (const n of upTo(10)) {
    expect([await zdimT0(n, { unlabeled }), await zdim(n, { unlabeled })]).toEqual([
      UNLABELED_ZDIM_T0[n],
      UNLABELED_ZDIM[n],
    ]);
  }
});

test("the T0 counts are those of nauty's posets", async () => {
  const spaces = parseSpaces(NAUTY_POSETS).filter(({ dim }) => dim === 0);
  for (const n of [3, 4, 5, 6, 7]) {
    expect(await zdimT0(n, { unlabeled })).toBe(
      BigInt(spaces.filter(({ points }) => points.length === n).length),
    );
  }
});

test("the count for 4 points is that of the labeled spaces, up to relabeling", () => {
  let orders = [[]];
  for (const x of upTo(3))
    orders = orders.flatMap((order) => upTo(x).map((at) => order.toSpliced(at, 0, `${x + 1}`)));
  const forms = [...zeroDimensionalSpaces(4)].map(
    (space) =>
      orders
        .map((order) =>
          order.map((y) => order.map((x) => space.neighbourhood(y).includes(x))).join(),
        )
        .sort()[0],
  );
  expect(zdimSync(4, { unlabeled })).toBe(BigInt(new Set(forms).size));
});

test("count and table reach 18 points", async () => {
  expect(await output("10 --unlabeled --t0 --json")).toEqual([
    '{"n":10,"t0":true,"unlabeled":true,"count":"206662"}',
  ]);
  const rows = await output("table 18 --unlabeled --format csv");
  expect([rows[0], rows[11], rows[19]]).toEqual([
    "n,unlabeled zdim",
    "10,477962",
    `18,${await output("18 --unlabeled")}`,
  ]);
});

test("what has no meaning with it is refused", SLOW, async () => {
  await expectRefusal("19 --unlabeled", "n ends at 18");
  for (const flag of [
    "--method merged",
    "--depth 2",
    "--posets paper",
    "--threads 1",
    "--checkpoint x",
    "--shard 0/2",
  ]) {
    await expectRefusal(`5 --unlabeled ${flag}`, "cannot be used with");
  }
  await expect(zdim(5, { unlabeled, method: "merged" })).rejects.toThrow("method has no meaning");
});
