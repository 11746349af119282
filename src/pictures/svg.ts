// The Hasse diagram as SVG. It brings its own white ground, so it reads on any page. Its looks are
// attributes, which a page's style sheet can override through the classes.

import type { FiniteSpace } from "../spaces/finite-space.js";
import { FONT_SIZE, type Layout, layOut, NODE_HEIGHT, rounded, textWidth } from "./layout.js";

const INK = "#1c1917";
const MARK = "#c2410c";
const TINT = "#ffedd5";
const MARGIN = 10;
const CAPTION_SIZE = 13;
const LINE_HEIGHT = 19;
/** From a maximal class to its second border. */
const RING = 3.5;

type Attributes = Readonly<Record<string, string | number>>;

function escaped(text: string): string {
  return text.replace(
    /[<>&"]/g,
    (letter) => `&${{ "<": "lt", ">": "gt", "&": "amp" }[letter] ?? "quot"};`,
  );
}

/** `content` is markup. */
function element(name: string, attributes: Attributes, content?: string): string {
  const list = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`,
  );
  return `<${name}${list.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

const classList = (flags: Record<string, boolean>) =>
  Object.keys(flags)
    .filter((name) => flags[name])
    .join(" ");

function vertexElement({ vertices, centres, widths, height }: Layout, i: number): string {
  const { label, maximal, marked, witness } = vertices[i];
  const [x, y] = [centres[i][0], height - centres[i][1]];
  const stroke = marked || witness ? MARK : INK;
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
      fill: witness ? MARK : marked ? TINT : "#fff",
      "stroke-width": 1.2,
    }),
    element("text", { x, y: y + 0.34 * FONT_SIZE, fill: witness ? "#fff" : INK }, escaped(label)),
  ];
  return element(
    "g",
    { class: classList({ point: true, maximal, marked, witness }), "data-class": i },
    parts.join(""),
  );
}

/** The Hasse diagram of a space of up to 200 classes, as an SVG document. */
export function toSvg(space: FiniteSpace): string {
  const layout = layOut(space, textWidth);
  const { edges, paths, boxes, boxed, caption, height: top } = layout;
  const inner = Math.max(
    layout.width,
    ...caption.map((line) => (textWidth(line) * CAPTION_SIZE) / FONT_SIZE),
  );
  const [width, height] = [
    Math.ceil(inner) + 2 * MARGIN,
    top + caption.length * LINE_HEIGHT + 2 * MARGIN + 4,
  ];
  const left = (layout.width - width) / 2;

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
      points: paths[i].map(([x, y]) => `${rounded(x)},${rounded(top - y)}`).join(" "),
      fill: "none",
      stroke: marked ? MARK : "#57534e",
      "stroke-width": marked ? 2.6 : 1.1,
    }),
  );
  const words = caption.map((line, i) =>
    element(
      "text",
      {
        class: "caption",
        x: layout.width / 2,
        y: top + (i + 1) * LINE_HEIGHT,
        "font-size": CAPTION_SIZE,
        fill: INK,
      },
      escaped(line),
    ),
  );
  const content = [
    element("rect", { class: "ground", x: left, y: -MARGIN, width, height, rx: 8, fill: "#fff" }),
    ...frames,
    // Marked edges are drawn over the others.
    ...lines.filter((_, i) => !edges[i].marked),
    ...lines.filter((_, i) => edges[i].marked),
    ...layout.vertices.map((_, i) => vertexElement(layout, i)),
    ...words,
  ];
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `${rounded(left)} ${-MARGIN} ${width} ${height}`,
    role: "img",
    "aria-label": `Hasse diagram. ${caption.join(": ")}`,
    "font-family": "Helvetica, Arial, sans-serif",
    "font-size": FONT_SIZE,
    "text-anchor": "middle",
    "stroke-linejoin": "round",
  };
  return element("svg", root, `\n${content.join("\n")}\n`);
}
