// What is said of a space that meets a condition: its numbers, and its witnesses.

import { isRefusal } from "../base/check.js";
import { exampleText } from "../conditions/answer-text.js";
import type { Further } from "../conditions/frame.js";
import { type Condition, type Term, Terms } from "../conditions/program.js";
import { primed, WitnessFinder } from "../conditions/witnesses.js";
import type { Example } from "../spaces/example.js";
import type { AnyValue, Subject } from "../spaces/properties/property.js";
import type { AnyWitnesses } from "../spaces/witnesses.js";
import type { Tuple } from "./records.js";

export interface Measure extends Pick<Term, "name" | "key"> {
  /** Undefined if it is past a limit. The condition may have been decided without it. */
  readonly value: AnyValue | undefined;
}

function measured({ name, key, value }: Term): Measure {
  try {
    return { name, key, value: value() };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { name, key, value: undefined };
  }
}

/** The same property in two programs. */
const isSame = ({ node: a }: Term, { node: b }: Term) =>
  a.op === "property" && b.op === "property" && a.property === b.property;

export class Reporter {
  readonly #condition: Condition;
  readonly #finder: WitnessFinder;
  readonly #always: Terms | undefined;
  readonly #terms: readonly Term[];

  /** `always` lists what is shown before the terms that the condition names. A term whose name is `taken` gets a prime. */
  constructor(condition: Condition, always: string, withTests = false, taken: string[] = []) {
    this.#condition = condition;
    this.#finder = new WitnessFinder(condition, condition.root);
    this.#always = always ? new Terms(always) : undefined;
    const first = this.#always?.list ?? [];
    const others = condition
      .namedTerms()
      .filter((term) => withTests || term.node.sort !== "test")
      .filter((term) => !first.some((own) => own.key === term.key && isSame(own, term)));
    const names = new Set([...taken, ...first.flatMap(({ name, key }) => [name, key])]);
    const all = new Set([...names, ...others.map(({ key }) => key)]);
    function apart(term: Term): Term {
      const key = primed(term.key, all);
      return names.has(term.key) ? { ...term, name: key, key } : term;
    }
    this.#terms = [...first, ...others.map(apart)];
  }

  /** Starts on a space. The other methods then speak of that one. */
  enter(space: Subject, names: readonly string[], further?: Further): this {
    this.#condition.enter(space, names, further);
    this.#always?.enter(space);
    return this;
  }

  witnesses(): AnyWitnesses {
    return this.#finder.named();
  }

  /** Enters a match, and gives its spaces with their witnesses. */
  example(match: Tuple): Example {
    return {
      ...match.spaces(),
      witnesses: this.enter(match.X, match.names, match.further).witnesses(),
    };
  }

  measures(): Measure[] {
    return this.#terms.map(measured);
  }

  /** The measures that are not past a limit. */
  numbers(): Measure[] {
    return this.measures().filter(({ value }) => value !== undefined);
  }

  /** The numbers, and then all of the example but X. */
  remark(example: Example, asOpens = false): string {
    const numbers = this.numbers().map(({ name, value }) => `${name} ${value}`);
    return [numbers.join(", "), exampleText(example, asOpens)].filter(Boolean).join("; ");
  }
}

/** What the remark of a match starts with. */
export const DIMENSIONS = "dim, ind, Ind";
