// A space in words that zdim reads back: its points, then its covering relations.

import { GREEK_COMMAND } from "../base/tex.js";
import type { FiniteSpace } from "./finite-space.js";
import { isTuple, printable } from "./points.js";

/** A space with more is shortened to the second figures. */
const WHOLE = { points: 60, pairs: 200 };
const SHORT = { points: 12, relations: 6 };
/** When a space is shortened, only this many of its points are searched for relations. */
const SEARCHED_POINTS = 64;
const MAX_NAME_LETTERS = 200;

const STYLED =
  "\\\\(?:(?:hat|bar|tilde|math(?:bb|cal|frak))\\{[A-Za-z\\d]\\}|(?:top|bot)(?![A-Za-z]))";
const WORD = `(?:[\\p{L}\\p{N}⊤⊥∞]|${GREEK_COMMAND}|${STYLED})(?:[\\p{L}\\p{N}\\p{M}_^'′]|[_^]\\{\\w\\w+\\})*`;
const BARE = new RegExp(`^(?!and$)-?${WORD}$`, "u");
const PLAIN = /^(?:[a-z](?:_?\d+)?'*|\d+)$/;
/** Quotes in relations have no escapes for these. */
const UNQUOTABLE = /[\p{C}\p{Zl}\p{Zp}\\"]|^$/u;

function nameText(name: string): string {
  return BARE.test(name) || isTuple(name) ? name : printable(name);
}

function shortened(name: string): string {
  return nameText(name.length > MAX_NAME_LETTERS ? `${name.slice(0, MAX_NAME_LETTERS)}…` : name);
}

function listText(names: readonly string[], most: number): string {
  const shown = names.slice(0, most).map(shortened).join(", ");
  return names.length > most ? `${shown}, … ${names.length - most} more` : shown;
}

/** For each class that has any: the cycle through it, and its upper covers. */
function* relations(
  space: FiniteSpace,
  most: number,
): Generator<{ text: string; pairs: number }, void> {
  for (const [x, name] of space.points
    .slice(0, most === Infinity ? most : SEARCHED_POINTS)
    .entries()) {
    const { members, covers } = space.classAt(x);
    if (members[0] !== name) continue;
    if (members.length > 1) {
      const cycle = members.slice(0, most).map(shortened);
      yield {
        text: [...cycle, members.length > most ? "…" : cycle[0]].join(" ≤ "),
        pairs: members.length,
      };
    }
    if (covers.length > 0)
      yield { text: `${shortened(name)} < ${listText(covers, most)}`, pairs: covers.length };
  }
}

/** However long it gets. Cost: points × pairs. */
export function wholeText(
  space: FiniteSpace,
  all = [...relations(space, Infinity)],
  name = "X",
): string {
  const { points } = space;
  if (
    points.some(
      (point) =>
        point.length > MAX_NAME_LETTERS ||
        (UNQUOTABLE.test(point) && !(all.length > 0 && BARE.test(point))),
    )
  )
    return printable(space);
  // Without a sign, a tuple might be a pair, and φ the empty set.
  const list =
    all.length > 0
      ? listText(points, Infinity)
      : points.map((point) => (PLAIN.test(point) ? point : printable(point))).join(", ");
  return [`${name} = {${list}}`, ...all.map(({ text }) => text)].join("; ");
}

/** One line. A shortened one holds "…", so it is refused, and never taken for the whole. */
export function spaceText(space: FiniteSpace): string {
  const { points } = space;
  if (points.length <= WHOLE.points && points.every((name) => name.length <= MAX_NAME_LETTERS)) {
    const all = [...relations(space, Infinity)];
    if (all.reduce((sum, { pairs }) => sum + pairs, 0) <= WHOLE.pairs) return wholeText(space, all);
  }
  const texts = [`X = {${listText(space.points, SHORT.points)}}`];
  for (const { text } of relations(space, SHORT.points))
    if (texts.push(text) > SHORT.relations) break;
  return `${texts.join("; ")}${space.ind > 0 || !space.isT0 ? "; …" : ""}`;
}
