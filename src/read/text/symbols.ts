// The short names of mathematics: a letter with an index, or a number.

import { meaningOf } from "../../base/spelling.js";
import { GREEK_COMMAND } from "../../base/tex.js";

export const LESS = "<≤≦⩽≺≼⪯⋖⊂⊆⊊⊏⊑≲⊲⊴◁＜";
export const GREATER = ">≥≧⩾≻≽⪰⋗⊃⊇⊋⊐⊒≳⊳⊵▷＞";

export const HAS_SIGN = new RegExp(`[${LESS}${GREATER}]`);

const LETTER = "[\\p{sc=Latin}\\p{sc=Greek}\\p{sc=Cyrillic}\\u{1d400}-\\u{1d7cb}ℬℱℳℛℕℙℝℤ]";
const IN_FONT = `\\\\(?:hat|bar|tilde)\\{(?:${LETTER}|\\d)\\}|\\\\(?:math[a-z]{2,4}|cal|bm)(?:\\{${LETTER}\\}| ${LETTER})`;
const INDEX = `(?:_\\{(?:${LETTER}_?)?\\d*\\}|_${LETTER}\\d*|_?\\d+|[₀-ₜᵢ-ᵥ]+)`;

/** Letters of the scripts that put spaces between words, and digits. */
export const WORD_PART = `(?:${LETTER}|[\\p{N}\\p{M}])`;

/** Such as x, x_1, x₁, a', \alpha and \mathcal{T}. For patterns with the flag u. */
export const SYMBOL = `(?:${GREEK_COMMAND}|${IN_FONT}|${LETTER})${INDEX}?(?:['′″]|’(?![a-z]))*`;

const WHOLE_SYMBOL = new RegExp(`^(?:${SYMBOL}|-?\\d+|[⊤⊥∞])$`, "u");

export function isSymbol(name: string): boolean {
  return WHOLE_SYMBOL.test(name);
}

/** x_{1}, x_1, x₁ and x1 in one spelling. */
export function flattened(name: string): string {
  return meaningOf(name)
    .normalize("NFKC")
    .replace(/[_{}\s]/g, "");
}
