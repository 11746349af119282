// The spaces on n points that meet a condition, counted by the value of a test or a number.

import { factorial, narrowed, sumOf } from "../base/integers.js";
import { checkSizes } from "../conditions/carriers.js";
import { type Condition, Quantity } from "../conditions/program.js";
import { expectEqual } from "../run/expect.js";
import type { Job } from "../run/job.js";
import type { AnyValue } from "../spaces/properties/property.js";
import { automorphismsIn } from "./records.js";
import { Sieve } from "./sieve.js";
import { checkSeen, type WhereSpec, whereSpec } from "./where.js";

export interface ByValueSpec extends Omit<WhereSpec, "kind" | "table"> {
  readonly kind: "values";
  /** The expression and the definitions that it uses, as texts from which a thread can rebuild it. */
  readonly by: string;
  readonly byDefinitions: readonly string[];
}

export interface ValueRow {
  readonly value: AnyValue;
  readonly count: bigint;
}

export function byValueSpec(
  by: Quantity,
  where: Condition,
  n: number,
  options: Parameters<typeof whereSpec>[2],
): ByValueSpec {
  const { table: _, ...spec } = whereSpec(where, n, options, false);
  checkSizes(by.term.node, n);
  const { condition, definitions } = by.standalone();
  return { ...spec, kind: "values", by: condition, byDefinitions: definitions };
}

/** The first sums are the matches and all that were seen. Then each value that occurs, rising, stands before its count. */
const TOTALS = 2;

type Counts = Map<bigint, bigint>;

function addTo(counts: Counts, value: bigint, count: bigint): void {
  counts.set(value, count + (counts.get(value) ?? 0n));
}

function countsIn(...lists: (readonly bigint[])[]): Counts {
  const counts: Counts = new Map();
  for (const sums of lists)
    for (let at = TOTALS; at < sums.length; at += 2) addTo(counts, sums[at], sums[at + 1]);
  return counts;
}

const listed = (counts: Counts) => [...counts].sort(([a], [b]) => (a < b ? -1 : 1)).flat();

export function byValueJob(spec: ByValueSpec): Job<ValueRow[]> {
  const { n, unlabeled, minimal } = spec;
  const question = { ...spec, t0: spec.t0 || minimal === true };
  const by = new Quantity(spec.by, { stored: spec.byDefinitions });
  const { node, value } = by.term;
  const sieve = new Sieve(question, { keeps: true, weighs: !unlabeled, further: [node] });
  const measure = unlabeled ? "spaces" : "labelings";

  /** For each value, its matches by their numbers of automorphisms. Small integers count them, which is quicker. */
  function count(records: Uint16Array, counts: Counts): void {
    const matches = new Map<AnyValue, Map<number, number>>();
    sieve.eachMatch(records, ({ X }, at) => {
      by.enter(X);
      const [own, order] = [value(), unlabeled ? 1 : automorphismsIn(records, at)];
      const orders = matches.get(own) ?? new Map<number, number>();
      if (orders.size === 0) matches.set(own, orders);
      orders.set(order, 1 + (orders.get(order) ?? 0));
    });
    const labelings = unlabeled ? 1n : factorial(n);
    for (const [own, orders] of matches)
      for (const [order, spaces] of orders)
        addTo(counts, BigInt(own), (labelings / BigInt(order)) * BigInt(spaces));
  }

  return {
    spec,
    version: 5,
    size: sieve.size,
    width: TOTALS,
    grain: sieve.grain,
    brief: sieve.isBrief ? sieve.size : 0n,
    add: (a, b) => [a[0] + b[0], a[1] + b[1], ...listed(countsIn(a, b))],
    sum([from, to]) {
      const counts: Counts = new Map();
      let [matches, all] = [0n, 0n];
      for (let at = Number(from); at < to; ) {
        const { next, found, seen, records } = sieve.sift(at, Number(to));
        [matches, all, at] = [matches + found[measure], all + seen[measure], next];
        count(records, counts);
      }
      return [matches, all, ...listed(counts)];
    },
    finish(sums) {
      if (!minimal) checkSeen(question, unlabeled, sums[1]);
      const counts = countsIn(sums);
      expectEqual(
        "the sum of the rows",
        sumOf([...counts.values()]),
        "the count of the matches",
        sums[0],
      );
      return [...counts].map(([own, count]) => ({
        value: node.sort === "test" ? own === 1n : narrowed(own),
        count,
      }));
    },
  };
}
