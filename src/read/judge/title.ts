// Titles. A line is taken for one only when nothing reads the text with it.

import { hasOpenQuote } from "../text/quotes.js";
import { HAS_SIGN } from "../text/symbols.js";

/** lowerCovers, lower_covers and "Lower covers" are the same words. */
export function asWords(text: string): string {
  return text
    .replace(/(?<=[a-z])(?=[A-Z])|[_"-]/g, " ")
    .trim()
    .toLowerCase();
}

/** Tells a title from labels when it happens to have a word for each column. */
export function isProse(word: string): boolean {
  return /^(the|of|my|matrix|poset|space|order|example|figure|table)$|:$/i.test(word);
}

/** Words, with none of the signs in which a space is written, that do not end as a row of numbers does. */
export function mayBeTitle(text: string): boolean {
  const words = text.replace(/^["\s,;]+/, "").slice(0, 400);
  return (
    /^[\p{L}\p{N}*]/u.test(words) &&
    /\p{L}{3}/u.test(words) &&
    !/[[\]{}=∅]|\(\s*\S{1,2}\s*,/.test(text) &&
    !/[\s,;&|](\d+|true|false)[\s,;&|]{1,9}(\d+|true|false)\W{0,9}$/i.test(text) &&
    !hasOpenQuote(text) &&
    !HAS_SIGN.test(text)
  );
}
