// The table of notations. The names are the values of `--from`.

import { covers } from "./brackets/covers.js";
import { divisibility } from "./brackets/divisibility.js";
import { facets } from "./brackets/facets.js";
import { inclusion } from "./brackets/inclusion.js";
import { json } from "./brackets/json.js";
import { neighbourhoods } from "./brackets/neighbourhoods.js";
import { nodeLink } from "./brackets/node-link.js";
import { basis, opens, subbasis } from "./brackets/opens.js";
import { pairs } from "./brackets/pairs.js";
import { digraph6 } from "./digraph6.js";
import { dot } from "./dot/dot.js";
import type { Notation } from "./notation.js";
import { relations } from "./relations/relations.js";
import { text } from "./relations/text.js";
import { edges } from "./tables/edges.js";
import { matrix } from "./tables/matrix.js";

/** Of readings that give the same space, and of complaints at one place, the earlier one is used. */
export const NOTATIONS = {
  dot,
  json,
  "node-link": nodeLink,
  matrix,
  opens,
  pairs,
  basis,
  subbasis,
  facets,
  inclusion,
  divisibility,
  neighbourhoods,
  covers,
  relations,
  edges,
  digraph6,
  text,
} satisfies Record<string, Notation>;

export type SpaceFormat = keyof typeof NOTATIONS;

export const SPACE_FORMATS = Object.keys(NOTATIONS) as SpaceFormat[];
