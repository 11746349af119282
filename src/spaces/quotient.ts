// The Kolmogorov quotient of a preorder.
// Classes are numbered from the top down: every arc leads to a lower number.

import { type Digraph, grouped, perVertex, Rows, verticesWhere } from "./digraph.js";
import { strongComponents } from "./paths.js";

export interface Quotient {
  readonly classOf: Int32Array;
  /** The points of each class, in rising order. */
  readonly classes: Digraph;
  /** Arcs to higher classes, without repeats. They generate the order. */
  readonly up: Digraph;
}

export function quotientOf(arcs: Digraph): Quotient {
  const { componentOf: classOf, count } = strongComponents(arcs);
  const classes = grouped(classOf, count);
  const up = new Rows();
  const lastSeenFrom = perVertex(classes, -1);
  for (let low = 0; low < count; low++) {
    for (let member = classes.starts[low]; member < classes.starts[low + 1]; member++) {
      const point = classes.heads[member];
      for (let arc = arcs.starts[point]; arc < arcs.starts[point + 1]; arc++) {
        const high = classOf[arcs.heads[arc]];
        if (high === low || lastSeenFrom[high] === low) continue;
        lastSeenFrom[high] = low;
        up.add(high);
      }
    }
    up.endRow();
  }
  return { classOf, classes, up: up.digraph() };
}

/** The point after which a class is named. */
export function firstOf({ classes }: Quotient, own: number): number {
  return classes.heads[classes.starts[own]];
}

export function maximalClasses(up: Digraph): number[] {
  return verticesWhere(up, (own) => up.degree(own) === 0);
}
