// The counts that come from sweeping all posets.

import { checkInteger, checkOptions } from "../check.js";
import { censusJob, posetsJob } from "../jobs/sweep.js";
import { checkRunOptions, RUN_OPTION_TYPES, type RunOptions } from "../run/options.js";
import { run } from "../run/runner.js";

export interface CensusOptions extends RunOptions {
  /** Counts only T0 spaces. */
  readonly t0?: boolean;
}

/** The number of partial orders on n labeled points, derived without any table. */
export async function computePosetCount(n: number, options: RunOptions = {}): Promise<bigint> {
  checkInteger("n", n, 0);
  checkOptions(options, RUN_OPTION_TYPES);
  checkRunOptions(options);
  return run(posetsJob({ kind: "posets", n }), options);
}

/** Entry k is the number of topologies of covering dimension k on n labeled points. */
export async function census(n: number, options: CensusOptions = {}): Promise<bigint[]> {
  checkInteger("n", n, 0);
  checkOptions(options, { t0: "boolean", ...RUN_OPTION_TYPES });
  checkRunOptions(options);
  return run(censusJob({ kind: "census", n, t0: options.t0 ?? false }), options);
}
