// All the open sets of a topology. The evidence is that the empty set is among them.

import { FiniteSpace } from "../../spaces/finite-space.js";
import { CLOSED_SETS, objection } from "../captions.js";
import type { Notation } from "../notation.js";
import { familyOf, isEmptySet } from "../syntax/family.js";
import { statementOf } from "../syntax/statement.js";
import { isEntry, isList, wordOf } from "../syntax/terms.js";

export const opens: Notation = {
  example: "{∅, {a}, {a,b}, X}",
  contraries: [CLOSED_SETS],
  read(source, named) {
    const statement = statementOf(source);
    if (!statement) return undefined;
    const { body, label, ordered } = statement;
    if (!named) {
      // A 0 stands for the empty set only among other sets.
      const empty = body.items.filter(isEmptySet);
      const sure =
        (body.items.some(isList) && body.items.length > 2) ||
        empty.some((item) => wordOf(item) !== "0");
      if (ordered || empty.length === 0 || !sure || body.items.some(isEntry)) return undefined;
      if (empty.length > 1) {
        const message = "the empty set is listed twice; if these are each point's neighbours";
        throw source.fault(body.at, `${message}, write a dictionary such as {1: [2, 3], 2: []}`);
      }
    }
    const { points, sets, assumed } = familyOf(source, statement);
    const space = source.at(body.at, () => FiniteSpace.fromOpens(points, sets));
    const words = `all the open sets${assumed}`;
    // A caption needs a whole word. The family's own name is no point, so any part of it counts.
    if (!named && /closed/i.test(label)) {
      const caption = { text: label, place: () => source.place(body.at) };
      throw objection(caption, CLOSED_SETS, { notation: "opens", words });
    }
    return { space, words };
  },
};
