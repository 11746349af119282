// The table of notations. The names are the values of `--from`.

import type { Notation } from "../notation.js";
import { basis } from "./basis.js";
import { covers } from "./covers.js";
import { digraph6 } from "./digraph6.js";
import { dot } from "./dot.js";
import { edges } from "./edges.js";
import { json } from "./json.js";
import { matrix } from "./matrix.js";
import { neighbourhoods } from "./neighbourhoods.js";
import { nodeLink } from "./node-link.js";
import { opens } from "./opens.js";
import { pairs } from "./pairs.js";
import { relations } from "./relations.js";
import { subbasis } from "./subbasis.js";
import { text } from "./text.js";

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
  neighbourhoods,
  covers,
  relations,
  edges,
  digraph6,
  text,
} satisfies Record<string, Notation>;

export type SpaceFormat = keyof typeof NOTATIONS;

export const SPACE_FORMATS = Object.keys(NOTATIONS) as SpaceFormat[];
