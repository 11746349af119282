// A diagram with its positions, for SVG and TikZ alike.

import { show, wrongType } from "../base/check.js";
import { pointer } from "../base/pointers.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import type { Witnesses } from "../spaces/witnesses.js";
import { type Diagram, diagramOf } from "./diagram.js";
import {
  type Box,
  boxAround,
  hull,
  NODE_HEIGHT,
  overlap,
  type Path,
  type Position,
} from "./geometry.js";
import { clearPaths } from "./route.js";
import type { Run } from "./symbols.js";
import { runsWidth, textWidth } from "./widths.js";

export const MAX_CLASSES = 200;
export const MAX_EDGES = 600;
const LABEL_LETTERS = 40;

/** Around a component, and between two. */
export const PADDING = 14;

/** A diagram whose vertices have their widths. */
export interface Sized extends Diagram {
  readonly widths: readonly number[];
}

export interface Arrangement {
  readonly centres: readonly Position[];
  /** For each edge, from its lower centre to its upper. Without one, an edge is as straight as it can be. */
  readonly paths?: readonly (Path | undefined)[];
}

export interface Placed extends Arrangement {
  readonly paths: readonly Path[];
}

/** Each path keeps clear of the vertices that it does not end at. */
export interface Layout extends Sized, Placed {
  readonly width: number;
  readonly height: number;
  /** For each component, from its lower left corner. */
  readonly boxes: readonly Box[];
  /** In a picture of several spaces: their names, and the arrows of maps, each with the control point of its curve. */
  readonly titles?: readonly { readonly at: Position; readonly runs: readonly Run[] }[];
  readonly links?: readonly {
    readonly from: number;
    readonly to: number;
    readonly bend: Position;
  }[];
  /** Where this layout's (0, 0) is in the arrangement. */
  readonly origin: Position;
}

export function tooLarge(amount: string, limit: number): RangeError {
  return new RangeError(
    `the space is too large to draw: it has ${amount}, and the limit is ${limit}; ${pointer("dot")}`,
  );
}

/** `measure` gives the width of plain text. */
export function sized(space: FiniteSpace, measure = textWidth, witnesses?: Witnesses): Sized {
  if (typeof space?.classes !== "function")
    throw wrongType(`expected a FiniteSpace, got ${show(space)}`);
  const classes = space.classes().length;
  if (classes > MAX_CLASSES) throw tooLarge(`${classes} classes`, MAX_CLASSES);
  return withWidths(diagramOf(space, LABEL_LETTERS, witnesses), measure);
}

export function withWidths(diagram: Diagram, measure = textWidth): Sized {
  if (diagram.edges.length > MAX_EDGES) throw tooLarge(`${diagram.edges.length} edges`, MAX_EDGES);
  const widths = diagram.vertices.map(({ runs }) =>
    Math.max(NODE_HEIGHT, Math.ceil(runsWidth(runs, measure)) + 10),
  );
  return { ...diagram, widths };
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
  const { centres } = arrangement;
  const paths = clearPaths(centres, widths, edges, arrangement.paths);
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
    // A box that reached into another would seem to hold some of its points.
    boxed:
      diagram.boxed &&
      !boxes.some((box, i) => boxes.slice(0, i).some((other) => overlap(box, other))),
    width,
    height,
    origin: [left, bottom],
    centres: centres.map(moved),
    paths: paths.map((path) => path.map(moved)),
    boxes: boxes.map((box) => ({ ...box, x: box.x - left, y: box.y - bottom })),
  };
}
