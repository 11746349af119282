// The Hasse diagram as a tikzpicture that needs no TikZ library.

import { NODE_HEIGHT, type Position } from "./geometry.js";
import { journalFigure, NEAR } from "./journal.js";
import { latexRuns, printedText } from "./latex-text.js";
import type { Layout } from "./layout.js";
import { textWidth } from "./widths.js";

/** Lengths are in em, so the picture grows with the font. So many pixels make one. */
const EM = 16;
/** The pixels in a unit of the coordinates. */
const UNIT = 40;

const short = (value: number) => Number(value.toFixed(2));
const length = (pixels: number) => short(pixels / EM);
const units = (scale: number) => `x=${length(scale * UNIT)}em, y=${length(scale * UNIT)}em`;

export const printedWidth = (text: string) => textWidth(printedText(text));

const PLAIN_STYLES = [
  "zdim point/.style={circle, fill=black, inner sep=0pt, minimum size=0.36em}",
  "every label/.append style={rectangle, fill=none, inner sep=0.2em}",
  "zdim edge/.style={line join=round}",
];

const CHOSEN_STYLE = "zdim chosen/.style={draw=black, thick, fill=white, minimum size=0.6em}";

const MAP_STYLE = "zdim map/.style={-stealth, dashed, draw=blue!70!black}";

const STYLES = [
  `zdim point/.style={circle, draw=black, fill=white, text=black, minimum size=${length(NODE_HEIGHT)}em, inner sep=0pt}`,
  `zdim wide/.style={rectangle, rounded corners=${length(NODE_HEIGHT / 2 - 1)}em, inner xsep=0.3em}`,
  "zdim maximal/.style={double=white, double distance=1.2pt}",
  "zdim marked/.style={draw=orange!60!red!80!black, fill=orange!15, thick}",
  "zdim witness/.style={draw=orange!60!red!80!black, fill=orange!60!red!80!black, text=white}",
  "zdim edge/.style={line join=round}",
  "zdim marked edge/.style={zdim edge, draw=orange!60!red!80!black, very thick}",
  "zdim component/.style={draw=gray, dashed, rounded corners=0.8em}",
  "zdim caption/.style={below, align=center, font=\\small}",
];

/** Counted from the lowest and the leftmost vertex, whose coordinates are then round. */
function coordinates({ centres }: Layout): (position: Position) => string {
  const [left, bottom] = [0, 1].map((axis) =>
    centres.length > 0 ? Math.min(...centres.map((centre) => centre[axis])) : 0,
  );
  return ([x, y]) => `(${short((x - left) / UNIT)},${short((y - bottom) / UNIT)})`;
}

/** An edge joins two names, and its bends count from the lower one, so it moves with them. */
function edgeLines({ edges, paths, centres }: Layout, isPlain: boolean): string[] {
  return edges.map(({ low, high, marked }, i) => {
    const bends = paths[i].slice(1, -1).map(([x, y]) => {
      const [dx, dy] = [x - centres[low][0], y - centres[low][1]].map((offset) =>
        short(offset / UNIT),
      );
      return `([shift={(${dx},${dy})}]p${low}.center)`;
    });
    return `\\draw[zdim ${marked && !isPlain ? "marked edge" : "edge"}] ${[`(p${low})`, ...bends, `(p${high})`].join(" -- ")};`;
  });
}

function picture(styles: readonly string[], body: readonly string[]): string {
  return [
    "\\begin{tikzpicture}[",
    ...styles.map((style) => `  ${style},`),
    "]",
    ...body.map((line) => `  ${line}`),
    "\\end{tikzpicture}",
  ].join("\n");
}

function markedTikz(layout: Layout): string {
  const { vertices, centres, widths, boxes, boxed, captionRuns, links = [], titles = [] } = layout;
  const at = coordinates(layout);
  const frames = (boxed ? boxes : []).map(
    ({ x, y, width, height }) =>
      `\\draw[zdim component] ${at([x, y])} rectangle ${at([x + width, y + height])};`,
  );
  const nodes = vertices.map(({ runs, maximal, marked, isEvidence, chosen }, i) => {
    const styles = [
      "zdim point",
      maximal && "zdim maximal",
      (marked || chosen) && "zdim marked",
      isEvidence && "zdim witness",
    ];
    if (widths[i] > NODE_HEIGHT) styles.push("zdim wide", `minimum width=${length(widths[i])}em`);
    return `\\node[${styles.filter(Boolean).join(", ")}] (p${i}) at ${at(centres[i])} {${latexRuns(runs)}};`;
  });
  const arrows = links.map(({ from, to, bend }) => {
    // A quadratic curve is the cubic one whose control points lie two thirds of the way to its own.
    const [first, second] = [from, to].map((i) =>
      at([(centres[i][0] + 2 * bend[0]) / 3, (centres[i][1] + 2 * bend[1]) / 3]),
    );
    return `\\draw[zdim map] (p${from}) .. controls ${first} and ${second} .. (p${to});`;
  });
  const names = titles.map((title) => `\\node at ${at(title.at)} {${latexRuns(title.runs)}};`);
  const caption = `\\node[zdim caption] at ${at([layout.width / 2, 0])} {${captionRuns.map(latexRuns).join(" \\\\{} ")}};`;
  return picture(
    [
      units(1),
      ...STYLES,
      ...(layout.hasArrows ? ["zdim edge/.append style={-stealth}"] : []),
      ...(links.length > 0 ? [MAP_STYLE] : []),
    ],
    [
      ...nodes,
      ...edgeLines(layout, false),
      ...frames,
      ...arrows,
      ...names,
      ...(captionRuns.length > 0 ? [caption] : []),
    ],
  );
}

function plainTikz(layout: Layout): string {
  const { scale, labels } = journalFigure(layout, printedWidth);
  const at = coordinates(layout);
  const nodes = labels.map(({ angle, distance }, i) => {
    const options = distance > NEAR ? `[label distance=${length(distance - NEAR)}em]` : "";
    const side = [
      "right",
      "above right",
      "above",
      "above left",
      "left",
      "below left",
      "below",
      "below right",
    ][angle / 45];
    return `\\node[zdim point, ${layout.vertices[i].chosen ? "zdim chosen, " : ""}label={${options}${side}:{${latexRuns(layout.vertices[i].runs)}}}] (p${i}) at ${at(layout.centres[i])} {};`;
  });
  return picture(
    [
      units(scale),
      ...PLAIN_STYLES,
      ...(layout.vertices.some(({ chosen }) => chosen) ? [CHOSEN_STYLE] : []),
    ],
    [...nodes, ...edgeLines(layout, true)],
  );
}

export function tikzOf(layout: Layout, plain: boolean): string {
  return plain ? plainTikz(layout) : markedTikz(layout);
}
