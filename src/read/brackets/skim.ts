// Finds the end of a bracket without looking at what it holds.

import { MAX_NESTING } from "../../spaces/limits.js";

export const STRING = /"[^"\\\n]*(?:(?:\\.|"")[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'/y;

const MARK = /[()[\]{}"]|(?<=[\s,;:=>([{])'/g;

/** Past the bracket that closes the one at `start`; undefined if none does, or they go too deep. */
export function skim(text: string, start: number): number | undefined {
  MARK.lastIndex = start;
  for (let depth = 0; depth <= MAX_NESTING && MARK.test(text); ) {
    const mark = text[MARK.lastIndex - 1];
    if (mark === "(" || mark === "[" || mark === "{") depth++;
    else if (mark === '"' || mark === "'") {
      STRING.lastIndex = MARK.lastIndex - 1;
      if (STRING.test(text)) MARK.lastIndex = STRING.lastIndex;
    } else if (--depth === 0) return MARK.lastIndex;
  }
  return undefined;
}
