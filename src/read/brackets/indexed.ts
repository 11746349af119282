// Names with an index, such as U_a, U_{x_1}, U1, N(a) and ↓a, and the equations that define them.

import { flattened } from "../text/symbols.js";
import { type Entry, isAtom, isFlat, isList, wordOf } from "./terms.js";

export interface Indexed {
  /** The U of U_a. */
  readonly family: string;
  /** Flattened. */
  readonly index: string;
}

const FORMS = [
  /^([^_(]+)_(.+)$/u,
  /^([^_(]+)\((.+)\)$/u,
  /^([↓↑]|\\(?:overline|bar)(?=\{))(.+)$/u,
  /^(\p{L})([\d₀-ₜᵢ-ᵥ]+)$/u,
  /^(\p{Lu})(\p{Ll}[\d₀-₉]*)$/u,
];

export function indexedName({ key }: Entry): Indexed | undefined {
  for (const form of isAtom(key) ? FORMS : []) {
    const [, family, index] = form.exec(isAtom(key) ? key.text : "") ?? [];
    if (family) return { family, index: flattened(index) };
  }
  return undefined;
}

/** Any one capital that nothing defines. A full stop may follow it. */
export const WHOLE_SPACE = /^(\p{Lu}|\\Omega)\.?$/u;

/** An indexed name with its set of points, or with ∅ or the whole space. */
export function isEquation(entry: Entry): boolean {
  const name = indexedName(entry);
  const { value } = entry;
  if (!name) return false;
  if (!isList(value)) return wordOf(value) === "∅" || WHOLE_SPACE.test(wordOf(value) ?? "");
  return value.bracket !== "(" && (isFlat(value) || name.index[0] === "(");
}
