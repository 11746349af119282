// The notions of a comparison, and their rows of truth values. A row has a bit for each notion, the first highest.
//
// A space gives one row for tests of a space, and one for each set for tests of a set. Numbers give a row for each
// value t that one of them has, which says of each whether it is at least t. So a ≤ b is an implication too.

import { span } from "../base/integers.js";
import { mistake } from "../conditions/mistakes.js";
import { type Context, Program } from "../conditions/program.js";
import { typedText } from "../conditions/tokens.js";
import type { Node, Variable } from "../conditions/tree.js";
import { primed, WitnessFinder } from "../conditions/witnesses.js";
import type { AnyValue, Subject } from "../spaces/properties/property.js";
import type { AnyWitnesses } from "../spaces/witnesses.js";

/** A row has 64 bits. */
const NOTIONS = { least: 2, most: 64 };

const KINDS = { space: "a test of a space", set: "a test of one set", number: "a number" };
export type Kind = keyof typeof KINDS;

function kindOf({ sort, free }: Node): Kind | undefined {
  if (sort === "family") return "set";
  if (sort === "test") return free.length > 0 ? "set" : "space";
  return sort === "number" && free.length === 0 ? "number" : undefined;
}

export class Notions extends Program {
  readonly kind: Kind;
  /** As they were typed. */
  readonly names: readonly string[];
  /** Each notion's bit in a row. */
  readonly bits: readonly bigint[];
  /** What is worked out for each space. */
  readonly roots: readonly Node[];
  readonly #tests: readonly Node[];
  readonly #values: readonly (() => AnyValue)[];
  readonly #finders = new Map<number, WitnessFinder>();

  constructor(text: string, context?: Context) {
    super(text, "list", context, true);
    const { nodes, phrases } = this;
    const set = this.declare("A");
    this.names = phrases.map(({ tokens }) => typedText(tokens));
    this.bits = phrases.map((_, i) => 1n << BigInt(phrases.length - 1 - i));
    const checked = phrases.map((phrase) => this.check(phrase));
    this.kind = this.#commonKind(checked);
    this.#tests = checked.map((node) =>
      node.sort === "family" ? nodes.member(nodes.variable(set), node) : node,
    );
    this.roots = this.kind === "set" ? [this.#rowsOver(set)] : this.#tests;
    this.#values = this.roots.map((root) => this.functionFor(root));
  }

  /** Hands over the rows of a space, some perhaps twice. */
  eachRow(space: Subject, visit: (row: bigint) => void): void {
    this.enter(space);
    if (this.kind === "set") this.evaluator.frame.listener = visit as (row: unknown) => void;
    const values = this.#values.map((value) => value());
    if (this.kind === "set") return;
    for (const least of this.kind === "space" ? [true] : values)
      visit(this.#row((i) => values[i] >= least));
  }

  /** Of the tests of a space, or the numbers. */
  valuesIn(space: Subject): AnyValue[] {
    this.enter(space);
    return this.#values.map((value) => value());
  }

  /** For tests of a set: the row of each set, by its mask. */
  rowsBySet(space: Subject): bigint[] {
    const tests = this.#tests.map((test) => this.evaluator.routineFor(test));
    this.enter(space);
    return span(0, this.evaluator.frame.whole).map((set) => {
      this.evaluator.budget.renew();
      return this.#row((i) => tests[i](this.#tests[i].free.map(() => set)) === 1);
    });
  }

  /** For tests of a space: the witnesses of some of them, together. */
  witnessesIn(space: Subject, points: readonly string[], notions: readonly number[]): AnyWitnesses {
    const all = new Map<string, AnyWitnesses[string]>();
    this.enter(space);
    for (const i of notions) {
      const finder = this.#finders.get(i) ?? new WitnessFinder(this, this.#tests[i]);
      this.#finders.set(i, finder);
      for (const [name, value] of Object.entries(finder.named(points)))
        all.set(primed(name, all), value);
    }
    return Object.fromEntries(all);
  }

  #row(holds: (notion: number) => boolean): bigint {
    let row = 0n;
    for (let i = 0; i < this.bits.length; i++) if (holds(i)) row |= this.bits[i];
    return row;
  }

  #rowsOver(set: Variable): Node {
    const { nodes } = this;
    const row = nodes.make("row", [nodes.constant("family", 0), ...this.#tests]);
    return nodes.loop("list", set, nodes.all([]), row);
  }

  /** The kind that most of them have. Any other is a mistake. */
  #commonKind(checked: readonly Node[]): Kind {
    const { names, phrases } = this;
    if (names.length < NOTIONS.least || names.length > NOTIONS.most)
      throw new RangeError(
        `a comparison takes ${NOTIONS.least} to ${NOTIONS.most} notions, got ${names.length}`,
      );
    const faulty = (i: number, finding: string) =>
      mistake(phrases[i].tokens[0], `${names[i]} ${finding}`);
    const twice = names.findIndex((name, i) => names.indexOf(name) < i);
    if (twice >= 0) throw faulty(twice, "is listed twice");
    const kinds = checked.map((node, i) => {
      const kind = kindOf(node);
      if (kind) return kind;
      throw faulty(i, `is not ${KINDS.space}, ${KINDS.set} or a number of a space`);
    });
    const countOf = (kind: Kind) => kinds.filter((other) => other === kind).length;
    const common = kinds.reduce((best, kind) => (countOf(kind) > countOf(best) ? kind : best));
    const odd = kinds.findIndex((kind) => kind !== common);
    if (odd < 0) return common;
    const other = names[kinds.indexOf(common)];
    throw faulty(
      odd,
      `is ${KINDS[kinds[odd]]}, and ${other} is ${KINDS[common]}; all must be of one kind`,
    );
  }
}
