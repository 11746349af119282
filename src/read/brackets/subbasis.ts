// Any sets, which generate a topology. Every family is one, so this must be asked for.

import { FiniteSpace } from "../../spaces/finite-space.js";
import type { Notation } from "../notation.js";
import { knownBasis } from "./basis.js";
import { generatorsOf } from "./family.js";

export const subbasis: Notation = {
  example: "{{a,b}, {a,c}}",
  kind: "sets",
  read(source, named) {
    const family = generatorsOf(source, named);
    if (!family) return undefined;
    const { body, points, sets, assumed, skipped } = family;
    return {
      space:
        knownBasis(source) ??
        source.at(body.at, () => FiniteSpace.fromFamily(points, sets, "subbasis")),
      words: `the open sets are the unions of intersections of these${assumed}`,
      skipped,
      standing: "on request",
    };
  },
};
