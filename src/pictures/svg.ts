// The Hasse diagram as SVG. It brings its own white ground, so it reads on any page. Its looks are
// attributes, which a page's style sheet can override through the classes.

import { curveOf, NODE_HEIGHT, type Position, rounded } from "./geometry.js";
import { DOT_RADIUS, type JournalFigure, journalFigure } from "./journal.js";
import type { Layout } from "./layout.js";
import { type Attributes, element, runsMarkup, svgDocument } from "./markup.js";
import { FONT_SIZE, runsWidth } from "./widths.js";

const INK = "#1c1917";
const MARK = "#c2410c";
const MAP = "#1d4ed8";
const TINT = "#ffedd5";
const MARGIN = 10;
const CAPTION_SIZE = 13;
const LINE_HEIGHT = 19;
/** From the middle of a line of text. */
const BASELINE = 0.3 * FONT_SIZE;
/** From a maximal class to its second border. */
const RING = 3.5;

const classList = (flags: Record<string, boolean>) =>
  Object.keys(flags)
    .filter((name) => flags[name])
    .join(" ");

function vertexElement({ vertices, centres, widths, height }: Layout, i: number): string {
  const { runs, maximal, isEvidence, chosen } = vertices[i];
  const marked = vertices[i].marked || chosen;
  const [x, y] = [centres[i][0], height - centres[i][1]];
  const stroke = marked || isEvidence ? MARK : INK;
  const outline = (grown: number, attributes: Attributes) => {
    const [width, tall] = [widths[i] + 2 * grown, NODE_HEIGHT + 2 * grown];
    return element("rect", {
      x: x - width / 2,
      y: y - tall / 2,
      width,
      height: tall,
      rx: tall / 2,
      stroke,
      ...attributes,
    });
  };
  const parts = [
    maximal ? outline(RING, { class: "ring", fill: "#fff", "stroke-width": marked ? 2 : 1 }) : "",
    outline(0, {
      class: "body",
      fill: isEvidence ? MARK : marked ? TINT : "#fff",
      "stroke-width": 1.2,
    }),
    element("text", { x, y: y + BASELINE, fill: isEvidence ? "#fff" : INK }, runsMarkup(runs)),
  ];
  return element(
    "g",
    {
      class: classList({ point: true, maximal, marked, witness: isEvidence, chosen }),
      "data-class": i,
    },
    parts.join(""),
  );
}

const pointsOf = (path: readonly Position[], top: number) =>
  path.map(([x, y]) => `${rounded(x)},${rounded(top - y)}`).join(" ");

const ARROWHEAD = { length: 9, halfWidth: 3.2 };

/** Its tip is where a line from some place meets the round outline of a vertex. */
function arrowhead(layout: Layout, [fromX, fromY]: Position, vertex: number, fill: string): string {
  const { centres, widths, vertices, height } = layout;
  const [x, y] = centres[vertex];
  const radius = NODE_HEIGHT / 2 + (vertices[vertex].maximal ? RING : 0);
  const span = Math.hypot(fromX - x, fromY - y);
  const [dx, dy] = [(fromX - x) / span, (fromY - y) / span];
  const straight = (widths[vertex] - NODE_HEIGHT) / 2;
  let tip = 0;
  while (Math.hypot(Math.max(0, Math.abs(tip * dx) - straight), tip * dy) < radius) tip += 0.5;
  const at = (back: number, aside: number): Position => [
    x + back * dx - aside * dy,
    y + back * dy + aside * dx,
  ];
  const { length, halfWidth } = ARROWHEAD;
  const corners = [at(tip, 0), at(tip + length, halfWidth), at(tip + length, -halfWidth)];
  return element("polygon", { class: "arrowhead", points: pointsOf(corners, height), fill });
}

/** The last place on a curve that leaves room for an arrowhead. */
function outside(curve: readonly Position[]): Position {
  const [x, y] = curve[curve.length - 1];
  return (
    curve.findLast(
      (stop) => Math.hypot(stop[0] - x, stop[1] - y) > NODE_HEIGHT / 2 + ARROWHEAD.length,
    ) ?? curve[0]
  );
}

