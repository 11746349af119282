// The room that text takes. The unit is a pixel for a font of 15.

import type { MathName, Run } from "./symbols.js";

export const FONT_SIZE = 15;
/** The size of a subscript or a superscript, as a share of its letter's. */
export const SCRIPT_SCALE = 0.72;
/** Italic serif letters look smaller than upright ones, so a symbol is set larger. */
export const SYMBOL_SCALE = 1.15;

/** Generous for any common font, since none is at hand to measure. */
export function textWidth(text: string): number {
  let ems = 0;
  for (const letter of text.replace(/\p{M}/gu, "")) {
    if (/[ijlI.,:;'′!| ()[\]]/.test(letter)) ems += 0.4;
    else if (/[a-z\d]/.test(letter) && !/[mw]/.test(letter)) ems += 0.64;
    else if (/[MWmw@%]/.test(letter)) ems += 1.03;
    else ems += letter < "\u0400" ? 0.84 : letter < "\u2600" ? 1.05 : 1.3;
  }
  return ems * FONT_SIZE;
}

export function raisedText({ sup, primes }: MathName): string {
  return "′".repeat(primes) + sup;
}

/** `measure` gives the width of plain text. */
export function runsWidth(runs: readonly Run[], measure = textWidth): number {
  let width = 0;
  for (const run of runs) {
    if (typeof run === "string") width += measure(run);
    else
      width +=
        textWidth(run.letter) +
        SCRIPT_SCALE * Math.max(textWidth(run.sub), textWidth(raisedText(run)));
  }
  return width;
}
