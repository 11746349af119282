// One line of nauty's digraph6. The reader hands a stream over line by line.

import { atPlace } from "../base/fault.js";
import { DIGRAPH6_HEADER, parseDigraph6 } from "../spaces/digraph6.js";
import type { Notation, Reading } from "./notation.js";

/** A LaTeX table may start with "&" too, but goes on with a space or another. */
export function opensDigraph6(line: string): boolean {
  return /^&[^\s&]*$/.test(line) || line.startsWith(DIGRAPH6_HEADER);
}

export function readDigraph6(text: string, line: number): Reading {
  const space = atPlace({ line }, () => parseDigraph6(text));
  return { space, words: "an arc x → y means x ≤ y" };
}

export const digraph6: Notation = {
  example: "&BW?",
  kind: "pairs",
  names: "declared",
  read(source) {
    const text = source.plain.trim();
    return opensDigraph6(text) ? readDigraph6(text, source.place().line) : undefined;
  },
};
