// The Kolmogorov quotient of a preorder, and what the dimensions need to know of it.
// Classes are numbered from the top down: every arc leads to a lower number.

import { bitCount, lowestBit } from "../math/bits.js";
import { type Digraph, emptyLists, strongComponents } from "./digraph.js";

export interface Quotient {
  readonly classOf: readonly number[];
  /** The points of each class, in rising order. */
  readonly classes: Digraph;
  /** Arcs to higher classes, without repeats. They generate the order. */
  readonly up: Digraph;
}

export function quotientOf(arcs: Digraph): Quotient {
  const { componentOf: classOf, count } = strongComponents(arcs);
  const classes = emptyLists(count);
  for (let point = 0; point < arcs.length; point++) classes[classOf[point]].push(point);
  const up = emptyLists(count);
  const lastSeenFrom = classes.map(() => -1);
  for (let low = 0; low < count; low++) {
    for (const point of classes[low]) {
      for (const head of arcs[point]) {
        const high = classOf[head];
        if (high === low || lastSeenFrom[high] === low) continue;
        lastSeenFrom[high] = low;
        up[low].push(high);
      }
    }
  }
  return { classOf, classes, up };
}

/** The most steps in a chain; −1 for the empty order. Cost: O(arcs). */
export function height(up: Digraph): number {
  const steps: number[] = [];
  let most = -1;
  for (const heads of up) {
    let longest = 0;
    for (const high of heads) longest = Math.max(longest, steps[high] + 1);
    steps.push(longest);
    most = Math.max(most, longest);
  }
  return most;
}

/**
 * Finds which of the rising `targets` lie above each class, 32 targets at a time, so that memory
 * stays linear. `visit` gets the first target's index and two bit sets: those at or above the
 * class, and those at least two arcs above it. Cost: O(arcs · targets / 32).
 */
function spread(
  up: Digraph,
  targets: readonly number[],
  visit: (low: number, first: number, reached: number, distant: number) => void,
): void {
  const own = up.map(() => 0);
  const higher = up.map(() => 0);
  for (let first = 0; first < targets.length; first += 32) {
    own.fill(0);
    higher.fill(0);
    for (let i = first; i < Math.min(first + 32, targets.length); i++) own[targets[i]] = 1 << i;
    for (let low = targets[first]; low < up.length; low++) {
      let near = 0;
      let distant = 0;
      for (const high of up[low]) {
        near |= own[high];
        distant |= higher[high];
      }
      higher[low] = near | distant;
      if (near | distant | own[low]) visit(low, first, near | distant | own[low], distant);
    }
  }
}

export function maximalClasses(up: Digraph): number[] {
  return up.map((_, own) => own).filter((own) => up[own].length === 0);
}

/** For each class, the number of maximal classes at or above it. */
export function maximaAbove(up: Digraph): number[] {
  const counts = up.map(() => 0);
  spread(up, maximalClasses(up), (low, _, reached) => {
    counts[low] += bitCount(reached);
  });
  return counts;
}

/** The arcs of the Hasse diagram: those that no longer path implies. */
export function coveringArcs(up: Digraph): Digraph {
  const covers = emptyLists(up.length);
  const all = up.map((_, own) => own);
  spread(up, all, (low, first, reached, distant) => {
    for (let rest = reached & ~distant; rest !== 0; rest &= rest - 1) {
      const high = first + lowestBit(rest);
      if (high !== low) covers[low].push(high);
    }
  });
  return covers;
}
