// Finds positions for a diagram: each component by itself, and then the components in rows.

import type { FiniteSpace } from "../spaces/finite-space.js";
import type { Witnesses } from "../spaces/witnesses.js";
import { annealed } from "./anneal.js";
import { crossingsIn, type Edges, GRID, type Position } from "./geometry.js";
import { layered } from "./layered.js";
import {
  componentBox,
  type Layout,
  layoutOf,
  PADDING,
  type Placed,
  type Sized,
  sized,
} from "./layout.js";

/** Components fill a row of this width before they start another. */
const ROW_WIDTH = 720;

const snappedUp = (value: number) => Math.ceil(value / (2 * GRID)) * 2 * GRID;

/** With no more, a symmetric drawing stays, even if rows could save one. */
const FEW_CROSSINGS = 3;

function arrangePart(widths: readonly number[], edges: Edges): Placed {
  const centres = annealed(widths, edges);
  const straight = centres && { centres, paths: edges.map((ends) => ends.map((x) => centres[x])) };
  const crossings = straight ? crossingsIn(straight.paths) : Infinity;
  if (straight && crossings <= FEW_CROSSINGS) return straight;
  const inRows = layered(widths, edges);
  // With bends, a crossing may hide in a row.
  const isBetter = () =>
    inRows.paths.every(({ length }) => length === 2) && crossingsIn(inRows.paths) < crossings;
  return straight && !isBetter() ? straight : inRows;
}

export function arrange({ edges, components, widths }: Sized): Placed {
  const centres: Position[] = [];
  const paths: Position[][] = [];
  let [left, bottom, top] = [0, 0, 0];
  for (const members of components) {
    const own = [...edges.keys()].filter((i) => members.includes(edges[i].low));
    const pairs = own.map(
      (i) => [members.indexOf(edges[i].low), members.indexOf(edges[i].high)] as const,
    );
    const sizes = members.map((x) => widths[x]);
    const part = arrangePart(sizes, pairs);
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
export function layOut(
  space: FiniteSpace,
  measure?: (text: string) => number,
  witnesses?: Witnesses,
): Layout {
  const diagram = sized(space, measure, witnesses);
  return layoutOf(diagram, arrange(diagram));
}
