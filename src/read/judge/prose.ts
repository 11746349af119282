// A space inside a sentence. This needs no grammar, in any language: the brackets or the relations are
// kept, and the rest gives way to spaces and goes to the judge.

import { bracketsPair } from "../../base/brackets.js";
import { CALLS } from "../brackets/calls.js";
import { skim } from "../brackets/skim.js";
import { blanked, replaced } from "../text/patterns.js";
import type { Skipped, Source } from "../text/source.js";
import { GREATER, HAS_SIGN, LESS, SYMBOL, WORD_PART } from "../text/symbols.js";

interface Stretch {
  readonly start: number;
  readonly end: number;
}

interface Group extends Stretch {
  readonly bracket: string;
  readonly isNested: boolean;
  readonly isNamed: boolean;
}

/** A sentence has no more brackets or relations than this, side by side. */
const MAX_STRETCHES = 2000;
/** How far before a bracket its name may start. */
const LOOK_BACK = 200;

/** Matches a pattern only where it is not part of a word. */
const alone = (pattern: string) =>
  `(?<!${WORD_PART}|[\\\\_^'’])(?:${pattern})(?!${WORD_PART}|[_^({])`;
const SYMBOLS = new RegExp(alone(SYMBOL), "gu");
const TOKEN = `(?:${WORD_PART}|[_^\\\\.'′*↓↑]|(?<=[_^]|\\\\[a-z]+)\\{[^\\s=]*\\}|\\(${WORD_PART}+\\))+`;
/** What a bracket is called. Before a colon only a symbol counts: a word there is prose. */
const NAME = new RegExp(
  `(?:(?:${TOKEN}\\s*(?::?=|<-)\\s*)+|${alone(`${SYMBOL}|\\d+`)}\\s*:\\s*)$`,
  "u",
);
/** A remark in brackets starts with several words, or has no comma. */
const TUPLE = /^\((?!\s*\p{L}{2,}\.?,?\s+\p{L}{2,}[^)]*\s)[^,]*,/u;
/** As in "the space (X, τ)" and "the poset (P, ≤)". */
const STRUCTURE = /^\(\s*\p{Lu}\s*,\s*(?:[^a-zA-Z\d\s]|[TORE]\b)/u;
/** What may join the last set of a list to the others. */
const JOINT = "\\s*(?:[,，、]|,?\\s*(?:and|und|et|en|och|og|ve|[yeiи和と]))\\s*";
const BARE_SETS = new RegExp(
  `∅|(?<=[∅}]${JOINT})${alone("\\p{Lu}")}|${alone("\\p{Lu}")}(?=${JOINT}∅)`,
  "gu",
);

const NAMES = `(?:${alone(`${SYMBOL}|-?\\d+|[⊤⊥∞]`)})`;
const NAME_LIST = `${NAMES}(?: *, *${NAMES})*`;
/** It matches a list without a sign too. Else a long one would be tried again from each of its names. */
const RELATIONS = new RegExp(`${NAME_LIST}(?: *[${LESS}${GREATER}]=? *${NAME_LIST})*`, "gu");
const POINT_LIST = new RegExp(`(?:${NAMES} *:?= *|\\p{L}+=)?\\{ *${NAME_LIST} *\\}`, "gu");
const ORDERED_SET = new RegExp(`\\( *\\p{Lu} *, *[${LESS}]=? *\\)`, "gu");

/** A sign or a TeX command that is neither a relation nor logic. */
const OPERATOR = `(?:[×⋊⋉≀⊕⊗∩∪∧∨∘·⋅∗∖+/]|(?!${SYMBOL}|\\\\(?:land|forall|exists|in)\\b)\\\\[a-z]+\\b)`;
/** Beside a sign, as in 1 < C_3 × C_3, that is one name. As prose it would cut the name in two. */
const COMPOUND_NAME = new RegExp(
  `[${LESS}${GREATER}]=? *${NAMES} *${OPERATOR} *${NAMES}|${NAMES} *${OPERATOR} *${NAMES} *[${LESS}${GREATER}]`,
  "u",
);

/** An ellipsis stands for data that is missing, and three names in a row are data. */
const NO_PROSE = new RegExp(`\\.\\.\\.|[…⋯]|\\\\[lc]?dots|${NAMES} +${NAMES} +${NAMES}`, "u");

/** As in "0 < a, b and c" and "a and b < c". */
const ENDS_LIST = new RegExp(`^[ ,;]*and +${NAMES}(?! +\\p{L})|${NAMES},? +and +$`, "u");

/** Two letters in a row, or one of a script that has no spaces. */
const hasWord = (text: string) => /\p{L}/u.test(text.replace(SYMBOLS, ""));

/** The brackets that may hold data. Nothing if one is not closed, or belongs to a call that we do not know. */
function groupsIn(text: string): Group[] | undefined {
  const groups: Group[] = [];
  const opener = /[([{]/g;
  for (let found = opener.exec(text); found; found = opener.exec(text)) {
    const { 0: bracket, index } = found;
    const end = skim(text, index);
    if (end === undefined || groups.length > MAX_STRETCHES) return undefined;
    opener.lastIndex = end;
    const inner = text.slice(index + 1, end - 1);
    const isNested = /[([{∅]/.test(inner);
    const from = Math.max(index - LOOK_BACK, groups.at(-1)?.end ?? 0);
    const attached = /[\w.\\^]*$/.exec(text.slice(from, index))?.[0] ?? "";
    const start = CALLS.has(attached) ? index - attached.length : index;
    if (start === index && attached !== "") {
      if (bracket === "{" ? /[_^]$|\\/.test(attached) : !isNested) continue;
      if (bracket !== "{") return undefined;
    }
    const name = NAME.exec(text.slice(from, start))?.[0] ?? "";
    const whole = text.slice(index, end);
    const isRemark = isNested
      ? /^\p{L}{2}[^{∅]*$/u.test(inner) && !/^[\w.]+[([]/.test(inner)
      : !TUPLE.test(whole) || STRUCTURE.test(whole);
    const isAside = bracket === "(" && start === index && isRemark;
    if (!isAside)
      groups.push({ start: start - name.length, end, bracket, isNested, isNamed: name !== "" });
  }
  // Beside braces, [3] cites a paper.
  const hasBraces = groups.some(({ bracket }) => bracket === "{");
  return groups.filter(
    ({ bracket, isNested, isNamed }) => !hasBraces || bracket !== "[" || isNested || isNamed,
  );
}

function matchesIn(text: string, pattern: RegExp, needed = /./): RegExpExecArray[] {
  const found: RegExpExecArray[] = [];
  for (const match of text.matchAll(pattern))
    if (needed.test(match[0]) && found.push(match) > MAX_STRETCHES) return [];
  return found;
}

const stretchOf = (match: RegExpExecArray): Stretch => ({
  start: match.index,
  end: match.index + match[0].length,
});

/** Without outer braces, ∅ and the X of "∅, {a} and X" are sets of the family too. */
function bracketsIn(text: string): Stretch[] {
  const groups = groupsIn(text) ?? [];
  if (groups.length === 0 || groups.some(({ isNested }) => isNested)) return groups;
  const isOutside = ({ start }: Stretch) =>
    !groups.some((group) => group.start <= start && start < group.end);
  return [...groups, ...matchesIn(text, BARE_SETS).map(stretchOf).filter(isOutside)];
}

const sortOf = (name: string) =>
  /^-?\d/.test(name) ? "number" : /^\p{Lu}/u.test(name) ? "capital" : "other";

/** In "On X, a < b" and "Example 3, a < b", the comma belongs to the sentence. */
function relationStretch(match: RegExpExecArray): Stretch {
  const groups = match[0].split(HAS_SIGN);
  const [first, last] = [groups[0], groups[groups.length - 1]].map((group) => group.split(","));
  const differ = (names: string[]) =>
    sortOf(names[0].replace(/^=? */, "")) !== sortOf(names[names.length - 1].trim());
  const { start, end } = stretchOf(match);
  return {
    start: first.length > 1 && differ(first) ? start + first[0].length + 1 : start,
    end: last.length > 1 && differ(last) ? end - last[last.length - 1].length - 1 : end,
  };
}

/** In a sentence the points must be symbols or numbers, since any word may be prose. */
function relationsIn(text: string): Stretch[] {
  if (!HAS_SIGN.test(text) || COMPOUND_NAME.test(text)) return [];
  const relations = matchesIn(text, RELATIONS, HAS_SIGN).map(relationStretch);
  // The list keeps its name, so that it declares the points.
  const lists = matchesIn(text, POINT_LIST).map((list) => {
    const { start, end } = stretchOf(list);
    return list[0][0] === "{" ? { start: start + 1, end: end - 1 } : { start, end };
  });
  return relations.length > 0 && lists.length < 2 ? [...relations, ...lists] : [];
}

/** Each gap starts with `separator`. Nothing if they are no prose. */
function without(source: Source, text: string, kept: Stretch[], separator: string) {
  const parts: string[] = [];
  const skipped: Skipped[] = [];
  let at = 0;
  const ending = { start: text.length, end: text.length };
  for (const { start, end } of [...kept.sort((a, b) => a.start - b.start), ending]) {
    const gap = text.slice(at, start);
    if (start < at || NO_PROSE.test(gap) || HAS_SIGN.test(gap.replace(/^\s*>|<-/gm, "")))
      return undefined;
    // The reader of relations knows what "and" may mean between two of them.
    const isJoint = separator === ";" && at > 0 && end > start && /^[ ,;]*and +$/.test(gap);
    const words = gap.replace(/^[\s,;.}]+/, "");
    const shown = words
      .trimEnd()
      .replace(/\s+/g, " ")
      .replace(/ ?= ?\{$/, "");
    // Numbers or small letters with no word among them are more likely to be data.
    const isWords = hasWord(shown) || !/[\p{Ll}\p{N}]/u.test(shown);
    // After the last of the data, "and" promises more of it.
    const goesOn = end === start && /^and\b/.test(shown) && separator === ";";
    const role =
      isWords && !goesOn && !(separator === ";" && ENDS_LIST.test(gap)) ? "prose" : "data";
    if (shown !== "") skipped.push(source.skipped(role, shown, start - words.length));
    parts.push(isJoint ? gap : blanked(gap).replace(/^ /, separator), text.slice(start, end));
    at = end;
  }
  const isSentence = kept.length > 0 && skipped.some(({ text }) => hasWord(text));
  return isSentence ? { rest: source.withText(parts.join("")), skipped } : undefined;
}

export function withoutProse(source: Source): { rest: Source; skipped: Skipped[] } | undefined {
  const text = replaced(source.text, ORDERED_SET, ([pair]) => blanked(pair));
  if (!bracketsPair(text)) return undefined;
  return (
    without(source, text, bracketsIn(text), " ") ?? without(source, text, relationsIn(text), ";")
  );
}
