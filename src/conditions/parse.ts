// The grammar of conditions. It knows no names and no sorts.
//
//   text        = { definition } expression
//   definition  = "let" name [ "(" parameters ")" ] "=" expression ";"
//               | "let" name ":" arrow "=" "{" [ point "->" point { "," point "->" point } ] "}" ";"
//   parameter   = [ "family" | "map" ] name
//   expression  = operands joined by the signs in LEVELS; "not" and the quantifiers stand before a comparison
//   quantifier  = ( "some" | "all" ) binding ":" expression
//   binding     = [ { atom "." } kind ] names [ ":" arrow ]
//   arrow       = operand "->" operand
//   operand     = [ "-" ] atom { [ "⁻¹" ] "(" expression ")" } [ "." operand ]
//   atom        = number | name [ "(" expressions ")" ] | "(" expression ")" | "{" members "}"
//               | ( "count(" | "max(" | "{" ) binding [ ":" expression ] ( ")" | "}" )

import { depthStep } from "../base/brackets.js";
import { MAX_NESTING, TOO_DEEP } from "../spaces/limits.js";
import { expected, mistake } from "./mistakes.js";
import type { Arrow, Binder, DefinitionSyntax, Parameter, Phrase, Syntax } from "./syntax.js";
import { isFreeName, isWord, type Text, type Token, tokensOf } from "./tokens.js";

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
  ["∘"],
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
      const arrow = parameters.length === 0 && this.#accept(":") ? this.#arrow() : undefined;
      this.#expect("=");
      const body = arrow ? this.#table(arrow) : this.#expression();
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
      const kind =
        areParameters && isFreeName(this.#peek(1)) ? this.#accept("family", "map") : undefined;
      const name = this.#name("a variable, such as A for a set or x for a point");
      if (seen.has(name.word)) throw mistake(name, `${name.raw} is listed twice`);
      seen.add(name.word);
      return { ...name, kind: kind?.word as Parameter["kind"] };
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
    const isPlain = isFreeName(this.#peek(1)) || this.#peek(1).word === ":";
    return (isWord(this.#peek()) && isPlain) || this.#startsDottedKind();
  }

  /** The tokens of an atom that starts so far ahead, if it is a name or has brackets. */
  #atomLength(ahead: number): number {
    let length = Number(isWord(this.#peek(ahead)));
    if (!/^[([{]$/.test(this.#peek(ahead + length).word)) return length;
    for (let depth = 0; this.#peek(ahead + length).word !== ""; ) {
      const { word } = this.#peek(ahead + length++);
      depth += word.length === 1 ? depthStep(word) : 0;
      if (depth === 0) break;
    }
    return length;
  }

  /** The number of tokens in a run of atoms with dots between them. */
  #pathLength(ahead = 0): number {
    let end = ahead + this.#atomLength(ahead);
    while (end > ahead && this.#peek(end).word === ".") end += 1 + this.#atomLength(end + 1);
    return end - ahead;
  }

  /** Whether a kind with a dot comes next, as in Y.open V. */
  #startsDottedKind(): boolean {
    const length = this.#pathLength();
    return length > 2 && this.#peek(length - 2).word === "." && isFreeName(this.#peek(length));
  }

  #arrow(): Arrow {
    const end = (): Phrase => {
      const start = this.#at;
      return {
        body: this.#nested(() => this.#operand()),
        tokens: this.#tokens.slice(start, this.#at),
      };
    };
    return [this.#closed(end(), "->"), end()];
  }

  #table(arrow: Arrow): Syntax {
    const token = this.#peek();
    const point = (): Token[] => {
      const tokens = this.#upTo(",", "}", "->");
      if (tokens.length === 0) throw expected(this.#peek(), "a point");
      return tokens;
    };
    this.#expect("{");
    const pairs =
      this.#peek().word === "}"
        ? []
        : this.#commaList(() => [this.#closed(point(), "->"), point()]);
    return this.#closed({ form: "table", token, arrow, pairs }, "}");
  }

  /** Takes the tokens before the next of some words that stands in no brackets. */
  #upTo(...ends: string[]): Token[] {
    const start = this.#at;
    for (let depth = 0; this.#peek().word !== ""; this.#at++) {
      const { word } = this.#peek();
      if (depth === 0 && ends.includes(word)) break;
      depth += word.length === 1 ? depthStep(word) : 0;
    }
    return this.#tokens.slice(start, this.#at);
  }

  /** Whether variables come next, as in max(x, y: 1), and not numbers, as in max(dim, ind). */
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
    const spaces: Syntax[] = [];
    while (this.#startsDottedKind())
      spaces.push(
        this.#closed(
          this.#nested(() => this.#atom()),
          ".",
        ),
      );
    const kind = this.#kind();
    const variables = this.#variables();
    const hasArrow = this.#peek().word === ":" && this.#peek(1 + this.#pathLength(1)).word === "->";
    const arrow = hasArrow && this.#accept(":") ? this.#arrow() : undefined;
    if (needsBody) this.#expect(":");
    const body = needsBody || this.#accept(":") ? this.#expression() : undefined;
    return { form: "binder", token, spaces, kind, variables, arrow, body };
  }

  #operand(): Syntax {
    const minus = this.#accept("-");
    if (minus)
      return { form: "prefix", token: minus, parts: [this.#nested(() => this.#operand())] };
    let base = this.#atom();
    for (let sign = this.#accept("⁻¹", "("); sign; sign = this.#accept("⁻¹", "(")) {
      const isInverse = sign.word !== "(";
      if (isInverse) this.#expect("(");
      base = {
        form: "apply",
        token: base.token,
        parts: [base, this.#closed(this.#expression(), ")")],
        isInverse,
      };
    }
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
    const tokens = this.#upTo(",", "}");
    if (tokens.length === 0) return this.#expression();
    const [end, depth] = [{ ...this.#peek(), word: "" }, this.#depth];
    const expression = () => new Parser([...tokens, end], depth).expressions(false)[0].body;
    return { form: "member", token: tokens[0], tokens, expression };
  }
}

export function unquoted(raw: string): string[] {
  const typed = raw.slice(1, -1);
  try {
    return [JSON.parse(raw), typed];
  } catch {
    return [typed];
  }
}
