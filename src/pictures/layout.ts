// From a space to positions, for SVG and TikZ alike. The unit is a pixel for a font of 15, and y runs upward.

import { show } from "../base/check.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { type Diagram, diagramOf } from "./diagram.js";
import { GAP, layersOf, type Spot, tooLarge } from "./layers.js";

const MAX_CLASSES = 200;
const MAX_EDGES = 600;
const LABEL_LETTERS = 40;

export const FONT_SIZE = 15;
export const NODE_HEIGHT = 30;
/** So far above or below a layer, an edge is clear of its vertices. */
const CLEARANCE = NODE_HEIGHT / 2 + 5;
/** Around a component, and between two. */
const PADDING = 14;
/** Components fill a row of this width before they start another. */
const ROW_WIDTH = 720;

export type Position = readonly [x: number, y: number];

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Layout extends Diagram {
  readonly width: number;
  readonly height: number;
  readonly centres: readonly Position[];
  readonly widths: readonly number[];
  /** For each edge, from below. Its ends lie hidden inside the vertices. */
  readonly paths: readonly (readonly Position[])[];
  /** For each component, from its lower left corner. */
  readonly boxes: readonly Box[];
}

/** Generous for any common font, since none is at hand to measure. */
export function textWidth(text: string): number {
  let ems = 0;
  for (const letter of text.replace(/\p{M}/gu, "")) {
    if (/[ijlI.,:;'!| ()[\]]/.test(letter)) ems += 0.4;
    else if (/[a-z\d]/.test(letter) && !/[mw]/.test(letter)) ems += 0.64;
    else if (/[MWmw@%]/.test(letter)) ems += 1.03;
    else ems += letter < "\u0400" ? 0.84 : letter < "\u2600" ? 1.05 : 1.3;
  }
  return ems * FONT_SIZE;
}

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

/** `measure` gives the width of a label. */
export function layOut(space: FiniteSpace, measure: (label: string) => number): Layout {
  if (typeof space?.classes !== "function")
    throw new TypeError(`expected a FiniteSpace, got ${show(space)}`);
  const classes = space.classes().length;
  if (classes > MAX_CLASSES) throw tooLarge(`${classes} classes`, MAX_CLASSES);
  const diagram = diagramOf(space, LABEL_LETTERS);
  const { vertices, edges, components } = diagram;
  if (edges.length > MAX_EDGES) throw tooLarge(`${edges.length} edges`, MAX_EDGES);

  const widths = vertices.map(({ label }) => Math.max(NODE_HEIGHT, Math.ceil(measure(label)) + 10));
  const centres: Position[] = [];
  const paths: Position[][] = [];
  const boxes: Box[] = [];
  let [left, bottom, top] = [0, 0, 0];
  for (const members of components) {
    const own = [...edges.keys()].filter((i) => members.includes(edges[i].low));
    const layers = layersOf(
      members.map((x) => widths[x]),
      own.map((i) => [members.indexOf(edges[i].low), members.indexOf(edges[i].high)]),
    );
    // Wide diagrams get taller layers, which keeps their edges apart.
    const reach = Math.max(
      0,
      ...layers.edges.flatMap((spots) =>
        spots.slice(1).map(({ x }, i) => Math.abs(x - spots[i].x)),
      ),
    );
    const pitch = Math.round(
      Math.max(68, Math.min(reach / 2.2, (1.15 * layers.width) / layers.count, 220)),
    );
    if (left > 0 && left + layers.width > ROW_WIDTH) [left, bottom] = [0, top + PADDING];
    const place = ({ x, layer }: Spot): Position => [
      left + PADDING + x,
      bottom + PADDING + NODE_HEIGHT / 2 + layer * pitch,
    ];
    for (const [i, x] of members.entries()) centres[x] = place(layers.vertices[i]);
    for (const [i, spots] of layers.edges.entries()) {
      const { low, high } = edges[own[i]];
      const sizes = spots.map((_, k) =>
        k === 0 ? widths[low] : k === spots.length - 1 ? widths[high] : 0,
      );
      paths[own[i]] = route(spots.map(place), sizes, (y, from, to) =>
        members.some((x) => x !== low && x !== high && touches(centres[x], widths[x], y, from, to)),
      );
    }
    const height = (layers.count - 1) * pitch + NODE_HEIGHT + 2 * PADDING;
    boxes.push({ x: left, y: bottom, width: layers.width + 2 * PADDING, height });
    left += layers.width + 3 * PADDING;
    top = Math.max(top, bottom + height);
  }
  const width = Math.max(0, ...boxes.map((box) => box.x + box.width));
  return { ...diagram, width, height: top, centres, widths, paths, boxes };
}

/** A coordinate, to a tenth. */
export function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}
