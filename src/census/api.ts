// The counts that come from sweeping all posets.

import { checkOptions } from "../base/check.js";
import { checkRunOptions, RUN_OPTION_TYPES, type RunOptions } from "../run/options.js";
import { run } from "../run/runner.js";
import { type CensusOptions, censusFor, derivation } from "./query.js";

/** The number of partial orders on n labeled points, derived without any table. */
export async function computePosetCount(n: number, options: RunOptions = {}): Promise<bigint> {
  checkOptions(options, RUN_OPTION_TYPES);
  checkRunOptions(options);
  return run(derivation(n), options);
}

/** Entry k is the number of topologies of dimension k on n points, which are labeled by default. */
export async function census(n: number, options: CensusOptions = {}): Promise<bigint[]> {
  checkOptions(options, {
    t0: "boolean",
    unlabeled: "boolean",
    by: "string",
    method: "string",
    ...RUN_OPTION_TYPES,
  });
  checkRunOptions(options);
  const own = { ...options };
  return run(await censusFor(n, own), own);
}
