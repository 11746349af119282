// From n and options to a count.

import { platform } from "#platform";
import { checkChoice, checkInteger, checkOptions } from "../check.js";
import { countJob, defaultDepth, type T0Counts } from "../jobs/count.js";
import { brokenCongruences } from "../math/congruences.js";
import { blockWeights, type Posets, posetTable } from "../math/posets.js";
import { recurrence } from "../math/recurrence.js";
import { stirlingTransform } from "../math/stirling.js";
import type { Job } from "../run/job.js";
import { checkRunOptions, RUN_OPTION_TYPES, type RunOptions } from "../run/options.js";
import { run, runSync } from "../run/runner.js";

export const METHODS = ["merged", "backtrack", "iterative", "recurrence"] as const;

export type Method = (typeof METHODS)[number];

export interface SyncCountOptions {
  /** All give the same number. The default is `merged`. */
  readonly method?: Method;
  /** The length of the prefixes at which the recursion is cut. Chosen from n by default. */
  readonly depth?: number;
  /** The table of po(k). The default is `corrected`. */
  readonly posets?: Posets;
  /** Receives the warning about a doubtful poset table, in place of the platform's own channel. */
  readonly onWarning?: (message: string) => void;
}

export interface CountOptions extends SyncCountOptions, RunOptions {}

const SYNC_OPTION_TYPES = {
  method: "string",
  depth: "number",
  posets: "any",
  onWarning: "function",
} as const;

function warningAbout(posets: Posets): string | undefined {
  if (posets === "corrected") return undefined;
  if (posets === "paper") {
    return "the paper's Figure 1 misprints po(13) to po(16), so counts from n = 14 on are wrong";
  }
  const [broken] = brokenCongruences(posets);
  if (!broken) return undefined;
  const claim = `po(${broken.k}) ≡ po(${broken.base}) (mod ${broken.prime})`;
  return `the poset table breaks the congruence ${claim}, so it holds an error; it is used as given`;
}

/** Checks the arguments. Gives the kernel's job, or for `recurrence` the counts themselves. */
function prepare(n: number, t0: boolean, options: SyncCountOptions): Job<T0Counts> | T0Counts {
  const { method = "merged", posets = "corrected", onWarning = platform.warn } = options;
  checkInteger("n", n, 0);
  checkChoice("method", method, METHODS);
  if (options.depth !== undefined) checkInteger("depth", options.depth, 0);
  const weights = blockWeights(posetTable(posets), n);

  let prepared: Job<T0Counts> | T0Counts;
  if (method === "recurrence") {
    prepared = { counts: recurrence(weights).slice(t0 ? n : 0), partitions: 0n };
  } else {
    const depth = Math.min(options.depth ?? defaultDepth(method, n), n);
    const spec = { kind: "count", n, t0, method, weights: weights.map(String) } as const;
    prepared = countJob(method === "merged" ? { ...spec, depth } : spec, depth);
  }
  const warning = warningAbout(posets);
  if (warning) onWarning(warning);
  return prepared;
}

/** As `prepare`, for a run that may use threads and a checkpoint. */
export function prepareCount(
  n: number,
  t0: boolean,
  options: CountOptions,
): Job<T0Counts> | T0Counts {
  checkOptions(options, { ...SYNC_OPTION_TYPES, ...RUN_OPTION_TYPES });
  checkRunOptions(options);
  if (options.method === "recurrence" && options.checkpoint) {
    throw new RangeError("the method recurrence answers at once and keeps no checkpoint");
  }
  return prepare(n, t0, options);
}

export async function t0Counts(n: number, t0: boolean, options: CountOptions): Promise<T0Counts> {
  const prepared = prepareCount(n, t0, options);
  return "counts" in prepared ? prepared : run(prepared, options);
}

function t0CountsSync(n: number, t0: boolean, options: SyncCountOptions): T0Counts {
  checkOptions(options, SYNC_OPTION_TYPES);
  const prepared = prepare(n, t0, options);
  return "counts" in prepared ? prepared : runSync(prepared);
}

export function countFrom({ counts }: T0Counts, n: number, t0: boolean): bigint {
  return t0 ? counts[0] : stirlingTransform(counts, n);
}

/** The number of topologies of covering dimension zero on n labeled points. */
export async function zdim(n: number, options: CountOptions = {}): Promise<bigint> {
  return countFrom(await t0Counts(n, false, options), n, false);
}

/** The number of T0 topologies of covering dimension zero on n labeled points. */
export async function zdimT0(n: number, options: CountOptions = {}): Promise<bigint> {
  return countFrom(await t0Counts(n, true, options), n, true);
}

/** `zdim` on the calling thread. */
export function zdimSync(n: number, options: SyncCountOptions = {}): bigint {
  return countFrom(t0CountsSync(n, false, options), n, false);
}

/** `zdimT0` on the calling thread. */
export function zdimT0Sync(n: number, options: SyncCountOptions = {}): bigint {
  return countFrom(t0CountsSync(n, true, options), n, true);
}
