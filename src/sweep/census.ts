// What the two ways to a census share: its spec, and the checks on its rows.

import { span, sumOf } from "../base/integers.js";
import { blockWeights, CORRECTED_POSETS } from "../count/posets.js";
import { recurrence } from "../count/recurrence.js";
import { stirlingTransform } from "../count/stirling.js";
import { expectEqual } from "../run/expect.js";
import type { Dimension } from "./kernel.js";

/** With neither `by` nor `method`, this is the direct census by dim, of format version 1. */
export interface CensusSpec {
  readonly kind: "census";
  readonly n: number;
  readonly t0: boolean;
  readonly by?: Exclude<Dimension, "dim">;
  readonly method?: "reduction";
}

/** 0 up to the greatest value on n points, which a fan, a chain and a comb attain. */
export function valuesOf({ n, by }: CensusSpec): number[] {
  const greatest = { dim: n - 2, ind: n - 1, Ind: (n - 1) >> 1 }[by ?? "dim"];
  return span(0, Math.max(0, greatest));
}

/** The numbers of points whose T0 rows a census needs. */
export function sizesOf({ n, t0 }: CensusSpec): number[] {
  return span(t0 ? n : 0, n);
}

/** The census from those rows, each held against the stored po(m) and the recurrence. */
export function checkedCensus(spec: CensusSpec, rows: readonly bigint[][]): bigint[] {
  const zdimT0 = recurrence(blockWeights(CORRECTED_POSETS, spec.n));
  for (const [i, m] of sizesOf(spec).entries()) {
    const what = `the T0 spaces on ${m} points`;
    expectEqual(what, sumOf(rows[i]), `po(${m})`, CORRECTED_POSETS[m]);
    if (spec.by === "ind") expectEqual(`${what} of dimension 0`, rows[i][0], "the antichain", 1n);
    else expectEqual(`${what} of dimension 0`, rows[i][0], `zdimT0(${m})`, zdimT0[m]);
  }
  if (spec.t0) return rows[0];
  return valuesOf(spec).map((k) =>
    stirlingTransform(
      rows.map((row) => row[k]),
      spec.n,
    ),
  );
}
