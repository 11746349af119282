// Text that became neither points nor relations. Every syntax hands it on, for the judge.

import type { Place } from "../../base/fault.js";

/**
 * - `title`: a line above the space.
 * - `prose`: the words of a sentence around it.
 * - `label`: what the space, or a part of it, is called.
 * - `header`: the heads of two columns, which did not say which is lower.
 * - `comment`: marked by the writer as no part of the space.
 * - `data`: left out, though it is more than words.
 * - `stray`: the other way round. It was read as points, which occur nowhere else.
 */
export type Role = "title" | "prose" | "label" | "header" | "comment" | "data" | "stray";

export interface Skipped {
  readonly role: Role;
  readonly text: string;
  /** Finding it may cost a pass over the text. */
  place(): Place;
}

export function skippedLine(role: Role, { line, text }: { line: number; text: string }): Skipped {
  return { role, text, place: () => ({ line }) };
}
