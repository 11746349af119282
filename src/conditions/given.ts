// The spaces that a text gives in quotes. Threads and stored jobs get them as JSON, and so need no reader.

import { spacesIn } from "../read/api.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { placeAmong } from "../spaces/points.js";
import type { Points } from "./check/scope.js";
import type { Context } from "./program.js";

/** A warning about a space within a condition would not be shown, so any doubt is an error. */
function read(text: string): FiniteSpace {
  const doubts: string[] = [];
  const [space, second] = spacesIn(text, undefined, ({ finding }) => doubts.push(finding));
  const doubt = second || !space ? "it must hold one space" : (space.standIn ?? doubts[0]);
  if (doubt) throw new SyntaxError(doubt);
  return space;
}

/** For a text as a user typed it. */
export const typedIn = (context: Context = {}): Context => ({ ...context, read });

/** For a text that may name the points of a user's own space. */
export const namedPoints = (names: readonly string[]): Points => ({
  has: (name) => placeAmong(names, name) >= 0,
  names: () => names,
});
