// The conditions of `zdim pick`. They are parsed into functions, and never evaluated as code.
//
//   either     = both { "or" both }
//   both       = factor { "and" factor }
//   factor     = "not" factor | "(" either ")" | "t0" | value sign value { sign value }

import { show } from "../base/check.js";
import { MAX_NESTING, TOO_DEEP } from "../spaces/limits.js";
import type { Measures } from "./measures.js";

export type Condition = (measures: Measures) => boolean;

type Value = (measures: Measures) => number;

const VALUES = new Map<string, Value>([
  ["dim", ({ dim }) => dim],
  ["ind", ({ ind }) => ind],
  ["Ind", ({ largeInd }) => largeInd],
  ["largeInd", ({ largeInd }) => largeInd],
  ["points", ({ points }) => points],
  ["components", ({ components }) => components],
]);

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
    T0: "t0",
  }),
);

const TOKEN = /-?\d[\d.]*|[a-z_]\w*|[<>=!]=|<>|&&|\|\||\S/giu;

export function parseCondition(text: string): Condition {
  const tokens = [...text.matchAll(TOKEN)];
  let at = 0;
  const peek = () => SPELLINGS.get(tokens[at]?.[0]) ?? tokens[at]?.[0] ?? "";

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

  function value(): Value {
    const word = peek();
    const number = Number(word);
    const found = /^-?\d{1,15}$/.test(word) ? () => number : VALUES.get(word);
    if (!found) throw expected(`${[...VALUES.keys()].join(", ")} or a whole number`);
    at++;
    return found;
  }

  function comparisons(): Condition {
    const links: Condition[] = [];
    let last = value();
    for (let sign = SIGNS.get(peek()); sign; sign = SIGNS.get(peek())) {
      at++;
      const [left, holds, right] = [last, sign, value()];
      links.push((measures) => holds(left(measures), right(measures)));
      last = right;
    }
    if (links.length === 0) throw expected([...SIGNS.keys()].join(" "));
    return all(links);
  }

  function factor(depth: number): Condition {
    if (depth > MAX_NESTING) throw mistake(TOO_DEEP);
    if (accept("t0")) return ({ t0 }) => t0;
    if (accept("not")) {
      const inner = factor(depth + 1);
      return (measures) => !inner(measures);
    }
    const closer = accept("(") ? ")" : accept("[") ? "]" : undefined;
    if (!closer) return comparisons();
    const inner = either(depth + 1);
    if (!accept(closer)) throw expected(`"and", "or" or "${closer}"`);
    return inner;
  }

  function joined(word: string, part: () => Condition): Condition[] {
    const parts = [part()];
    while (accept(word)) parts.push(part());
    return parts;
  }

  function either(depth: number): Condition {
    const parts = joined("or", () => all(joined("and", () => factor(depth))));
    return parts.length === 1 ? parts[0] : (measures) => parts.some((part) => part(measures));
  }

  const condition = either(0);
  if (at < tokens.length) throw expected('"and", "or" or the end');
  return condition;
}

function all(parts: readonly Condition[]): Condition {
  return parts.length === 1 ? parts[0] : (measures) => parts.every((part) => part(measures));
}
