// Sentences whose names are set as the diagram sets them.

import { glyphOf, symbolOf } from "../pictures/symbols.js";
import { make } from "./dom.js";
import { NAME_MARK } from "./words.js";

function nameNode(name: string): Node | string {
  const symbol = symbolOf(name);
  if (!symbol) return name;
  const { primes, sub, sup } = symbol;
  const scripts = Object.entries({ sub, sup }).flatMap(([tag, text]) =>
    text ? [make(tag, text)] : [],
  );
  const glyph = glyphOf(symbol);
  // Only ordinary letters slant.
  return make(/^[A-Za-zα-ϵ]/.test(glyph) ? "var" : "span", glyph + "′".repeat(primes), ...scripts);
}

export function typeset(sentence: string): (Node | string)[] {
  return sentence.split(NAME_MARK).map((part, i) => (i % 2 === 1 ? nameNode(part) : part));
}

export const spoken = (sentence: string) => sentence.replaceAll(NAME_MARK, "");
