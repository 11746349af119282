// What the bracketed notations are made of.

import { show } from "../../base/check.js";
import { atPlace, type Fault } from "../../base/fault.js";
import { isEllipsis } from "../text/quotes.js";
import type { Source } from "../text/source.js";

const MISSING = /^(null|None|nan|NaN|NA)$/;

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
    readonly source: Source,
    /** Empty for the terms of the whole text. */
    readonly bracket: "" | "(" | "[" | "{",
    readonly at: number,
    /** All its items, or of a long list the first: enough to tell its notation. */
    readonly head: readonly Term[],
    /** Only for a long list, which is scanned again for each use, so that memory follows the space. */
    readonly again?: () => Iterable<Term>,
  ) {}

  with(changes: Partial<Pick<List, "bracket" | "head" | "again">>): List {
    const { source, bracket, at, head, again } = { ...this, ...changes };
    return new List(source, bracket, at, head, again);
  }

  get items(): Iterable<Term> {
    return this.again?.() ?? this.head;
  }

  get size(): number {
    let size = 0;
    for (const _ of this.items) size++;
    return size;
  }

  get isObject(): boolean {
    return this.head.length > 0 && this.head.every(isEntry);
  }

  get keys(): string[] {
    return this.head.flatMap((item) => (isEntry(item) && isAtom(item.key) ? [item.key.text] : []));
  }

  /** In a long list, each item is turned when its turn comes. */
  map<T>(turn: (item: Term) => T): Iterable<T> {
    const { head, again } = this;
    function* turned(): Generator<T, void> {
      for (const item of again?.() ?? []) yield turn(item);
    }
    return again ? { [Symbol.iterator]: turned } : head.map(turn);
  }

  /** An error in `visit` that has no place gets that of its item. */
  each(visit: (item: Term) => void): void {
    let last: Term | undefined;
    const place = () => this.source.place(last ? this.offsetOf(last) : this.at);
    atPlace(place, () => {
      for (last of this.items) visit(last);
    });
  }

  entries(): Iterable<Entry> {
    return this.map((item) => (isEntry(item) ? item : this.refuse(item, "a key")));
  }

  names(): Iterable<string> {
    return this.map((item) => this.nameOf(item));
  }

  /** The name of a point. A tuple or a set is named as it is written, a set with sorted members. So is a list, `inPair`. */
  nameOf(term: Term, inPair = false): string {
    if (isAtom(term) && term.quoted) return term.text;
    if (isAtom(term) && !term.name && !isEllipsis(term.text) && !MISSING.test(term.text))
      term.name = this.source.nameFor(term.text);
    if (isAtom(term) && term.name) return term.name;
    if (!isList(term) || (term.bracket === "[" && !inPair)) return this.refuse(term, "a point");
    const members = Array.from(term.items, (item) => {
      const name = term.nameOf(item, inPair);
      return isAtom(item) &&
        (/^$|[,(){}"]/.test(name) || (inPair && term.bracket === "[" && /[[\]]/.test(name)))
        ? JSON.stringify(name)
        : name;
    });
    if (term.bracket === "[") return `[${members}]`;
    if (term.bracket !== "{") return `(${members})`;
    return members.length > 0 ? `{${members.sort()}}` : this.source.nameFor("{}");
  }

  offsetOf(item: Term): number {
    return isAtom(item) ? Math.max(this.at, this.source.text.indexOf(item.text, this.at)) : item.at;
  }

  /** At an item, or else at its own bracket. */
  fault(finding: string, item?: Term): Fault {
    return this.source.fault(item ? this.offsetOf(item) : this.at, finding);
  }

  refuse(item: Term, wanted: string): never {
    throw this.fault(`expected ${wanted}, got ${describe(item)}`, item);
  }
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

/** A list of names alone. */
export const isFlat = (term?: Term): boolean => isList(term) && term.head.every(isAtom);

/** The text of an atom that is not quoted. */
export function wordOf(term?: Term): string | undefined {
  return isAtom(term) && !term.quoted ? term.text : undefined;
}

export function describe(term: Term): string {
  if (isAtom(term)) return show(term.text);
  return isList(term)
    ? `a list of ${term.again ? "over " : ""}${term.head.length - Number(Boolean(term.again))}`
    : `a key with "${term.sign}"`;
}
