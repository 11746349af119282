// A table in which an empty cell is a 0, and a 1 or a cross is a 1. Positions are all that tell its
// columns apart, so it needs a separator other than spaces.

import { atPlace } from "../../base/fault.js";
import { checkEntryCount } from "../../spaces/limits.js";
import { bitOf, cellsOf, separatorOf } from "./cells.js";
import { checkTitle, type Grid, rowLines } from "./grid.js";
import { isBlank, type Line, type Source } from "./source.js";

const isMark = (cell: string) => bitOf(cell) === 1 || /^[xX×✓✔•*≤]$/.test(cell);

function gridFrom(source: Source, rows: readonly string[][], labels?: string[]): Grid | undefined {
  const size = rows.length;
  const fits = (row: string[]) => row.every((cell, j) => cell === "" || (j < size && isMark(cell)));
  const hasBlank = rows.some((row) => row.length < size || row.slice(0, size).includes(""));
  if (!rows.every(fits) || !hasBlank) return undefined;
  const ones = rows.map((row) => [...row.keys()].filter((j) => row[j] !== ""));
  const entries = ones.reduce((sum, row) => sum + row.length, 0);
  atPlace(
    () => source.place(),
    () => checkEntryCount(entries),
  );
  return { ones, rowLabels: labels, place: source.place() };
}

/** Nothing, unless the whole text is such a table. */
export function sparseGridOf(source: Source): Grid | undefined {
  const sample = rowLines(source.head());
  const separator = sample
    .slice(-3)
    .map(({ raw }) => (raw.includes("\t") ? "\t" : separatorOf(`${raw}x`)))
    .findLast((stop) => stop !== " ");
  if (!separator) return undefined;
  const texts = (line: Pick<Line, "raw">) => cellsOf(line, separator).map(({ text }) => text);
  const ending = texts(sample[sample.length - 1]).filter(Boolean);
  if (!ending.slice(1).every(isMark)) return undefined;

  const lines = rowLines(source.lines());
  const last = texts(lines[lines.length - 1]);
  const margin = last.findIndex(Boolean);
  // With labels, the header is the line that has one for each row below it.
  for (let at = 0; at < Math.min(lines.length - 1, 8); at++) {
    const header = texts(lines[at]).slice(margin + 1);
    while (header.at(-1) === "") header.pop();
    if (header.length < 2 || header.length !== lines.length - at - 1 || header.includes(""))
      continue;
    const rows = lines.slice(at + 1).map(texts);
    const labels = rows.map((row) => row[margin] ?? "");
    const known = new Set(labels);
    if (
      known.size < labels.length ||
      new Set(header).size < labels.length ||
      !header.every((name) => known.has(name)) ||
      rows.some((row) => row.slice(0, margin).some(Boolean))
    )
      continue;
    const grid = gridFrom(
      source,
      rows.map((row) => row.slice(margin + 1)),
      labels,
    );
    if (grid) checkTitle(lines.slice(0, at), labels.length, true);
    return grid && { ...grid, columnLabels: header };
  }
  // Without labels, a line of separators is a row of zeros, and the table must be square as it stands.
  const all = [...source.allLines()].filter(
    ({ raw }) => !isBlank(raw) || texts({ raw }).length > 1,
  );
  const rows = all.map(texts);
  // With an empty corner, two lines are one point with its labels.
  if (rows.length === 2 && rows[0][0] === "") return undefined;
  return rows.every((row) => row.length === rows.length) ? gridFrom(source, rows) : undefined;
}
