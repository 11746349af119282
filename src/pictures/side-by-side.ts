// An example with a map or several spaces. Their Hasse diagrams stand in a row, and a map is a set of dashed arrows.

import { type Example, furtherOf } from "../spaces/example.js";
import { FiniteSpace } from "../spaces/finite-space.js";
import { isMap, markable } from "../spaces/witnesses.js";
import { layOut } from "./arrange.js";
import { plainText } from "./diagram.js";
import {
  boxAround,
  curveOf,
  hull,
  meets,
  NODE_HEIGHT,
  type Position,
  segmentsOf,
} from "./geometry.js";
import type { Layout } from "./layout.js";
import { svgOf } from "./svg.js";
import { type Run, runsOf } from "./symbols.js";
import { printedWidth, tikzOf } from "./tikz.js";
import { textWidth } from "./widths.js";

/** Between two spaces, and below them for their names. */
const GAP = 80;
const TITLE_HEIGHT = 22;
/** How far an arrow's control point may lie to its side, as a share of its length. The gentlest comes first. */
const BENDS = [0.1, -0.1, 0.25, -0.25, 0.4, -0.4, 0.6, -0.6, 0.9, -0.9];
/** Around a vertex that an arrow passes. */
const CLEARANCE = 12;

type Panel = readonly [name: string, space: FiniteSpace];

const mapsOf = ({ witnesses }: Example) =>
  Object.entries(witnesses).flatMap(([name, value]) => (isMap(value) ? [{ name, ...value }] : []));

/** X, each family that is a topology on its points, Y and Z; and a second copy of a space that a map sends to itself. */
export function panelsOf(example: Example): Panel[] {
  const { X, witnesses } = example;
  const topologies = Object.entries(witnesses).flatMap(([name, sets]): Panel[] => {
    try {
      return Array.isArray(sets) && Array.isArray(sets[0])
        ? [[name, FiniteSpace.fromOpens(X.points, sets)]]
        : [];
    } catch {
      return [];
    }
  });
  const panels: Panel[] = [["X", X], ...topologies, ...furtherOf(example)];
  const isOwnCodomain = (name: string) =>
    mapsOf(example).some(({ from, to }) => from === name && to === name);
  return panels.flatMap((panel) => (isOwnCodomain(panel[0]) ? [panel, panel] : [panel]));
}

/** The first that keeps clear of the other vertices, or else the one that meets the fewest. */
function bendFor(
  centres: readonly Position[],
  widths: readonly number[],
  from: number,
  to: number,
): Position {
  const [[x, y], [toX, toY]] = [centres[from], centres[to]];
  const boxes = centres.flatMap((centre, i) =>
    i === from || i === to
      ? []
      : [boxAround(centre, widths[i] + CLEARANCE, NODE_HEIGHT + CLEARANCE)],
  );
  const bends = BENDS.map(
    (share): Position => [(x + toX) / 2 - share * (toY - y), (y + toY) / 2 + share * (toX - x)],
  );
  const hits = bends.map((bend) => {
    const lines = segmentsOf(curveOf(centres[from], bend, centres[to]));
    return boxes.filter((box) => lines.some(([a, b]) => meets(a, b, box))).length;
  });
  return bends[hits.indexOf(Math.min(...hits))];
}

/** A line for each witness, since an arrow between two classes does not say which point goes to which. */
function captionOf(example: Example): Run[][] {
  const braced = (items: readonly Run[][]): Run[] => [
    "{",
    ...items.flatMap((item, i) => [...(i > 0 ? [", "] : []), ...item]),
    "}",
  ];
  const runsFor = (value: string | readonly unknown[]): Run[] =>
    typeof value === "string"
      ? runsOf([value])
      : braced(value.map((member) => runsFor(member as string)));
  return Object.entries(example.witnesses).map(([name, value]) => {
    if (!isMap(value)) return [...runsOf([name]), " = ", ...runsFor(value)];
    const pairs = Object.entries(value.images).map(([x, y]) => [
      ...runsOf([x]),
      " ↦ ",
      ...runsOf([y]),
    ]);
    return [
      ...runsOf([name]),
      ": ",
      ...runsOf([value.from]),
      " → ",
      ...runsOf([value.to]),
      " = ",
      ...braced(pairs),
    ];
  });
}

