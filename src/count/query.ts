// The one way to a count, for the API and the command line alike.

import { warn } from "#platform";
import { checkChoice, checkInteger, checkOptions } from "../base/check.js";
import type { Job } from "../run/job.js";
import { checkRunOptions, RUN_OPTION_TYPES, type RunOptions } from "../run/options.js";
import { run, runSync } from "../run/runner.js";
import { complete, type Steps } from "../run/steps.js";
import { inTurn, inTurns } from "../run/turns.js";
import { firstBrokenCongruence } from "./congruences.js";
import { DIMENSIONS, type Dimension, greatestCount, MAX_GREATEST } from "./greatest.js";
import { type CountSpec, countJob, defaultDepth, refuseWide, type T0Counts } from "./job.js";
import { blockWeights, type Posets, posetTable } from "./posets.js";
import { recurrenceSteps } from "./recurrence.js";
import { stirlingTransforms } from "./stirling.js";
import { unlabeledCounts } from "./unlabeled.js";

export const METHODS = ["merged", "backtrack", "iterative", "recurrence"] as const;

export type Method = (typeof METHODS)[number];

export interface SyncCountOptions {
  /** Counts up to homeomorphism, for n ≤ 18. It answers at once, from published tables. */
  readonly unlabeled?: boolean | undefined;
  /** Counts the spaces on which this dimension is greatest, in place of zero. It answers at once, for n ≤ 2000. */
  readonly greatest?: Dimension | undefined;
  /** All give the same number. The default is `merged`. */
  readonly method?: Method | undefined;
  /** The length of the prefixes at which the recursion is cut. Chosen from n by default. */
  readonly depth?: number | undefined;
  /** The table of po(k). The default is `corrected`. */
  readonly posets?: Posets | undefined;
  /** Receives the warning about a doubtful poset table, in place of the platform's own channel. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

export interface CountOptions extends SyncCountOptions, RunOptions {}

export interface CountQuery {
  readonly n: number;
  readonly t0: boolean;
  /** Asks for 0 to n points, and not for n alone. */
  readonly table?: boolean;
}

export interface Answer {
  /** For n points, or in a table for 0 to n. */
  readonly counts: readonly bigint[];
  /** The partitions that the kernel visited. */
  readonly partitions: bigint;
}

/** The options that have no meaning with `unlabeled` or `greatest`. */
export const KERNEL_ONLY = ["method", "depth", "posets", "threads", "checkpoint"] as const;

const SYNC_OPTION_TYPES = {
  unlabeled: "boolean",
  greatest: "string",
  method: "string",
  depth: "number",
  posets: "any",
  onWarning: "function",
} as const;

function* warningAbout(posets: Posets): Steps<string | undefined> {
  if (posets === "corrected") return undefined;
  if (posets === "paper") {
    return "the paper's Figure 1 misprints po(13) to po(16), so counts from n = 14 on are wrong";
  }
  const broken = yield* firstBrokenCongruence(posets);
  if (!broken) return undefined;
  const claim = `po(${broken.k}) ≡ po(${broken.base}) (mod ${broken.prime})`;
  return `the poset table breaks the congruence ${claim}, so it holds an error; it is used as given`;
}

/** Checks the arguments, and gives w(1) to w(n). Whatever can be refused is, before any work. */
function* weightsFor(n: number, options: SyncCountOptions): Steps<bigint[]> {
  const { method = "merged", posets = "corrected", onWarning = warn } = options;
  checkInteger("n", n, 0);
  checkChoice("method", method, METHODS);
  if (options.depth !== undefined) checkInteger("depth", options.depth, 0);
  const weights = blockWeights(posetTable(posets), n);
  if (method !== "recurrence") refuseWide(weights);
  const warning = yield* warningAbout(posets);
  if (warning) onWarning(warning);
  return weights;
}

function kernelJob(
  question: CountQuery,
  weights: bigint[],
  options: SyncCountOptions,
): Job<T0Counts> {
  const { n } = question;
  const { method = "merged" } = options;
  if (method === "recurrence") throw new RangeError("the method recurrence has no parts to shard");
  const depth = Math.min(options.depth ?? defaultDepth(method, n), n);
  const t0 = question.t0 && !question.table;
  const spec: CountSpec = { kind: "count", n, t0, method, weights: weights.map(String) };
  return countJob(method === "merged" ? { ...spec, depth } : spec, depth);
}

function* byRecurrence(weights: bigint[]): Steps<T0Counts> {
  return { counts: yield* recurrenceSteps(weights), partitions: 0n };
}

function* answerFrom(
  { n, t0, table }: CountQuery,
  { counts, partitions }: T0Counts,
): Steps<Answer> {
  if (t0) return { counts: table ? counts : counts.slice(-1), partitions };
  return { counts: yield* stirlingTransforms(counts, table ? 0 : n), partitions };
}

/** The counts that come from a formula. Nothing for the others. */
function closedAnswer({ n, t0, table }: CountQuery, options: CountOptions): Answer | undefined {
  const { greatest, unlabeled } = options;
  if (greatest === undefined && !unlabeled) return undefined;
  checkInteger("n", n, 0, greatest === undefined ? Infinity : MAX_GREATEST);
  const stray = KERNEL_ONLY.find((name) => options[name] !== undefined);
  if (stray)
    throw new RangeError(`${stray} has no meaning with ${unlabeled ? "unlabeled" : "greatest"}`);
  if (greatest === undefined)
    return { counts: unlabeledCounts(n, t0).slice(table ? 0 : n), partitions: 0n };
  checkChoice("greatest", greatest, DIMENSIONS);
  return { counts: [greatestCount(greatest, n, { t0, unlabeled })], partitions: 0n };
}

export async function count(question: CountQuery, given: CountOptions): Promise<Answer> {
  checkOptions(given, { ...SYNC_OPTION_TYPES, ...RUN_OPTION_TYPES });
  checkRunOptions(given);
  const closed = closedAnswer(question, given);
  if (closed) return closed;
  // The caller may change its objects while this call waits for its turn.
  const options = {
    ...given,
    posets: Array.isArray(given.posets) ? given.posets.slice() : given.posets,
  };
  const { method, checkpoint, signal } = options;
  if (method === "recurrence" && checkpoint) {
    throw new RangeError("the method recurrence answers at once and keeps no checkpoint");
  }
  const weights = await inTurns(weightsFor(question.n, options), signal);
  const t0Counts =
    method === "recurrence"
      ? await inTurns(byRecurrence(weights), signal)
      : await run(await inTurn(() => kernelJob(question, weights, options)), options);
  return inTurns(answerFrom(question, t0Counts), signal);
}

export function countSync(question: CountQuery, options: SyncCountOptions): Answer {
  checkOptions(options, SYNC_OPTION_TYPES);
  const closed = closedAnswer(question, options);
  if (closed) return closed;
  const weights = complete(weightsFor(question.n, options));
  const t0Counts =
    options.method === "recurrence"
      ? complete(byRecurrence(weights))
      : runSync(kernelJob(question, weights, options));
  return complete(answerFrom(question, t0Counts));
}

/** The job whose shards add up to a count. */
export function jobToShard(question: CountQuery, options: SyncCountOptions): Job<T0Counts> {
  return kernelJob(question, complete(weightsFor(question.n, options)), options);
}

/** The count that the sums of all its shards give, after the same checks. */
export function countFromShards(spec: CountSpec, sums: readonly bigint[]): Answer {
  return complete(answerFrom(spec, countJob(spec).finish(sums)));
}
