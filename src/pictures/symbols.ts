// Names that are set as mathematics: one Latin or Greek letter, with a subscript, a superscript or primes.
// A symbol is rebuilt from its parts, which hold only letters, digits and a few signs.

import { GREEK_COMMANDS } from "../base/tex.js";

export interface MathName {
  readonly letter: string;
  readonly sub: string;
  readonly sup: string;
  readonly primes: number;
}

/** A label, as the names in it and the text between them. */
export type Run = string | MathName;

const GREEK_LETTERS = new Map([...GREEK_COMMANDS].map(([letter, name]) => [name, letter]));
const LETTER = `[A-Za-z${[...GREEK_COMMANDS.keys()].join("")}]`;
const INDEX = `(?:\\{(?:${LETTER}|[\\d,+*-]){1,8}\\}|\\d{1,8}|${LETTER}|[+*-])`;
const PART = new RegExp(
  `_${INDEX}|\\^${INDEX}|[₀-₋ₐ-ₓₕ-ₜᵢ-ᵥⱼ]{1,8}|[⁰ⁱ¹²³⁴-⁻ⁿ]{1,8}|['′’″]{1,3}`,
  "gy",
);
const START = new RegExp(`^${LETTER}`);
const MAX_LETTERS = 60;

export function symbolOf(name: string): MathName | undefined {
  if (name.length > MAX_LETTERS) return undefined;
  const text = name.replace(/\\([A-Za-z]+)/g, (all, command) => GREEK_LETTERS.get(command) ?? all);
  if (!START.test(text)) return undefined;
  const parts = text.slice(1).match(PART) ?? [];
  const of = (kind: RegExp) => parts.filter((part) => kind.test(part));
  const [subs, sups, primes] = [of(/^[_₀-ₜᵢ-ᵥⱼ]/), of(/^[\^⁰-ⁿ¹²³]/), of(/^['′’″]/)];
  if (
    parts.join("").length < text.length - 1 ||
    [subs, sups, primes].some(({ length }) => length > 1)
  )
    return undefined;
  const content = ([part = ""]: string[]) =>
    /^[_^]/.test(part) ? part.replace(/[_^{}]/g, "") : part.normalize("NFKC").replaceAll("−", "-");
  return {
    letter: text[0],
    sub: content(subs),
    sup: content(sups),
    primes: (primes[0] ?? "").replaceAll("″", "''").length,
  };
}

/** The names, with commas between them. */
export function runsOf(names: readonly string[]): Run[] {
  return names.flatMap((name, i) => [...(i > 0 ? [", "] : []), symbolOf(name) ?? name]);
}
