// Sets whose unions are the open sets, such as a topology that leaves out the empty set.

import { FiniteSpace } from "../../spaces/finite-space.js";
import { CLOSED_SETS } from "../captions.js";
import type { Notation } from "../notation.js";
import { familyOf, generatingSets } from "../syntax/family.js";

export const basis: Notation = {
  example: "{{a}, {a,b}, {a,c}}",
  contraries: [CLOSED_SETS],
  read(source, named) {
    const statement = generatingSets(source, named);
    if (!statement) return undefined;
    const { points, sets, assumed } = familyOf(source, statement);
    return {
      space: source.at(statement.body.at, () => FiniteSpace.fromBasis(points, sets)),
      words: `the open sets are the unions of these${assumed}`,
      // In square brackets, they are as likely to be lists of neighbours, or chains.
      standing: statement.body.items.some((set) => "bracket" in set && set.bracket !== "{")
        ? "on request"
        : undefined,
    };
  },
};
