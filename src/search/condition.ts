// The conditions of `pick` and `find`. They are parsed into functions, and never evaluated as code.
//
//   either     = both { "or" both }
//   both       = factor { "and" factor }
//   factor     = "not" factor | "(" either ")" | test | sum sign sum { sign sum }
//   sum        = value { ( "+" | "-" ) value }
//   value      = [ "-" ] ( number | property | "(" sum ")" )

import { show } from "../base/check.js";
import { MAX_NESTING, TOO_DEEP } from "../spaces/limits.js";
import type { Subject } from "../spaces/properties/property.js";
import { DERIVED_NAMES, namesOf, type Term, termFor } from "./terms.js";

type Test = (space: Subject) => boolean;
type Value = (space: Subject) => number;

export interface Condition {
  readonly holds: Test;
  /** The properties that it names, each once. */
  readonly terms: readonly Term[];
}

/** The numbers of a condition add up to no more, so that every sum is exact. */
const MAX_TOTAL = 2 ** 52;

const SIGNS = new Map<string, (a: number, b: number) => boolean>([
  ["<", (a, b) => a < b],
  ["<=", (a, b) => a <= b],
  [">", (a, b) => a > b],
  [">=", (a, b) => a >= b],
  ["=", (a, b) => a === b],
  ["!=", (a, b) => a !== b],
]);

const SPELLINGS = new Map(
  Object.entries({
    "==": "=",
    "<>": "!=",
    "≠": "!=",
    "≤": "<=",
    "≥": ">=",
    "&&": "and",
    AND: "and",
    "||": "or",
    OR: "or",
    "!": "not",
    NOT: "not",
    "−": "-",
  }),
);

const TOKEN = /\d[\d.]*|[a-z_][\w.]*|[<>=!]=|<>|&&|\|\||\S/giu;
const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
]);

export function parseCondition(text: string): Condition {
  const tokens = [...text.matchAll(TOKEN)];
  let at = 0;
  let total = 0;
  const terms = new Map<string, Term>();
  const peek = (place = at) => SPELLINGS.get(tokens[place]?.[0]) ?? tokens[place]?.[0] ?? "";

  function mistake(message: string): SyntaxError {
    const column = (tokens[at]?.index ?? text.length) + 1;
    return new SyntaxError(`in the condition ${show(text)}, column ${column}: ${message}`);
  }
  const expected = (what: string) =>
    mistake(`expected ${what}, got ${at < tokens.length ? show(tokens[at][0]) : "the end"}`);

  function accept(word: string): boolean {
    if (peek() !== word) return false;
    at++;
    return true;
  }

  function take(term: Term): Term["of"] {
    at++;
    terms.set(term.key, term);
    return term.of;
  }

  function value(depth: number): Value {
    if (depth > MAX_NESTING) throw mistake(TOO_DEEP);
    if (accept("-")) {
      const inner = value(depth + 1);
      return (space) => -inner(space);
    }
    const word = peek();
    if (CLOSERS.has(word)) return bracketed(() => sum(depth + 1), '"+", "-"');
    const term = termFor(word);
    if (term && !term.isTest) return take(term) as Value;
    if (term) throw mistake(`${term.name} is true or false, and no number`);
    if (!/^\d{1,15}$/.test(word)) {
      throw expected(
        `${namesOf(false).join(", ")} or a whole number; or a test: ${namesOf(true).join(", ")}; a name may follow ${DERIVED_NAMES}`,
      );
    }
    const number = Number(word);
    total += number;
    if (total > MAX_TOTAL) throw mistake("the numbers are too large to add exactly");
    at++;
    return () => number;
  }

  /** A minus is left for the value that follows it. */
  function sum(depth: number): Value {
    const parts = [value(depth)];
    while (accept("+") || peek() === "-") parts.push(value(depth));
    return parts.length === 1
      ? parts[0]
      : (space) => parts.reduce((sofar, part) => sofar + part(space), 0);
  }

  function comparisons(depth: number): Test {
    const links: Test[] = [];
    let last = sum(depth);
    for (let sign = SIGNS.get(peek()); sign; sign = SIGNS.get(peek())) {
      at++;
      const [left, holds, right] = [last, sign, sum(depth)];
      links.push((space) => holds(left(space), right(space)));
      last = right;
    }
    if (links.length === 0) throw expected([...SIGNS.keys()].join(" "));
    return all(links);
  }

  function bracketed<T>(read: () => T, joints: string): T {
    const closer = CLOSERS.get(tokens[at++][0]) as string;
    const inner = read();
    if (!accept(closer)) throw expected(`${joints} or "${closer}"`);
    return inner;
  }

  /** A bracket holds a sum if a sign follows its end. */
  function opensSum(): boolean {
    let end = at + 1;
    for (let depth = 1; depth > 0 && depth <= MAX_NESTING && end < tokens.length; end++) {
      depth += CLOSERS.has(peek(end)) ? 1 : /^[)\]]$/.test(peek(end)) ? -1 : 0;
    }
    return SIGNS.has(peek(end)) || /^[+-]$/.test(peek(end));
  }

  function factor(depth: number): Test {
    if (depth > MAX_NESTING) throw mistake(TOO_DEEP);
    const term = termFor(peek());
    if (term?.isTest && !SIGNS.has(peek(at + 1))) return take(term) as Test;
    if (accept("not")) {
      const inner = factor(depth + 1);
      return (space) => !inner(space);
    }
    return CLOSERS.has(peek()) && !opensSum()
      ? bracketed(() => either(depth + 1), '"and", "or"')
      : comparisons(depth);
  }

  function joined(word: string, part: () => Test): Test[] {
    const parts = [part()];
    while (accept(word)) parts.push(part());
    return parts;
  }

  function either(depth: number): Test {
    const parts = joined("or", () => all(joined("and", () => factor(depth))));
    return parts.length === 1 ? parts[0] : (space) => parts.some((part) => part(space));
  }

  const holds = either(0);
  if (at < tokens.length) throw expected('"and", "or" or the end');
  return { holds, terms: [...terms.values()] };
}

function all(parts: readonly Test[]): Test {
  return parts.length === 1 ? parts[0] : (space) => parts.every((part) => part(space));
}
