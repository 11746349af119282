// One scanner for all bracketed notations: lists, keys, quoted and bare names. It knows no topology.

import { show } from "../../base/check.js";
import { MAX_NESTING, MAX_POINTS, PastLimit, TOO_DEEP } from "../../spaces/limits.js";
import { matchAt } from "../text/patterns.js";
import type { Source } from "../text/source.js";
import { GREATER, HAS_SIGN, LESS } from "../text/symbols.js";
import { CALLS, resolveCall } from "./calls.js";
import { STRING, skim } from "./skim.js";
import { type Atom, Entry, isAtom, List, type Term } from "./terms.js";

/** A list that has both so many letters and so many items is long, and only its head is kept. */
const LONG = { letters: 1 << 16, items: 64 };
/** The heads of long lists within long lists add up, at about 100 bytes for each name or list. */
const MAX_TERMS = 5_000_000;
/** More different names than any space has are not worth sharing. */
const MAX_SHARED = 2 * MAX_POINTS;

const BACKSLASH = 92;
const AMPERSAND = 38;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
/** With LaTeX's line break, and the tab of an `align` that starts a line or follows a comma. */
const SPACE = /\s*(?:(?:\\\\|(?<=(?:^|[\n,]|\\\\)[\s&]{0,99})&)\s*)*/y;
const LETTER = `[^\\s\\x00-\\x1f\\x7f-\\x9f()[\\]{},;:="|&→←↦\\\\${LESS}${GREATER}]`;
/** A backslash is a letter, but two are a line break. */
const LETTERS = `${LETTER}*(?:\\\\(?!\\\\)${LETTER}*)*`;
/** x_{1}, U_{x_{1}}, \mathcal{T} and f(x) are one word each. */
const WORD = new RegExp(`(?!')${LETTERS}`, "y");
const SUFFIX = new RegExp(
  `(?:(?<=[_^]|\\\\[a-z]+)\\{[^{}\\n]*(?:\\{[^{}\\n]*\\}[^{}\\n]*)*\\}|\\([\\w\\u0080-\\uffff'\\\\{}]+\\))${LETTERS}`,
  "y",
);
/** Before a brace, as in X∖{c}. Within a name, such as A∪B, they are letters. */
const OPERATION = /(?:[∖∪∩]|\\c[au]p|^\p{Lu}?[−-])$/u;
const SIGN = /:=|=>?|<-|:/y;
const ESCAPES: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

