// The figure as journals draw it: dots, with each name beside its dot and clear of all else.

import {
  type Box,
  boxAround,
  hull,
  meets,
  overlap,
  type Position,
  segmentsOf,
} from "./geometry.js";
import type { Layout } from "./layout.js";
import { FONT_SIZE, runsWidth, textWidth } from "./widths.js";

export const DOT_RADIUS = 3;
/** Dots need less room than outlines. A crowded figure is spread out, step by step. */
const SCALES = [0.6, 0.8, 1, 1.4, 2, 3];
const LABEL_HEIGHT = 1.15 * FONT_SIZE;
/** From a dot's centre to its name. */
export const NEAR = DOT_RADIUS + 3;
const DISTANCES = [NEAR, NEAR + 6, NEAR + 14];
/** By eighths of a turn, from the right. */
const DIRECTIONS: readonly Position[] = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
];

export interface Label {
  readonly box: Box;
  /** In degrees, from the right. */
  readonly angle: number;
  readonly distance: number;
}

export interface JournalFigure extends Pick<Layout, "centres" | "paths"> {
  /** Against the layout. */
  readonly scale: number;
  readonly labels: readonly Label[];
  readonly bounds: Box;
}

function labelAt([x, y]: Position, width: number, eighth: number, distance: number): Label {
  const [dx, dy] = DIRECTIONS[eighth];
  const reach = distance / Math.hypot(dx, dy);
  const box = boxAround(
    [x + dx * (reach + width / 2), y + dy * (reach + LABEL_HEIGHT / 2)],
    width,
    LABEL_HEIGHT,
  );
  return { box, angle: 45 * eighth, distance };
}

/** Above a maximal point, below a minimal one, and otherwise on the outer side. */
function preferences({ edges, centres, components }: Layout, x: number): number[] {
  const members = components.find((part) => part.includes(x)) ?? [];
  const isLeft =
    centres[x][0] * members.length < members.reduce((sum, y) => sum + centres[y][0], 0) - 1;
  const sides = isLeft ? [4, 3, 5, 0, 1, 7] : [0, 1, 7, 4, 3, 5];
  if (!edges.some(({ high }) => high === x)) return [6, ...sides, 2];
  return edges.some(({ low }) => low === x) ? [...sides, 2, 6] : [2, ...sides, 6];
}

function placed(
  layout: Layout,
  widths: readonly number[],
  scale: number,
): JournalFigure & { clashes: number } {
  const scaled = ([x, y]: Position): Position => [x * scale, y * scale];
  const centres = layout.centres.map(scaled);
  const paths = layout.paths.map((path) => path.map(scaled));
  const lines = paths.flatMap(segmentsOf);
  // A name must also be clearly nearer to its own dot than to any other.
  const dots = centres.map((centre) => boxAround(centre, 4 * NEAR, 4 * NEAR));
  const labels: Label[] = [];
  let clashes = 0;
  for (const [x, centre] of centres.entries()) {
    const others = [...dots.filter((_, y) => y !== x), ...labels.map(({ box }) => hull([box], 2))];
    let best: { label: Label; count: number } | undefined;
    for (const distance of DISTANCES) {
      for (const eighth of best?.count === 0 ? [] : preferences(layout, x)) {
        const label = labelAt(centre, widths[x], eighth, distance);
        const count =
          lines.filter(([from, to]) => meets(from, to, label.box)).length +
          3 * others.filter((box) => overlap(box, label.box)).length;
        if (!best || count < best.count) best = { label, count };
        if (count === 0) break;
      }
    }
    labels.push(best?.label as Label);
    clashes += best?.count ?? 0;
  }
  const stops = [...centres, ...paths.flat()].map((stop) =>
    boxAround(stop, 2 * DOT_RADIUS, 2 * DOT_RADIUS),
  );
  return {
    scale,
    centres,
    paths,
    labels,
    clashes,
    bounds: hull([...stops, ...labels.map(({ box }) => box)], 4),
  };
}

/** `measure` gives the width of plain text. */
export function journalFigure(
  layout: Layout,
  measure = textWidth,
  scales: readonly number[] = SCALES,
): JournalFigure {
  const widths = layout.vertices.map(({ runs }) => runsWidth(runs, measure));
  let best = placed(layout, widths, scales[0]);
  for (const scale of scales.slice(1)) {
    if (best.clashes === 0) break;
    const wider = placed(layout, widths, scale);
    if (wider.clashes < best.clashes) best = wider;
  }
  return best;
}
