// The grammar of conditions. It knows no names and no sorts.
//
//   text        = { definition } expression
//   definition  = "let" name [ "(" parameters ")" ] "=" expression ";"
//   parameter   = [ "family" ] name
//   expression  = operands joined by the signs in LEVELS; "not" and the quantifiers stand before a comparison
//   quantifier  = ( "some" | "all" ) binding ":" expression
//   binding     = [ kind ] names
//   operand     = [ "-" ] atom { "." atom }
//   atom        = number | name [ "(" expressions ")" ] | "(" expression ")" | "{" members "}"
//               | ( "count(" | "max(" | "{" ) binding [ ":" expression ] ( ")" | "}" )

import { depthStep } from "../base/brackets.js";
import { MAX_NESTING, TOO_DEEP } from "../spaces/limits.js";
import { expected, mistake } from "./mistakes.js";
import { isFreeName, isWord, type Text, type Token, tokensOf } from "./tokens.js";

/** `token` is where an error about it points: its name, its sign or its bracket. */
export type Syntax = { readonly token: Token } & (
  | { readonly form: "word" }
  /** With JSON's escapes, as zdim prints names, and then as it was typed, as in "\beta". */
  | { readonly form: "quoted"; readonly names: readonly string[] }
  /** Between braces. It is a point's name, or else an expression, which is parsed only then. */
  | { readonly form: "member"; readonly tokens: readonly Token[]; expression(): Syntax }
  | { readonly form: "call" | "list" | "prefix"; readonly parts: readonly Syntax[] }
  | { readonly form: "dot"; readonly base: Syntax; readonly member: Syntax }
  | Chain
  | Binder
);

export interface Chain {
  readonly form: "chain";
  readonly token: Token;
  readonly parts: readonly Syntax[];
  readonly signs: readonly Token[];
  /** Those of a part, which may be the name of a point, as -1 may. */
  tokensOf(part: number): readonly Token[];
}

export interface Binder {
  readonly form: "binder";
  readonly token: Token;
  readonly kind?: Token;
  readonly variables: readonly Token[];
  readonly body?: Syntax;
}

export interface Phrase {
  readonly body: Syntax;
  /** All of it, for a heading or a stored job. */
  readonly tokens: readonly Token[];
}

export interface Parameter extends Token {
  readonly isFamily?: boolean;
}

export interface DefinitionSyntax extends Phrase {
  readonly name: Token;
  readonly parameters: readonly Parameter[];
}

const COMPARISONS = ["<", "<=", ">", ">=", "=", "!=", "in", "∉"];
/** From loose to tight. */
const LEVELS = [
  ["iff"],
  ["implies"],
  ["or"],
  ["and"],
  COMPARISONS,
  ["+", "-", "|", "&", "\\"],
  ["*"],
];
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]" };

export class Parser {
  readonly #tokens: readonly Token[];
  #at = 0;
  #depth: number;

  constructor(source: Text | readonly Token[], depth = 0) {
    this.#tokens = "text" in source ? tokensOf(source) : source;
    this.#depth = depth;
  }

