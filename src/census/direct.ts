// The census by any dimension, from a sweep of all posets on n points.

import type { Job } from "../run/job.js";
import { type CensusSpec, checkedCensus, sizesOf, valuesOf } from "./census.js";
import { sweepDimension } from "./kernel.js";
import { levelsJob } from "./levels.js";

export const MAX_DIRECT = 13;

export function directCensusJob(spec: CensusSpec): Job<bigint[]> {
  const { n, by } = spec;
  if (n > MAX_DIRECT) {
    const reason = `${MAX_DIRECT} points take minutes, and each further point over 30 times as long`;
    throw new RangeError(
      `a direct census of ${n} points is past the limit of ${MAX_DIRECT}: ${reason}`,
    );
  }
  const values = valuesOf(spec);
  return levelsJob({
    spec,
    version: by ? 2 : 1,
    sizes: sizesOf(spec),
    grain: 64n,
    isBrief: n <= 10,
    width: () => values.length,
    sum(m, from, to) {
      const histogram = sweepDimension(by ?? "dim", m, from, to);
      return values.map((value) => histogram.get(value) ?? 0n);
    },
    finish: (rows) => checkedCensus(spec, rows),
  });
}
