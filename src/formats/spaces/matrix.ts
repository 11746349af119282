// A square 0/1 matrix as people save it. The rows are the last lines; above them may stand a line
// of column labels, and above that a title. Each row may start with its label.

import { show } from "../../check.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import { checkEntryCount } from "../../spaces/limits.js";
import { PointIndex } from "../../spaces/points.js";
import { lineError } from "../lines.js";
import { bitOf, type Cells, splitCells } from "./cells.js";
import { HAS_RELATION } from "./relations.js";
import { atLine, type Line, QUOTED } from "./source.js";

/** Tells a title from labels when it happens to have a word for each column. */
const PROSE = /^(the|of|my|matrix|poset|space|order|example|figure|table)$|:$/i;

const isBit = (cell: string) => bitOf(cell) !== undefined;
const isNumber = (cell: string) => /^-?\d[\d.,]*(e[+-]?\d+)?$/i.test(cell);

/** Rows of digits with nothing between them: n of them, or more than a name would have. */
function isPacked(lines: readonly Line[]): boolean {
  const size = lines.at(-1)?.text.length ?? 0;
  const rows = lines.slice(-size);
  const isRow = ({ text }: Line) => text.length === size && /^[01]+$/.test(text);
  if (size > 32) return isRow(rows[rows.length - 1]);
  return size > 1 && rows.length === size && rows.every(isRow);
}

/** Lenient, because the rows of a faulty matrix must not pass for lists of isolated points. */
function isRowLike({ text }: Line): boolean {
  if (HAS_RELATION.test(text.replace(new RegExp(QUOTED, "g"), ""))) return false;
  const { cells } = splitCells(text);
  return cells.filter(isBit).length > 1 || (cells.length > 1 && cells.slice(1).every(isNumber));
}

/** Judges by the first lines of an input, or by all of them. A title may hold a sign such as ≤. */
export function looksLikeMatrix(lines: readonly Line[]): boolean {
  const last = lines[lines.length - 1];
  if (isPacked(lines)) return true;
  if (!lines.some(({ text }) => HAS_RELATION.test(text))) return lines.some(isRowLike);
  return isRowLike(last) && isBit(splitCells(last.text).cells.at(-1) ?? "");
}

/** The usual number of cells among the last few lines, so that a short row is the one blamed. */
function usualWidth(lines: readonly Line[]): number {
  const widths = lines
    .slice(-5)
    .map(({ text }) => splitCells(text).cells)
    .filter((cells) => isNumber(cells.at(-1) ?? "") && cells.slice(1).every(isNumber))
    .map((cells) => cells.length);
  const share = (width: number) => widths.filter((other) => other === width).length;
  return widths.sort((a, b) => share(b) - share(a) || b - a)[0] ?? 0;
}

function sameSet(a: readonly string[], b: readonly string[]): boolean {
  const members = new Set(a.map((name) => name.normalize()));
  return (
    a.length === b.length &&
    new Set(b).size === b.length &&
    b.every((name) => members.has(name.normalize()))
  );
}

/** The labels that start the rows, if they have any. */
function rowLabels(lines: readonly Line[], width: number): string[] | undefined {
  const size = width - 1;
  const firsts = lines.slice(-size).map(({ text }) => splitCells(text).cells[0] ?? "");
  if (size < 1) return undefined;
  if (firsts.filter(isBit).length < Math.min(firsts.length, Math.max(size - 1, 1))) return firsts;
  // Labels that could be entries must count upwards, or stand over the columns too.
  const counting = firsts.includes("2") && firsts.every((cell, i) => +cell === +firsts[0] + i);
  const header = splitCells(lines.at(-size - 1)?.text ?? "").cells;
  return counting || sameSet(header, firsts) ? firsts : undefined;
}

/** The column labels in a line, or undefined when it is a title. */
function columnLabels(
  line: Line,
  row: Cells,
  size: number,
  labels?: string[],
): string[] | undefined {
  const { cells, separator } = splitCells(line.text);
  if (!labels) {
    const fits = cells.length === size && separator === row.separator && !cells.every(isBit);
    return fits && !(separator === "\\s" && cells.some((cell) => PROSE.test(cell)))
      ? cells
      : undefined;
  }
  if (cells.length !== size && cells.length !== size + 1) return undefined;
  const columns = cells.slice(-size);
  if (sameSet(columns, labels)) return columns;
  const known = new Set(labels);
  if (2 * columns.filter((name) => known.has(name)).length < size || columns.every(isBit))
    return undefined;
  throw lineError(line.number, "the columns are labeled with other points than the rows");
}

export function parseMatrix(input: readonly Line[]): FiniteSpace {
  const spaced = (line: Line) =>
    /^[01]+$/.test(line.text) ? { ...line, text: [...line.text].join(" ") } : line;
  const lines = isPacked(input) ? input.map(spaced) : input;
  const width = usualWidth(lines);
  const last = lines[lines.length - 1];
  const lastRow = splitCells(last.text);
  if (width === 0 || !lastRow.cells.some(isBit)) {
    throw lineError(last.number, `expected a row of 0s and 1s, got ${show(last.text)}`);
  }
  const labels = rowLabels(lines, width);
  const size = labels ? width - 1 : width;
  const rows = lines.slice(-size);
  const heading = lines.slice(0, -size);

  const header = heading.at(-1);
  const columns = header && columnLabels(header, lastRow, size, labels);
  const title = columns ? heading.slice(0, -1) : heading;
  const extra = title.find(({ text }) => {
    const { cells } = splitCells(text);
    return (
      cells.length >= width - 1 &&
      cells.slice(labels && cells.length === width ? 1 : 0).every(isBit)
    );
  });
  if (extra || rows.length < size) {
    const amount = extra ? "more" : "fewer";
    throw lineError(
      (extra ?? last).number,
      `the matrix is not square: it has ${amount} than ${size} rows`,
    );
  }

  const ones = onesIn(rows, width, size);
  const names = labels ?? columns ?? rows.map((_, i) => String(i + 1));
  const index = atLine((header ?? last).number, () => new PointIndex(names));
  const pointOf = (columns ?? names).map((name) => index.numberOf(name));
  return FiniteSpace.fromArcs(
    index.names,
    ones.map((row) => row.map((column) => pointOf[column])),
  );
}

/** For each row, the columns that hold a 1. */
function onesIn(rows: readonly Line[], width: number, size: number): number[][] {
  let entries = 0;
  return rows.map(({ number, text }) =>
    atLine(number, () => {
      if (text.split('"').length % 2 === 0) throw new SyntaxError("a quote is not closed");
      const { cells } = splitCells(text);
      if (cells.length !== width) {
        throw new SyntaxError(
          `expected a row of a square matrix, with ${width} cells, got ${cells.length}`,
        );
      }
      const ones: number[] = [];
      for (const [column, cell] of cells.slice(-size).entries()) {
        const bit = bitOf(cell);
        if (bit === undefined)
          throw new SyntaxError(`column ${column + 1} must be 0 or 1, got ${show(cell)}`);
        if (bit) ones.push(column);
      }
      entries += ones.length;
      checkEntryCount(entries);
      return ones;
    }),
  );
}
