// A comparison for a person: what is only not refuted, and apart from it what is refuted.

import { caveatOf, type Outcome, type Refuted } from "../../compare/query.js";
import { witnessTexts } from "../../conditions/answer-text.js";
import { furtherOf } from "../../spaces/example.js";
import { opensText } from "../../spaces/open-sets.js";
import { claimsOf, namesAmong, shownNames } from "./claims.js";

const indented = (lines: readonly string[]) => lines.map((line) => `  ${line}`);

function unrefuted({ notions, relation }: Outcome): string[] {
  const names = shownNames(notions);
  const isNumbers = notions.kind === "number";
  const [same, implies] = isNumbers ? [" = ", "≤"] : [" ⇔ ", "⇒"];
  const arrows = relation.arrows();
  const sources = [...new Set(arrows.map(([a]) => a))];
  const width = Math.max(0, ...sources.map((a) => names[a].length));
  const targetsOf = (a: number) => arrows.filter(([from]) => from === a).map(([, b]) => names[b]);
  return [
    ...relation.groups
      .filter(({ length }) => length > 1)
      .map((group) => namesAmong(names, group).join(same)),
    ...sources.map((a) => `${names[a].padEnd(width)} ${implies} ${targetsOf(a).join(", ")}`),
    ...relation.conjunctions().map(({ notion, parts }) => {
      const [a, b] = namesAmong(names, parts);
      return names[notion] + same + (isNumbers ? `min(${a}, ${b})` : `${a} and ${b}`);
    }),
  ];
}

function refutations(
  { notions, examples }: Outcome,
  example: number,
  failures: readonly Refuted[],
): string[] {
  const names = shownNames(notions);
  if (notions.kind === "number") {
    const { values } = examples[example];
    return failures.map(
      ({ pair: [a, b] }) => `${names[a]} > ${names[b]}, since ${values[a]} > ${values[b]}`,
    );
  }
  return claimsOf(failures).map(({ witnesses, holding, failing }) => {
    const said = witnessTexts(witnesses).join(", ");
    const claim = `${namesAmong(names, holding).join(", ")}, but not ${namesAmong(names, failing).join(" or ")}`;
    return notions.kind !== "space" ? `${said} is ${claim}` : claim + (said && `; ${said}`);
  });
}

export function comparisonText(outcome: Outcome): string[] {
  const leading = outcome.failures.filter(({ isLeading }) => isLeading);
  const examples = outcome.examples.flatMap((space, i) => {
    const own = leading.filter(({ example }) => example === i);
    return own.length > 0
      ? [
          opensText(space.X),
          ...furtherOf(space).map(([name, other]) => opensText(other, name)),
          ...indented(refutations(outcome, i, own)),
        ]
      : [];
  });
  const orNothing = (lines: string[]) => indented(lines.length > 0 ? lines : ["nothing"]);
  return [
    "Not refuted:",
    ...orNothing(unrefuted(outcome)),
    ...caveatOf(outcome),
    "",
    examples.length > 0
      ? "Refuted, each on the fewest points. Every other failure follows from these:"
      : "Refuted:",
    ...orNothing(examples),
  ];
}
