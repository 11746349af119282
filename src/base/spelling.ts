// The many spellings of one name: \alpha and α, a' and a′, x_1 and x₁, {a, b} and {b,a}.

import { splitList } from "./brackets.js";
import { withoutTeX } from "./tex.js";

/** Sets are sorted to this depth, which keeps the cost linear. */
const MAX_DEPTH = 8;

function sorted(name: string, depth: number): string {
  const isSet = name[0] === "{" && name.endsWith("}");
  if (depth === 0 || !(isSet || (name[0] === "(" && name.endsWith(")")))) return name;
  const { items, isBalanced } = splitList(name.slice(1, -1));
  if (!isBalanced) return name;
  const members = items.map((item) => sorted(item, depth - 1));
  return isSet ? `{${members.sort()}}` : `(${members})`;
}

/** An argument of one letter needs no braces in TeX: \sqrt5 is \sqrt{5}, and \frac12 is \frac{1}{2}. */
const LETTER_ARGUMENTS = /(\\[A-Za-z]+)((?:\{[\p{L}\d]\}| ?\d| \p{L})+)/gu;

/** The same for all the spellings of a name. */
export function meaningOf(name: string): string {
  if (/^\w*$|"/.test(name)) return name;
  const plain = withoutTeX(name)
    .replace(/\^\{(?:\\prime ?)+\}|\^?\\prime/g, (primes) =>
      "'".repeat(primes.split("\\").length - 1),
    )
    .replace(/[′″‴]/g, (primes) => "'".repeat(primes.normalize("NFKC").length))
    .replace(/[’ʹʼ´]/g, "'")
    .replace(/[₀-₋ₐ-ₜᵢ-ᵥⱼ]+/g, (index) => `_${index.normalize("NFKC")}`)
    .replace(/[⁰ⁱ¹²³⁴-⁻ⁿ]+/g, (power) => `^${power.normalize("NFKC")}`)
    .replace(/[−‐‑–﹣－]/g, "-")
    .replaceAll("∗", "*")
    .replace(/\s+/g, " ")
    .replace(/ ?([,()[\]{}⟨⟩]) ?/g, "$1")
    .replace(/([_^])\{([\p{L}\p{N}+*-]+)\}/gu, "$1$2")
    .replace(
      LETTER_ARGUMENTS,
      (_, command, letters) => `${command} ${letters.replace(/[{} ]/g, "")}`,
    )
    .replace(/\\sqrt ?/g, "√")
    .replace(/(\^[\p{L}\p{N}+*-]{1,8}|'{1,3})(_[\p{L}\p{N}]+)/gu, "$2$1")
    .replace(/(?<![^,({])\{\}/g, "∅");
  return sorted(plain, MAX_DEPTH).normalize();
}

/** TeX has two forms of these, and few writers know which one Unicode's letter is. */
const VARIANTS = "φϕεϵθϑ";
const otherVariant = (meaning: string) =>
  meaning.replace(/[φϕεϵθϑ]/g, (letter) => VARIANTS[VARIANTS.indexOf(letter) ^ 1]);

/** The names of one text. */
export class Spellings {
  readonly #first = new Map<string, string>();
  readonly #declared = new Set<string>();

  /** The spelling that came first. Points that are declared side by side stay apart, however alike. */
  of(name: string, isDeclared = false): string {
    if (/^[A-Za-z\d]*$/.test(name) || this.#declared.has(name)) return name;
    const meaning = meaningOf(name);
    const variant = this.#first.get(otherVariant(meaning));
    const first =
      this.#first.get(meaning) ??
      (variant?.includes("\\") === name.includes("\\") ? undefined : variant);
    if (first === undefined) this.#first.set(meaning, name);
    if (isDeclared) this.#declared.add(name);
    return isDeclared ? name : (first ?? name);
  }
}
