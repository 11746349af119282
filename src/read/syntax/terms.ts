// What the bracketed notations are made of.

import { show } from "../../base/check.js";
import { bareName, isEllipsis } from "./quotes.js";
import type { Source } from "./source.js";

/** Equal atoms are one object, to save memory, so an atom has no place of its own. */
export interface Atom {
  readonly kind: "atom";
  readonly text: string;
  readonly quoted: boolean;
}

export interface List {
  readonly kind: "list";
  /** Empty for the terms of the whole text. */
  readonly bracket: "" | "(" | "[" | "{";
  readonly at: number;
  readonly items: readonly Term[];
}

/** `key: value` or `key = value`. */
export interface Entry {
  readonly kind: "entry";
  readonly sign: ":" | "=";
  readonly at: number;
  readonly key: Term;
  readonly value: Term;
}

export type Term = Atom | List | Entry;

export const isAtom = (term?: Term): term is Atom => term?.kind === "atom";
export const isList = (term?: Term): term is List => term?.kind === "list";
export const isEntry = (term?: Term): term is Entry => term?.kind === "entry";

/** The text of an atom that is not quoted. */
export function wordOf(term?: Term): string | undefined {
  return isAtom(term) && !term.quoted ? term.text : undefined;
}

/** The offset of a term that stands in `parent`. */
export function offsetOf(source: Source, term: Term, parent: List): number {
  return isAtom(term) ? Math.max(parent.at, source.text.indexOf(term.text, parent.at)) : term.at;
}

export function describe(term: Term): string {
  if (isAtom(term)) return show(term.text);
  return isList(term) ? `a list of ${term.items.length}` : `a key with "${term.sign}"`;
}

/** The entries of a dictionary or an object, or nothing if the list holds anything else. */
export function entriesOf({ items }: List): readonly Entry[] | undefined {
  return items.length > 0 && items.every(isEntry) ? items : undefined;
}

/** The name of a point. A tuple or a set is named as it is written, a set with sorted members. */
export function pointName(source: Source, term: Term, parent: List): string {
  if (isAtom(term)) {
    if (term.quoted) return term.text;
    if (!isEllipsis(term.text) && !/^(null|None|nan|NaN|NA)$/.test(term.text)) {
      return bareName(term.text);
    }
  } else if (isList(term) && term.bracket !== "[") {
    const names = term.items.map((item) => pointName(source, item, term));
    const members = names.map((name, i) =>
      isAtom(term.items[i]) && /^$|[,(){}"]/.test(name) ? JSON.stringify(name) : name,
    );
    return term.bracket === "{" ? `{${members.sort().join(",")}}` : `(${members.join(",")})`;
  }
  throw source.fault(offsetOf(source, term, parent), `expected a point, got ${describe(term)}`);
}

export function pointNames(source: Source, list: List): string[] {
  return list.items.map((item) => pointName(source, item, list));
}