function layoutFor(example: Example, measure: (text: string) => number): Layout {
  const panels = panelsOf(example);
  const marks = Object.entries(markable(example.witnesses) ?? {});
  const layouts = panels.map(([, space]) => {
    const own = marks.filter(([, value]) =>
      [value].flat().every((name) => space.points.includes(name)),
    );
    return layOut(space, measure, Object.fromEntries(own));
  });
  const before = (i: number, size: (layout: Layout) => number) =>
    layouts.slice(0, i).reduce((sum, layout) => sum + size(layout), 0);
  const [lefts, firsts] = [
    (one: Layout) => one.width + GAP,
    (one: Layout) => one.vertices.length,
  ].map((size) => layouts.map((_, i) => before(i, size)));
  const tallest = Math.max(...layouts.map(({ height }) => height));
  const placed =
    (i: number) =>
    ([x, y]: Position): Position => [x + lefts[i], y + (tallest - layouts[i].height) / 2];
  const centres = layouts.flatMap((layout, i) => layout.centres.map(placed(i)));
  const widths = layouts.flatMap((layout) => layout.widths);
  const vertexOf = (i: number, point: string) =>
    firsts[i] + panels[i][1].classes().findIndex((members) => members.includes(point));
  const pairs = mapsOf(example).flatMap(({ from, to, images }) => {
    const [start, end] = [
      panels.findIndex(([name]) => name === from),
      panels.findLastIndex(([name]) => name === to),
    ];
    return start < 0 || end < 0
      ? []
      : Object.entries(images).map(([x, y]) => [vertexOf(start, x), vertexOf(end, y)]);
  });
  const links = [...new Map(pairs.map((pair) => [String(pair), pair])).values()].map(
    ([from, to]) => ({ from, to, bend: bendFor(centres, widths, from, to) }),
  );
  const curves = links.flatMap(({ from, to, bend }) => curveOf(centres[from], bend, centres[to]));
  const { y: bottom, height } = hull([
    { x: 0, y: 0, width: 0, height: tallest },
    ...curves.map((stop) => boxAround(stop, 0, CLEARANCE)),
  ]);
  const raised = ([x, y]: Position): Position => [x, y - bottom + TITLE_HEIGHT];
  const captionRuns = captionOf(example);
  return {
    vertices: layouts.flatMap((layout) => layout.vertices),
    edges: layouts.flatMap(({ edges }, i) =>
      edges.map(({ low, high }) => ({
        low: low + firsts[i],
        high: high + firsts[i],
        marked: false,
      })),
    ),
    paths: layouts.flatMap(({ paths }, i) => paths.map((path) => path.map(placed(i)).map(raised))),
    centres: centres.map(raised),
    widths,
    links: links.map((link) => ({ ...link, bend: raised(link.bend) })),
    titles: panels.map(([name], i) => ({
      at: [lefts[i] + layouts[i].width / 2, TITLE_HEIGHT / 2],
      runs: runsOf([name]),
    })),
    width: before(layouts.length, ({ width }) => width + GAP) - GAP,
    height: height + TITLE_HEIGHT,
    origin: [0, 0],
    components: [],
    boxes: [],
    boxed: false,
    caption: captionRuns.map(plainText),
    captionRuns,
  };
}

export function sideBySide(example: Example, format: "svg" | "tikz"): string {
  return format === "svg"
    ? svgOf(layoutFor(example, textWidth), false)
    : tikzOf(layoutFor(example, printedWidth), false);
}
