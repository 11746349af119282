// JSON's objects, also in Python's and JavaScript's spelling.

import { show } from "../../base/check.js";
import type { Skipped, Source } from "../text/source.js";
import { statementOf } from "./statement.js";
import {
  describe,
  entriesOf,
  isAtom,
  isEntry,
  isList,
  isObject,
  type List,
  offsetOf,
  type Term,
} from "./terms.js";

export type Fields = ReadonlyMap<string, Term>;

/** Keys that mark a description of a space, and are no points of a dictionary. */
const RESERVED =
  /^(points|elements|vertices|nodes|opens|basis|subbasis|order|covers|relations|edges|links|topology|open_?sets|closed|matrix)$/i;

const FIRST_KEY =
  /^\s*(?:\w+\s*=\s*)?(?:\{\s*)?(?:"[^"\n]*(?:\\"[^"\n]*)*"|'[^'\n]*'|\w+)\s*:\s*[^\s]/;

export function isDescription(keys: readonly string[]): boolean {
  return keys.some((key) => RESERVED.test(key));
}

export function keysOf({ head }: List): string[] {
  return head.flatMap((item) => (isEntry(item) && isAtom(item.key) ? [item.key.text] : []));
}

export function fieldsOf(source: Source, object: List): Fields {
  const fields = new Map<string, Term>();
  for (const { key, value, at } of entriesOf(source, object)) {
    if (!isAtom(key)) throw source.fault(at, `expected a key, got ${describe(key)}`);
    if (fields.has(key.text)) throw source.fault(at, `the key ${show(key.text)} is given twice`);
    fields.set(key.text, value);
  }
  return fields;
}

/** The object that makes up the whole text, if it describes a space or the user says so. */
export function descriptionOf(
  source: Source,
  named: boolean,
): { object: List; fields: Fields; skipped: readonly Skipped[] } | undefined {
  const statement = (named || FIRST_KEY.test(source.text)) && statementOf(source);
  if (!statement || statement.points) return undefined;
  const { body: object, skipped } = statement;
  const fits = isObject(object) && (named || isDescription(keysOf(object)));
  return fits ? { object, fields: fieldsOf(source, object), skipped } : undefined;
}

export function listIn(source: Source, term: Term | undefined, parent: List, name: string): List {
  if (isList(term) && !isObject(term)) return term;
  const message = `${name} must be an array, got ${term ? describe(term) : "nothing"}`;
  return source.at(term ? offsetOf(source, term, parent) : parent.at, () => {
    throw new TypeError(message);
  });
}

/** A field that was not used: its key is a label, and a text in it a comment. */
export function skippedField(source: Source, key: string, text: string | undefined): Skipped[] {
  const place = () => ({ line: source.place().line });
  const label: Skipped = { role: isDescription([key]) ? "data" : "label", text: key, place };
  return text === undefined ? [label] : [label, { role: "comment", text, place }];
}
