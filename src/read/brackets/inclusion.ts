// A family of sets ordered by inclusion, whose sets are the points.

import { Digraph, reversed } from "../../graphs/digraph.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import { checkPointCount } from "../../spaces/limits.js";
import { displayName } from "../../spaces/points.js";
import type { Notation } from "../notation.js";
import { OF_TOPOLOGY } from "./cues.js";
import { familyOf } from "./family.js";
import { statementOf } from "./statement.js";

/** Such as {a,b}. */
export const setName = (members: readonly number[], points: readonly string[]) =>
  members.length > 0 ? `{${members.map((x) => displayName(points[x]))}}` : "∅";

export const inclusion: Notation = {
  example: "{∅, {a}, {b}, {a,b}} ordered by inclusion",
  kind: "signs",
  cue: { word: /\b(?:inclusion|containment)\b/i, sign: /[⊆⊂]/, unless: OF_TOPOLOGY },
  read(source, named) {
    if (!named || !statementOf(source)) return undefined;
    const { points, sets, assumed, skipped } = familyOf(source);
    const byName = new Map<string, number[]>();
    for (const set of sets.lists()) {
      const members = [...new Set(set)].sort((a, b) => a - b);
      checkPointCount(byName.set(setName(members, points), members).size);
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
