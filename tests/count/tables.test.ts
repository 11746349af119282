import { expect, test } from "vitest";
import { brokenCongruences } from "../../src/count/congruences.js";
import { PRINTED_POSETS, PRINTED_ZDIM, PRINTED_ZDIM_T0 } from "../../src/count/paper.js";
import { OEIS_ZDIM, OEIS_ZDIM_T0 } from "../../src/count/published.js";
import { posetCount } from "../../src/index.js";
import {
  PAPER_POSETS,
  PAPER_ZDIM,
  PAPER_ZDIM_T0,
  POSETS,
  upTo,
  ZDIM,
  ZDIM_T0,
} from "../support/reference.js";

test("the stored tables are the published ones", () => {
  expect(upTo(19).map(posetCount)).toEqual(POSETS);
  expect(() => posetCount(20)).toThrow("po(20) is not known");
  expect([PRINTED_POSETS, PRINTED_ZDIM_T0, PRINTED_ZDIM]).toEqual([
    PAPER_POSETS,
    PAPER_ZDIM_T0,
    PAPER_ZDIM,
  ]);
});

test("the congruences blame exactly the four misprints", () => {
  expect(brokenCongruences(POSETS)).toEqual([]);
  expect(new Set(brokenCongruences(PAPER_POSETS).map(({ k }) => k))).toEqual(
    new Set([13, 14, 15, 16]),
  );
});

test("the stored OEIS values are the reference's", () => {
  expect([OEIS_ZDIM_T0, OEIS_ZDIM]).toEqual([ZDIM_T0.slice(0, 20), ZDIM.slice(0, 20)]);
});
