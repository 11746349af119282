// The spaces that meet a condition, and their counts.

import { checkOptions } from "../base/check.js";
import type { Define } from "../conditions/answer.js";
import { Condition } from "../conditions/program.js";
import { checkRunOptions, RUN_OPTION_TYPES, type RunOptions } from "../run/options.js";
import { run } from "../run/runner.js";
import { inTurn } from "../run/turns.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { type Finding, findings, sizesFor } from "./find.js";
import type { FindOptions } from "./options.js";
import { namedSpace } from "./records.js";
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

async function* spacesOf(
  all: AsyncIterable<Finding>,
  signal?: AbortSignal,
): AsyncGenerator<FiniteSpace, void> {
  for await (const { orders } of all) {
    for (const order of orders) {
      // In turns, since one batch may hold thousands.
      const space = await inTurn(() => namedSpace(order));
      signal?.throwIfAborted();
      yield space;
    }
  }
}

/**
 * The smallest spaces that meet a condition, each once up to homeomorphism. A mistake is thrown at once,
 * and leaving the loop stops the work.
 */
export function findSpaces(
  condition: string,
  options: FindOptions = {},
): AsyncGenerator<FiniteSpace, void> {
  const { checkpoint: _, ...types } = RUN_OPTION_TYPES;
  checkOptions(options, {
    t0: "boolean",
    points: "any",
    upTo: "number",
    first: "number",
    define: "any",
    ...types,
  });
  checkRunOptions(options);
  const checked = new Condition(condition, { define: options.define });
  sizesFor(checked, options);
  return spacesOf(findings(checked, { ...options }), options.signal);
}
