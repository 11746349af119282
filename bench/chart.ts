// Time against n as SVG, on a logarithmic scale, with each line labeled at its end.

import { span } from "../src/base/integers.js";
import type { Row } from "./measure.js";
import { duration } from "./report.js";

const PLOT = { left: 70, right: 730, top: 50, bottom: 450 };
const COLOURS = [
  "#009e73",
  "#0072b2",
  "#d55e00",
  "#cc79a7",
  "#222222",
  "#b07a00",
  "#3a9bd0",
  "#777777",
];

export function chart(rows: readonly Row[], cores: number): string {
  const sizes = rows.map((row) => row.n ?? 0);
  const powers = rows.map((row) => Math.log10(row.seconds));
  const [first, last] = [Math.min(...sizes), Math.max(...sizes)];
  const [low, high] = [Math.floor(Math.min(...powers)), Math.ceil(Math.max(...powers))];
  const x = (n: number) => PLOT.left + ((PLOT.right - PLOT.left) * (n - first)) / (last - first);
  const y = (power: number) =>
    PLOT.bottom - ((PLOT.bottom - PLOT.top) * (power - low)) / (high - low);
  const text = (atX: number, atY: number, words: unknown, looks: string) =>
    `<text x="${atX.toFixed(1)}" y="${atY.toFixed(1)}" ${looks}>${words}</text>`;

  const axes = [
    ...span(low, high).flatMap((power) => [
      `<path d="M${PLOT.left} ${y(power).toFixed(1)}H${PLOT.right}" stroke="#e5e5e5"/>`,
      text(PLOT.left - 10, y(power) + 4, duration(Number(`1e${power}`)), 'text-anchor="end"'),
    ]),
    ...span(first, last).map((n) => text(x(n), PLOT.bottom + 20, n, 'text-anchor="middle"')),
    text((PLOT.left + PLOT.right) / 2, PLOT.bottom + 42, "n", 'font-style="italic"'),
    text(PLOT.left, 26, `Median time for zdimT0(n), on up to ${cores} threads`, 'font-size="16"'),
  ];

  const taken: [number, number][] = [];
  const series = [...new Set(rows.map((row) => row.name))].map((name, i) => {
    const colour = COLOURS[i % COLOURS.length];
    const points = rows.flatMap((row, j) =>
      row.name === name ? [[x(sizes[j]), y(powers[j])]] : [],
    );
    let [endX, endY] = points[points.length - 1];
    while (taken.some(([atX, atY]) => atX === endX && Math.abs(atY - endY) < 14)) endY += 2;
    taken.push([endX, endY]);
    const path = points.map((point) => point.map((value) => value.toFixed(1))).join(" ");
    const halo = 'stroke="white" stroke-width="4" paint-order="stroke"';
    return {
      line: `<polyline points="${path}" fill="none" stroke="${colour}" stroke-width="2.5"/>`,
      label: text(endX + 8, endY + 4, name, `fill="${colour}" ${halo}`),
    };
  });

  return [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 860 505" font-family="sans-serif" font-size="13">',
    "<title>Time for zdimT0(n) against n</title>",
    '<rect width="860" height="505" fill="white"/>',
    ...axes,
    // Labels last, so that no line crosses one.
    ...series.map(({ line }) => line),
    ...series.map(({ label }) => label),
    "</svg>\n",
  ].join("\n");
}