/** JSON's escapes and Python's. Any other backslash is a letter, as in "\alpha". */
function unescaped(string: string): string {
  if (!/\\|""./.test(string)) return string.slice(1, -1);
  const escapes = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|([bfnrt"'/\\]))|""/g;
  return string.slice(1, -1).replace(escapes, (all, long, short, letter) => {
    if (all === '""') return string[0] === '"' ? '"' : all;
    if (letter) return ESCAPES[letter] ?? letter;
    return String.fromCharCode(Number.parseInt(long ?? short, 16));
  });
}

/** A list whose end has not come yet. */
interface Open extends Pick<List, "bracket" | "at"> {
  readonly depth: number;
  last: Term | undefined;
  /** Whether a semicolon stood before the last item, or before the end. */
  endsRow: boolean;
}

/** Julia and MATLAB end the rows of a matrix with semicolons. */
function hasRows(bracket: string, items: readonly Term[], rowEnds: number): boolean {
  return bracket === "[" && rowEnds > 0 && items.length > rowEnds + 1 && items.every(isAtom);
}

class Scanner {
  /** Whether a call such as Poset(…) says that the text is an order. */
  ordered = false;
  metSign = false;
  readonly #source: Source;
  readonly #text: string;
  readonly #atoms = new Map<string, Atom>();
  #at = 0;
  #terms = 0;
  #commas = false;
  /** The first two names with nothing but a space between them. */
  #spaced: number | undefined;

  constructor(source: Source) {
    this.#source = source;
    this.#text = source.text;
  }

  all(): List {
    this.#peek();
    const root = this.#list("", 0);
    this.#checkSpaces();
    return root;
  }

  #checkSpaces(): void {
    if (!this.#commas || this.#spaced === undefined) return;
    throw this.#source.fault(this.#spaced, "expected a comma; quote a name that has spaces");
  }

  #take(pattern: RegExp): string {
    const token = matchAt(pattern, this.#text, this.#at);
    this.#at += token.length;
    return token;
  }

  /** The next letter that is no space. */
  #peek(): string | undefined {
    const code = this.#text.charCodeAt(this.#at);
    if (code <= 32 || code > 126 || code === BACKSLASH || code === AMPERSAND) this.#take(SPACE);
    return this.#text[this.#at];
  }

  #unexpected(wanted: string): Error {
    this.metSign = HAS_SIGN.test(this.#text.charAt(this.#at));
    const found = this.#at < this.#text.length ? show(this.#text[this.#at]) : "the end";
    return this.#source.fault(this.#at, `expected ${wanted}, got ${found}`);
  }

  /** The next item of an open list, or nothing at its end. */
  #next(open: Open): Term | undefined {
    const { bracket } = open;
    let separator = "";
    for (let letter = this.#peek(); ; letter = this.#peek()) {
      if (letter === CLOSERS[bracket]) {
        open.endsRow = separator === ";";
        this.#at++;
        return undefined;
      }
      if (letter === undefined)
        throw this.#source.fault(open.at, `this ${show(bracket)} is not closed`);
      if (letter !== "," && letter !== ";") break;
      if (bracket && (separator || !open.last)) throw this.#unexpected("a name or a bracket");
      separator = letter;
      this.#at++;
    }
    const start = this.#at;
    const item = this.#item(open.depth);
    if (bracket && isAtom(item) && isAtom(open.last)) {
      if (separator) this.#commas ||= separator === ",";
      else if (!item.quoted) this.#spaced ??= start;
    }
    open.endsRow = separator === ";";
    open.last = item;
    return item;
  }

  #open(bracket: List["bracket"], depth: number): Open {
    const at = bracket ? this.#at++ : this.#at;
    if (depth > MAX_NESTING) throw this.#source.fault(at, TOO_DEEP);
    return { bracket, at, depth, last: undefined, endsRow: false };
  }

  #list(bracket: List["bracket"], depth: number): List {
    const open = this.#open(bracket, depth);
    const { at } = open;
    const head: Term[] = [];
    let rowEnds = 0;
    for (let item = this.#next(open); item; item = this.#next(open)) {
      head.push(item);
      if (open.endsRow) rowEnds++;
      if (head.length > LONG.items && this.#at - at > LONG.letters)
        return this.#long(open, head, rowEnds);
    }
    if (open.endsRow) rowEnds++;
    if (!hasRows(bracket, head, rowEnds)) return new List(this.#source, bracket, at, head.slice());
    return new List(this.#source, bracket, at, [...this.#from(at).#rows(depth)]);
  }

  /** Passes over the rest of a long list. */
  #long(open: Open, items: Term[], rowEnds: number): List {
    const { bracket, at, depth } = open;
    const end = bracket ? skim(this.#text, at) : this.#text.length;
    // Only a scan can say what is wrong with it.
    while (end === undefined && this.#next(open)) this.#terms = 0;
    this.#at = end ?? this.#at;
    if (!hasRows(bracket, items, rowEnds)) {
      const again = () => this.#from(at).#items(bracket, depth, end);
      return new List(this.#source, bracket, at, items, again);
    }
    const again = () => this.#from(at).#rows(depth);
    const [first] = again();
    return new List(this.#source, bracket, at, [first], again);
  }

  #from(at: number): Scanner {
    const scanner = new Scanner(this.#source);
    scanner.#at = at;
    scanner.#commas = this.#commas;
    return scanner;
  }

  *#items(bracket: List["bracket"], depth: number, end = 0): Generator<Term, void> {
    const open = this.#open(bracket, depth);
    for (let item = this.#next(open); item; item = this.#next(open)) {
      this.#terms = 0;
      this.#checkSpaces();
      yield item;
    }
    if (bracket && end && this.#at !== end)
      throw this.#source.fault(open.at, "the quotes in this list do not pair up");
  }

  *#rows(depth: number): Generator<List, void> {
    const open = this.#open("[", depth);
    const row = (head: Term[]): List => new List(this.#source, "[", open.at, head);
    let items: Term[] = [];
    for (let item = this.#next(open); item; item = this.#next(open)) {
      if (open.endsRow) {
        yield row(items);
        items = [];
        this.#terms = 0;
      }
      items.push(item);
    }
    yield row(items);
  }

  #item(depth: number): Term {
    const at = this.#at;
    const key = this.#term(depth);
    const next = this.#peek();
    const sign = next === ":" || next === "=" || next === "<" ? this.#take(SIGN) : undefined;
    if (!sign) return key;
    this.#peek();
    // As in U_a = U_b = {a, b}.
    if (depth > MAX_NESTING) throw this.#source.fault(at, TOO_DEEP);
    const value = sign === "=" ? this.#item(depth + 1) : this.#term(depth);
    return new Entry(sign === ":" || sign === "=>" ? ":" : "=", at, key, value);
  }

  #term(depth: number): Term {
    if (++this.#terms > MAX_TERMS) {
      this.#source.at(this.#at, () => {
        throw new PastLimit(`long lists within long lists may hold at most ${MAX_TERMS} names`);
      });
    }
    const at = this.#at;
    const letter = this.#text[at];
    if (letter === "(" || letter === "[" || letter === "{") return this.#list(letter, depth + 1);
    if (letter === '"' || letter === "'") {
      const string = this.#take(STRING);
      if (!string) throw this.#source.fault(at, "this quote is not closed");
      return this.#atom(string, true);
    }
    const word = this.#take(WORD);
    if (!word) throw this.#unexpected("a name or a bracket");
    if (OPERATION.test(word) && /^ *\{/.test(this.#text.substring(this.#at, this.#at + 20)))
      throw this.#source.fault(at, "operations on sets are not read; write the members out");
    // Macaulay2 sets its calls off with a space.
    const next = word === "matrix" || word === "poset" ? this.#peek() : this.#text[this.#at];
    if (next !== "(" && next !== "[" && next !== "{") return this.#atom(word, false);
    const call = CALLS.get(word);
    if (call) {
      this.ordered ||= call === "order";
      return resolveCall(call, this.#list(next, depth + 1));
    }
    if (word === "Digraph") {
      const advice = [{ from: "covers", purpose: "if it lists the points above each" }];
      throw this.#source.fault(at, "a digraph of GAP's need not be an order", { advice });
    }
    if (!this.#take(SUFFIX))
      throw this.#source.fault(at, `zdim does not know ${show(word + next)}`);
    while (this.#take(SUFFIX));
    return this.#atom(this.#text.slice(at, this.#at), false);
  }

  #atom(token: string, quoted: boolean): Atom {
    let atom = this.#atoms.get(token);
    if (!atom) {
      atom = { kind: "atom", text: quoted ? unescaped(token) : token, quoted, name: undefined };
      if (this.#atoms.size > MAX_SHARED) this.#atoms.clear();
      this.#atoms.set(token, atom);
    }
    return atom;
  }
}

/** Nothing if the text turns out to hold relations, whose reader has the better complaint. */
export function scan(source: Source): { root: List; ordered: boolean } | undefined {
  const scanner = new Scanner(source);
  try {
    return { root: scanner.all(), ordered: scanner.ordered };
  } catch (error) {
    if (scanner.metSign) return undefined;
    throw error;
  }
}
