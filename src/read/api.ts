// Spaces from text.

import { warn } from "#platform";
import { checkChoice, checkOptions } from "../base/check.js";
import { type Problem, readingsOf, withFlags } from "../base/fault.js";
import { piecesOf } from "../base/lines.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { SPACE_FORMATS, type SpaceFormat } from "./notations.js";
import { SpaceReader } from "./reader.js";

export interface ReadOptions {
  /** The notation, in place of detection. */
  readonly from?: SpaceFormat | undefined;
  /** Is called for a doubtful input. `readings` are the values of `from` that would remove the doubt. */
  readonly onWarning?: ((message: string, readings: readonly SpaceFormat[]) => void) | undefined;
}

/** As `parseSpaces`, with the warnings as data. */
export function spacesIn(
  input: string | Uint8Array,
  from: SpaceFormat | undefined,
  onWarning: (warning: Problem) => void,
): FiniteSpace[] {
  if (from !== undefined) checkChoice("from", from, SPACE_FORMATS);
  const reader = new SpaceReader({ from, onWarning });
  const spaces: FiniteSpace[] = [];
  for (const piece of piecesOf(input, (finding) => onWarning({ finding }))) {
    for (const space of reader.push(piece)) spaces.push(space);
  }
  return spaces.concat([...reader.end()]);
}

/** The spaces in a file's text or bytes, in any notation that `zdim dim` reads. */
export function parseSpaces(input: string | Uint8Array, options: ReadOptions = {}): FiniteSpace[] {
  checkOptions(options, { from: "string", onWarning: "function" });
  const { from, onWarning = (message) => warn(message) } = options;
  return spacesIn(input, from, (warning) =>
    onWarning(withFlags(warning), readingsOf(warning) as SpaceFormat[]),
  );
}