  definitions(): DefinitionSyntax[] {
    const all: DefinitionSyntax[] = [];
    for (let start = this.#at; this.#accept("let"); start = this.#at) {
      const name = this.#name("a name to define");
      const parameters = this.#accept("(") ? this.#closed(this.#variables(true), ")") : [];
      this.#expect("=");
      const body = this.#expression();
      // A file's last definition may do without.
      if (this.#peek().word !== "") this.#expect(";");
      all.push({ name, parameters, body, tokens: this.#tokens.slice(start, this.#at) });
    }
    return all;
  }

  /** The rest of the text: one expression, or with `several` a list of them. */
  expressions(several: boolean): Phrase[] {
    const all: Phrase[] = [];
    do {
      const start = this.#at;
      all.push({ body: this.#expression(), tokens: this.#tokens.slice(start, this.#at) });
    } while (several && this.#accept(","));
    this.end('"and", "or" or the end');
    return all;
  }

  end(wanted: string): void {
    if (this.#peek().word !== "") throw expected(this.#peek(), wanted);
  }

  #peek(ahead = 0): Token {
    return this.#tokens[Math.min(this.#at + ahead, this.#tokens.length - 1)];
  }

  #accept(...words: string[]): Token | undefined {
    return words.includes(this.#peek().word) ? this.#tokens[this.#at++] : undefined;
  }

  #expect(word: string): void {
    if (!this.#accept(word)) throw expected(this.#peek(), `"${word}"`);
  }

  #closed<T>(inner: T, closer: string): T {
    this.#expect(closer);
    return inner;
  }

  #name(wanted: string): Token {
    if (!isFreeName(this.#peek())) throw expected(this.#peek(), wanted);
    return this.#tokens[this.#at++];
  }

  #commaList<T>(item: () => T): T[] {
    const items = [item()];
    while (this.#accept(",")) items.push(item());
    return items;
  }

  #variables(areParameters = false): Parameter[] {
    const seen = new Set<string>();
    return this.#commaList(() => {
      const isFamily = areParameters && isFreeName(this.#peek(1)) && !!this.#accept("family");
      const name = this.#name("a variable, such as A for a set or x for a point");
      if (seen.has(name.word)) throw mistake(name, `${name.raw} is listed twice`);
      seen.add(name.word);
      return { ...name, isFamily };
    });
  }

  #nested(read: () => Syntax): Syntax {
    if (++this.#depth > MAX_NESTING + 1) throw mistake(this.#peek(), TOO_DEEP);
    const inner = read();
    this.#depth--;
    return inner;
  }

  #expression(): Syntax {
    return this.#nested(() => this.#level(0));
  }

  #level(level: number): Syntax {
    if (level === LEVELS.length) return this.#operand();
    const token = LEVELS[level] === COMPARISONS ? this.#accept("not", "some", "all") : undefined;
    if (token?.word === "not")
      return { form: "prefix", token, parts: [this.#nested(() => this.#level(level))] };
    if (token) return this.#binder(token, true);
    const parts: Syntax[] = [];
    const signs: Token[] = [];
    const extents: [number, number][] = [];
    for (;;) {
      const start = this.#at;
      parts.push(this.#level(level + 1));
      extents.push([start, this.#at]);
      const sign = this.#sign(level);
      if (!sign) break;
      signs.push(sign);
    }
    const tokensOf = (part: number) => this.#tokens.slice(...extents[part]);
    return signs.length ? { form: "chain", token: signs[0], parts, signs, tokensOf } : parts[0];
  }

  #sign(level: number): Token | undefined {
    const token = this.#peek();
    if (token.word === "⊂" || token.word === "⊃") {
      const [weak, strict] = token.word === "⊂" ? ["⊆ or <=", "⊊ or <"] : ["⊇ or >=", "⊋ or >"];
      throw mistake(
        token,
        `books differ on ${token.word}; write ${weak} if the sets may be equal, and ${strict} if not`,
      );
    }
    if (LEVELS[level] !== COMPARISONS || token.word !== "not" || this.#peek(1).word !== "in")
      return this.#accept(...LEVELS[level]);
    this.#at += 2;
    return { ...token, word: "∉" };
  }

  #startsBinding(): boolean {
    return isWord(this.#peek()) && (isFreeName(this.#peek(1)) || this.#peek(1).word === ":");
  }

  /** As in max(x, y: 1), and not in max(dim, ind). */
  #startsNames(): boolean {
    let length = 1;
    while (this.#peek(length).word === "," && isFreeName(this.#peek(length + 1))) length += 2;
    return this.#startsBinding() || this.#peek(length).word === ":";
  }

  /** Hyphens, as in semi-open, are passed over. The check of names will say what was meant. */
  #kind(): Token | undefined {
    let length = 1;
    while (this.#peek(length).word === "-" && isWord(this.#peek(length + 1))) length += 2;
    if (
      !isWord(this.#peek()) ||
      !(isFreeName(this.#peek(length)) || this.#peek(length).word === "X")
    )
      return undefined;
    const first = this.#peek();
    this.#at += length;
    return length === 1 ? first : { ...first, word: `${first.word}-` };
  }

  #binder(token: Token, needsBody: boolean): Binder {
    const kind = this.#kind();
    const variables = this.#variables();
    if (needsBody) this.#expect(":");
    const body = needsBody || this.#accept(":") ? this.#expression() : undefined;
    return { form: "binder", token, kind, variables, body };
  }

  #operand(): Syntax {
    const minus = this.#accept("-");
    if (minus)
      return { form: "prefix", token: minus, parts: [this.#nested(() => this.#operand())] };
    const base = this.#atom();
    const token = this.#accept(".");
    if (!token) return base;
    if (!isWord(this.#peek())) throw expected(this.#peek(), "a property");
    return { form: "dot", token, base, member: this.#nested(() => this.#operand()) };
  }

  #atom(): Syntax {
    const token = this.#peek();
    const { word, raw } = token;
    if (this.#accept("(", "[")) return this.#closed(this.#expression(), CLOSERS[word]);
    if (this.#accept("∅")) return { form: "list", token, parts: [] };
    if (this.#accept("{")) {
      if (this.#startsBinding()) return this.#closed(this.#binder(token, false), "}");
      const parts = this.#peek().word === "}" ? [] : this.#commaList(() => this.#member());
      return this.#closed({ form: "list", token, parts }, "}");
    }
    const isValue = /^(?:\d|["'].|(?:X|true|false|count|max|min)$)/.test(word);
    if (!isValue && !isFreeName(token)) throw expected(token, "a name, a number or a bracket");
    this.#at++;
    if (/^["']/.test(raw)) return { form: "quoted", token, names: unquoted(raw) };
    if (!isWord(token) || !this.#accept("(")) return { form: "word", token };
    if (word === "count" || (/^m(?:ax|in)$/.test(word) && this.#startsNames()))
      return this.#closed(this.#binder(token, word !== "count"), ")");
    return this.#closed(
      { form: "call", token, parts: this.#commaList(() => this.#expression()) },
      ")",
    );
  }

  /** Between braces, a point needs no quotes: all up to the next comma is its name, as in {(a,0), -1}. */
  #member(): Syntax {
    let length = 0;
    for (let depth = 0; this.#peek(length).word !== ""; length++) {
      const { word } = this.#peek(length);
      if (depth === 0 && (word === "," || word === "}")) break;
      depth += word.length === 1 ? depthStep(word) : 0;
    }
    if (length === 0) return this.#expression();
    const tokens = this.#tokens.slice(this.#at, this.#at + length);
    const [end, depth] = [{ ...this.#peek(length), word: "" }, this.#depth];
    const expression = () => new Parser([...tokens, end], depth).expressions(false)[0].body;
    this.#at += length;
    return { form: "member", token: tokens[0], tokens, expression };
  }
}

function unquoted(raw: string): string[] {
  const typed = raw.slice(1, -1);
  try {
    return [JSON.parse(raw), typed];
  } catch {
    return [typed];
  }
}
