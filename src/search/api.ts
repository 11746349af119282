// The spaces that meet a condition, and their counts.

import { checkOptions } from "../base/check.js";
import type { Define } from "../conditions/answer.js";
import { typedIn } from "../conditions/given.js";
import { Condition } from "../conditions/program.js";
import { checkRunOptions, RUN_OPTION_TYPES, type RunOptions } from "../run/options.js";
import { run } from "../run/runner.js";
import { inTurn } from "../run/turns.js";
import type { Example } from "../spaces/example.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { findings, searchFor } from "./find.js";
import { Reporter } from "./match.js";
import type { FindOptions } from "./options.js";
import type { Tuple } from "./records.js";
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
  const checked = new Condition(condition, typedIn({ define: options.define }));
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

function searched<T>(
  text: string,
  options: FindOptions,
  reader: (condition: Condition) => (match: Tuple) => T,
): AsyncGenerator<T, void> {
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
  const own = { ...options };
  const condition = new Condition(text, typedIn({ define: own.define, isSearch: true }));
  const search = searchFor(condition, own);
  const read = reader(condition);
  async function* all(): AsyncGenerator<T, void> {
    for await (const { matches } of findings(search, own)) {
      for (const match of matches) {
        // In turns, since one batch may hold thousands.
        const result = await inTurn(() => read(match));
        own.signal?.throwIfAborted();
        yield result;
      }
    }
  }
  return all();
}

/**
 * The smallest spaces that meet a condition, each once up to homeomorphism. A mistake is thrown at once,
 * and leaving the loop stops the work. If the condition names Y or Z, it gives the X of each example.
 */
export function findSpaces(
  condition: string,
  options: FindOptions = {},
): AsyncGenerator<FiniteSpace, void> {
  return searched(condition, options, () => (match) => match.spaces().X);
}

/** The same search, for whole examples: with the spaces Y and Z where the condition names them, and the witnesses. */
export function findExamples(
  condition: string,
  options: FindOptions = {},
): AsyncGenerator<Example, void> {
  return searched(condition, options, (checked) => {
    const reporter = new Reporter(checked, "");
    return (match) => reporter.example(match);
  });
}
