// Smallest open sets, as a dictionary or as equations. The evidence is that every key lies in its own set.

import { show } from "../../base/check.js";
import { Digraph } from "../../graphs/digraph.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import type { Notation } from "../notation.js";
import type { Source } from "../text/source.js";
import { type Dictionary, dictionaryOf } from "./dictionary.js";

/** For each point, the row of which it is the key. */
function rowsByPoint(source: Source, { rows, points, at }: Dictionary): Int32Array {
  const rowOf = new Int32Array(points.length).fill(-1);
  for (const [row, { key }] of rows.entries()) rowOf[key] = row;
  const keyless = rowOf.indexOf(-1);
  if (keyless >= 0)
    throw source.fault(at, `the smallest open set of ${show(points[keyless])} is not given`);
  return rowOf;
}

export const neighbourhoods: Notation = {
  example: "{a: {a}, b: {a, b}}",
  kind: "sets",
  read(source, named) {
    const dictionary = dictionaryOf(source, named);
    if (!dictionary) return undefined;
    const { form, rows, lists, points, skipped } = dictionary;
    const stray = rows.find(({ holdsKey }) => !holdsKey);
    if (stray && !named && form !== "equations") return undefined;
    if (stray) {
      const numbered = { advice: [{ from: "basis", purpose: "if the sets are only numbered" }] };
      const finding = `${show(points[stray.key])} is not in its own set`;
      throw source.fault(stray.at, finding, form === "equations" ? numbered : {});
    }
    const rowOf = rowsByPoint(source, dictionary);
    // Unless the points are listed, they come in the order of the keys.
    const byKey = lists.heads.map((x) => rowOf[x]);
    const [names, sets] = dictionary.arePointsListed
      ? [points, lists]
      : [rows.map(({ key }) => points[key]), new Digraph(lists.starts, byKey)];
    const space = source.at(dictionary.at, () => FiniteSpace.fromFamily(names, sets, "basis"));
    // In a basis, no set around a point is smaller than its smallest open set.
    lists.eachArc((row, member) => {
      if (lists.degree(rowOf[member]) <= lists.degree(row)) return;
      const [key, wider] = [points[rows[row].key], points[member]].map(show);
      const finding = `the set of ${key} holds ${wider}, but no set of ${wider} lies in it`;
      throw source.fault(rows[row].at, finding);
    });
    const whose = form === "equations" ? "point" : "key";
    return { space, words: `each ${whose}'s smallest open set, so the points below it`, skipped };
  },
};
