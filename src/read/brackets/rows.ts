// The ways to give each point a list of points, but for equations: entries, lines and positions.

import { show } from "../../base/check.js";
import { isEllipsis, isPlainName, QUOTED } from "../text/quotes.js";
import { once, type Skipped, type Source } from "../text/source.js";
import { isSymbol } from "../text/symbols.js";
import { isDescription } from "./objects.js";
import { statementOf } from "./statement.js";
import { describe, isEntry, isFlat, isList, type List, type Term, wordOf } from "./terms.js";

export interface Row {
  readonly at: number;
  readonly key: string;
  readonly members: Iterable<string>;
}

export interface Rows {
  readonly rows: Iterable<Row>;
  readonly form: "entries" | "equations" | "lines" | "positions";
  readonly skipped?: readonly Skipped[];
}

/** networkx prints the neighbours as the keys of an inner dictionary, each with its attributes. */
function membersOf(list: List): Iterable<string> {
  return list.map((item) => {
    const hasAttributes = isEntry(item) && isList(item.value) && item.value.bracket === "{";
    return list.nameOf(hasAttributes ? item.key : item);
  });
}

/** {a: [b, c], b: [d]} */
export function entryRows(body: List): Rows | undefined {
  if (!body.isObject) return undefined;
  function* rows(): Generator<Row, void> {
    for (const { at, key, value } of body.entries()) {
      if (!isList(value))
        throw body.source.fault(at, `expected a list of points, got ${describe(value)}`);
      yield { at, key: body.nameOf(key), members: membersOf(value) };
    }
  }
  return { rows: rows(), form: "entries" };
}

const KEY = new RegExp(`^\\s*(${QUOTED}|[^\\s:,;"]+)\\s*:(?!=)`);
const MEMBER = new RegExp(`${QUOTED}|[^\\s,]+`, "g");
const ROW = new RegExp(`(?:${QUOTED}|[^;\\n"]+|")+`, "g");
/** A notation is recognised from this many rows, and this many letters of each. */
const TELLING = { rows: 64, letters: 1000 };

const isName = (word: string) =>
  word[0] === '"' || (isPlainName(word) && !isEllipsis(word) && !/^-+$/.test(word));

function* namesIn(source: Source, text: string): Generator<string, void> {
  for (const [word] of text.matchAll(MEMBER)) {
    if (!isName(word)) throw new SyntaxError(`expected the name of a point, got ${show(word)}`);
    yield source.nameFor(word);
  }
}

function* rowTexts(source: Source): Generator<{ at: number; key?: string; rest: string }, void> {
  for (const { 0: text, index } of source.text.matchAll(ROW)) {
    const [start = "", key] = KEY.exec(text) ?? [];
    const rest = text.slice(start.length);
    if (key || /[^\s,]/.test(rest)) yield { at: index + text.search(/\S/), key, rest };
  }
}

/** Fields such as "name: Ann" look alike, but their words do not come back. */
function looksLikeLists(source: Source): boolean {
  const words: string[] = [];
  let count = 0;
  for (const { key, rest } of rowTexts(source)) {
    const names = [key ?? "", ...(rest.slice(0, TELLING.letters).match(MEMBER) ?? [])];
    if (!key || isDescription([key]) || !names.every(isName)) return false;
    words.push(...names);
    if (++count === TELLING.rows) break;
  }
  return count > 0 && (words.every(isSymbol) || (count > 1 && new Set(words).size < words.length));
}

/** a: b c */
export function lineRows(source: Source): Rows | undefined {
  if (!KEY.test(source.head(1)[0]?.text ?? "") || !looksLikeLists(source)) return undefined;
  function* rows(): Generator<Row, void> {
    for (const { at, key, rest } of rowTexts(source)) {
      if (!key) throw source.fault(at, "expected a point and a colon, as in a: b c");
      const [name] = source.at(at, () => [...namesIn(source, key)]);
      yield { at, key: name, members: namesIn(source, rest) };
    }
  }
  return { rows: rows(), form: "lines" };
}

export const BY_POSITION =
  "may hold the successors of the points by position, as GAP, Sage and polymake print them";

const isEmptyList = (term: Term) => isList(term) && term.head.length === 0;

/**
 * The numbers, 0 or 1, from which the lists may be counted so that they hold each other's places. They stand in
 * square brackets, or bare and in braces. Then one must be empty, as a maximal point's is, or they would be a basis.
 */
export const originsOf = once((source): number[] => {
  const statement = statementOf(source);
  const body = statement?.body;
  if (!body || statement.points || body.head.length === 0) return [];
  const inner = body.bracket === "" ? "{" : "[";
  if (body.bracket !== "[" && (body.bracket !== "" || !body.head.some(isEmptyList))) return [];
  let [size, least, most] = [0, Infinity, 0];
  const holdingOwn = [0, 0];
  for (const list of body.items) {
    if (!isList(list) || list.bracket !== inner || !isFlat(list)) return [];
    for (const item of list.items) {
      const number = /^\d{1,9}$/.test(wordOf(item) ?? "") ? Number(wordOf(item)) : -1;
      if (number < 0) return [];
      least = Math.min(least, number);
      most = Math.max(most, number);
      if (number === size || number === size + 1) holdingOwn[number - size]++;
    }
    size++;
  }
  return [0, 1].filter(
    (origin) => least >= origin && most < size + origin && holdingOwn[origin] % size === 0,
  );
});

/** [[1, 2], [3], [3], []] */
export function positionRows(body: List, origin: number): Rows {
  let place = origin;
  const row = (list: List) => ({ at: list.at, key: String(place++), members: list.names() });
  return { rows: body.map((list) => row(list as List)), form: "positions" };
}
