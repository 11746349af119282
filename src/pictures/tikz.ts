// The Hasse diagram as a tikzpicture that needs no TikZ library.

import type { FiniteSpace } from "../spaces/finite-space.js";
import { latexText, printedText } from "./latex-text.js";
import { layOut, NODE_HEIGHT, type Position, textWidth } from "./layout.js";

/** Coordinates are in em, so the picture grows with the font. So many pixels make one. */
const EM = 16;

const length = (pixels: number) => Number((pixels / EM).toFixed(2));
const at = ([x, y]: Position) => `(${length(x)},${length(y)})`;

const STYLES = [
  "x=1em, y=1em",
  `zdim point/.style={draw=black, fill=white, text=black, rounded corners=${length(NODE_HEIGHT / 2 - 1)}em, minimum size=${length(NODE_HEIGHT)}em, inner xsep=0.3em, inner ysep=0pt}`,
  "zdim maximal/.style={double=white, double distance=1.2pt}",
  "zdim marked/.style={draw=orange!60!red!80!black, fill=orange!15, thick}",
  "zdim witness/.style={draw=orange!60!red!80!black, fill=orange!60!red!80!black, text=white}",
  "zdim edge/.style={line join=round}",
  "zdim marked edge/.style={zdim edge, draw=orange!60!red!80!black, very thick}",
  "zdim component/.style={draw=gray, dashed, rounded corners=0.8em}",
  "zdim caption/.style={below, align=center, font=\\small}",
];

/** The Hasse diagram of a space of up to 200 classes, to paste into a LaTeX document. */
export function toTikz(space: FiniteSpace): string {
  const layout = layOut(space, (label) => textWidth(printedText(label)));
  const { vertices, centres, widths, edges, paths, boxes, boxed, caption } = layout;
  const frames = (boxed ? boxes : []).map(
    ({ x, y, width, height }) =>
      `\\draw[zdim component] ${at([x, y])} rectangle ${at([x + width, y + height])};`,
  );
  const nodes = vertices.map(({ label, maximal, marked, witness }, i) => {
    const styles = [
      "zdim point",
      maximal && "zdim maximal",
      marked && "zdim marked",
      witness && "zdim witness",
    ];
    if (widths[i] > NODE_HEIGHT) styles.push(`minimum width=${length(widths[i])}em`);
    return `\\node[${styles.filter(Boolean).join(", ")}] at (p${i}) {${latexText(label)}};`;
  });
  // An edge that ends at a centre names it, so that moving one coordinate moves the edges too.
  const lines = edges.map(({ low, high, marked }, i) => {
    const stops = paths[i].map((stop) => {
      const end = [low, high].find((x) => at(centres[x]) === at(stop));
      return end === undefined ? at(stop) : `(p${end})`;
    });
    return `\\draw[zdim ${marked ? "marked edge" : "edge"}] ${stops.join(" -- ")};`;
  });
  const body = [
    ...centres.map((centre, i) => `\\coordinate (p${i}) at ${at(centre)};`),
    ...frames,
    ...lines,
    ...nodes,
    `\\node[zdim caption] at ${at([layout.width / 2, 0])} {${caption.map(latexText).join(" \\\\{} ")}};`,
  ];
  return [
    "\\begin{tikzpicture}[",
    ...STYLES.map((style) => `  ${style},`),
    "]",
    ...body.map((line) => `  ${line}`),
    "\\end{tikzpicture}",
  ].join("\n");
}
