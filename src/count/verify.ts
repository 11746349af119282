// The paper's tables held against the congruences, the published counts and our own methods.

import { span } from "../base/integers.js";
import type { RunOptions } from "../run/options.js";
import { brokenCongruences } from "./congruences.js";
import { PRINTED_POSETS, PRINTED_ZDIM, PRINTED_ZDIM_T0 } from "./paper.js";
import { CORRECTED_POSETS } from "./posets.js";
import { OEIS_ZDIM, OEIS_ZDIM_T0 } from "./published.js";
import { type CountOptions, count } from "./query.js";

const LAST_PRINTED = PRINTED_ZDIM.length - 1;

/** How far each method goes in about a second. */
const REACH = [
  ["merged", 20],
  ["backtrack", 16],
  ["iterative", 12],
] as const;

export interface Check {
  readonly passed: boolean;
  readonly claim: string;
}

export interface Erratum {
  readonly n: number;
  readonly printed: bigint;
  readonly correct: bigint;
}

export interface Verification {
  readonly passed: boolean;
  readonly errata: {
    readonly posets: readonly (Erratum & { readonly brokenFor: readonly number[] })[];
    readonly zdimT0: readonly Erratum[];
    readonly zdim: readonly Erratum[];
  };
  readonly checks: readonly Check[];
}

function errata(printed: readonly bigint[], correct: readonly bigint[]): Erratum[] {
  return span(1, printed.length - 1)
    .filter((n) => printed[n] !== correct[n])
    .map((n) => ({ n, printed: printed[n], correct: correct[n] }));
}

/** The T0 counts and the counts of all spaces, as far as the paper goes. */
async function columns(options: CountOptions): Promise<(readonly bigint[])[]> {
  const column = async (t0: boolean) =>
    (await count({ n: LAST_PRINTED, t0, table: true }, options)).counts;
  return [await column(true), await column(false)];
}

/** Counts by visiting every space, and so shares nothing with the paper's formula. */
type Visitor = (
  n: number,
  condition: string,
  options: RunOptions & { t0: boolean; unlabeled: boolean },
) => Promise<bigint[]>;

const VISITED_POINTS = 9;

export async function verify(
  { threads, signal }: RunOptions,
  visit: Visitor,
): Promise<Verification> {
  const [t0, all] = await columns({ posets: "paper", onWarning() {}, signal });
  const [rightT0, rightAll] = await columns({ signal });
  const results = 2 * LAST_PRINTED;
  const matches = results - errata(PRINTED_ZDIM_T0, t0).length - errata(PRINTED_ZDIM, all).length;
  const published = (name: string, ours: readonly bigint[], theirs: readonly bigint[]): Check => ({
    passed: theirs.every((value, n) => value === ours[n]),
    claim: `the corrected input gives OEIS ${name} for n = 0 to ${theirs.length - 1}`,
  });
  const checks: Check[] = [
    {
      passed: brokenCongruences(CORRECTED_POSETS).length === 0,
      claim: "the corrected table keeps every congruence",
    },
    {
      passed: matches === results,
      claim: `the printed input gives ${matches} of the paper's ${results} results`,
    },
    published("A006057 (T0 spaces)", rightT0, OEIS_ZDIM_T0),
    published("A006056 (all spaces)", rightAll, OEIS_ZDIM),
  ];
  for (const [method, n] of REACH) {
    const question = { n, t0: true, table: true };
    const expected = await count(question, { method: "recurrence" });
    const { counts, partitions } = await count(question, { method, threads, signal });
    checks.push({
      passed: counts.every((value, i) => value === expected.counts[i]),
      claim: `${method} equals recurrence for n = 0 to ${n} (${partitions} partitions visited)`,
    });
  }
  for (const [t0, unlabeled] of [
    [true, false],
    [false, false],
    [true, true],
    [false, true],
  ]) {
    const expected = await count({ n: VISITED_POINTS, t0, table: true }, { unlabeled });
    const visited = await visit(VISITED_POINTS, "dim <= 0", { t0, unlabeled, threads, signal });
    const kind = `${unlabeled ? "unlabeled" : "labeled"} ${t0 ? "T0 " : ""}spaces`;
    checks.push({
      passed: visited.every((value, n) => value === expected.counts[n]),
      claim: `visiting all ${kind} gives the formula's counts for n = 0 to ${VISITED_POINTS}`,
    });
  }
  const broken = brokenCongruences(PRINTED_POSETS);
  const posets = errata(PRINTED_POSETS, CORRECTED_POSETS).map((erratum) => ({
    ...erratum,
    brokenFor: broken.filter(({ k }) => k === erratum.n).map(({ prime }) => prime),
  }));
  return {
    passed: checks.every(({ passed }) => passed),
    errata: { posets, zdimT0: errata(t0, rightT0), zdim: errata(all, rightAll) },
    checks,
  };
}
