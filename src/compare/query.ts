// A comparison of notions, for the API and the command line alike: one visit to the spaces, and what follows from it.

import { bitCount } from "../base/bits.js";
import { checkInteger } from "../base/check.js";
import { span } from "../base/integers.js";
import { checkDomains } from "../conditions/domains.js";
import { membersOf } from "../conditions/frame.js";
import { Condition, type Context } from "../conditions/program.js";
import { tidyText } from "../conditions/tokens.js";
import { checkReach } from "../generator/kernel.js";
import { batches } from "../search/batches.js";
import { defaultReach } from "../search/find.js";
import { loadRecord, namedSpace } from "../search/records.js";
import { type Question, questionFor } from "../search/sieve.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { SmallOrder } from "../spaces/small-order.js";
import type { AnyWitnesses } from "../spaces/witnesses.js";
import type { CompareOptions, Comparison } from "./comparison.js";
import { type Candidate, chosen, refutedBy } from "./examples.js";
import { Notions } from "./notions.js";
import { type Pair, Relation } from "./relation.js";
import { compareSource, MAX_ALL_KEPT } from "./source.js";

/** The default reach takes at most so many steps, under ten seconds of one core. The others are the host's, for a space. */
const STEPS = { most: 1.2e9, space: 40, notion: 12 };

export interface Refuted {
  readonly pair: Pair;
  readonly example: number;
  /** Whether it follows from no other failure. */
  readonly isLeading: boolean;
  readonly witnesses: AnyWitnesses;
}

export interface Outcome {
  readonly notions: Notions;
  readonly relation: Relation;
  readonly upTo: number;
  /** As in "T0 space of up to 8 points where connected". */
  readonly scope: string;
  readonly tried: bigint;
  readonly failures: readonly Refuted[];
  /** Those for the leading failures come first. */
  readonly examples: readonly FiniteSpace[];
}

type Options = Omit<CompareOptions, "define"> & Pick<Context, "define">;

/** Several texts are one list. A comment in one must not hide the next. */
export const listOf = (texts: readonly string[]) =>
  texts.map((text) => (text.includes("#") ? `${text}\n` : text)).join(", ");

/** The rows of all spaces, and the spaces that may serve as examples. */
async function visit(notions: Notions, questions: readonly Question[], options: Options) {
  const { condition, definitions } = notions.standalone();
  const sourceFor = (question: Question) =>
    compareSource({
      kind: "compare",
      ...question,
      notions: condition,
      notionDefinitions: definitions,
    });
  const rows = new Set<bigint>([0n]);
  const candidates: (Candidate & { readonly record: Uint16Array })[] = [];
  let tried = 0n;
  /** What the smaller sizes have refuted. */
  let settled = refutedBy([], notions.bits);
  for await (const { points, batch } of batches(questions, sourceFor, options)) {
    if (!batch) settled = refutedBy([...rows], notions.bits);
    tried += batch?.found ?? 0n;
    for (const specimen of batch?.kept ?? []) {
      // What is new to a batch depends on the threads. What is new to all before it does not.
      const before = rows.size;
      for (const row of specimen.rows) rows.add(row);
      if (rows.size === before && points > MAX_ALL_KEPT) continue;
      const refuted = refutedBy(specimen.rows, notions.bits);
      if (refuted.some((bits, i) => bits & ~settled[i]))
        candidates.push({ points, refuted, record: specimen.record });
    }
  }
  return { rows: [...rows], candidates, tried };
}

/** For each failure that the space refutes, its witnesses. A set has the fewest points that serve. */
function witnessFinder(
  notions: Notions,
  { order, points }: FiniteSpace,
): (pair: Pair) => AnyWitnesses {
  if (notions.kind === "number") return () => ({});
  if (notions.kind === "space") return (pair) => notions.witnessesIn(order, points, pair);
  const { bits } = notions;
  const rows = notions.rowsBySet(order);
  const sets = [...rows.keys()].sort((a, b) => bitCount(a) - bitCount(b));
  return ([a, b]) => {
    const set = sets.find((own) => rows[own] & bits[a] && !(rows[own] & bits[b]));
    if (set === undefined) throw new Error("an example does not refute what it was chosen for");
    return { A: membersOf(set).map((x) => points[x]) };
  };
}

export async function outcomeOf(list: string, options: Options): Promise<Outcome> {
  const { define, t0 = false } = options;
  const notions = new Notions(list, { define });
  const where = new Condition(options.where ?? "true", { define });
  const { bits, roots } = notions;
  const hostSteps = STEPS.space + STEPS.notion * bits.length;
  const upTo = options.upTo ?? defaultReach([where.root, ...roots], t0, STEPS.most, hostSteps);
  checkInteger("upTo", upTo, 1);
  checkReach(questionFor(where, upTo, t0));
  for (const root of roots) checkDomains(root, upTo);
  const questions = span(1, upTo).map((n) => questionFor(where, n, t0));
  const { rows, candidates, tried } = await visit(notions, questions, options);

  const relation = new Relation(bits, rows);
  const pairs = [...bits.keys()].flatMap((a) => bits.map((_, b): Pair => [a, b]));
  const [leading, all] = [
    relation.leadingFailures(),
    pairs.filter((pair) => !relation.implies(...pair)),
  ];
  const choice = chosen(candidates, bits, [leading, all]);
  const examples = choice.examples.map(({ record, points }) => {
    const order = new SmallOrder();
    loadRecord(order, record, 0, points);
    return namedSpace(order);
  });
  const finders = examples.map((space) => witnessFinder(notions, space));
  const areLeading = new Set(leading.map(String));
  const failures = all.map((pair) => {
    const example = choice.exampleFor(pair);
    return {
      pair,
      example,
      isLeading: areLeading.has(String(pair)),
      witnesses: finders[example](pair),
    };
  });
  const condition = options.where === undefined ? "" : ` where ${tidyText(options.where)}`;
  const scope = `${t0 ? "T0 " : ""}space of up to ${upTo} point${upTo > 1 ? "s" : ""}${condition}`;
  return { notions, relation, upTo, scope, tried, failures, examples };
}

/** What every output says, once. */
export function caveatOf({ notions, scope, tried }: Outcome): string[] {
  const claim =
    notions.kind === "number" ? "An inequality here is not proved" : "An arrow is not a proof";
  return [
    `${claim}. It says only that no ${scope} refutes it${tried === 0n ? ", and there is no such space" : ""}.`,
    "Even a true one may hold only in finite spaces.",
  ];
}

export function comparisonOf(outcome: Outcome): Comparison {
  const { notions, relation, upTo, failures, examples } = outcome;
  const { names } = notions;
  return {
    notions: names,
    upTo,
    note: caveatOf(outcome).join(" "),
    holds: names.flatMap((from, a) =>
      names.filter((_, b) => b !== a && relation.implies(a, b)).map((to) => [from, to] as const),
    ),
    fails: failures.map(({ pair: [a, b], example, witnesses }) => ({
      from: names[a],
      to: names[b],
      points: examples[example].pointCount,
      example,
      witnesses,
    })),
    examples: examples.map((space) => space.toJSON()),
  };
}
