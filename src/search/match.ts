// What is said of a space that meets a condition: its numbers, and its witnesses.

import { witnessTexts } from "../conditions/ask.js";
import { type Condition, parseTerms } from "../conditions/program.js";
import { hasNode } from "../conditions/tree.js";
import { namedWitnesses } from "../conditions/witnesses.js";
import type { Subject } from "../spaces/properties/property.js";
import type { Witnesses } from "../spaces/witnesses.js";

export function witnessFinder(
  condition: Condition,
): (space: Subject, points: readonly string[]) => Witnesses | undefined {
  if (!hasNode(condition.root, (node) => node.op === "loop" && node.fold === "some"))
    return () => undefined;
  return (space, points) => {
    const found = condition.witnesses(condition.root, space);
    return found.length > 0 ? namedWitnesses(found, points) : undefined;
  };
}

/** The three dimensions and the numbers that the condition names, and then the witnesses. */
export function remarker(condition: Condition): (space: Subject, witnesses?: Witnesses) => string {
  const dimensions = parseTerms("dim, ind, Ind");
  const others = condition
    .namedTerms()
    .filter(({ name, isTest }) => !isTest && dimensions.every((term) => term.name !== name));
  const terms = [...dimensions, ...others];
  return (space, witnesses) =>
    [
      terms.map(({ name, of }) => `${name} ${of(space)}`).join(", "),
      ...(witnesses ? [witnessTexts(witnesses).join(", ")] : []),
    ].join("; ");
}
