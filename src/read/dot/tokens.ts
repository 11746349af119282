// The tokens of DOT, as Graphviz cuts them.

import { show } from "../../base/check.js";
import { type Fault, fault } from "../../base/fault.js";
import { contrariesIn } from "../judge/vocabulary.js";
import { matchAt } from "../text/patterns.js";
import type { Skipped, Source } from "../text/source.js";

/** Within a name, a no-break space is a letter. Around one, as in text pasted from a page, it is not. */
const SPACE = /[\s\u200b\u2060]*/y;
/** A line that starts with % or a Markdown fence is a comment in every notation. */
const COMMENT = /\/\*[\s\S]*?\*\/|(?:\/\/|#|(?<=(?:^|\n)[^\S\n]*)(?:%|```))[^\n]*/y;
/** Graphviz has no $ in a name, but inputs that zdim reads may. */
const LETTER = "[A-Za-z_$]|[^\\s\\x00-\\x7f]";
const WORD = new RegExp(
  `(?:${LETTER})(?:[^\\x00-#%-/:-@[-^\`{-\\x7f]*[^\\s\\x00-#%-/:-@[-^\`{-\\x7f])?`,
  "y",
);
const NUMBER = /-?(?:\.\d+|\d+(?:\.\d*)?)/y;
const STRING = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"/y;
const SIGN = /->|--|[{}[\];,:=+]/y;
const KEYWORD = /(?:strict|graph|digraph|subgraph|node|edge)(?!\S)/iy;

export class DotTokens {
  /** "name", "string", "end", a keyword in lower case, or a sign. */
  kind = "";
  /** The text of the present token, if that is a name or a string. */
  value = "";
  /** Where the token starts. */
  start = 0;
  /** Those passed since this list was last emptied. A file may have millions, so only the telling ones are kept. */
  comments: Skipped[] = [];
  /** Names such as 2a, which Graphviz cuts in two, with a warning. */
  readonly runOns = new Set<string>();
  /** The first name beside a no-break space, which Graphviz takes for a part of it. */
  padded: string | undefined;
  readonly #source: Source;
  readonly #text: string;
  #at = 0;

  constructor(source: Source) {
    this.#source = source;
    this.#text = source.typed;
    this.advance();
  }

  place(offset = this.start): { line: number; column: number } {
    return this.#source.place(offset, this.#text);
  }

  fault(message: string, offset = this.start): Fault {
    return fault(this.place(offset), `in DOT, ${message}`);
  }

  unexpected(wanted: string): Fault {
    const found = this.kind === "end" ? "the end" : show(this.#text.slice(this.start, this.#at));
    return this.fault(`expected ${wanted}, got ${found}`);
  }

  /** Such a word is a keyword only before "[". */
  get setsDefaults(): boolean {
    return this.kind === "node" || this.kind === "edge" || this.kind === "graph";
  }

  get isName(): boolean {
    return this.kind === "name" || this.kind === "string" || this.setsDefaults;
  }

  is(kind: string): boolean {
    return this.kind === kind;
  }

  accept(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  expect(kind: string): void {
    if (!this.accept(kind)) throw this.unexpected(show(kind));
  }

  /** A name in any of its forms, among them "a" + "b". */
  name(): string {
    if (!this.isName) throw this.unexpected("a name");
    const isString = this.kind === "string";
    let { value } = this;
    this.advance();
    while (isString && this.accept("+")) {
      if (this.kind !== "string") throw this.unexpected("a quoted name");
      value += this.value;
      this.advance();
    }
    return value;
  }

  advance(): void {
    this.#skip();
    this.start = this.#at;
    const letter = this.#text[this.#at];
    if (letter === undefined) this.kind = "end";
    else if (letter === '"' || letter === "<") {
      this.kind = "string";
      this.value = letter === '"' ? this.#quoted() : this.#html();
    } else {
      this.value = this.#take(WORD) || this.#number();
      // A keyword ends at any space.
      const keyword = matchAt(KEYWORD, this.value, 0);
      const around = this.value && this.#text.charAt(this.start - 1) + this.#text.charAt(this.#at);
      if (keyword) [this.value, this.#at] = [keyword, this.start + keyword.length];
      else if (around && /[^\S \t-\r]/.test(around)) this.padded ??= this.value;
      this.kind = keyword.toLowerCase() || (this.value ? "name" : this.#take(SIGN));
      if (this.kind) return;
      if (this.#text.startsWith("/*", this.#at)) throw this.fault("this comment is not closed");
      throw this.fault(`${show(letter)} is out of place`);
    }
  }

  #take(pattern: RegExp): string {
    const token = matchAt(pattern, this.#text, this.#at);
    this.#at += token.length;
    return token;
  }

  #skip(): void {
    for (;;) {
      this.#take(SPACE);
      const start = this.#at;
      const text = this.#take(COMMENT);
      if (!text) return;
      const place = () => ({ line: this.place(start).line });
      if (contrariesIn(text).length > 0) this.comments.push({ role: "comment", text, place });
    }
  }

  #number(): string {
    const number = this.#take(NUMBER);
    const rest = number && this.#take(WORD);
    if (rest) this.runOns.add(number + rest);
    if (number && this.#text[this.#at] === ".")
      throw this.fault("a name with two full stops must be quoted");
    return number + rest;
  }

  /** A backslash escapes a quote, and joins two lines. Any other stays. */
  #quoted(): string {
    const string = this.#take(STRING);
    if (!string) throw this.fault("this quote is not closed");
    return string
      .slice(1, -1)
      .replace(/\\([\s\S])/g, (all, next) => (next === '"' ? next : next === "\n" ? "" : all));
  }

  #html(): string {
    for (let depth = 0; this.#at < this.#text.length; ) {
      const letter = this.#text[this.#at++];
      depth += letter === "<" ? 1 : letter === ">" ? -1 : 0;
      if (depth === 0) return this.#text.slice(this.start + 1, this.#at - 1);
    }
    throw this.fault('this "<" is not closed');
  }
}

/** Whether a text starts as a graph does. */
export function opensDot(source: Source): boolean {
  try {
    const tokens = new DotTokens(source);
    tokens.accept("strict");
    if (!tokens.accept("digraph") && !tokens.accept("graph")) return false;
    if (tokens.isName) tokens.name();
    return tokens.kind === "{";
  } catch {
    // A slip in the graph's name should still get DOT's complaint.
    return /^\s*(?:strict\s+)?(?:di)?graph\s+[^\s"{[]+\s*\{/i.test(source.typed.slice(0, 1000));
  }
}
