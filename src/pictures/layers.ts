// Places one connected Hasse diagram in layers, with d3-dag.

import {
  coordGreedy,
  coordSimplex,
  decrossTwoLayer,
  graph,
  layeringLongestPath,
  layeringSimplex,
  sugiyama,
} from "d3-dag";

import { GRID, tooLarge } from "./layout.js";

export const GAP = 20;

/** Above so many vertices and bends, linear programs take seconds, and quicker rules serve. */
const OPTIMISED = 260;
const MAX_BENDS = 3000;

/** x runs to the right from 0, and the layers upward from 0. */
export interface Spot {
  readonly x: number;
  readonly layer: number;
}

export interface Layers {
  readonly width: number;
  readonly count: number;
  readonly vertices: readonly Spot[];
  /** For each edge, a spot in each layer from its lower end to its upper. */
  readonly edges: readonly (readonly Spot[])[];
}

export function layersOf(
  widths: readonly number[],
  edges: readonly (readonly [number, number])[],
): Layers {
  const dag = graph<number, undefined>();
  const nodes = widths.map((width) => dag.node(width));
  const links = edges.map(([low, high]) => dag.link(nodes[low], nodes[high], undefined));

  const layering =
    widths.length + edges.length <= 2 * OPTIMISED ? layeringSimplex() : layeringLongestPath();
  layering(dag, (a, b) => (a && b ? 1 : 0));
  const bends = links.reduce(
    (sum, { source, target }) => sum + Math.round(target.y - source.y) - 1,
    0,
  );
  if (bends > MAX_BENDS) throw tooLarge(`${bends} places where an edge passes a layer`, MAX_BENDS);
  const isSmall = widths.length + bends <= OPTIMISED && edges.length <= OPTIMISED;

  const { width, height } = sugiyama()
    .layering(layering)
    .decross(decrossTwoLayer().passes(isSmall ? 24 : 4))
    .coord(isSmall ? coordSimplex() : coordGreedy())
    .nodeSize(({ data }: { data: number }) => [data, 1] as const)
    .gap([GAP + GRID, 0])(dag);
  // Of a picture and its mirror image, the one in which earlier points of a layer are further left.
  const lean = nodes.flatMap((a, i) =>
    nodes.slice(i + 1).map((b) => (a.y === b.y ? Math.sign(b.x - a.x) : 0)),
  );
  const isMirrored = lean.reduce((sum, sign) => sum + sign, 0) < 0;
  const spot = (x: number, y: number): Spot => ({
    x: isMirrored ? width - x : x,
    layer: Math.round(y - 0.5),
  });
  return {
    width,
    count: Math.round(height),
    vertices: nodes.map(({ x, y }) => spot(x, y)),
    edges: links.map(({ points }) => points.map(([x, y]) => spot(x, y))),
  };
}
