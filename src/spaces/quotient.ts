// The Kolmogorov quotient of a preorder.
// Classes are numbered from the top down: every arc leads to a lower number.

import {
  Arcs,
  type Digraph,
  grouped,
  perVertex,
  Rows,
  reversed,
  verticesWhere,
} from "../graphs/digraph.js";
import { strongComponents } from "../graphs/paths.js";
import { coveringArcs } from "../graphs/reach.js";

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

export function minimalClasses(up: Digraph): number[] {
  const isAbove = new Uint8Array(up.length);
  for (const high of up.heads) isAbove[high] = 1;
  return verticesWhere(up, (own) => isAbove[own] === 0);
}

/** The Hasse diagram on the first points of the classes. Each point's covers are rising. */
export function hasseArcs(quotient: Quotient): Digraph {
  const down = new Arcs();
  coveringArcs(quotient.up).eachArc((low, high) =>
    down.add(firstOf(quotient, high), firstOf(quotient, low)),
  );
  return reversed(down.digraph(quotient.classOf.length));
}

/** Adds a cycle through each class of several points. `numberOf` gives −1 for a point to leave out. */
export function addCycles(
  arcs: Arcs,
  { classes }: Quotient,
  numberOf = (point: number) => point,
): void {
  for (const own of verticesWhere(classes, (other) => classes.degree(other) > 1)) {
    const members = classes
      .list(own)
      .map(numberOf)
      .filter((x) => x >= 0);
    if (members.length > 1)
      for (const [i, x] of members.entries()) arcs.add(x, members.at(i - 1) as number);
  }
}
