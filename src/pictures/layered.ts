// The arrangement of one large component: in layers, with edges that bend around the vertices.

import { GAP, layersOf, type Spot } from "./layers.js";
import { type Arrangement, NODE_HEIGHT, type Position, snapped } from "./layout.js";

/** So far above or below a layer, an edge is clear of its vertices. */
const CLEARANCE = NODE_HEIGHT / 2 + 5;

/**
 * A path through stops that are so wide. A flat edge gets a corner where it leaves a layer, if it
 * would otherwise run behind a neighbour in that layer.
 */
function route(
  stops: readonly Position[],
  widths: readonly number[],
  isTaken: (y: number, from: number, to: number) => boolean,
): Position[] {
  const path: Position[] = [];
  for (let i = 1; i < stops.length; i++) {
    const [[fromX, fromY], [toX, toY]] = [stops[i - 1], stops[i]];
    const side = Math.sign(toX - fromX);
    // In a long label an edge starts nearer to the end that it heads for.
    const [fromShift, toShift] = [widths[i - 1], widths[i]].map((width) =>
      Math.min(Math.max(0, width - NODE_HEIGHT) / 2, Math.abs(toX - fromX) / 4),
    );
    const [x1, x2] = [fromX + side * fromShift, toX - side * toShift];
    const drift = (Math.abs(x2 - x1) * CLEARANCE) / (toY - fromY);
    const [fromRoom, toRoom] = [widths[i - 1], widths[i]].map(
      (width) => Math.min(width, NODE_HEIGHT) / 2 + GAP / 2,
    );
    if (i === 1) path.push([x1, fromY]);
    if (drift > fromRoom && isTaken(fromY, x1 + side * fromRoom, x1 + side * drift))
      path.push([x1 + side * fromRoom, fromY + CLEARANCE]);
    if (drift > toRoom && isTaken(toY, x2 - side * toRoom, x2 - side * drift))
      path.push([x2 - side * toRoom, toY - CLEARANCE]);
    path.push([x2, toY]);
  }
  return path;
}

/** Whether a vertex stands in the layer at height y, between two x in either order. */
function touches([x, own]: Position, width: number, y: number, from: number, to: number): boolean {
  return own === y && x + width / 2 > Math.min(from, to) && x - width / 2 < Math.max(from, to);
}

export function layered(
  widths: readonly number[],
  edges: readonly (readonly [number, number])[],
): Required<Arrangement> {
  const layers = layersOf(widths, edges);
  // Wide diagrams get taller layers, which keeps their edges apart.
  const reach = Math.max(
    0,
    ...layers.edges.flatMap((spots) => spots.slice(1).map(({ x }, i) => Math.abs(x - spots[i].x))),
  );
  const pitch = snapped(
    Math.max(70, Math.min(reach / 2.2, (1.15 * layers.width) / layers.count, 220)),
  );
  // From the middle, so that rounding keeps a symmetry.
  const place = ({ x, layer }: Spot): Position => {
    const offset = x - layers.width / 2;
    return [Math.sign(offset) * snapped(Math.abs(offset) + 0.01), layer * pitch];
  };
  const centres = layers.vertices.map(place);
  const paths = layers.edges.map((spots, i) => {
    const [low, high] = edges[i];
    const sizes = spots.map((_, k) =>
      k === 0 ? widths[low] : k === spots.length - 1 ? widths[high] : 0,
    );
    return route(spots.map(place), sizes, (y, from, to) =>
      centres.some(
        (centre, x) => x !== low && x !== high && touches(centre, widths[x], y, from, to),
      ),
    );
  });
  return { centres, paths };
}
