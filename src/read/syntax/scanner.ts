// One scanner for all bracketed notations: lists, keys, quoted and bare names. It knows no topology.

import { show } from "../../base/check.js";
import { MAX_NESTING, TOO_DEEP } from "../../spaces/limits.js";
import { CALLS, resolveCall } from "./calls.js";
import { GREATER, HAS_SIGN, LESS } from "./signs.js";
import type { Source } from "./source.js";
import { type Atom, isAtom, type List, type Term } from "./terms.js";

/** Names and lists, at over 100 bytes each. Strict JSON and tables do not pass through here. */
const MAX_TERMS = 10_000_000;

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const SPACE = /\s*/y;
const LETTERS = `[^\\s\\x00-\\x1f\\x7f-\\x9f()[\\]{},;:="|&→←↦${LESS}${GREATER}]`;
/** x_{1}, \mathcal{T} and f(x) are one word each. */
const WORD = new RegExp(`(?!')${LETTERS}+`, "y");
const SUFFIX = new RegExp(`(?:(?<=[_^]|\\\\[a-z]+)\\{[^{}\\n]*\\}|\\(\\w+\\))${LETTERS}*`, "y");
const STRING = /"[^"\\\n]*(?:(?:\\.|"")[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'/y;
const SIGN = /:=|=>?|<-|:/y;
const ESCAPES: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

/** JSON's escapes and Python's. Any other backslash is a letter, as in "\alpha". */
function unescaped(string: string): string {
  const escapes = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|([bfnrt"'/\\]))|""/g;
  return string.slice(1, -1).replace(escapes, (all, long, short, letter) => {
    if (all === '""') return string[0] === '"' ? '"' : all;
    if (letter) return ESCAPES[letter] ?? letter;
    return String.fromCharCode(Number.parseInt(long ?? short, 16));
  });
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
    const root = this.#list("", 0);
    if (this.#commas && this.#spaced !== undefined) {
      throw this.#source.fault(this.#spaced, "expected a comma; quote a name that has spaces");
    }
    return root;
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    if (!pattern.test(this.#text)) return undefined;
    const start = this.#at;
    this.#at = pattern.lastIndex;
    return this.#text.slice(start, this.#at);
  }

  /** The next letter that is no space. */
  #peek(): string | undefined {
    const code = this.#text.charCodeAt(this.#at);
    if (code <= 32 || code > 126) this.#take(SPACE);
    return this.#text[this.#at];
  }

  #unexpected(wanted: string): Error {
    this.metSign = HAS_SIGN.test(this.#text.charAt(this.#at));
    const found = this.#at < this.#text.length ? show(this.#text[this.#at]) : "the end";
    return this.#source.fault(this.#at, `expected ${wanted}, got ${found}`);
  }

  #list(bracket: List["bracket"], depth: number): List {
    if (!bracket) this.#peek();
    const at = bracket ? this.#at++ : this.#at;
    if (depth > MAX_NESTING) throw this.#source.fault(at, TOO_DEEP);
    const items: Term[] = [];
    const rowEnds: number[] = [];
    let separated = true;
    for (let letter = this.#peek(); letter !== CLOSERS[bracket]; letter = this.#peek()) {
      if (letter === undefined) throw this.#source.fault(at, `this ${show(bracket)} is not closed`);
      if (letter === "," || letter === ";") {
        if (separated && bracket) throw this.#unexpected("a name or a bracket");
        if (letter === ";") rowEnds.push(items.length);
        separated = true;
        this.#at++;
        continue;
      }
      const start = this.#at;
      const item = this.#item(depth);
      if (bracket && isAtom(item) && isAtom(items.at(-1))) {
        if (separated) this.#commas ||= rowEnds.at(-1) !== items.length;
        else if (!item.quoted) this.#spaced ??= start;
      }
      items.push(item);
      separated = false;
    }
    this.#at++;
    // Julia and MATLAB end the rows of a matrix with semicolons.
    const hasRows = bracket === "[" && rowEnds.length > 0 && items.length > rowEnds.length + 1;
    if (!hasRows || !items.every(isAtom))
      return { kind: "list", bracket, at, items: items.slice() };
    if (rowEnds.at(-1) !== items.length) rowEnds.push(items.length);
    const rows = rowEnds.map(
      (end, i): List => ({ kind: "list", bracket, at, items: items.slice(rowEnds[i - 1], end) }),
    );
    return { kind: "list", bracket, at, items: rows };
  }

  #item(depth: number): Term {
    const at = this.#at;
    const key = this.#term(depth);
    const next = this.#peek();
    const sign = next === ":" || next === "=" || next === "<" ? this.#take(SIGN) : undefined;
    if (!sign) return key;
    this.#peek();
    const value = this.#term(depth);
    return { kind: "entry", sign: sign === ":" || sign === "=>" ? ":" : "=", at, key, value };
  }

  #term(depth: number): Term {
    if (++this.#terms > MAX_TERMS) {
      const message = `brackets may hold at most ${MAX_TERMS} names and lists; use an edge list or {"order": …}`;
      throw this.#source.fault(this.#at, message);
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
    // Macaulay2 sets its calls off with a space.
    const next = word === "matrix" || word === "poset" ? this.#peek() : this.#text[this.#at];
    if (next !== "(" && next !== "[" && next !== "{") return this.#atom(word, false);
    const call = CALLS.get(word);
    if (call) {
      this.ordered ||= call === "order";
      return resolveCall(this.#source, call, this.#list(next, depth + 1));
    }
    if (!this.#take(SUFFIX))
      throw this.#source.fault(at, `zdim does not know ${show(word + next)}`);
    while (this.#take(SUFFIX));
    return this.#atom(this.#text.slice(at, this.#at), false);
  }

  #atom(token: string, quoted: boolean): Atom {
    let atom = this.#atoms.get(token);
    if (!atom) {
      atom = { kind: "atom", text: quoted ? unescaped(token) : token, quoted };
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
