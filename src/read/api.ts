// Spaces from text.

import { warn } from "#platform";
import { checkChoice, checkOptions } from "../base/check.js";
import { piecesOf } from "../base/lines.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { SPACE_FORMATS } from "./notations.js";
import { type ReadOptions, SpaceReader } from "./reader.js";

/** The spaces in a file's text or bytes, in any notation that `zdim dim` reads. */
export function parseSpaces(input: string | Uint8Array, options: ReadOptions = {}): FiniteSpace[] {
  checkOptions(options, { from: "string", onWarning: "function" });
  const { from, onWarning = (message) => warn(message) } = options;
  if (from !== undefined) checkChoice("from", from, SPACE_FORMATS);
  const reader = new SpaceReader({ from, onWarning });
  const spaces: FiniteSpace[] = [];
  for (const piece of piecesOf(input, (message) => onWarning(message, []))) {
    for (const space of reader.push(piece)) spaces.push(space);
  }
  return spaces.concat([...reader.end()]);
}
