// The Kolmogorov quotient of a preorder.
// Classes are numbered from the top down: every arc leads to a lower number.

import {
  append,
  type Digraph,
  emptyLists,
  perVertex,
  strongComponents,
  verticesWhere,
} from "./digraph.js";

export interface Quotient {
  readonly classOf: Int32Array;
  /** The points of each class, in rising order. */
  readonly classes: Digraph;
  /** Arcs to higher classes, without repeats. They generate the order. */
  readonly up: Digraph;
}

export function quotientOf(arcs: Digraph): Quotient {
  const { componentOf: classOf, count } = strongComponents(arcs);
  const classes = emptyLists(count);
  for (let point = 0; point < arcs.length; point++) append(classes, classOf[point], point);
  const up = emptyLists(count);
  const lastSeenFrom = perVertex(classes, -1);
  for (let low = 0; low < count; low++) {
    for (const point of classes[low]) {
      for (const head of arcs[point]) {
        const high = classOf[head];
        if (high === low || lastSeenFrom[high] === low) continue;
        lastSeenFrom[high] = low;
        append(up, low, high);
      }
    }
  }
  return { classOf, classes, up };
}

export function maximalClasses(up: Digraph): number[] {
  return verticesWhere(up, (own) => up[own].length === 0);
}
