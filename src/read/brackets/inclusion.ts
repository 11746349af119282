// A family of sets ordered by inclusion, whose sets are the points.

import { Digraph, reversed } from "../../graphs/digraph.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import { checkPointCount } from "../../spaces/limits.js";
import { displayName } from "../../spaces/points.js";
import type { Notation } from "../notation.js";
import { blanked, replaced } from "../text/patterns.js";
import type { Source } from "../text/source.js";
import { familyOf } from "./family.js";
import { statementOf } from "./statement.js";

/** A sign with nothing on its right, as in (A, ⊆) and "ordered by ⊆". */
const LONE_SIGN =
  /(?:, *)?[⊆⊂](?= *(?:[).,;:\n]|$|on ))|\((?= *\{[^()]*, *[⊆⊂] *\))|(?<=\}, *[⊆⊂] *)\)/g;
const CUE = /\b(?:inclusion|containment)\b/i;
/** Open sets are ordered by inclusion too. */
const TOPOLOGY = /\bopen|topolog|basis|closure/i;

/** The text without its lone sign, if that or a word says that the order is inclusion. */
export function cuedInclusion(source: Source): Source | undefined {
  const text = /[⊆⊂]/.test(source.text)
    ? replaced(source.text, LONE_SIGN, ([sign]) => blanked(sign))
    : source.text;
  if (TOPOLOGY.test(source.typed)) return undefined;
  return text !== source.text ? source.withText(text) : CUE.test(source.typed) ? source : undefined;
}

export const inclusion: Notation = {
  example: "{∅, {a}, {b}, {a,b}} ordered by inclusion",
  kind: "signs",
  read(source, named) {
    if (!named || !statementOf(source)) return undefined;
    const { points, sets, assumed, skipped } = familyOf(source);
    const byName = new Map<string, number[]>();
    for (const set of sets.lists()) {
      const members = [...new Set(set)].sort((a, b) => a - b);
      const name = set.length > 0 ? `{${members.map((x) => displayName(points[x]))}}` : "∅";
      checkPointCount(byName.set(name, members).size);
    }
    // The sets that hold a member are closed, and those generate the order.
    const holding = reversed(Digraph.fromLists(byName.values()), points.length);
    const space = FiniteSpace.fromFamily([...byName.keys()], holding, "subbasis").dual();
    return {
      space,
      names: "declared",
      words: `the sets are the points, and A ⊆ B means A ≤ B${assumed}`,
      skipped,
    };
  },
};
