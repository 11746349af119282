// Sweeps over posets as jobs. A unit is a seed: a small poset with all that grows from it.

import { type Measure, seedCount, sweep } from "../kernel/sweeper.js";
import { moments, posetsFromMoments } from "../math/erne-stege.js";
import { span, sumOf, zeros } from "../math/integers.js";
import { blockWeights, CORRECTED_POSETS } from "../math/posets.js";
import { recurrence } from "../math/recurrence.js";
import { stirlingTransform } from "../math/stirling.js";
import { type Job, overlap, type Spec } from "../run/job.js";
import { expectEqual } from "./expect.js";

export interface PosetsSpec {
  readonly kind: "posets";
  readonly n: number;
}

export interface CensusSpec {
  readonly kind: "census";
  readonly n: number;
  readonly t0: boolean;
}

const MAX_POSETS = 17;
const MAX_CENSUS = 13;
const GROWTH = "each further point takes over 30 times as long";

/** A sweep for each number of points, whose histogram is reduced to a row of `columns` sums. */
function sweepJob<Result>(plan: {
  spec: Spec;
  measure: Measure;
  sizes: readonly number[];
  columns: number;
  reduce(histogram: Map<number, bigint>): bigint[];
  finish(rows: bigint[][]): Result;
}): Job<Result> {
  const { spec, measure, sizes, columns } = plan;
  const seeds = sizes.map((m) => BigInt(seedCount(m)));
  const size = sumOf(seeds);
  const largest = Math.max(...sizes);
  return {
    spec,
    size,
    width: sizes.length * columns,
    // On one core, a task takes up to a third of a second.
    grain: { min: 1n, max: largest < 14 ? 128n : 8n },
    brief: largest <= 10 ? size : 0n,
    sum: (range) =>
      sizes.flatMap((m, i) => {
        const part = overlap(range, sumOf(seeds.slice(0, i)), seeds[i]);
        if (!part) return zeros(columns);
        return plan.reduce(sweep(measure, m, Number(part[0]), Number(part[1])));
      }),
    finish: (sums) => plan.finish(sizes.map((_, i) => sums.slice(i * columns, (i + 1) * columns))),
  };
}

/** po(n) from the antichains of the posets on up to n − 3 points. It reads no table. */
export function posetsJob(spec: PosetsSpec): Job<bigint> {
  const { n } = spec;
  if (n > MAX_POSETS) {
    const reason = `po(${MAX_POSETS}) takes hours of processor time, and ${GROWTH}`;
    throw new RangeError(`po(${n}) is past the limit of ${MAX_POSETS}: ${reason}`);
  }
  return sweepJob({
    spec,
    measure: "antichains",
    sizes: span(0, Math.max(0, n - 3)),
    columns: n + 1,
    reduce: (histogram) => moments(histogram, n),
    finish(g) {
      const posets = posetsFromMoments(g, n);
      for (const [m, [swept]] of g.entries()) {
        expectEqual(`the posets on ${m} points`, swept, "the reduction", posets[m]);
      }
      return posets[n];
    },
  });
}

/** The number of spaces on n points for each covering dimension. */
export function censusJob(spec: CensusSpec): Job<bigint[]> {
  const { n, t0 } = spec;
  if (n > MAX_CENSUS) {
    const reason = `${MAX_CENSUS} points take minutes, and ${GROWTH}`;
    throw new RangeError(`a census of ${n} points is past the limit of ${MAX_CENSUS}: ${reason}`);
  }
  const sizes = span(t0 ? n : 0, n);
  const dimensions = span(0, Math.max(0, n - 2));
  return sweepJob({
    spec,
    measure: "dim",
    sizes,
    columns: dimensions.length,
    reduce: (histogram) => dimensions.map((dim) => histogram.get(dim) ?? 0n),
    finish(rows) {
      const zdimT0 = recurrence(blockWeights(CORRECTED_POSETS, n));
      for (const [i, m] of sizes.entries()) {
        const what = `the T0 spaces on ${m} points`;
        expectEqual(what, sumOf(rows[i]), `po(${m})`, CORRECTED_POSETS[m]);
        expectEqual(`${what} of dimension 0`, rows[i][0], `zdimT0(${m})`, zdimT0[m]);
      }
      if (t0) return rows[0];
      const column = (dim: number) => rows.map((row) => row[dim]);
      return dimensions.map((dim) => stirlingTransform(column(dim), n));
    },
  });
}
