// Three notations give only the points, and imply the order. A word or a sign in the text is the cue for one.

import type { Cue } from "../notation.js";
import { blanked, replaced } from "../text/patterns.js";
import type { Source } from "../text/source.js";

/** The sign, and the brackets of a pair that ends in it. */
const loneSign = (sign: string) =>
  new RegExp(
    `(?:, *)?${sign}(?= *(?:[).,;:\\n]|$|on ))|\\((?= *\\{[^()]*, *${sign} *\\))|(?<=\\}, *${sign} *)\\)`,
    "g",
  );

/** The text without its lone sign, if it has the cue. */
export function cued(source: Source, { word, sign, unless }: Cue): Source | undefined {
  const text = sign?.test(source.text)
    ? replaced(source.text, loneSign(`(?:${sign.source})`), ([found]) => blanked(found))
    : source.text;
  const found = text !== source.text ? source.withText(text) : word.test(source.typed) && source;
  return found && !unless.test(source.typed) ? found : undefined;
}

/** Open sets are ordered by inclusion too, and may generate the topology of a complex. */
export const OF_TOPOLOGY = /\bopen|topolog|basis|closure/i;
