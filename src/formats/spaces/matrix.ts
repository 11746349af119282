// A square 0/1 matrix as people save it. The rows are the last lines; above them may stand a line
// of column labels, and above that a title. Each row may start with its label.

import { show } from "../../check.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import { checkEntryCount } from "../../spaces/limits.js";
import { PointIndex } from "../../spaces/points.js";
import { lineError } from "../lines.js";
import { bitOf, isBit, isNumber, splitCells } from "./cells.js";
import { isPacked } from "./detect.js";
import { columnLabels, rowLabels } from "./labels.js";
import { atLine, type Line } from "./source.js";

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
