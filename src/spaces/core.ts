// The core (Stong, 1966). A beat point has exactly one upper cover, or exactly one lower cover. Taking
// them out until none is left gives a space that is unique up to homeomorphism.
//
// Cost: the Hasse diagram, then a search for each arc that a removal moves. At worst classes × pairs.

import { Digraph, perVertex, reversed, verticesWhere } from "../graphs/digraph.js";
import { coveringArcs } from "../graphs/reach.js";
import type { Budget } from "./budget.js";

export interface Core {
  /** The classes that are left, rising. */
  readonly kept: readonly number[];
  /** The Hasse diagram on their places in that list. */
  readonly arcs: Digraph;
}

/** The cost of a set's member, against that of a step over flat arrays. */
const SET_STEPS = 10;

/** Every arc of `up` leads to a lower number. */
export function coreOf(up: Digraph, budget: Budget): Core {
  budget.spend(up.heads.length * (SET_STEPS + up.length / 32) + SET_STEPS * up.length);
  const hasse = coveringArcs(up);
  const [uppers, lowers] = [hasse, reversed(hasse)].map((graph) =>
    graph.lists().map((list) => new Set(list)),
  );
  const isGone = new Uint8Array(up.length);
  const lastSearch = perVertex(up);
  let search = 0;

  function isBelow(low: number, high: number): boolean {
    const found = [low];
    search++;
    for (const x of found) {
      if (uppers[x].has(high)) return true;
      budget.spend(SET_STEPS * uppers[x].size);
      for (const y of uppers[x]) {
        if (y > high && lastSearch[y] !== search) found.push(y);
        lastSearch[y] = search;
      }
    }
    return false;
  }

  /** By the bits of the number of arcs that a removal would move. Cheap ones go first, or a chain would hand a wide fan on and on. */
  const waiting = Array.from({ length: 33 - Math.clz32(up.length) }, (): number[] => []);
  const costOf = (x: number) =>
    isGone[x] || (uppers[x].size !== 1 && lowers[x].size !== 1)
      ? -1
      : 32 - Math.clz32(uppers[x].size * lowers[x].size);
  const note = (x: number) => waiting[costOf(x)]?.push(x);

  function remove(x: number): void {
    isGone[x] = 1;
    for (const high of uppers[x]) lowers[high].delete(x);
    for (const low of lowers[x]) uppers[low].delete(x);
    for (const low of lowers[x]) {
      for (const high of uppers[x]) {
        budget.spend(SET_STEPS);
        if (lowers[high].size > 0 && isBelow(low, high)) continue;
        uppers[low].add(high);
        lowers[high].add(low);
      }
    }
    for (const neighbours of [uppers[x], lowers[x]]) neighbours.forEach(note);
  }

  for (let x = 0; x < up.length; x++) note(x);
  for (;;) {
    const cost = waiting.findIndex((list) => list.length > 0);
    if (cost < 0) break;
    const x = waiting[cost].pop() as number;
    if (costOf(x) === cost) remove(x);
  }
  const kept = verticesWhere(up, (x) => !isGone[x]);
  const place = new Map(kept.map((x, i) => [x, i]));
  return {
    kept,
    arcs: Digraph.fromLists(kept.map((x) => [...uppers[x]].map((y) => place.get(y) as number))),
  };
}
