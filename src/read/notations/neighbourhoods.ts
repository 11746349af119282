// A dictionary of smallest open sets. The evidence is that every key lies in its own set.

import { show } from "../../base/check.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import { CLOSED_SETS } from "../captions.js";
import type { Notation } from "../notation.js";
import { dictionaryOf } from "../syntax/objects.js";

export const neighbourhoods: Notation = {
  example: "{a: {a}, b: {a, b}}",
  contraries: [CLOSED_SETS],
  read(source, named) {
    const dictionary = dictionaryOf(source, named);
    if (!dictionary) return undefined;
    const { rows } = dictionary;
    const stray = rows.find(({ key, members }) => !members.includes(key));
    if (stray && !named) return undefined;
    if (stray) throw source.fault(stray.at, `${show(stray.key)} is not in its own set`);

    const points = dictionary.points ?? rows.map(({ key }) => key);
    const sets = rows.map(({ members }) => members);
    const space = source.at(dictionary.at, () => FiniteSpace.fromBasis(points, sets));
    // In a basis, no set around a point is smaller than its smallest open set.
    const sizes = new Map(rows.map(({ key, members }) => [key, members.length]));
    for (const { at, key, members } of rows) {
      const wider = members.find((x) => (sizes.get(x) ?? Infinity) > members.length);
      if (wider === undefined) continue;
      const message = `the set of ${show(key)} holds ${show(wider)}, but no set of ${show(wider)} lies in it`;
      throw source.fault(at, message);
    }
    return { space, words: "each key's smallest open set, so the points below it" };
  },
};
