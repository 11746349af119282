// The integral homology of a space, which is that of its order complex (McCord, 1966).

import { lowestBit } from "../../base/bits.js";
import { show, wrongType } from "../../base/check.js";
import { compareLists } from "../../base/integers.js";
import { type Digraph, perVertex, reversed, subgraph, undirected } from "../../graphs/digraph.js";
import { searcher } from "../../graphs/paths.js";
import { Budget, MAX_STEPS } from "../budget.js";
import type { FiniteSpace } from "../finite-space.js";
import { MAX_SMALL } from "../limits.js";
import type { Order } from "../order.js";
import { contractible } from "../properties/homotopy.js";
import type { SmallOrder } from "../small-order.js";
import { type HomologyGroup, Resolution } from "./resolution.js";

export type { HomologyGroup };

/** To make room for two complexes, however small they are. */
const SETUP_STEPS = 5000;
/** To find a point below another, and to sort it among the rest. */
const POINT_STEPS = 12;

const OF_A_POINT: HomologyGroup[] = [{ rank: 1, torsion: [] }];

const budgetIn = (outer?: Budget) => new Budget(MAX_STEPS, "the homology", outer);

/**
 * The points from below, in an order that grows one patch: the minimal points breadth first, and every other as soon as
 * it can come. For simplices that is the colexicographic order, in which most of them cancel against a neighbour.
 */
function growingOrder(up: Digraph, down: Digraph): number[] {
  const neighbours = undirected(up);
  /** For each point, the places of those lower covers that have one. */
  const placed = down.lists().map((): number[] => []);
  const isMet = new Uint8Array(up.length);
  const order: number[] = [];
  function grow(minimal: number): void {
    for (const waiting = [minimal]; waiting.length > 0; ) {
      const low = waiting.pop() as number;
      order.push(low);
      const ready = up.list(low).filter((x) => placed[x].push(order.length) === down.degree(x));
      for (const x of ready) placed[x].reverse();
      for (const x of ready.sort((a, b) => compareLists(placed[b], placed[a]))) waiting.push(x);
    }
  }
  for (let start = 0; start < up.length; start++) {
    const queue = isMet[start] ? [] : [start];
    isMet[start] = 1;
    for (const x of queue) {
      if (down.degree(x) === 0) grow(x);
      for (const y of neighbours.list(x)) {
        if (!isMet[y]) queue.push(y);
        isMet[y] = 1;
      }
    }
  }
  return order;
}

/** Pauses after each point. */
function* resolving(up: Digraph, down: Digraph, budget: Budget): Generator<void, Resolution> {
  const lowers = subgraph(down, growingOrder(up, down), perVertex(up));
  const below = searcher(lowers);
  const resolution = new Resolution();
  for (let x = 0; x < lowers.length; x++) {
    let steps = 0;
    for (const low of below(lowers.list(x)).reverse()) {
      steps += POINT_STEPS + lowers.degree(low);
      resolution.below(low);
    }
    budget.spend(steps);
    resolution.addPoint(budget);
    yield;
  }
  return resolution;
}

export function largeHomology(order: Order, outer: Budget): HomologyGroup[] {
  if (order.arcs.length === 0) return [];
  if (order.value(contractible, outer)) return OF_A_POINT;
  const budget = budgetIn(outer);
  budget.spend(SETUP_STEPS);
  const up = order.core(outer).arcs;
  const down = reversed(up);
  // The dual has the same homology, and may be far cheaper. The side that has spent less goes on.
  const [own, dual] = [budgetIn(budget), budgetIn(budget)];
  const sides = [resolving(down, up, dual), resolving(up, down, own)];
  for (;;) {
    const step = sides[Number(own.spent <= dual.spent)].next();
    if (step.done) return step.value.groups(budget);
  }
}

let shared: Resolution | undefined;
/** For each point of `shared`, the mask of those below it. */
const held: number[] = [];
/** For each class of a small core, its number in `shared`. */
const places = new Int32Array(MAX_SMALL);

/**
 * It works on the dual, since the arcs of a small core list all that is above each class. The spaces of a search come
 * in runs that differ only in their last few classes, and the work on the others is kept.
 */
export function smallHomology(order: SmallOrder, outer?: Budget): HomologyGroup[] {
  const { up, size } = order.derived("core");
  if (size <= 1) return size === 0 ? [] : OF_A_POINT;
  const budget = budgetIn(outer);
  shared ??= new Resolution();
  for (let place = 0, left = (1 << size) - 1; left !== 0; place++) {
    let x = lowestBit(left);
    while ((up[x] & left) !== 0) x = lowestBit(up[x] & left);
    left ^= 1 << x;
    places[x] = place;
    let below = 0;
    for (let rest = up[x]; rest !== 0; rest &= rest - 1) below |= 1 << places[lowestBit(rest)];
    if (held[place] === below) continue;
    while (held.length > place) held.pop();
    shared.truncate(place);
    for (let low = place - 1; low >= 0; low--) if ((below >> low) & 1) shared.below(low);
    shared.addPoint(budget);
    held.push(below);
  }
  while (held.length > size) held.pop();
  shared.truncate(size);
  return shared.groups(budget);
}

/** The integral homology groups, by degree, without the zero groups at the end. They are not reduced. */
export function homology(space: FiniteSpace): HomologyGroup[] {
  if (!space?.order?.arcs) throw wrongType(`expected a FiniteSpace, got ${show(space)}`);
  return space.order
    .once(largeHomology)
    .map(({ rank, torsion }) => ({ rank, torsion: [...torsion] }));
}

/** Such as "H0 = Z, H1 = Z^2 + Z/2". */
export function homologyText(groups: readonly HomologyGroup[]): string {
  const texts = groups.map(({ rank, torsion }, k) => {
    const cyclic = [...new Set(torsion)].map((order) => {
      const times = torsion.lastIndexOf(order) - torsion.indexOf(order) + 1;
      return times > 1 ? `(Z/${order})^${times}` : `Z/${order}`;
    });
    const free = rank > 1 ? [`Z^${rank}`] : rank > 0 ? ["Z"] : [];
    return `H${k} = ${[...free, ...cyclic].join(" + ") || 0}`;
  });
  return texts.join(", ") || "all groups are 0";
}
