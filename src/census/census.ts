// What the ways to a census share: its spec, and the checks on its rows.

import { span, sumOf } from "../base/integers.js";
import { type Dimension, greatestCount, greatestValue, type Kind } from "../count/greatest.js";
import { blockWeights, CORRECTED_POSETS } from "../count/posets.js";
import { recurrence } from "../count/recurrence.js";
import { stirlingTransform } from "../count/stirling.js";
import { expectEqual } from "../run/expect.js";

/** With neither `by` nor `method`, this is the direct census by dim, of format version 1. */
export interface CensusSpec {
  readonly kind: "census";
  readonly n: number;
  readonly t0: boolean;
  readonly by?: Exclude<Dimension, "dim">;
  readonly method?: "reduction";
  readonly unlabeled?: true;
}

/** 0 up to the greatest value on n points. */
export function valuesOf({ n, by = "dim" }: { n: number; by?: Dimension }): number[] {
  return span(0, Math.max(0, greatestValue(by, n)));
}

/** A row's sum cannot see spaces that move between its entries, but the formula for its last one can. */
export function checkGreatest(row: readonly bigint[], by: Dimension, n: number, kind: Kind): void {
  const what = `the spaces of greatest ${by} on ${n} points`;
  expectEqual(
    what,
    row[Math.max(0, greatestValue(by, n))],
    "their formula",
    greatestCount(by, n, kind),
  );
}

/** The numbers of points whose T0 rows a census needs. */
export function sizesOf({ n, t0 }: CensusSpec): number[] {
  return span(t0 ? n : 0, n);
}

/** The census from those rows, each held against the stored po(m), the recurrence and the greatest count. */
export function checkedCensus(spec: CensusSpec, rows: readonly bigint[][]): bigint[] {
  const { by = "dim" } = spec;
  const zdimT0 = recurrence(blockWeights(CORRECTED_POSETS, spec.n));
  for (const [i, m] of sizesOf(spec).entries()) {
    const what = `the T0 spaces on ${m} points`;
    expectEqual(what, sumOf(rows[i]), `po(${m})`, CORRECTED_POSETS[m]);
    if (by === "ind") expectEqual(`${what} of dimension 0`, rows[i][0], "the antichain", 1n);
    else expectEqual(`${what} of dimension 0`, rows[i][0], `zdimT0(${m})`, zdimT0[m]);
    checkGreatest(rows[i], by, m, { t0: true });
  }
  if (spec.t0) return rows[0];
  const all = valuesOf(spec).map((k) =>
    stirlingTransform(
      rows.map((row) => row[k]),
      spec.n,
    ),
  );
  checkGreatest(all, by, spec.n, { t0: false });
  return all;
}