/** The boxes, edges and vertices. y runs down from the layout's top. */
export function diagramElements(layout: Layout): string[] {
  const { edges, paths, boxes, boxed, centres, height: top, links = [], titles = [] } = layout;
  const curves = links.map(({ from, to, bend }) => curveOf(centres[from], bend, centres[to]));
  const dashed = {
    class: "map",
    fill: "none",
    stroke: MAP,
    "stroke-width": 1.2,
    "stroke-dasharray": "5 4",
  };
  const frames = (boxed ? boxes : []).map((box) =>
    element("rect", {
      class: "component",
      ...box,
      y: top - box.y - box.height,
      rx: 14,
      fill: "none",
      stroke: "#78716c",
      "stroke-dasharray": "5 4",
    }),
  );
  const lines = edges.map(({ low, high, marked }, i) =>
    element("polyline", {
      class: classList({ edge: true, marked }),
      "data-low": low,
      "data-high": high,
      points: pointsOf(paths[i], top),
      fill: "none",
      stroke: marked ? MARK : "#57534e",
      "stroke-width": marked ? 2.6 : 1.1,
    }),
  );
  return [
    ...frames,
    ...curves.map((curve) => element("polyline", { ...dashed, points: pointsOf(curve, top) })),
    // Marked edges are drawn over the others.
    ...lines.filter((_, i) => !edges[i].marked),
    ...lines.filter((_, i) => edges[i].marked),
    ...layout.vertices.map((_, i) => vertexElement(layout, i)),
    ...(layout.hasArrows ? edges : []).map(({ high }, i) =>
      arrowhead(layout, paths[i].at(-2) as Position, high, INK),
    ),
    ...curves.map((curve, i) => arrowhead(layout, outside(curve), links[i].to, MAP)),
    ...titles.map(({ at: [x, y], runs }) =>
      element("text", { class: "title", x, y: top - y + BASELINE, fill: INK }, runsMarkup(runs)),
    ),
  ];
}

function markedSvg(layout: Layout): string {
  const { caption, captionRuns, height: top } = layout;
  const inner = Math.max(
    layout.width,
    ...captionRuns.map((line) => (runsWidth(line) * CAPTION_SIZE) / FONT_SIZE),
  );
  const [width, height] = [
    Math.ceil(inner) + 2 * MARGIN,
    top + caption.length * LINE_HEIGHT + 2 * MARGIN + 4,
  ];
  const words = captionRuns.map((line, i) =>
    element(
      "text",
      {
        class: "caption",
        x: layout.width / 2,
        y: top + (i + 1) * LINE_HEIGHT,
        "font-size": CAPTION_SIZE,
        fill: INK,
      },
      runsMarkup(line, CAPTION_SIZE),
    ),
  );
  const view = { x: (layout.width - width) / 2, y: -MARGIN, width, height };
  return svgDocument(
    view,
    layout.hasArrows
      ? `Implications. ${caption.join(" ")}`
      : `Hasse diagram. ${caption.join(": ")}`,
    [...diagramElements(layout), ...words],
  );
}

/** The edges, and the dots with their names. y runs down from `top`. */
export function plainElements(
  layout: Layout,
  { centres, paths, labels }: JournalFigure,
  top: number,
): string[] {
  const lines = paths.map((path, i) =>
    element("polyline", {
      class: "edge",
      "data-low": layout.edges[i].low,
      "data-high": layout.edges[i].high,
      points: pointsOf(path, top),
      fill: "none",
      stroke: "#000",
      "stroke-width": 1,
    }),
  );
  const points = labels.map(({ box, angle }, i) => {
    // A name starts at the side that faces its dot, whatever its true width.
    const across = 0.5 - Math.round(Math.cos((angle * Math.PI) / 180)) / 2;
    const place = {
      x: box.x + across * box.width,
      y: top - box.y - box.height / 2 + BASELINE,
      "text-anchor": ["start", "middle", "end"][2 * across],
    };
    const { chosen } = layout.vertices[i];
    const looks: Attributes = chosen
      ? { r: DOT_RADIUS + 1.5, fill: "#fff", stroke: "#000", "stroke-width": 1.5 }
      : { r: DOT_RADIUS };
    const dot = element("circle", {
      class: "body",
      cx: centres[i][0],
      cy: top - centres[i][1],
      ...looks,
    });
    return element(
      "g",
      { class: classList({ point: true, chosen }), "data-class": i },
      dot + element("text", place, runsMarkup(layout.vertices[i].runs)),
    );
  });
  return [...lines, ...points];
}

function plainSvg(layout: Layout): string {
  const plain = journalFigure(layout);
  const { bounds } = plain;
  return svgDocument(
    { ...bounds, y: 0, width: bounds.width || 1, height: bounds.height || 1 },
    "Hasse diagram",
    plainElements(layout, plain, bounds.y + bounds.height),
  );
}

export function svgOf(layout: Layout, plain: boolean): string {
  return plain ? plainSvg(layout) : markedSvg(layout);
}
