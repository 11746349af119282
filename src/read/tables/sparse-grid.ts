// A table in which an empty cell is a 0, and a 1 or a cross is a 1. Positions are all that tell its
// columns apart, so it needs a separator other than spaces.

import { atPlace } from "../../base/fault.js";
import { Rows } from "../../graphs/digraph.js";
import { checkEntryCount, MAX_POINTS } from "../../spaces/limits.js";
import { isBlank, type Line, type Source, skippedLine } from "../text/source.js";
import { bitOf, cellsOf, separatorOf, textsOf } from "./cells.js";
import { checkedTitle, type Grid, rowLines } from "./grid.js";

const isMark = (cell: string) => bitOf(cell) === 1 || /^[xX×✓✔•*≤]$/.test(cell);

/** Nothing, unless all cells are marks or empty, and some are empty. One row's cells are held at a time. */
function marksIn(lines: readonly Line[], cellsIn: (line: Line) => string[] | undefined) {
  const size = lines.length;
  const ones = new Rows();
  for (const line of lines) {
    const cells = cellsIn(line);
    if (!cells) return undefined;
    for (const [j, cell] of cells.entries()) {
      if (cell === "") continue;
      if (j >= size || !isMark(cell)) return undefined;
      ones.add(j);
    }
    ones.endRow();
    atPlace(line, () => checkEntryCount(ones.heads.length));
  }
  return ones.heads.length < size * size ? ones.digraph() : undefined;
}

/** Gives undefined unless the whole text is such a table. */
export function sparseGridOf(source: Source): Grid | undefined {
  const sample = rowLines(source.head());
  const separator = sample
    .slice(-3)
    .map(({ raw }) => (raw.includes("\t") ? "\t" : separatorOf(`${raw}x`)))
    .findLast((stop) => stop !== " ");
  if (!separator) return undefined;
  const texts = (line: Pick<Line, "raw">) => textsOf(cellsOf(line, separator));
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
    const rows = lines.slice(at + 1);
    const starts = rows.map((line) => texts(line).slice(0, margin + 1));
    const labels = starts.map((cells) => cells[margin] ?? "");
    const known = new Set(labels);
    const areDistinct = known.size === labels.length && new Set(header).size === labels.length;
    const hasMargin = !starts.some((cells) => cells.slice(0, margin).some(Boolean));
    if (!areDistinct || !hasMargin || !header.every((name) => known.has(name))) continue;
    const ones = marksIn(rows, (line) => texts(line).slice(margin + 1));
    if (!ones) return undefined;
    const corner = skippedLine("label", { line: lines[at].line, text: texts(lines[at])[margin] });
    const skipped = [...checkedTitle(lines.slice(0, at), labels.length, true), corner];
    return { ones, rowLabels: labels, columnLabels: header, place: source.place(), skipped };
  }
  // Without labels, a line of separators is a row of zeros, and the table must be square as it stands.
  const rows: Line[] = [];
  for (const line of source.allLines()) {
    if ((!isBlank(line.raw) || texts(line).length > 1) && rows.push(line) > MAX_POINTS)
      return undefined;
  }
  // With an empty corner, two lines are one point with its labels.
  if (rows.length === 2 && texts(rows[0])[0] === "") return undefined;
  const ones = marksIn(rows, (line) => [texts(line)].find((cells) => cells.length === rows.length));
  return ones && { ones, place: source.place(), skipped: [] };
}
