// The census up to homeomorphism, by any dimension.

import { sumOf, zeros } from "../base/integers.js";
import type { Dimension } from "../count/greatest.js";
import { unlabeledCounts } from "../count/unlabeled.js";
import { checkAllSeen, checkReach, unitsOf, valueIn, walkUnits } from "../generator/kernel.js";
import { expectEqual } from "../run/expect.js";
import type { Job } from "../run/job.js";
import { type CensusSpec, checkGreatest, valuesOf } from "./census.js";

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
