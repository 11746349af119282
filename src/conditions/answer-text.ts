// Answers and witnesses as text, which reads back as an expression.

import { type Example, furtherOf } from "../spaces/example.js";
import { opensText } from "../spaces/open-sets.js";
import { displayName, isTuple, printable } from "../spaces/points.js";
import { wholeText } from "../spaces/text.js";
import { type AnyWitnesses, isMap } from "../spaces/witnesses.js";
import type { Answer } from "./answer.js";
import { WORD } from "./tokens.js";

const WORDS = new RegExp(WORD, "gu");

/** In quotes, if some sign in it would start a comment, a binding, a quotation or a bracket. */
function pointText(name: string): string {
  const signs = name.replace(WORDS, "");
  const isBare = !/[#:']|->|[→↦⟶]/.test(signs) && (isTuple(name) || !/[()[\]⟨⟩]/.test(signs));
  return isBare ? displayName(name) : printable(name);
}

/** A point, or a set, a family or a map in full. A point whose name is `hidden` is in quotes. */
export function membersText(value: AnyWitnesses[string], hidden: readonly string[] = []): string {
  if (typeof value === "string")
    return hidden.includes(value) ? printable(value) : pointText(value);
  const texts = isMap(value)
    ? Object.entries(value.images).map((pair) => pair.map(pointText).join(" -> "))
    : value.map((member) => membersText(member, hidden));
  return `{${texts.join(", ")}}`;
}

export function witnessTexts(witnesses: AnyWitnesses, hidden?: readonly string[]): string[] {
  return Object.entries(witnesses).map(([name, value]) => {
    const arrow = isMap(value) ? `: ${value.from} -> ${value.to}` : "";
    return `${name}${arrow} = ${membersText(value, hidden)}`;
  });
}

/** All of an example but X, as a row of definitions that `ask` takes from a remark. */
export function exampleDefinitions(example: Example, asOpens: boolean): string {
  const { witnesses } = example;
  const spaces = furtherOf(example).map(([name, space]) => {
    const text = asOpens ? opensText(space, name) : wholeText(space, undefined, name);
    return `${name} = space(${printable(text)})`;
  });
  return [...spaces, ...witnessTexts(witnesses, Object.keys(witnesses))]
    .map((text) => `let ${text};`)
    .join(" ");
}

/** The rest of an example, for its line: definitions if it has a further space or a map, and else only its witnesses. */
export function exampleText(example: Example, asOpens: boolean): string {
  const { witnesses } = example;
  return furtherOf(example).length > 0 || Object.values(witnesses).some(isMap)
    ? exampleDefinitions(example, asOpens)
    : witnessTexts(witnesses).join(", ");
}

/** The value, and then its witnesses. A family has a set to a line. */
export function answerLines(answer: Answer<AnyWitnesses>): string[] {
  if (answer.sort === "family") return answer.value.map((set) => membersText(set));
  const { value, witnesses } = answer;
  return [
    typeof value === "string" || typeof value === "object" ? membersText(value) : String(value),
    ...witnessTexts(witnesses),
  ];
}
