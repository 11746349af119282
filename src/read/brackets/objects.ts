// JSON's objects, also in Python's and JavaScript's spelling.

import { show, wrongType } from "../../base/check.js";
import type { Skipped, Source } from "../text/source.js";
import { statementOf } from "./statement.js";
import { describe, isAtom, isList, type List, type Term } from "./terms.js";

interface Description {
  readonly object: List;
  readonly fields: ReadonlyMap<string, Term>;
  readonly skipped: readonly Skipped[];
}

/** Keys that mark a description of a space, and are no points of a dictionary. */
const RESERVED =
  /^(points|elements|vertices|nodes|opens|basis|subbasis|order|covers|relations|edges|links|topology|open_?sets|closed|matrix)$/i;

const FIRST_KEY =
  /^\s*(?:\w+\s*=\s*)?(?:\{\s*)?(?:"[^"\n]*(?:\\"[^"\n]*)*"|'[^'\n]*'|\w+)\s*:\s*[^\s]/;

export function isDescription(keys: readonly string[]): boolean {
  return keys.some((key) => RESERVED.test(key));
}

export function fieldsOf(object: List): Map<string, Term> {
  const fields = new Map<string, Term>();
  for (const entry of object.entries()) {
    const { key, value } = entry;
    if (!isAtom(key)) throw object.fault(`expected a key, got ${describe(key)}`, entry);
    if (fields.has(key.text)) throw object.fault(`the key ${show(key.text)} is given twice`, entry);
    fields.set(key.text, value);
  }
  return fields;
}

/** The object that makes up the whole text, if it describes a space or the user says so. */
export function descriptionOf(source: Source, named: boolean): Description | undefined {
  const statement = (named || FIRST_KEY.test(source.text)) && statementOf(source);
  if (!statement || statement.points) return undefined;
  const { body: object, skipped } = statement;
  const fits = object.isObject && (named || isDescription(object.keys));
  return fits ? { object, fields: fieldsOf(object), skipped } : undefined;
}

export function listIn({ object, fields }: Description, key: string): List {
  const term = fields.get(key);
  if (isList(term) && !term.isObject) return term;
  return object.source.at(object.offsetOf(term ?? object), () => {
    throw wrongType(`${key} must be an array, got ${term ? describe(term) : "nothing"}`);
  });
}

/** A field that was not used: its key is a label, and a text in it a comment. */
export function skippedField(source: Source, key: string, text?: string | false): Skipped[] {
  const place = () => ({ line: source.place().line });
  const label: Skipped = { role: isDescription([key]) ? "data" : "label", text: key, place };
  return text ? [label, { role: "comment", text, place }] : [label];
}
