// The number of spaces that meet a condition. A space on n points has n!/|Aut| labelings.

import { checkInteger } from "../base/check.js";
import { span, sumOf, zeros } from "../base/integers.js";
import type { Condition } from "../conditions/program.js";
import { CORRECTED_POSETS } from "../count/posets.js";
import { stirlingTransform } from "../count/stirling.js";
import { checkAllSeen, checkReach } from "../generator/kernel.js";
import { expectEqual } from "../run/expect.js";
import { type Job, overlap } from "../run/job.js";
import { type Question, questionFor, Sieve } from "./sieve.js";

/** `t0` is as it was asked. `minimal` fixes the units, whatever a later release can tell from the condition. */
export interface WhereSpec extends Question {
  readonly kind: "where";
  readonly unlabeled: boolean;
  /** For 0 to n points, and not for n alone. */
  readonly table: boolean;
}

export function whereSpec(
  condition: Condition,
  n: number,
  { t0 = false, unlabeled = false },
  table: boolean,
): WhereSpec {
  checkInteger("n", n, 0);
  const question = questionFor(condition, n, t0);
  checkReach(question);
  return { kind: "where", ...question, t0, unlabeled, table };
}

export function checkSeen(question: Question, unlabeled: boolean, seen: bigint): void {
  const { n, t0 } = question;
  if (unlabeled) checkAllSeen(question, seen);
  else if (t0)
    expectEqual(`the labeled posets on ${n} points`, seen, "OEIS A001035", CORRECTED_POSETS[n]);
  else
    expectEqual(
      `the topologies on ${n} points`,
      seen,
      "OEIS A000798",
      stirlingTransform(CORRECTED_POSETS, n),
    );
}

/** Its units are those of each size in turn. Each size has two sums: the matches, and all that were seen. */
export function whereJob(spec: WhereSpec): Job<bigint[]> {
  const { unlabeled, minimal } = spec;
  const questions = span(spec.table ? 0 : spec.n, spec.n).map((n) => ({
    ...spec,
    n,
    t0: spec.t0 || minimal === true,
  }));
  const measure = unlabeled ? "spaces" : "labelings";
  const sieves = questions.map((question) => new Sieve(question, { weighs: !unlabeled }));
  const starts = sieves.map((_, i) => sumOf(sieves.slice(0, i).map(({ size }) => size)));
  const last = sieves[sieves.length - 1];
  const size = sumOf(sieves.map((sieve) => sieve.size));
  return {
    spec,
    version: 4,
    size,
    width: 2 * sieves.length,
    grain: last.grain,
    brief: last.isBrief ? size : 0n,
    sum(range) {
      const sums = zeros(2 * sieves.length);
      for (const [i, sieve] of sieves.entries()) {
        const [from, to] = (overlap(range, starts[i], sieve.size) ?? [0, 0]).map(Number);
        for (let at = from; at < to; ) {
          const { next, found, seen } = sieve.sift(at, to);
          sums[2 * i] += found[measure];
          sums[2 * i + 1] += seen[measure];
          at = next;
        }
      }
      return sums;
    },
    finish: (sums) =>
      questions.map((question, i) => {
        if (!minimal) checkSeen(question, unlabeled, sums[2 * i + 1]);
        return sums[2 * i];
      }),
  };
}
