// Any text as LaTeX that prints it, under pdfLaTeX with no package, and under XeLaTeX or LuaLaTeX.

import { type Alphabet, GREEK_COMMANDS, SIGN_COMMANDS } from "../base/tex.js";
import type { MathName, Run } from "./symbols.js";

const MATHS =
  "∅emptyset ∞infty ⊤top ⊥bot ≤leq ≥geq ∧wedge ∨vee ∩cap ∪cup ⊂subset ⊆subseteq ∈in ×times ·cdot →rightarrow ←leftarrow " +
  "↦mapsto ⇔Leftrightarrow ⇒Rightarrow ∀forall ∃exists ≠neq ∖setminus ℵaleph ∂partial ±pm ¬neg \\backslash {{ }} |vert";
const LETTERS =
  "ßss æae ÆAE œoe ŒOE øo ØO łl ŁL …dots <textless >textgreater ^textasciicircum ~textasciitilde";

const entries = (list: string, spell: (name: string) => string) =>
  list.split(" ").map((entry) => [entry[0], spell(entry.slice(1))] as const);

const SPELLINGS = new Map<string, string>([
  ...[...GREEK_COMMANDS].map(([letter, name]) => [letter, `$\\${name}$`] as const),
  ["ο", "o"],
  ...entries(MATHS, (name) => `$\\${name}$`),
  ...entries(LETTERS, (name) => `\\${name}{}`),
  ...[..."#%&_"].map((letter) => [letter, `\\${letter}`] as const),
  // These would join the next letter in a ligature.
  ...[..."-'`,!?"].map((letter) => [letter, `${letter}{}`] as const),
  ...[..."₀₁₂₃₄₅₆₇₈₉"].map((letter, digit) => [letter, `$_${digit}$`] as const),
  ...[..."⁰¹²³⁴⁵⁶⁷⁸⁹"].map((letter, digit) => [letter, `$^${digit}$`] as const),
  ["$", "{\\char36}"],
  ['"', "\\texttt{\\char34}"],
  ["′", "$'$"],
  ["’", "'{}"],
  ["−", "$-$"],
]);

const ACCENTS = new Map(
  entries(
    "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv \u0327c",
    String,
  ),
);

function spelling(letter: string): string | undefined {
  const [base, accent, ...more] = letter.normalize("NFD");
  if (/^[a-z]$/i.test(base) && ACCENTS.has(accent) && more.length === 0)
    return `\\${ACCENTS.get(accent)}{${base}}`;
  return SPELLINGS.get(letter) ?? (letter <= "~" ? letter : undefined);
}

const codeOf = (letter: string) =>
  `U+${letter.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;

/** A letter that pdfLaTeX lacks is printed as its code there, and as itself by the other engines. */
function latexText(text: string): string {
  return [...text]
    .map(
      (letter) =>
        spelling(letter) ??
        `\\ifdefined\\Umathcode ${letter}\\else\\texttt{${codeOf(letter)}}\\fi{}`,
    )
    .join("")
    .replaceAll(",{} ", ", ");
}

/** The text as pdfLaTeX will print it, for its width. */
export function printedText(text: string): string {
  return [...text]
    .map((letter) => (spelling(letter) === undefined ? codeOf(letter) : letter))
    .join("");
}

/** The fonts behind the commands that LaTeX has only with amssymb. They load without it. */
const FONTS: Partial<Record<Alphabet, string>> = { mathbb: "msb", mathfrak: "euf" };

/** The one small blackboard letter has a command and a place in the font of its own. */
const BLACKBOARD_K = "{\\ifdefined\\Bbbk\\Bbbk\\else\\mbox{\\usefont{U}{msb}{m}{n}\\char124}\\fi}";

function inAlphabet(alphabet: Alphabet, letter: string): string {
  if (alphabet === "mathbb" && letter === "k") return BLACKBOARD_K;
  const [command, font] = [`\\${alphabet}{${letter}}`, FONTS[alphabet]];
  return font
    ? `{\\ifdefined\\${alphabet}${command}\\else\\mbox{\\usefont{U}{${font}}{m}{n}${letter}}\\fi}`
    : command;
}

function latexSymbol({ letter, alphabet, accent, sub, sup, primes }: MathName): string {
  const spelt = (text: string) =>
    text
      .replace(/[^ -~]/g, (sign) => `\\${GREEK_COMMANDS.get(sign) ?? SIGN_COMMANDS[sign]} `)
      .trim();
  const script = (sign: string, text: string) => text && `${sign}{${spelt(text)}}`;
  const base = alphabet ? inAlphabet(alphabet, letter) : spelt(letter);
  return `$${accent ? `\\${accent}{${base}}` : base}${"'".repeat(primes)}${script("^", sup)}${script("_", sub)}$`;
}

export function latexRuns(runs: readonly Run[]): string {
  return runs.map((run) => (typeof run === "string" ? latexText(run) : latexSymbol(run))).join("");
}
