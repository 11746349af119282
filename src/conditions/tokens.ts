// The words and signs of a condition, and the errors that point at them.

import { show } from "../base/check.js";
import { lineBreaksIn } from "../base/lines.js";

export interface Text {
  /** Such as a file's name, for errors. */
  readonly name: string;
  readonly text: string;
}

export interface Token {
  /** In the one spelling that the grammar knows. Empty at the end. */
  readonly word: string;
  readonly raw: string;
  readonly at: number;
  readonly source: Text;
}

export interface Mistake extends SyntaxError {
  readonly line: number;
  readonly column: number;
  /** The message without its place. */
  readonly finding: string;
}

const SPELLINGS = new Map(
  Object.entries({
    "=": "==",
    "!=": "<> ≠",
    "<=": "≤ ⊆",
    ">=": "≥ ⊇",
    "<": "⊊",
    ">": "⊋",
    and: "&& AND ∧",
    or: "|| OR ∨",
    not: "! NOT ¬",
    implies: "=> ⇒ ⟹",
    iff: "<=> ⇔ ⟺",
    some: "exists ∃",
    all: "forall ∀",
    in: "∈",
    "-": "−",
    "\\": "∖",
    "|": "∪",
    "&": "∩",
    "*": "× ·",
    t0: "T0 T₀ t₀",
    t1: "T1 T₁ t₁",
  }).flatMap(([word, others]) => others.split(" ").map((other) => [other, word])),
);

const WORD = "[\\p{L}_][\\p{L}\\p{N}\\p{M}_'′]*";
const QUOTED = `"(?:[^"\\\\\\n]|\\\\.)*"|'[^'\\n]*'`;
const TOKEN = new RegExp(
  `#.*|\\d+(?:\\.\\d+)?|${WORD}|${QUOTED}|<=>|[<>=!]=|=>|<>|&&|\\|\\||\\S`,
  "gu",
);

/** These cannot be defined, nor be variables. */
const KEYWORDS =
  /^(?:let|some|all|not|and|or|implies|iff|in|true|false|X|point|set|count|max|min)$/;

export const isWord = ({ word }: Token) => /^[\p{L}_]/u.test(word);
export const isFreeName = (token: Token) => isWord(token) && !KEYWORDS.test(token.word);

/** With an empty one at the end. */
export function tokensOf(source: Text): Token[] {
  const tokens: Token[] = [];
  for (const { 0: raw, index: at } of source.text.matchAll(TOKEN)) {
    if (raw[0] !== "#")
      tokens.push({ word: SPELLINGS.get(raw) ?? raw.normalize(), raw, at, source });
  }
  tokens.push({ word: "", raw: "", at: source.text.trimEnd().length, source });
  return tokens;
}

export function mistake({ at, source: { name, text } }: Token, finding: string): Mistake {
  const line = 1 + lineBreaksIn(text, at);
  const column = at === 0 ? 1 : at - text.lastIndexOf("\n", at - 1);
  const message = `in ${name}, line ${line}, column ${column}: ${finding}`;
  return Object.assign(new SyntaxError(message), { line, column, finding });
}

export function expected(token: Token, what: string): Mistake {
  return mistake(token, `expected ${what}, got ${token.raw ? show(token.raw) : "the end"}`);
}
