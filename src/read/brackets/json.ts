// Our own JSON: an object with "points" and one of "opens", "basis", "subbasis" and "order".

import { show } from "../../base/check.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import { checkList, isIterable, type Point, PointIndex } from "../../spaces/points.js";
import type { Notation, Reading } from "../notation.js";
import type { Source } from "../text/source.js";
import { descriptionOf, skippedField } from "./objects.js";
import { isAtom, isList, type Term } from "./terms.js";

const ORDER = { build: FiniteSpace.fromOrder, words: "[x, y] means x ≤ y" };
const KEYS = {
  opens: { build: FiniteSpace.fromOpens, words: "all the open sets" },
  basis: { build: FiniteSpace.fromBasis, words: "the open sets are the unions of these" },
  order: ORDER,
  subbasis: { build: FiniteSpace.fromSubbasis, words: "sets that generate the topology" },
  covers: ORDER,
  relations: ORDER,
};

/** The later keys count only without the earlier ones, beside which any key is skipped. */
const KEY_GROUPS = [
  ["opens", "basis", "order"],
  ["subbasis", "covers", "relations"],
] as const;

type Description = Readonly<Record<string, unknown>>;

const LISTS = ["points", "elements", ...Object.keys(KEYS)];

/** The engine's parser holds the whole tree, at some ten times the size of its text. */
const MAX_STRICT_LETTERS = 1 << 23;

/** The engine's parser is several times faster than ours; but it drops a repeated key. */
function strictDescription({ plain }: Source): Description | undefined {
  if (plain.length > MAX_STRICT_LETTERS || !/^\s*\{\s*"/.test(plain)) return undefined;
  try {
    const value: Description = JSON.parse(plain);
    const isOnce = (key: string) => plain.indexOf(`"${key}"`) === plain.lastIndexOf(`"${key}"`);
    const keys = LISTS.filter((key) => key in value);
    return keys.some((key) => Object.hasOwn(KEYS, key)) && keys.every(isOnce) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** What JSON would have for a term in Python's or JavaScript's spelling. */
function plainValue(term: Term): unknown {
  if (isList(term)) return term.isObject ? {} : term.map(plainValue);
  if (!isAtom(term)) return {};
  if (term.quoted) return term.text;
  if (/^(true|false|null|None|NaN)$/i.test(term.text)) return null;
  return /^-?\d+(\.\d*)?(e[+-]?\d+)?$/i.test(term.text) ? Number(term.text) : term.text;
}

function looseDescription(source: Source, named: boolean): Description | undefined {
  const fields = descriptionOf(source, named)?.fields;
  return fields && Object.fromEntries([...fields].map(([key, term]) => [key, plainValue(term)]));
}

/** The points that the lists name. A misspelt key would lose the isolated ones, so none is allowed. */
function pointsIn(value: Description, key: string): string[] {
  const other = Object.keys(value).find((name) => name !== key && isIterable(value[name]));
  if (other) throw new SyntaxError(`there is no "points", but an unknown list ${show(other)}`);
  const index = new PointIndex();
  const sets = value[key];
  checkList(key, sets);
  for (const set of sets)
    if (isIterable(set)) for (const point of set) index.numberOf(point as Point);
  return index.names;
}

function readingOf(source: Source, value: Description): Reading {
  const groups = KEY_GROUPS.map((keys) => keys.filter((key) => key in value));
  const given = groups.find((keys) => keys.length > 0) ?? [];
  if (given.length !== 1) {
    const wanted = '"opens", "basis", "subbasis" and "order"';
    throw new SyntaxError(`a space needs one of ${wanted}, got ${given.join(" and ") || "none"}`);
  }
  const [key] = given;
  const { build, words } = KEYS[key];
  const pointsKey = ["points", "elements"].find((name) => name in value);
  const points = pointsKey ? (value[pointsKey] as string[]) : pointsIn(value, key);
  return {
    space: build(points, value[key] as string[][]),
    kind: build === FiniteSpace.fromOrder ? "pairs" : "sets",
    words: `"${key}", ${words}${pointsKey ? "" : "; the points are those that it names"}`,
    skipped: Object.entries(value)
      .filter(([name]) => name !== key && name !== pointsKey)
      .flatMap(([name, other]) => skippedField(source, name, typeof other === "string" && other)),
  };
}

/** An object for the notation node-link. */
function isGraph(value: Description): boolean {
  return (
    ["nodes", "edges", "links"].some((key) => key in value) && !LISTS.some((key) => key in value)
  );
}

export const json: Notation = {
  example: '{"points": ["a", "b"], "order": [["a", "b"]]}',
  announced: true,
  kind: "pairs",
  names: "declared",
  read(source, named) {
    const value = strictDescription(source) ?? looseDescription(source, named);
    if (!value || (!named && isGraph(value))) return undefined;
    return source.at(undefined, () => readingOf(source, value));
  },
};
