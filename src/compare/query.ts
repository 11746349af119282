// A comparison of notions, for the API and the command line alike: one visit to the spaces, and what follows from it.

import { checkInteger } from "../base/check.js";
import { typedIn } from "../conditions/given.js";
import { Condition, type Context } from "../conditions/program.js";
import { tidyText } from "../conditions/tokens.js";
import { batches } from "../search/batches.js";
import { kindOfExample } from "../search/find.js";
import { defaultReach, questionsFor } from "../search/reach.js";
import { Tuple } from "../search/records.js";
import type { Question } from "../search/sieve.js";
import { largestOf } from "../search/tuples.js";
import { type Example, exampleJson } from "../spaces/example.js";
import type { AnyValue } from "../spaces/properties/property.js";
import type { AnyWitnesses } from "../spaces/witnesses.js";
import type { CompareOptions, Comparison } from "./comparison.js";
import { type Candidate, chosen, refutedBy } from "./examples.js";
import { Notions } from "./notions.js";
import { type Pair, Relation } from "./relation.js";
import { compareSource, keepsAll } from "./source.js";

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
  /** Which spaces were tried, as in "T0 space of up to 8 points where connected". */
  readonly scope: string;
  readonly tried: bigint;
  readonly failures: readonly Refuted[];
  /** The examples for the leading failures come first. */
  readonly examples: readonly Counterexample[];
}

/** It has no witnesses, since each failure has its own. */
export interface Counterexample extends Example {
  /** The number of points of its largest space. */
  readonly points: number;
  /** The value of each notion, if the notions are numbers. */
  readonly values: readonly AnyValue[];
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
  const candidates: (Candidate & { readonly record: Uint16Array; readonly question: Question })[] =
    [];
  let tried = 0n;
  /** What the smaller sizes have refuted. */
  let settled = refutedBy([], notions.bits);
  for await (const { question, batch } of batches(questions, sourceFor, options)) {
    if (!batch) settled = refutedBy([...rows], notions.bits);
    tried += batch?.found ?? 0n;
    for (const specimen of batch?.kept ?? []) {
      // What is new to a batch depends on the threads. What is new to all before it does not.
      const before = rows.size;
      for (const row of specimen.rows) rows.add(row);
      if (rows.size === before && !keepsAll(question)) continue;
      const refuted = refutedBy(specimen.rows, notions.bits);
      if (refuted.some((bits, i) => bits & ~settled[i]))
        candidates.push({
          points: largestOf(question),
          refuted,
          record: specimen.record,
          question,
        });
    }
  }
  return { rows: [...rows], candidates, tried };
}

/** For each failure that the space which the notions have entered refutes, its witnesses. A set has the fewest points. */
function witnessFinder(notions: Notions): (pair: Pair) => AnyWitnesses {
  if (notions.kind === "number") return () => ({});
  if (notions.kind === "space") return (pair) => notions.witnessesOf(pair);
  const { bits } = notions;
  const rows = notions.rowsByValue();
  return ([a, b]) => {
    const found = rows.find(([, row]) => row & bits[a] && !(row & bits[b]));
    if (!found) throw new Error("an example does not refute what it was chosen for");
    return notions.witnessFor(found[0]);
  };
}

export async function outcomeOf(list: string, options: Options): Promise<Outcome> {
  const { define, t0 = false } = options;
  const context = typedIn({ define, isSearch: true });
  const notions = new Notions(list, context);
  const where = new Condition(options.where ?? "true", context);
  const { bits, roots } = notions;
  const hostSteps = STEPS.space + STEPS.notion * bits.length;
  const upTo = options.upTo ?? defaultReach([where.root, ...roots], t0, STEPS.most, hostSteps);
  checkInteger("upTo", upTo, 1);
  const questions = questionsFor(where, 1, upTo, t0, roots);
  const { rows, candidates, tried } = await visit(notions, questions, options);

  const relation = new Relation(bits, rows);
  const pairs = [...bits.keys()].flatMap((a) => bits.map((_, b): Pair => [a, b]));
  const [leading, all] = [
    relation.leadingFailures(),
    pairs.filter((pair) => !relation.implies(...pair)),
  ];
  const choice = chosen(candidates, bits, [leading, all]);
  const areLeading = new Set(leading.map(String));
  const places = all.map((pair) => choice.exampleFor(pair));
  const failures: Refuted[] = [];
  const examples = choice.examples.map(({ record, question, points }, example) => {
    const match = new Tuple(question).load(record, 0);
    notions.enter(match.X, match.names, match.further);
    const witnessesOf = witnessFinder(notions);
    for (const [i, pair] of all.entries()) {
      if (places[i] === example)
        failures[i] = {
          pair,
          example,
          isLeading: areLeading.has(String(pair)),
          witnesses: witnessesOf(pair),
        };
    }
    return {
      ...match.spaces(),
      witnesses: {},
      points,
      values: notions.kind === "number" ? notions.values() : [],
    };
  });
  const condition = options.where === undefined ? "" : ` where ${tidyText(options.where)}`;
  const further = Object.keys(questions[0].further ?? {}).length;
  const spaces = kindOfExample(further, t0, false);
  const scope = `${spaces} of up to ${upTo} point${upTo > 1 ? "s" : ""}${condition}`;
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
      points: examples[example].points,
      example,
      witnesses,
    })),
    examples: examples.map(exampleJson),
  };
}
