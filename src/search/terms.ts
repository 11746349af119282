// What a condition or a tally can ask of a space: a property, perhaps of a derived space, as in dual.core.points.

import { show } from "../base/check.js";
import { allProperties } from "../spaces/properties/index.js";
import { DERIVATIONS, type Derivation, type Subject } from "../spaces/properties/property.js";

export interface Term {
  /** As a heading shows it, and as JSON does. */
  readonly name: string;
  readonly key: string;
  readonly isTest: boolean;
  of(space: Subject): number | boolean;
}

/** More would only undo one another. */
const MAX_DERIVATIONS = 20;

export function termFor(word: string): Term | undefined {
  const steps = word.split(".");
  const last = steps.pop()?.replace(/^T(?=[01]$)/, "t");
  const property = allProperties().find(({ name, key }) => last === name || last === key);
  if (
    !property ||
    steps.length > MAX_DERIVATIONS ||
    !steps.every((step) => Object.hasOwn(DERIVATIONS, step))
  )
    return undefined;
  const { name, key = name, isTest = false } = property;
  const of = (steps as Derivation[]).reduceRight<Term["of"]>(
    (inner, how) => (space) => inner(space.derived(how)),
    (space) => space.value(property),
  );
  return { name: [...steps, name].join("."), key: [...steps, key].join("."), isTest, of };
}

export function namesOf(tests: boolean): string[] {
  return allProperties()
    .filter(({ isTest = false }) => isTest === tests)
    .map(({ name }) => name);
}

export const DERIVED_NAMES = Object.keys(DERIVATIONS)
  .map((how) => `${how}.`)
  .join(" ");

/** A list such as dimq,core.points. */
export function parseTerms(text: string): Term[] {
  const terms = text.split(",").map((word) => {
    const term = termFor(word.trim());
    if (term) return term;
    const known = [...namesOf(false), ...namesOf(true)].join(", ");
    throw new RangeError(
      `${show(word.trim())} is no property; those are ${known}, also after ${DERIVED_NAMES}`,
    );
  });
  const twice = terms.find(({ key }, i) => terms.findIndex((other) => other.key === key) < i);
  if (twice) throw new RangeError(`${twice.name} is listed twice`);
  return terms;
}
