// Answers and witnesses as text, which reads back as an expression.

import { displayName, isTuple, printable } from "../spaces/points.js";
import type { AnyWitnesses } from "../spaces/witnesses.js";
import type { Answer } from "./answer.js";
import { WORD } from "./tokens.js";

const WORDS = new RegExp(WORD, "gu");

/** In quotes, if some sign in it would start a comment, a binding, a quotation or a bracket. */
function pointText(name: string): string {
  const signs = name.replace(WORDS, "");
  const isBare = !/[#:']/.test(signs) && (isTuple(name) || !/[()[\]⟨⟩]/.test(signs));
  return isBare ? displayName(name) : printable(name);
}

/** A point, or a set or a family in full. */
export function membersText(value: AnyWitnesses[string]): string {
  return typeof value === "string" ? pointText(value) : `{${value.map(membersText).join(", ")}}`;
}

export function witnessTexts(witnesses: AnyWitnesses): string[] {
  return Object.entries(witnesses).map(([name, value]) => `${name} = ${membersText(value)}`);
}

/** The value, and then its witnesses. A family has a set to a line. */
export function answerLines(answer: Answer<AnyWitnesses>): string[] {
  if (answer.sort === "family") return answer.value.map(membersText);
  const { value, witnesses } = answer;
  return [
    typeof value === "string" || typeof value === "object" ? membersText(value) : String(value),
    ...witnessTexts(witnesses),
  ];
}
