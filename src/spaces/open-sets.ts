// A space as the list of its open sets, as in X = {a, b}; τ = {∅, {a}, X}.

import { pointer } from "../base/pointers.js";
import type { FiniteSpace } from "./finite-space.js";
import { isTuple, printable } from "./points.js";

/** No reader wants a longer list, and 12 discrete points have so many open sets. */
export const MAX_OPEN_SETS = 4096;
/** A chain of so many points has half a million entries in its open sets. */
const MAX_POINTS = 1000;

type Sets = readonly (readonly string[])[];

/** By size, and then by the first point in which they differ. Nothing if there are more than `most`. */
export function openSets(space: FiniteSpace, most = MAX_OPEN_SETS): Sets | undefined {
  const { points } = space;
  if (points.length > MAX_POINTS) return undefined;
  // The first point has the highest bit, so that the greater of two masks comes first.
  const bits = new Map(points.map((name, x) => [name, 1n << BigInt(points.length - 1 - x)]));
  const masks = new Set([0n]);
  for (const name of points) {
    const least = space.neighbourhood(name).reduce((set, y) => set | (bits.get(y) as bigint), 0n);
    for (const set of [...masks]) masks.add(set | least);
    if (masks.size > most) return undefined;
  }
  return [...masks]
    .sort((a, b) => (a > b ? -1 : 1))
    .map((set) => points.filter((name) => set & (bits.get(name) as bigint)))
    .sort((a, b) => a.length - b.length);
}

export function listedOpenSets(space: FiniteSpace): Sets {
  const sets = openSets(space);
  if (sets) return sets;
  throw new RangeError(
    `a topology is written out only up to ${MAX_OPEN_SETS} open sets and ${MAX_POINTS} points; ${pointer("json")}`,
  );
}

/** Any other name could be taken for a set, a number or a word of a sentence. */
const BARE = /^(?:[a-z](?:_?\d+)?'*|0|[1-9]\d*)$/;

const isBare = (name: string) => BARE.test(name) || (isTuple(name) && /^[(),a-z\d]+$/.test(name));

/** Where x_1 stands beside x1, all names are in quotes. */
function setWriter(points: readonly string[]): (set: readonly string[]) => string {
  const areApart = new Set(points.map((name) => name.replace("_", ""))).size === points.length;
  return (set) =>
    `{${set.map((name) => (areApart && isBare(name) ? name : printable(name))).join(", ")}}`;
}

export function familyText(sets: Sets, points: readonly string[], name = "X"): string {
  const setText = setWriter(points);
  const texts = sets.map((set) =>
    set.length === 0 ? "∅" : set.length === points.length ? name : setText(set),
  );
  return `{${texts.join(", ")}}`;
}

/** The letters for the topologies of X, Y and Z. */
export const TOPOLOGY_NAMES = { X: "τ", Y: "σ", Z: "η" };
export type SpaceName = keyof typeof TOPOLOGY_NAMES;

export function opensText(space: FiniteSpace, name: SpaceName = "X"): string {
  const { points } = space;
  const family = familyText(listedOpenSets(space), points, name);
  return `${name} = ${setWriter(points)(points)}; ${TOPOLOGY_NAMES[name]} = ${family}`;
}
