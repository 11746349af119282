// The notions of a comparison, and their rows of truth values. A row has a bit for each notion, the first highest.
//
// A space gives one row for tests of a space, and one for each set or map for tests of those. Numbers give a row for each
// value t that one of them has, which says of each whether it is at least t. So a ≤ b is an implication too.

import { NO_BINDINGS } from "../conditions/interpret.js";
import { mistake } from "../conditions/mistakes.js";
import type { Value } from "../conditions/operations.js";
import { type Context, Program } from "../conditions/program.js";
import { typedText } from "../conditions/tokens.js";
import type { Loop, Node, Variable } from "../conditions/tree.js";
import { primed, WitnessFinder, witnessOf } from "../conditions/witnesses.js";
import type { AnyValue } from "../spaces/properties/property.js";
import type { AnyWitnesses } from "../spaces/witnesses.js";

/** A row has 64 bits. */
const NOTIONS = { least: 2, most: 64 };

const KINDS = {
  space: "a test of a space",
  set: "a test of one set",
  map: "a test of one map",
  number: "a number",
};
export type Kind = keyof typeof KINDS;

function kindOf({ sort, free, carrier }: Node): Kind | undefined {
  if (sort === "family")
    return carrier || free.some(({ domain }) => domain === "map") ? undefined : "set";
  if (sort === "test" && free.length < 2)
    return free.length > 0 ? (free[0].domain as Kind) : "space";
  return sort === "number" && free.length === 0 ? "number" : undefined;
}

export class Notions extends Program {
  readonly kind: Kind;
  /** The notions, as the user typed them. */
  readonly names: readonly string[];
  /** Each notion's bit in a row. */
  readonly bits: readonly bigint[];
  /** What is worked out for each space. */
  readonly roots: readonly Node[];
  readonly #tests: readonly Node[];
  /** Over the sets or the maps, for tests of those. */
  readonly #loop: Loop | undefined;
  readonly #values: readonly (() => AnyValue)[];
  readonly #finders = new Map<number, WitnessFinder>();

  /** A table of subsets may have a single column, and so takes fewer notions than a comparison. */
  constructor(text: string, context?: Context, least = NOTIONS.least) {
    super(text, "list", context, true);
    const { nodes, phrases } = this;
    const set = this.declare("A");
    const mapTests = phrases.map((phrase) => this.mapTestIn(phrase));
    const namesMap =
      context?.isSearch && phrases.some(({ tokens }) => tokens.some(({ word }) => word === "f"));
    const map = namesMap || mapTests.some(Boolean) ? this.declare("f") : set;
    this.names = phrases.map(({ tokens }) => typedText(tokens));
    this.bits = phrases.map((_, i) => 1n << BigInt(phrases.length - 1 - i));
    const checked = phrases.map((phrase, i) =>
      mapTests[i] ? this.askedOf(map, mapTests[i]) : this.check(phrase),
    );
    this.kind = this.#commonKind(checked, least);
    this.#tests = checked.map((node) =>
      node.sort === "family" ? nodes.member(nodes.variable(set), node) : node,
    );
    this.#loop =
      this.kind === "set" || this.kind === "map"
        ? this.#rowsOver({ set, map }[this.kind])
        : undefined;
    this.roots = this.#loop ? [this.#loop] : this.#tests;
    this.#values = this.roots.map((root) => this.functionFor(root));
  }

  /** Hands over the rows of the space that it has entered, some perhaps twice. The other methods are of that space too. */
  eachRow(visit: (row: bigint) => void): void {
    if (this.#loop) this.evaluator.frame.listener = visit as (row: unknown) => void;
    const values = this.values();
    if (this.#loop) return;
    for (const least of this.kind === "space" ? [true] : values)
      visit(this.#row((i) => values[i] >= least));
  }

  /** The value of each notion in the present space, if they are tests of a space or numbers. */
  values(): AnyValue[] {
    return this.#values.map((value) => value());
  }

  /** For tests of a set or a map: each with its row, the smallest first. */
  rowsByValue(): [Value, bigint][] {
    const { evaluator } = this;
    const tests = this.#tests.map((test) => evaluator.routineFor(test));
    return Array.from(evaluator.valuesOf(this.#loop as Loop, NO_BINDINGS), (value) => {
      evaluator.budget.renew();
      return [value, this.#row((i) => tests[i](this.#tests[i].free.map(() => value)) === 1)];
    });
  }

  witnessFor(value: Value): AnyWitnesses {
    const { variable } = this.#loop as Loop;
    return { [variable.name]: witnessOf(this.evaluator, variable, value) as AnyWitnesses[string] };
  }

  /** For tests of a space: the witnesses of some of them, together. */
  witnessesOf(notions: readonly number[]): AnyWitnesses {
    const all = new Map<string, AnyWitnesses[string]>();
    for (const i of notions) {
      const finder = this.#finders.get(i) ?? new WitnessFinder(this, this.#tests[i]);
      this.#finders.set(i, finder);
      for (const [name, value] of Object.entries(finder.named())) all.set(primed(name, all), value);
    }
    return Object.fromEntries(all);
  }

  #row(holds: (notion: number) => boolean): bigint {
    let row = 0n;
    for (let i = 0; i < this.bits.length; i++) if (holds(i)) row |= this.bits[i];
    return row;
  }

  #rowsOver(variable: Variable): Loop {
    const { nodes } = this;
    const row = nodes.make("row", [nodes.constant("family", 0), ...this.#tests]);
    const ends = [variable.carrier, variable.target].map((carrier) => nodes.whole(carrier));
    const tests = variable.arrow ? [nodes.make("sends", [nodes.variable(variable), ...ends])] : [];
    return nodes.loop("list", variable, nodes.all(tests), row) as Loop;
  }

  /** The kind that most of them have. Any other is a mistake. */
  #commonKind(checked: readonly Node[], least: number): Kind {
    const { names, phrases } = this;
    if (names.length < least || names.length > NOTIONS.most)
      throw new RangeError(
        `a comparison takes ${least} to ${NOTIONS.most} notions, got ${names.length}`,
      );
    const faulty = (i: number, finding: string) =>
      mistake(phrases[i].tokens[0], `${names[i]} ${finding}`);
    const twice = names.findIndex((name, i) => names.indexOf(name) < i);
    if (twice >= 0) throw faulty(twice, "is listed twice");
    const kinds = checked.map((node, i) => {
      const kind = kindOf(node);
      if (kind) return kind;
      throw faulty(
        i,
        "is not a test of a space, of one set of X or of one map, nor a number of a space",
      );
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
