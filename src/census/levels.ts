// A job that sweeps the posets on several numbers of points. Its units are those of each sweep in turn.

import { sumOf, zeros } from "../base/integers.js";
import { type Job, overlap } from "../run/job.js";
import { moments } from "./erne-stege.js";
import { type Portion, unitCount } from "./kernel.js";

interface Plan<Result> extends Pick<Job, "spec" | "version"> {
  /** The numbers of points. */
  readonly sizes: readonly number[];
  /** The number of units that take about a fifth of a second. */
  readonly grain: bigint;
  /** Whether it is over before a thread could start. */
  readonly isBrief: boolean;
  /** The number of sums for m points. */
  width(m: number): number;
  sum(m: number, from: number, to: number): bigint[];
  /** Gets the sums for each size. */
  finish(levels: bigint[][]): Result;
}

export function levelsJob<Result>(plan: Plan<Result>): Job<Result> {
  const { spec, version, sizes } = plan;
  const units = sizes.map((m) => BigInt(unitCount(m)));
  const widths = sizes.map(plan.width);
  const size = sumOf(units);
  return {
    spec,
    version,
    size,
    width: widths.reduce((a, b) => a + b),
    grain: { min: 1n, max: plan.grain },
    brief: plan.isBrief ? size : 0n,
    sum: (range) =>
      sizes.flatMap((m, i) => {
        const part = overlap(range, sumOf(units.slice(0, i)), units[i]);
        return part ? plan.sum(m, Number(part[0]), Number(part[1])) : zeros(widths[i]);
      }),
    finish(sums) {
      const rest = [...sums];
      return plan.finish(widths.map((width) => rest.splice(0, width)));
    },
  };
}

/** For n points, the reductions need the sums of d^k over the posets on m points, up to this k. */
export function degreeFor(n: number, m: number): number {
  return Math.max(3, n - m);
}

/** The sums of d^k that are kept: k = 0, then 3 to `degree`. */
export function keptMoments({ histogram, further }: Portion, degree: number): bigint[] {
  const [count, , , cubes, ...higher] = moments(histogram, degree);
  return [count + further.count, cubes + further.cubes, ...higher];
}

/** The kept sums, indexed by k. */
export function byPower([count, ...powers]: readonly bigint[]): bigint[] {
  return [count, 0n, 0n, ...powers];
}
