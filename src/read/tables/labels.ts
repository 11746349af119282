// The labels of a matrix's rows and columns.

import { show } from "../../base/check.js";
import { fault } from "../../base/fault.js";
import { isProse } from "../judge/title.js";
import type { Line } from "../text/source.js";
import { entryTest, firstCell, type Row, splitCells } from "./cells.js";

function sameSet(a: readonly string[], b: readonly string[]): boolean {
  const members = new Set(a.map((name) => name.normalize()));
  return (
    a.length === b.length &&
    new Set(b).size === b.length &&
    b.every((name) => members.has(name.normalize()))
  );
}

/** The labels that start the rows, if they have any. */
export function rowLabels(lines: readonly Line[], row: Row, width: number): string[] | undefined {
  const isBit = entryTest(row.cells.at(-1));
  const size = width - 1;
  if (size < 1) return undefined;
  const firsts = lines.slice(-size).map(firstCell);
  if (firsts.filter(isBit).length < Math.min(firsts.length, Math.max(size - 1, 1))) return firsts;
  // Labels that could be entries must count upwards, or stand over the columns too.
  const counting = firsts.includes("2") && firsts.every((cell, i) => +cell === +firsts[0] + i);
  const header = splitCells(lines.at(-size - 1) ?? { raw: "" }).cells;
  return counting || sameSet(header, firsts) ? firsts : undefined;
}

/** The column labels in a line, or undefined when it is a title. */
export function columnLabels(
  line: Line,
  row: Row,
  size: number,
  labels?: string[],
): string[] | undefined {
  const isBit = entryTest(row.cells.at(-1));
  const { cells, separator } = splitCells(line);
  if (!labels) {
    const fits = cells.length === size && separator === row.separator && !cells.every(isBit);
    return fits && !(separator === " " && cells.some(isProse)) ? cells : undefined;
  }
  if (cells.length !== size && cells.length !== size + 1) return undefined;
  const columns = cells.slice(-size);
  if (sameSet(columns, labels)) return columns;
  const known = new Set(labels);
  if (2 * columns.filter((name) => known.has(name)).length < size || columns.every(isBit))
    return undefined;
  const heads = new Set(columns);
  const [lone, other] = [
    labels.find((name) => !heads.has(name)),
    columns.find((name) => !known.has(name)),
  ];
  const slip = lone && other ? `: ${show(lone)} has a row, and ${show(other)} a column` : "";
  throw fault(line, `the columns are labeled with other points than the rows${slip}`);
}
