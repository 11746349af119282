// The jobs for po(n) and for a census, for the API and the command line alike.

import { checkChoice, checkInteger } from "../base/check.js";
import { DIMENSIONS, type Dimension } from "../count/greatest.js";
import type { Job, Shard } from "../run/job.js";
import type { RunOptions } from "../run/options.js";
import { checkpointVersion } from "../run/store.js";
import type { CensusSpec } from "./census.js";
import { MAX_DIRECT } from "./direct.js";
import { censusJob } from "./job.js";
import { posetsJob } from "./posets.js";

export const CENSUS_METHODS = ["reduction", "direct"] as const;

export interface CensusOptions extends RunOptions {
  /** Counts only T0 spaces. */
  readonly t0?: boolean | undefined;
  /** Counts up to homeomorphism, for n ≤ 11, or 12 with `t0`. */
  readonly unlabeled?: boolean | undefined;
  /** The covering dimension, which is the default, or the small or the large inductive one. */
  readonly by?: Dimension | undefined;
  /** `reduction` is the default, and only for `dim`. `direct` sweeps all posets on n ≤ 13 points. */
  readonly method?: (typeof CENSUS_METHODS)[number] | undefined;
}

/** Processor time, as extrapolated in docs/performance.md. */
const COSTS: Readonly<Record<number, string>> = { 18: "8 hours", 19: "20 days" };

export function derivation(n: number, shard?: Shard): Job<bigint> {
  checkInteger("n", n, 0);
  if (COSTS[n] && !shard) {
    const advice = `run it in parts, with zdim posets ${n} --compute --shard I/M`;
    throw new RangeError(`po(${n}) takes about ${COSTS[n]} of processor time; ${advice}`);
  }
  return posetsJob({ kind: "posets", n });
}

/** A command that wrote a file of version 1 must go on with the job that it began. */
async function continuesVersion1(
  n: number,
  { checkpoint }: RunOptions,
  shard?: Shard,
): Promise<boolean> {
  if (n > MAX_DIRECT) return false;
  // A shard cannot see its siblings, which may be of that version.
  return (
    shard !== undefined || (checkpoint !== undefined && (await checkpointVersion(checkpoint)) === 1)
  );
}

export async function censusFor(
  n: number,
  options: CensusOptions,
  shard?: Shard,
): Promise<Job<bigint[]>> {
  const { t0 = false, by = "dim", method } = options;
  checkInteger("n", n, 0);
  checkChoice("by", by, DIMENSIONS);
  if (method !== undefined) checkChoice("method", method, CENSUS_METHODS);
  const spec: CensusSpec = { kind: "census", n, t0 };
  if (options.unlabeled) {
    if (method !== undefined) throw new RangeError("method has no meaning with unlabeled");
    return censusJob({ ...spec, unlabeled: true, ...(by !== "dim" && { by }) });
  }
  if (by !== "dim") {
    if (method === "reduction")
      throw new RangeError(`the method reduction is for dim, not for ${by}`);
    return censusJob({ ...spec, by });
  }
  const isDirect = method ? method === "direct" : await continuesVersion1(n, options, shard);
  return censusJob(isDirect ? spec : { ...spec, method: "reduction" });
}
