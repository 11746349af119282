// A dictionary of the points above each key, as Sage's Poset takes it.

import { show } from "../../base/check.js";
import { OrderBuilder } from "../../spaces/builder.js";
import { LOWER_COVERS } from "../captions.js";
import { type Notation, symmetryWarning } from "../notation.js";
import { dictionaryOf } from "../syntax/objects.js";

export const covers: Notation = {
  example: "{a: [b, c], b: [d]}",
  contraries: [LOWER_COVERS],
  read(source, named) {
    const dictionary = dictionaryOf(source, named);
    if (!dictionary) return undefined;
    const { rows, points } = dictionary;
    const loops = rows.filter(({ key, members }) => members.includes(key));
    if (!named && loops.length === rows.length) return undefined;
    if (!named && loops.length > 0) {
      const message =
        `${show(loops[0].key)} is in its own list, but not every key is; ` +
        "for smallest open sets add the others, and for the points above each key pass --from covers";
      throw source.fault(loops[0].at, message);
    }
    const order = source.at(dictionary.at, () => new OrderBuilder(points));
    for (const { at, key, members } of rows) {
      source.at(at, () =>
        order.allBelow(
          [order.point(key)],
          members.map((name) => order.point(name)),
        ),
      );
    }
    const space = order.build();
    const warning = named ? undefined : symmetryWarning(space);
    return { space, words: "each key is below the points in its list", warning };
  },
};
