// The width, and the quasi covering dimension: one less than the greatest width of ↑a, over the minimal classes a
// (Huang and Wang, Filomat 39:29, 2025, Theorem 3.12).
//
// By Dilworth's theorem, the width is the number of classes less a maximum matching of classes with
// classes above them. Cost: for each a, some rounds over the arcs of ↑a; at worst one for each class.

import { bitCount, lowestBit } from "../../base/bits.js";
import { type Digraph, perVertex, verticesWhere } from "../../graphs/digraph.js";
import { searcher } from "../../graphs/paths.js";
import { Budget, MAX_STEPS } from "../budget.js";
import { MAX_SMALL } from "../limits.js";
import type { Order } from "../order.js";
import { minimalClasses } from "../quotient.js";
import type { Property } from "./property.js";

const NONE = -1;

/** Gives a function from an up-set to a widest antichain in it. The order is never closed: searches pass through it. */
function antichainFinder(up: Digraph, budget: Budget): (members: readonly number[]) => number[] {
  const { starts, heads } = up;
  /** The partners of a class: the next in its chain, and the one before. */
  const [next, previous] = [perVertex(up), perVertex(up)];
  /** Of a class that a search has met from below: in which round, and from which class. */
  const [metIn, metFrom] = [perVertex(up), perVertex(up)];
  let round = 0;

  /** Looks for a path that joins the chain which ends at `end` to another, and flips it. */
  function augment(end: number): boolean {
    // Pairs of a class that wants a partner, and a class at or above it whose arcs are to be tried.
    const queue = [end, end];
    for (let at = 0; at < queue.length; at += 2) {
      const [low, via] = [queue[at], queue[at + 1]];
      budget.spend(1 + up.degree(via));
      for (let arc = starts[via]; arc < starts[via + 1]; arc++) {
        const high = heads[arc];
        if (metIn[high] === round) continue;
        metIn[high] = round;
        metFrom[high] = low;
        if (previous[high] === NONE) {
          flip(high);
          return true;
        }
        queue.push(low, high, previous[high], previous[high]);
      }
    }
    return false;
  }

  function flip(last: number): void {
    for (let high = last; high !== NONE; ) {
      const low = metFrom[high];
      previous[high] = low;
      [next[low], high] = [high, next[low]];
    }
  }

  return (members) => {
    for (const x of members) next[x] = previous[x] = NONE;
    for (let grew = true; grew; ) {
      round++;
      grew = false;
      budget.spend(members.length);
      for (const x of members) if (next[x] === NONE && augment(x)) grew = true;
    }
    // König's theorem: the last round reached these as lower ends, but not as upper ones.
    return members.filter(
      (x) => metIn[x] !== round && (next[x] === NONE || metIn[next[x]] === round),
    );
  };
}

/** A minimal class, and dimq + 1 incomparable classes at or above it. Null for the empty space. */
export function widestAbove(
  { quotient }: Order,
  budget: Budget,
): { low: number; antichain: number[] } | null {
  const up = quotient.up;
  const [above, antichainIn] = [searcher(up), antichainFinder(up, budget)];
  let best: { low: number; antichain: number[] } | null = null;
  // No antichain above a class is wider than its number of paths to the top. A chain has one.
  const paths = perVertex(up);
  for (let low = 0; low < up.length; low++) {
    paths[low] = Math.min(up.length, up.list(low).reduce((sum, high) => sum + paths[high], 0) || 1);
  }
  const searched = new Set<string>();
  for (const low of minimalClasses(up)) {
    const widest: number = best?.antichain.length ?? 0;
    if (paths[low] <= widest) continue;
    const covers = String(up.list(low).sort());
    if (searched.has(covers)) continue;
    searched.add(covers);
    const members = above([low]);
    budget.spend(members.reduce((steps, x) => steps + 4 + up.degree(x), 0));
    if (best && members.length - 1 <= widest) continue;
    const antichain = antichainIn(members);
    if (antichain.length > widest) best = { low, antichain };
  }
  return best;
}

const partners = new Int32Array(MAX_SMALL);
let untried = 0;

function match(above: Int32Array, low: number): boolean {
  while ((above[low] & untried) !== 0) {
    const high = lowestBit(above[low] & untried);
    untried ^= 1 << high;
    if (partners[high] === NONE || match(above, partners[high])) {
      partners[high] = low;
      return true;
    }
  }
  return false;
}

function smallWidth(above: Int32Array, members: number): number {
  let width = 0;
  for (let rest = members; rest !== 0; rest &= rest - 1) partners[lowestBit(rest)] = NONE;
  for (let rest = members; rest !== 0; rest &= rest - 1) {
    untried = members;
    if (!match(above, lowestBit(rest))) width++;
  }
  return width;
}

export const dimq: Property<number> = {
  name: "dimq",
  isOfQuotient: true,
  help: "quasi covering dimension",
  cost: 60,
  of: (order, budget) => (order.once(widestAbove, budget)?.antichain.length ?? 0) - 1,
  small(order) {
    const above = order.above();
    let widest = Math.min(1, order.size);
    for (let rest = order.minimal(); rest !== 0; rest &= rest - 1) {
      const members = above[lowestBit(rest)];
      if (bitCount(members) > widest) widest = Math.max(widest, smallWidth(above, members));
    }
    return widest - 1;
  },
};

export const width: Property<number> = {
  name: "width",
  isOfQuotient: true,
  help: "the most points of which no two are comparable",
  cost: 60,
  of({ quotient: { up } }, outer) {
    const antichainIn = antichainFinder(up, new Budget(MAX_STEPS, "the width", outer));
    return antichainIn(verticesWhere(up, () => true)).length;
  },
  small: (order) => smallWidth(order.above(), (1 << order.size) - 1),
};
