// Names that are set as mathematics: one letter or sign, with an accent, a subscript, a superscript or primes.
// A symbol is rebuilt from its parts, which hold only letters, digits and a few signs.

import {
  ACCENTS,
  type Accent,
  ALPHABETS,
  type Alphabet,
  GREEK_COMMANDS,
  inAlphabet,
  SIGN_COMMANDS,
  withoutTeX,
} from "../base/tex.js";

export interface MathName {
  readonly typed: string;
  /** In an alphabet, the Latin letter. */
  readonly letter: string;
  readonly alphabet?: Alphabet;
  readonly accent?: Accent;
  readonly sub: string;
  readonly sup: string;
  readonly primes: number;
}

/** A label, as the names in it and the text between them. */
export type Run = string | MathName;

const LETTER = `[A-Za-z${[...GREEK_COMMANDS.keys()].join("")}]`;
const INDEX = `(?:\\{(?:${LETTER}|[\\d,+*-]){1,8}\\}|\\d{1,8}|${LETTER}|[+*-])`;
const PART = new RegExp(
  `_${INDEX}|\\^${INDEX}|[₀-₋ₐ-ₓₕ-ₜᵢ-ᵥⱼ]{1,8}|[⁰ⁱ¹²³⁴-⁻ⁿ]{1,8}|['′’″]{1,3}`,
  "gy",
);
const START = new RegExp(`^(?:${LETTER}|[${Object.keys(SIGN_COMMANDS).join("")}])$`);
const MAX_LETTERS = 60;

/** The letters that TeX's fonts have. */
const LETTERS_OF: Readonly<Record<Alphabet, RegExp>> = {
  mathbb: /^[A-Zk]$/,
  mathcal: /^[A-Z]$/,
  mathfrak: /^[A-Za-z]$/,
};

function alphabetOf(styled: string): Alphabet | undefined {
  const letter = styled.normalize("NFKC");
  return (Object.keys(ALPHABETS) as Alphabet[]).find(
    (alphabet) => LETTERS_OF[alphabet].test(letter) && inAlphabet(alphabet, letter) === styled,
  );
}

/** The letter with its accent, in Unicode. */
export function glyphOf({ letter, alphabet, accent }: MathName): string {
  return (alphabet ? inAlphabet(alphabet, letter) : letter) + (accent ? ACCENTS[accent] : "");
}

export function symbolOf(name: string): MathName | undefined {
  if (name.length > MAX_LETTERS) return undefined;
  const [first = "", ...others] = withoutTeX(name).normalize("NFD");
  const accent = (Object.keys(ACCENTS) as Accent[]).find((own) => ACCENTS[own] === others[0]);
  const alphabet = alphabetOf(first);
  if (!alphabet && !START.test(first) && !(accent && /\d/.test(first))) return undefined;
  const rest = others.slice(accent ? 1 : 0).join("");
  const parts = rest.match(PART) ?? [];
  const of = (kind: RegExp) => parts.filter((part) => kind.test(part));
  const [subs, sups, primes] = [of(/^[_₀-ₜᵢ-ᵥⱼ]/), of(/^[\^⁰-ⁿ¹²³]/), of(/^['′’″]/)];
  if (parts.join("").length < rest.length || [subs, sups, primes].some(({ length }) => length > 1))
    return undefined;
  const content = ([part = ""]: string[]) =>
    /^[_^]/.test(part) ? part.replace(/[_^{}]/g, "") : part.normalize("NFKC").replaceAll("−", "-");
  return {
    typed: name,
    letter: alphabet ? first.normalize("NFKC") : first,
    alphabet,
    accent,
    sub: content(subs),
    sup: content(sups),
    primes: (primes[0] ?? "").replaceAll("″", "''").length,
  };
}

/** The names, with commas between them. */
export function runsOf(names: readonly string[]): Run[] {
  return names.flatMap((name, i) => [...(i > 0 ? [", "] : []), symbolOf(name) ?? name]);
}
