// The census up to homeomorphism, by any dimension.

import { sumOf, zeros } from "../base/integers.js";
import type { Dimension } from "../count/greatest.js";
import { unlabeledCounts, unlabeledTable } from "../count/unlabeled.js";
import { expectEqual } from "../run/expect.js";
import type { Job } from "../run/job.js";
import { type CensusSpec, checkGreatest, valuesOf } from "./census.js";
import { checkReach, type Spaces, unitsOf, valueIn, walkUnits } from "./unlabeled-kernel.js";

/** Holds a number of spaces that were visited against the published one. */
export function checkAllSeen({ n, t0 }: Spaces, seen: bigint): void {
  const what = `the ${t0 ? "T0 " : ""}spaces on ${n} points`;
  expectEqual(what, seen, t0 ? "OEIS A000112" : "OEIS A001930", unlabeledTable(t0)[n]);
}

export function unlabeledCensusJob(spec: CensusSpec): Job<bigint[]> {
  checkReach(spec);
  const { n, t0 } = spec;
  const by: Dimension = spec.by ?? "dim";
  const size = BigInt(unitsOf(spec));
  const width = valuesOf(spec).length;
  return {
    spec,
    version: 3,
    size,
    width,
    grain: { min: 64n, max: 2048n },
    brief: n <= 10 ? size : 0n,
    sum([from, to]) {
      const row = zeros(width);
      for (const [key, { spaces }] of walkUnits(spec, Number(from), Number(to)).counts)
        row[valueIn(key, by)] += spaces;
      return row;
    },
    finish(row) {
      checkAllSeen(spec, sumOf(row));
      if (by !== "ind")
        expectEqual(
          "the spaces of dimension 0",
          row[0],
          "the Euler transform",
          unlabeledCounts(n, t0)[n],
        );
      checkGreatest(row, by, n, { t0, unlabeled: true });
      return [...row];
    },
  };
}
