// Finds positions for a diagram: each component by itself, and then the components in rows.

import type { FiniteSpace } from "../spaces/finite-space.js";
import { byHand } from "./by-hand.js";
import { layered } from "./layered.js";
import {
  type Arrangement,
  componentBox,
  GRID,
  type Layout,
  layoutOf,
  PADDING,
  type Position,
  type Sized,
  sized,
} from "./layout.js";

/** Components fill a row of this width before they start another. */
const ROW_WIDTH = 720;

const snappedUp = (value: number) => Math.ceil(value / (2 * GRID)) * 2 * GRID;

export function arrange({ edges, components, widths }: Sized): Required<Arrangement> {
  const centres: Position[] = [];
  const paths: Position[][] = [];
  let [left, bottom, top] = [0, 0, 0];
  for (const members of components) {
    const own = [...edges.keys()].filter((i) => members.includes(edges[i].low));
    const pairs = own.map(
      (i) => [members.indexOf(edges[i].low), members.indexOf(edges[i].high)] as const,
    );
    const sizes = members.map((x) => widths[x]);
    const spots = byHand(sizes, pairs);
    const part = spots
      ? { centres: spots, paths: pairs.map((ends) => ends.map((x) => spots[x])) }
      : layered(sizes, pairs);
    const box = componentBox(part.centres, sizes, part.paths);
    if (left > 0 && left + box.width > ROW_WIDTH) [left, bottom] = [0, top + PADDING];
    const [dx, dy] = [snappedUp(left - box.x), snappedUp(bottom - box.y)];
    const moved = ([x, y]: Position): Position => [x + dx, y + dy];
    for (const [i, x] of members.entries()) centres[x] = moved(part.centres[i]);
    for (const [i, edge] of own.entries()) paths[edge] = part.paths[i].map(moved);
    left = box.x + dx + box.width + PADDING;
    top = Math.max(top, box.y + dy + box.height);
  }
  return { centres, paths };
}

/** `measure` gives the width of plain text. */
export function layOut(space: FiniteSpace, measure?: (text: string) => number): Layout {
  const diagram = sized(space, measure);
  return layoutOf(diagram, arrange(diagram));
}
