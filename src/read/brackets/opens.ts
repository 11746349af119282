// A family of open sets: all of them, a basis or a subbasis.

import { FiniteSpace } from "../../spaces/finite-space.js";
import type { Notation, Warning } from "../notation.js";
import { once, type Source } from "../text/source.js";
import { familyOf, generatingSets, isEmptySet, setsIn } from "./family.js";
import { BY_POSITION, originsOf } from "./rows.js";
import { isList, type List, wordOf } from "./terms.js";

function listsEmptySet(source: Source, body: List): boolean {
  const empty = body.head.filter(isEmptySet);
  // In a long list it may come after the head.
  if (empty.length === 0)
    return Boolean(body.again && generatingSets(source, false) && familyOf(source).hasEmptySet);
  // A 0, or a ∅ in quotes, stands for the empty set only among other sets.
  const hasSets = body.head.some(isList);
  if (!hasSets && empty.every((item) => wordOf(item) === undefined)) return false;
  if (!(hasSets && body.head.length > 2) && empty.every((item) => wordOf(item) === "0"))
    return false;
  if (empty.length === 1) return true;
  const message = "the empty set is listed twice; if these are each point's neighbours";
  throw body.fault(`${message}, write a dictionary such as {1: [2, 3], 2: []}`);
}

/** A topology starts with the empty set, while lists of successors end with one. */
function positionWarning(source: Source, body: List): Warning | undefined {
  if (isEmptySet(body.head[0]) || originsOf(source).length === 0) return undefined;
  const finding = `these lists are read as open sets, but ${BY_POSITION}`;
  return { kind: "ambiguous", finding, advice: [{ from: "opens" }, { from: "covers" }] };
}

function spaceOf(source: Source, kind: "topology" | "basis" | "subbasis"): FiniteSpace {
  const { points, sets, standIn } = familyOf(source);
  return FiniteSpace.fromFamily(points, sets, kind).withStandIn(standIn);
}

/** The evidence is that the empty set is among them. */
export const opens: Notation = {
  example: "{∅, {a}, {a,b}, X}",
  kind: "sets",
  read(source, named) {
    const body = setsIn(source, named)?.body;
    if (!body || !(named || listsEmptySet(source, body))) return undefined;
    const { assumed, skipped } = familyOf(source);
    return {
      space: source.at(body.at, () => spaceOf(source, "topology")),
      words: `all the open sets${assumed}`,
      skipped,
      warning: named ? undefined : positionWarning(source, body),
    };
  },
};

const basisSpace = once((source) => spaceOf(source, "basis"));

/** A family that lists the empty set is left to `opens`. */
function generatorsOf(source: Source, named: boolean): List | undefined {
  const body = generatingSets(source, named)?.body;
  return body && (named || !familyOf(source).hasEmptySet) ? body : undefined;
}

export const basis: Notation = {
  example: "{{a}, {a,b}, {a,c}}",
  kind: "sets",
  read(source, named) {
    const body = generatorsOf(source, named);
    if (!body) return undefined;
    const { assumed, skipped } = familyOf(source);
    const space = source.at(body.at, () => basisSpace(source));
    // In square brackets, they are as likely to be lists of neighbours, or chains.
    const isSquare = body.head.some((set) => isList(set) && set.bracket !== "{");
    const words = `the open sets are the unions of these${assumed}`;
    return { space, words, skipped, standing: isSquare ? "on request" : undefined };
  },
};

/** Every family is one, so this must be asked for. */
export const subbasis: Notation = {
  example: "{{a,b}, {a,c}}",
  kind: "sets",
  read(source, named) {
    const body = generatorsOf(source, named);
    if (!body) return undefined;
    const { assumed, skipped } = familyOf(source);
    let space: FiniteSpace;
    try {
      space = basisSpace(source);
    } catch {
      space = source.at(body.at, () => spaceOf(source, "subbasis"));
    }
    const words = `the open sets are the unions of intersections of these${assumed}`;
    return { space, words, skipped, standing: "on request" };
  },
};
