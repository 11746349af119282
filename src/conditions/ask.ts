// Any expression, on a user's own space.

import { bitCount } from "../base/bits.js";
import { checkOptions, refusal, show, wrongType } from "../base/check.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { displayName } from "../spaces/points.js";
import type { Witnesses } from "../spaces/witnesses.js";
import { membersOf } from "./frame.js";
import { type Context, type Define, Program } from "./program.js";
import type { Loop } from "./tree.js";
import { namedWitnesses } from "./witnesses.js";

export interface AskOptions {
  readonly define?: Define | undefined;
}

export type Answer = { readonly witnesses: Witnesses } & (
  | { readonly sort: "test"; readonly value: boolean }
  /** It is a bigint only where a number would not be exact. */
  | { readonly sort: "number"; readonly value: number | bigint }
  | { readonly sort: "point"; readonly value: string }
  | { readonly sort: "set"; readonly value: readonly string[] }
  | { readonly sort: "family"; readonly value: readonly (readonly string[])[] }
);

const MAX_SETS = 1 << 20;

/** By size, and then by the first point in which they differ. */
function compareSets(a: number, b: number): number {
  return bitCount(a) - bitCount(b) || (a & (a ^ b) & -(a ^ b) ? -1 : 1);
}

function setsOf({ evaluator }: Program, family: Loop): number[] {
  const range = evaluator.range(family);
  const sets: number[] = [];
  if (range.each(() => sets.push(range.cell.value) > MAX_SETS))
    throw refusal(`a family may have at most ${MAX_SETS} sets; count(…) gives their number`);
  return sets.sort(compareSets);
}

export function answerFor(
  expression: string,
  space: FiniteSpace,
  define?: Context["define"],
): Answer {
  const { points, order } = space;
  const program = new Program(expression, "expression", { define, points });
  const named = (set: number) => membersOf(set).map((x) => points[x]);
  const [phrase] = program.phrases;
  const node = program.family(phrase) ?? program.check(phrase);
  if (node.op === "loop" && node.fold === "union" && node.variable.sort === "set") {
    program.enter(order);
    return { sort: "family", value: setsOf(program, node).map(named), witnesses: {} };
  }
  const value = program.functionFor(node)(order);
  if (typeof value === "boolean")
    return {
      sort: "test",
      value,
      witnesses: namedWitnesses(program.witnesses(node, order), points),
    };
  if (node.sort === "number") return { sort: "number", value, witnesses: {} };
  const members = named(Number(value));
  return node.sort === "set"
    ? { sort: "set", value: members, witnesses: {} }
    : { sort: "point", value: members[0], witnesses: {} };
}

/** The value of an expression in a space, whose points stand for themselves. A mistake has `line` and `column`. */
export function ask(expression: string, space: FiniteSpace, options: AskOptions = {}): Answer {
  checkOptions(options, { define: "any" });
  if (!space?.order?.arcs)
    throw wrongType(`expected an expression and then a FiniteSpace, got ${show(space)}`);
  return answerFor(expression, space, options.define);
}

/** A point, or a set in full. */
export function membersText(value: string | readonly string[]): string {
  return typeof value === "string" ? displayName(value) : `{${value.map(displayName).join(", ")}}`;
}

export function witnessTexts(witnesses: Witnesses): string[] {
  return Object.entries(witnesses).map(([name, value]) => `${name} = ${membersText(value)}`);
}

/** The value, and then its witnesses. A family has a set to a line. */
export function answerLines(answer: Answer): string[] {
  if (answer.sort === "family") return answer.value.map(membersText);
  const { value, witnesses } = answer;
  return [
    typeof value === "string" || typeof value === "object" ? membersText(value) : String(value),
    ...witnessTexts(witnesses),
  ];
}
