// All the open sets of a topology. The evidence is that the empty set is among them.

import { FiniteSpace } from "../../spaces/finite-space.js";
import type { Notation, Warning } from "../notation.js";
import type { Source } from "../text/source.js";
import { familyOf, generatingSets, generatorsOf, isEmptySet, setsIn } from "./family.js";
import { originsOf } from "./rows.js";
import { isList, type List, wordOf } from "./terms.js";

function listsEmptySet(source: Source, body: List): boolean {
  const empty = body.head.filter(isEmptySet);
  // In a long list it may come after the head.
  if (empty.length === 0)
    return Boolean(body.again && generatingSets(source, false) && familyOf(source).hasEmptySet);
  // A 0 stands for the empty set only among other sets.
  if (
    !(body.head.some(isList) && body.head.length > 2) &&
    empty.every((item) => wordOf(item) === "0")
  )
    return false;
  if (empty.length === 1) return true;
  const message = "the empty set is listed twice; if these are each point's neighbours";
  throw source.fault(body.at, `${message}, write a dictionary such as {1: [2, 3], 2: []}`);
}

/** A topology starts with the empty set, while lists of successors end with one. */
function positionWarning(source: Source, body: List): Warning | undefined {
  if (isEmptySet(body.head[0]) || originsOf(source).length === 0) return undefined;
  const message =
    "these lists are read as open sets, but may hold the successors of the points by position, as GAP " +
    "and Sage print them; choose with --from opens or --from covers";
  return { message, readings: ["opens", "covers"] };
}

export const opens: Notation = {
  example: "{∅, {a}, {a,b}, X}",
  kind: "sets",
  read(source, named) {
    const body = setsIn(source, named)?.body;
    if (!body || !(named || listsEmptySet(source, body))) return undefined;
    const { points, sets, assumed, skipped } = familyOf(source);
    return {
      space: source.at(body.at, () => FiniteSpace.fromFamily(points, sets, "topology")),
      words: `all the open sets${assumed}`,
      skipped,
      warning: named ? undefined : positionWarning(source, body),
    };
  },
};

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
