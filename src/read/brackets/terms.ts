// What the bracketed notations are made of.

import { show } from "../../base/check.js";
import { bareName, isEllipsis } from "../text/quotes.js";
import type { Source } from "../text/source.js";

/** Equal atoms are one object, to save memory, so an atom has no place of its own. */
export interface Atom {
  readonly kind: "atom";
  readonly text: string;
  readonly quoted: boolean;
  /** The point that it names, once that is known. */
  name?: string;
}

// Lists and entries are classes. Were they literals, V8 would see those of a head survive, and put all the
// millions that follow into its old heap, which doubles the peak of memory.

export class List {
  readonly kind = "list";

  constructor(
    /** Empty for the terms of the whole text. */
    readonly bracket: "" | "(" | "[" | "{",
    readonly at: number,
    /** All its items, or of a long list the first: enough to tell its notation. `itemsOf` gives all. */
    readonly head: readonly Term[],
    /** Only for a long list, which is scanned again for each use, so that memory follows the space. */
    readonly again?: () => Iterable<Term>,
  ) {}
}

/** `key: value` or `key = value`. */
export class Entry {
  readonly kind = "entry";

  constructor(
    readonly sign: ":" | "=",
    readonly at: number,
    readonly key: Term,
    readonly value: Term,
  ) {}
}

export type Term = Atom | List | Entry;

export const isAtom = (term?: Term): term is Atom => term?.kind === "atom";
export const isList = (term?: Term): term is List => term?.kind === "list";
export const isEntry = (term?: Term): term is Entry => term?.kind === "entry";

export function itemsOf(list: List): Iterable<Term> {
  return list.again?.() ?? list.head;
}

/** The items of a list, each turned into something else when its turn comes. */
export function mapItems<T>(list: List, turn: (item: Term) => T): Iterable<T> {
  const { head, again } = list;
  if (!again) return head.map(turn);
  return {
    *[Symbol.iterator]() {
      for (const item of again()) yield turn(item);
    },
  };
}

export function sizeOf(list: List): number {
  let size = 0;
  for (const _ of itemsOf(list)) size++;
  return size;
}

/** A list of names alone. */
export const isFlat = (term?: Term): boolean => isList(term) && term.head.every(isAtom);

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
  return isList(term)
    ? `a list of ${term.again ? "over " : ""}${term.head.length - Number(Boolean(term.again))}`
    : `a key with "${term.sign}"`;
}

export function isObject({ head }: List): boolean {
  return head.length > 0 && head.every(isEntry);
}

/** The entries of a list that `isObject`. */
export function entriesOf(source: Source, list: List): Iterable<Entry> {
  return mapItems(list, (item) => {
    if (isEntry(item)) return item;
    throw source.fault(offsetOf(source, item, list), `expected a key, got ${describe(item)}`);
  });
}

/** The name of a point. A tuple or a set is named as it is written, a set with sorted members. */
export function pointName(source: Source, term: Term, parent: List): string {
  if (isAtom(term)) {
    if (term.quoted) return term.text;
    if (
      term.name === undefined &&
      !isEllipsis(term.text) &&
      !/^(null|None|nan|NaN|NA)$/.test(term.text)
    ) {
      term.name = source.spellings.of(bareName(term.text));
    }
    if (term.name !== undefined) return term.name;
  } else if (isList(term) && term.bracket !== "[") {
    const members = [
      ...mapItems(term, (item) => {
        const name = pointName(source, item, term);
        return isAtom(item) && /^$|[,(){}"]/.test(name) ? JSON.stringify(name) : name;
      }),
    ];
    if (members.length === 0 && term.bracket === "{") return source.spellings.of("{}");
    return term.bracket === "{" ? `{${members.sort().join(",")}}` : `(${members.join(",")})`;
  }
  throw source.fault(offsetOf(source, term, parent), `expected a point, got ${describe(term)}`);
}

export function pointNames(source: Source, list: List): Iterable<string> {
  return mapItems(list, (item) => pointName(source, item, list));
}
