// Spaces as open sets, plainly and in LaTeX.

import fc from "fast-check";
import { expect, test } from "vitest";
import { FiniteSpace, parseSpaces } from "../../src/index.js";
import { opensText } from "../../src/spaces/open-sets.js";
import { expectRefusal, output } from "../support/cli.js";
import { upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const FAILING = "some set A: gs_closed(A) and not sg_closed(A)";

test(
  "a match is written as topologists write it, with only the numbers that the condition names",
  SLOW,
  async () => {
    const find = (format, condition) =>
      output([`find --points 3 --first 1 --format ${format}`, condition]);
    expect(await find("opens", "chain")).toEqual(["X = {a, b, c}; τ = {∅, {a}, {a, b}, X}"]);
    expect(await find("opens", `chain and dim = 0 and ${FAILING}`)).toEqual([
      "X = {a, b, c}; τ = {∅, {a}, {a, b}, X}  # dim 0; A = {a, c}",
    ]);
    expect(await find("latex", `chain and ${FAILING}`)).toEqual([
      String.raw`Let $X = \{a, b, c\}$ and $\tau = \{\emptyset,$ $\{a\},$ $\{a, b\},$ $X\}$, and let $A = \{a, c\}$.`,
    ]);
  },
);

test.each(["opens", "latex"])(
  "--format %s reads back in silence, in every command",
  SLOW,
  async (format) => {
    const condition =
      "dual.Ind < 9 and some ideal I: some closed F: F in I and (points < 3 or F != {})";
    const find = async (as) =>
      (await output([`find --points 0..5 --format ${as}`, condition])).join("\n");
    const [text, json] = [await find(format), await find("json")];
    for (const command of ["make dual", "tally --by dim,opens,t0", "ask {closed\tF}"])
      expect(await output(command, text)).toEqual(await output(command, json));
    expect(await output("pick t1 --first 1", text)).toEqual([text.split("\n")[0]]);
  },
);

test("open sets read back, whatever their points are called", SLOW, () => {
  const letters = fc.constantFrom(..."abX01#:;='\"()[]{},\\ <-.∅φτ$\n");
  const name = fc.oneof(
    fc.string({ unit: letters, maxLength: 3 }),
    fc.constantFrom("(a,0)", "(0,1)", "in", "or", "x_1", "x1"),
  );
  const property = fc.property(
    fc.uniqueArray(name, { maxLength: 4 }),
    fc.nat(3),
    (points, count) => {
      const space = FiniteSpace.fromOrder(
        points,
        points.slice(1, 1 + count).map((high) => [points[0], high]),
      );
      const warnings = [];
      const [read] = parseSpaces(opensText(space), {
        onWarning: (warning) => warnings.push(warning),
      });
      expect([read.toJSON(), warnings], opensText(space)).toEqual([space.toJSON(), []]);
    },
  );
  fc.assert(property, { seed: 32, numRuns: 1500 });
});

test("make, dim and ask write sets too", SLOW, async () => {
  expect(await output("make product --format opens -e a<b -e X={0}")).toEqual([
    "X = {(a,0), (b,0)}; τ = {∅, {(a,0)}, X}",
  ]);
  expect(await output("dim -e a<b")).toContain("open sets   {∅, {a}, X}");
  expect(await output("ask semiopen --format latex -e x_1<b,c")).toEqual([
    String.raw`$\{\emptyset,$ $\{x_{1}\},$ $\{x_{1},\allowbreak b\},$ $\{x_{1},\allowbreak c\},$ $X\}$`,
  ]);
  await expectRefusal(`make dual --format opens -e X={${upTo(12)}}`, /4096 open sets.*json/);
});
