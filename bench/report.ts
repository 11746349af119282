// The benchmark as text.

import { align } from "../src/writers/table.js";
import type { Ratio, Row, Section } from "./measure.js";

function scaled(value: number, units: readonly (readonly [number, string])[]): string {
  const [size, unit] = units.find(([least]) => value >= least) ?? units[units.length - 1];
  return `${Number((value / size).toPrecision(3))} ${unit}`;
}

export function duration(seconds: number): string {
  return scaled(seconds, [
    [1, "s"],
    [1e-3, "ms"],
    [1e-6, "µs"],
  ]);
}

const COLUMNS: Record<string, (row: Row) => string | number | undefined> = {
  n: (row) => row.n,
  threads: (row) => row.threads,
  depth: (row) => row.depth,
  time: (row) => duration(row.seconds),
  rate: (row) =>
    row.perSecond &&
    scaled(row.perSecond, [
      [1e9, "G/s"],
      [1e6, "M/s"],
      [1e3, "k/s"],
    ]),
  memory: (row) => row.peakMegabytes && `${Math.round(row.peakMegabytes)} MB`,
};

/** The first column to the left, the others to the right. */
function table(title: string, rows: readonly (readonly string[])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  const lines = align(rows.map(([name, ...cells]) => [name.padEnd(width), ...cells]));
  return `${title}\n${lines.map((line) => `  ${line}\n`).join("")}`;
}

/** A line for each n, and a column of times for each program. */
function pivot({ title, rows }: Section): string {
  const names = [...new Set(rows.map((row) => row.name))];
  const lines = [...new Set(rows.map((row) => row.n))].map((n) => [
    String(n),
    ...names.map((name) => {
      const row = rows.find((candidate) => candidate.name === name && candidate.n === n);
      return row ? duration(row.seconds) : "";
    }),
  ]);
  return table(title, [["n", ...names], ...lines]);
}

export function sectionText(section: Section, byN: boolean): string {
  if (byN) return pivot(section);
  const { title, rows } = section;
  const columns = Object.entries(COLUMNS).filter(([, cell]) =>
    rows.some((row) => cell(row) !== undefined),
  );
  const lines = rows.map((row) => [
    row.name,
    ...columns.map(([, cell]) => String(cell(row) ?? "")),
  ]);
  return table(title, [["", ...columns.map(([heading]) => heading)], ...lines]);
}

export function ratiosText(ratios: readonly Ratio[]): string {
  const lines = ratios.map(({ name, value, atLeast, atMost }) => {
    const target = atLeast ? `≥ ${atLeast}` : atMost ? `≤ ${atMost}` : "";
    const met = value >= (atLeast ?? 0) && value <= (atMost ?? Infinity);
    return [name, value.toFixed(value < 100 ? 2 : 0), target, target && (met ? "met" : "MISSED")];
  });
  return table("Ratios, of rates unless they say time", [["", "ratio", "target", ""], ...lines]);
}
