// The counts of the spaces that meet a condition.

import { checkOptions } from "../base/check.js";
import { Condition, type Define } from "../conditions/program.js";
import { checkRunOptions, RUN_OPTION_TYPES, type RunOptions } from "../run/options.js";
import { run } from "../run/runner.js";
import { whereJob, whereSpec } from "./where.js";

export interface WhereOptions extends RunOptions {
  /** Counts only T0 spaces. */
  readonly t0?: boolean | undefined;
  /** Counts up to homeomorphism. */
  readonly unlabeled?: boolean | undefined;
  readonly define?: Define | undefined;
}

function counted(
  n: number,
  condition: string,
  options: WhereOptions,
  table: boolean,
): Promise<bigint[]> {
  checkOptions(options, {
    t0: "boolean",
    unlabeled: "boolean",
    define: "any",
    ...RUN_OPTION_TYPES,
  });
  checkRunOptions(options);
  const checked = new Condition(condition, { define: options.define });
  return run(whereJob(whereSpec(checked, n, options, table)), { ...options });
}

/** The number of topologies on n labeled points that meet a condition. It reaches as far as `findSpaces`. */
export async function countSpaces(
  n: number,
  condition: string,
  options: WhereOptions = {},
): Promise<bigint> {
  return (await counted(n, condition, options, false))[0];
}

/** The same for 0 to n points. */
export async function countTable(
  n: number,
  condition: string,
  options: WhereOptions = {},
): Promise<bigint[]> {
  return counted(n, condition, options, true);
}
