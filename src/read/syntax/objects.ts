// JSON's objects, and the dictionaries that look like them.

import { show } from "../../base/check.js";
import type { Source } from "./source.js";
import { statementOf } from "./statement.js";
import {
  describe,
  type Entry,
  entriesOf,
  isAtom,
  isList,
  type List,
  offsetOf,
  pointName,
  pointNames,
  type Term,
} from "./terms.js";

export type Fields = ReadonlyMap<string, Term>;

/** Keys that mark a description of a space, and are no points of a dictionary. */
const RESERVED =
  /^(points|elements|vertices|nodes|opens|basis|subbasis|order|covers|relations|edges|links|topology|open_?sets|closed|matrix)$/i;

const FIRST_KEY =
  /^\s*(?:\w+\s*=\s*)?(?:\{\s*)?(?:"[^"\n]*(?:\\"[^"\n]*)*"|'[^'\n]*'|\w+)\s*:\s*[^\s]/;

function isDescription(entries: readonly Entry[]): boolean {
  return entries.some(({ key }) => isAtom(key) && RESERVED.test(key.text));
}

export function fieldsOf(source: Source, object: List): Fields {
  const fields = new Map<string, Term>();
  for (const item of object.items) {
    if (item.kind !== "entry" || !isAtom(item.key)) {
      throw source.fault(offsetOf(source, item, object), `expected a key, got ${describe(item)}`);
    }
    if (fields.has(item.key.text)) {
      throw source.fault(item.at, `the key ${show(item.key.text)} is given twice`);
    }
    fields.set(item.key.text, item.value);
  }
  return fields;
}

/** The object that makes up the whole text, if it describes a space or the user says so. */
export function descriptionOf(source: Source, named: boolean): [List, Fields] | undefined {
  const statement = (named || FIRST_KEY.test(source.text)) && statementOf(source);
  if (!statement || statement.points) return undefined;
  const { body } = statement;
  const entries = entriesOf(body);
  return entries && (named || isDescription(entries)) ? [body, fieldsOf(source, body)] : undefined;
}

export function listIn(source: Source, term: Term | undefined, parent: List, name: string): List {
  if (isList(term) && !entriesOf(term)) return term;
  const message = `${name} must be an array, got ${term ? describe(term) : "nothing"}`;
  return source.at(term ? offsetOf(source, term, parent) : parent.at, () => {
    throw new TypeError(message);
  });
}

export interface Dictionary {
  readonly at: number;
  readonly points?: string[];
  readonly rows: readonly { at: number; key: string; members: string[] }[];
}

/** networkx prints the neighbours as the keys of an inner dictionary, each with its attributes. */
function membersOf(source: Source, value: List): string[] {
  const entries = entriesOf(value);
  const isNested = entries?.every((entry) => isList(entry.value) && entry.value.bracket === "{");
  return pointNames(
    source,
    entries && isNested ? { ...value, items: entries.map(({ key }) => key) } : value,
  );
}

/** A dictionary from points to lists of points. */
export function dictionaryOf(source: Source, named: boolean): Dictionary | undefined {
  const statement = statementOf(source);
  const entries = statement && entriesOf(statement.body);
  if (!statement || !entries || (!named && isDescription(entries))) return undefined;
  const { body, points } = statement;
  const keys = new Set<string>();
  const rows = entries.map(({ at, key: term, value }) => {
    const key = pointName(source, term, body).normalize();
    if (!isList(value)) throw source.fault(at, `expected a list of points, got ${describe(value)}`);
    const members = membersOf(source, value).map((name) => name.normalize());
    if (keys.has(key)) throw source.fault(at, `the key ${show(key)} is given twice`);
    if (new Set(members).size < members.length) {
      throw source.fault(value.at, `a point is listed twice for the key ${show(key)}`);
    }
    keys.add(key);
    return { at, key, members };
  });
  return { at: body.at, points: points && pointNames(source, points), rows };
}
