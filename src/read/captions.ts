// What the writer calls the data: a title, a name as in "lower_covers = {…}", or a table's corner.
// A caption never chooses a reading, but one that says the opposite must not pass in silence.

import { show } from "../base/check.js";
import { type Fault, fault, type Place } from "../base/fault.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { GREATER } from "./syntax/signs.js";
import type { Source } from "./syntax/source.js";
import { asWords } from "./syntax/title.js";

export interface Caption {
  readonly text: string;
  readonly place: () => Place;
}

/** Words that speak against a notation. */
export interface Contrary {
  readonly words: RegExp;
  /** The notation that they suggest; without one, they suggest the reverse order. */
  readonly suggests?: string;
}

export const CLOSED_SETS: Contrary = {
  words: /\b(closed|closures?|up ?sets?|upper sets?|filters?)\b|^(up|above)$/,
};
export const LOWER_COVERS: Contrary = {
  words: /\b(lower|below|down|down ?sets?|preds?|predecessors?)\b/,
};
/** A lone > before other words is a prompt. */
export const DOWNWARD_PAIRS: Contrary = {
  words: new RegExp(
    `\\b(geq|greater (than|or|equal)|transposed?)\\b|^(ge|gt|>)$|>=|(?!>)[${GREATER}]`,
  ),
};
/** Not for edge lists, where these words head a column. */
export const ABOVE: Contrary = { words: /^(above|greater)$/ };
export const GENERATING_SETS: Contrary = {
  words: /\b((sub ?)?basis|subbase|opens|open sets)\b/,
  suggests: "subbasis",
};

const CAPTION_LINES = 8;
const LEAD = /^[\s,;&|]*([^,;&|\t=:[({]{0,200})/;
const DEFINED = /(?<!\w)\w{2,40}(?= {0,9}:?=)/g;

/** The start of each of the first lines, and every name that is defined. */
export function* captionsIn(source: Source): Generator<Caption, void> {
  for (const line of source.head(CAPTION_LINES)) {
    yield { text: LEAD.exec(line.text)?.[1].trim() ?? "", place: () => line };
  }
  if (!source.text.includes("=")) return;
  for (const { 0: text, index } of source.text.matchAll(DEFINED)) {
    yield { text, place: () => source.place(index) };
  }
}

interface Described {
  readonly notation: string;
  readonly words: string;
}

type Objection = Fault & { readings: string[] };

/** The refusal of a reading, with the flags that settle it. */
export function objection(
  { text, place }: Caption,
  { suggests }: Contrary,
  { notation, words }: Described,
): Objection {
  const advice = suggests
    ? `choose with --from ${notation} or --from ${suggests}`
    : `for the reverse order pass --from ${notation} --dual, and otherwise --from ${notation}`;
  const message = `${show(text)} speaks against the reading ${notation} (${words}); ${advice}`;
  return Object.assign(fault(place(), message), {
    readings: suggests ? [notation, suggests] : [notation],
  });
}

/** The first caption that speaks against a reading. A word in a point's name says nothing. */
export function contradiction(
  captions: Iterable<Caption>,
  contraries: readonly Contrary[],
  reading: Described & { readonly space: FiniteSpace },
): Objection | undefined {
  let names: string | undefined;
  for (const caption of captions) {
    const said = asWords(caption.text);
    for (const contrary of contraries) {
      const word = contrary.words.exec(said)?.[0];
      if (!word) continue;
      names ??= asWords(reading.space.points.join("\n"));
      if (new RegExp(/\w/.test(word) ? `\\b${word}\\b` : word).test(names)) continue;
      return objection(caption, contrary, reading);
    }
  }
  return undefined;
}
