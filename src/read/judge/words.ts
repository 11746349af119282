// What in a skipped text is not understood.

import { LESS } from "../text/signs.js";
import type { Skipped } from "../text/skipped.js";
import { SYMBOL, WORD_PART } from "../text/symbols.js";
import { isHarmless, type Kind, wordsOf } from "./vocabulary.js";

/** A power, a star or an argument makes another thing of a symbol, as in τ^c, P* and t(m). */
const PLAIN_SYMBOL = new RegExp(
  `(?<!${WORD_PART}|[\\\\^_])${SYMBOL}(?!${WORD_PART}|[_^*(]|\\.T\\b)`,
  "gu",
);
/** Punctuation, the signs that agree, a prompt, and the sizes in "n = 4" and "3×3". */
const MARKS = new RegExp(
  `[\\p{P}\\s|$\`\\\\${LESS}]|^>|(?<=[${LESS}])=|= ?\\d|=$|\\d+[x×]\\d+|[⎛-⎦]`,
  "gu",
);
const WORD = /[\p{L}\p{M}]+|[^\s\p{N}]/gu;
/** In a sentence, these may be points: a small letter but the article and n, or a number in a list. */
const MAY_BE_POINT = new RegExp(
  `(?<!${WORD_PART}|[\\\\_.'’])(?:(?![an](?!\\d|_))[a-z](?:_?\\d+)?|(?<=\\d, ?)\\d+)(?!${WORD_PART}|\\.\\w)`,
  "gu",
);

export function unknownWords(
  { role, text }: Skipped,
  kind: Kind,
  isPoint: (name: string) => boolean,
): string[] {
  if (role === "comment") return [];
  if (role === "data") return [text];
  const rest = wordsOf(text.replace(PLAIN_SYMBOL, " ")).replace(MARKS, " ");
  // Of two columns, no word but a known head says which is lower.
  const unknown = (rest.match(WORD) ?? []).filter(
    (word) => role === "header" || !isHarmless(word, kind),
  );
  const strays = role === "prose" ? (text.match(MAY_BE_POINT) ?? []) : [];
  return [...unknown, ...strays.filter((name) => !isPoint(name))];
}

/** Whether a line that was taken for a title may be part of the space. */
export function namesPoints(title: string, points: ReadonlySet<string>): boolean {
  const named = title.split(/[\s,;:"]+/).filter((word) => points.has(word));
  const lists = named.length > 1 || /^\W*(points|elements|vertices|nodes)\b/i.test(title);
  return lists || named.some((name) => name.length > 2 || !/\s/.test(title));
}
