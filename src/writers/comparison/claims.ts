// What the text and the LaTeX of a comparison both say, apart from their signs.

import type { Notions } from "../../compare/notions.js";
import { caveatOf, type Outcome, type Refuted } from "../../compare/query.js";
import type { Implications } from "../../pictures/implications.js";
import type { AnyWitnesses } from "../../spaces/witnesses.js";

/** In brackets, unless it is one word or one call, so that it can stand in a sentence. */
export function shownNames({ names }: Notions): string[] {
  return names.map((name) =>
    /^[^\s,()]+(?:\([^()]*\))?$|^\{[^{}]*\}$/.test(name) ? name : `(${name})`,
  );
}

export function implicationsOf(outcome: Outcome): Implications {
  const { notions, relation } = outcome;
  const names = shownNames(notions);
  const isNumbers = notions.kind === "number";
  const placeOf = (leader: number) => relation.groups.findIndex(([first]) => first === leader);
  return {
    labels: relation.groups.map((group) =>
      group.map((i) => names[i]).join(isNumbers ? " = " : " ⇔ "),
    ),
    arrows: relation.arrows().map(([a, b]) => [placeOf(a), placeOf(b)]),
    caption: [
      ...(isNumbers ? ["An arrow from a to b stands for the inequality a ≤ b."] : []),
      ...caveatOf(outcome),
    ],
  };
}

/** With these witnesses, all of some notions hold and all of some others fail. */
export interface Claim {
  readonly witnesses: AnyWitnesses;
  readonly holding: Set<number>;
  readonly failing: Set<number>;
}

/** For tests: the failures that one example refutes, by their witnesses. */
export function claimsOf(failures: readonly Refuted[]): Claim[] {
  const claims = new Map<string, Claim>();
  for (const { witnesses, pair } of failures) {
    const key = JSON.stringify(witnesses);
    const claim = claims.get(key) ?? { witnesses, holding: new Set(), failing: new Set() };
    claims.set(key, claim);
    claim.holding.add(pair[0]);
    claim.failing.add(pair[1]);
  }
  return [...claims.values()];
}

export const namesAmong = (names: readonly string[], some: Iterable<number>) =>
  [...some].sort((a, b) => a - b).map((i) => names[i]);
