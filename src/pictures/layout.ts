// A diagram with its positions, for SVG and TikZ alike. The unit is a pixel for a font of 15, and y runs upward.

import { show } from "../base/check.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { type Diagram, diagramOf } from "./diagram.js";
import { runsOf } from "./symbols.js";
import { runsWidth, textWidth } from "./widths.js";

export const MAX_CLASSES = 200;
export const MAX_EDGES = 600;
const LABEL_LETTERS = 40;

export const NODE_HEIGHT = 30;
/** Around a component, and between two. */
export const PADDING = 14;
/** Every vertex stands on a multiple of this, so that TikZ gets round numbers. */
export const GRID = 10;

export type Position = readonly [x: number, y: number];

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A diagram whose vertices have their widths. */
export interface Sized extends Diagram {
  readonly widths: readonly number[];
}

export interface Arrangement {
  readonly centres: readonly Position[];
  /** For each edge, from below. Its ends lie hidden inside the vertices. Without them, edges are straight. */
  readonly paths?: readonly (readonly Position[])[];
}

export interface Layout extends Sized, Required<Arrangement> {
  readonly width: number;
  readonly height: number;
  /** For each component, from its lower left corner. */
  readonly boxes: readonly Box[];
  /** Where this layout's (0, 0) is in the arrangement. */
  readonly origin: Position;
}

export function tooLarge(amount: string, limit: number): RangeError {
  return new RangeError(
    `the space is too large to draw: it has ${amount}, and the limit is ${limit}; zdim dim --dot has none`,
  );
}

/** `measure` gives the width of plain text. */
export function sized(space: FiniteSpace, measure = textWidth): Sized {
  if (typeof space?.classes !== "function")
    throw new TypeError(`expected a FiniteSpace, got ${show(space)}`);
  const classes = space.classes().length;
  if (classes > MAX_CLASSES) throw tooLarge(`${classes} classes`, MAX_CLASSES);
  const diagram = diagramOf(space, LABEL_LETTERS);
  if (diagram.edges.length > MAX_EDGES) throw tooLarge(`${diagram.edges.length} edges`, MAX_EDGES);
  const widths = diagram.vertices.map(({ names }) =>
    Math.max(NODE_HEIGHT, Math.ceil(runsWidth(runsOf(names), measure)) + 10),
  );
  return { ...diagram, widths };
}

export function boxAround([x, y]: Position, width: number, height: number): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** The least box around some, with a margin. */
export function hull(boxes: readonly Box[], margin = 0): Box {
  if (boxes.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const [x, y] = [
    Math.min(...boxes.map((box) => box.x)) - margin,
    Math.min(...boxes.map((box) => box.y)) - margin,
  ];
  const width = Math.max(...boxes.map((box) => box.x + box.width)) + margin - x;
  return { x, y, width, height: Math.max(...boxes.map((box) => box.y + box.height)) + margin - y };
}

/** Whether a straight line meets a box: whether the parts of it within the box's two ranges overlap. */
export function meets([fromX, fromY]: Position, [toX, toY]: Position, box: Box): boolean {
  const [dx, dy] = [toX - fromX || 1e-9, toY - fromY || 1e-9];
  const [x1, x2] = [(box.x - fromX) / dx, (box.x + box.width - fromX) / dx];
  const [y1, y2] = [(box.y - fromY) / dy, (box.y + box.height - fromY) / dy];
  return (
    Math.max(0, Math.min(x1, x2), Math.min(y1, y2)) <
    Math.min(1, Math.max(x1, x2), Math.max(y1, y2))
  );
}

/** The padded box around a component's vertices and the bends of its edges. */
export function componentBox(
  centres: readonly Position[],
  widths: readonly number[],
  paths: Layout["paths"],
): Box {
  const vertices = centres.map((centre, i) => boxAround(centre, widths[i], NODE_HEIGHT));
  return hull([...vertices, ...paths.flat().map((stop) => boxAround(stop, 0, 0))], PADDING);
}

export function layoutOf(diagram: Sized, arrangement: Arrangement): Layout {
  const { edges, components, widths } = diagram;
  const { centres, paths = edges.map(({ low, high }) => [centres[low], centres[high]]) } =
    arrangement;
  const boxes = components.map((members) =>
    componentBox(
      members.map((x) => centres[x]),
      members.map((x) => widths[x]),
      paths.filter((_, i) => members.includes(edges[i].low)),
    ),
  );
  const { x: left, y: bottom, width, height } = hull(boxes);
  const moved = ([x, y]: Position): Position => [x - left, y - bottom];
  return {
    ...diagram,
    width,
    height,
    origin: [left, bottom],
    centres: centres.map(moved),
    paths: paths.map((path) => path.map(moved)),
    boxes: boxes.map((box) => ({ ...box, x: box.x - left, y: box.y - bottom })),
  };
}

export function snapped(value: number, step = GRID): number {
  // Adding 0 turns −0 into 0.
  return Math.round(value / step) * step + 0;
}

/** A coordinate, to a tenth. */
export function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}
