// Quoted and bracketed names, in the notations that go line by line.

import { replaced } from "./patterns.js";

/** Text in double quotes, where a doubled quote stands for one, as in CSV. */
export const QUOTED = '"[^"]*(?:""[^"]*)*"';

/** Names such as (0,1) and {a,b} keep their commas. */
export const BRACKETED = '\\([^()"<>≤≥]*\\)|\\{[^{}"<>≤≥]*\\}';

const ALL_QUOTED = new RegExp(QUOTED, "g");

/** Quoted stretches become spaces, so the columns stay. */
export function outsideQuotes(text: string): string {
  return replaced(text, ALL_QUOTED, ([quoted]) => " ".repeat(quoted.length));
}

export function unquote(cell: string): string {
  return /^".*"$/s.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
}

/** A name that holds nothing which might be the syntax of a notation that we do not know. */
export function isPlainName(word: string): boolean {
  return (
    word !== "" &&
    !/[^\p{L}\p{N}\p{M}\p{Emoji_Presentation}_.'’′*+\-−^\\⊤⊥∞⟨⟩ ]/u.test(
      word.replace(/(?:[_^]|\\[a-z]+)\{\w+\}/g, ""),
    )
  );
}

export function isEllipsis(word: string): boolean {
  return /\.\.|[…⋯⋮⋱]|^\\[lcvd]?dots/.test(word);
}

/** The text without the letters at its end that match. A pattern with $ would take quadratic time. */
export function trimTail(text: string, letters: RegExp): string {
  let end = text.length;
  while (end > 0 && letters.test(text[end - 1])) end--;
  return text.slice(0, end);
}

export function hasOpenQuote(text: string): boolean {
  let isOpen = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) isOpen = !isOpen;
  return isOpen;
}
