// Any sets, which generate a topology. Every family is one, so this must be asked for.

import { FiniteSpace } from "../../spaces/finite-space.js";
import type { Notation } from "../notation.js";
import { familyOf, generatingSets } from "../syntax/family.js";

export const subbasis: Notation = {
  example: "{{a,b}, {a,c}}",
  read(source, named) {
    const statement = generatingSets(source, named);
    if (!statement) return undefined;
    const { points, sets, assumed } = familyOf(source, statement);
    return {
      space: source.at(statement.body.at, () => FiniteSpace.fromSubbasis(points, sets)),
      words: `the open sets are the unions of intersections of these${assumed}`,
      standing: "on request",
    };
  },
};
