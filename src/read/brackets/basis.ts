// Sets whose unions are the open sets, such as a topology that leaves out the empty set.

import { FiniteSpace } from "../../spaces/finite-space.js";
import type { Notation } from "../notation.js";
import type { Source } from "../text/source.js";
import { familyOf, generatorsOf } from "./family.js";
import { isList } from "./terms.js";

function basisSpace(source: Source): FiniteSpace {
  const { points, sets } = familyOf(source);
  return FiniteSpace.fromFamily(points, sets, "basis");
}

export const basis: Notation = {
  example: "{{a}, {a,b}, {a,c}}",
  kind: "sets",
  read(source, named) {
    const family = generatorsOf(source, named);
    if (!family) return undefined;
    const { body, assumed, skipped } = family;
    return {
      space: source.at(body.at, () => source.once(basisSpace)),
      words: `the open sets are the unions of these${assumed}`,
      skipped,
      // In square brackets, they are as likely to be lists of neighbours, or chains.
      standing: body.head.some((set) => isList(set) && set.bracket !== "{")
        ? "on request"
        : undefined,
    };
  },
};

/** The space of a family that is a basis, which is then also the space that it generates. */
export function knownBasis(source: Source): FiniteSpace | undefined {
  try {
    return source.once(basisSpace);
  } catch {
    return undefined;
  }
}
