// A square table of 0s and 1s as people save it. The rows are the last lines; above them may stand a
// line of column labels, and above that a title. Each row may start with its label.

import { show } from "../../base/check.js";
import { atPlace, fault, type Place } from "../../base/fault.js";
import { type Digraph, Rows } from "../../graphs/digraph.js";
import { checkEntryCount, MAX_POINTS } from "../../spaces/limits.js";
import { isProse } from "../judge/title.js";
import { blanked } from "../text/patterns.js";
import { hasOpenQuote } from "../text/quotes.js";
import { type Line, once, type Skipped, type Source, skippedLine } from "../text/source.js";
import { HAS_SIGN } from "../text/symbols.js";
import {
  bitOf,
  entryTest,
  firstCell,
  isBit,
  isNumber,
  isRule,
  type Row,
  splitCells,
} from "./cells.js";

function sameSet(a: readonly string[], b: readonly string[]): boolean {
  const members = new Set(a.map((name) => name.normalize()));
  const isMember = (name: string) => members.has(name.normalize());
  return a.length === b.length && new Set(b).size === b.length && b.every(isMember);
}

/** The labels that start the rows, if they have any. */
function rowLabels(lines: readonly Line[], row: Row, width: number): string[] | undefined {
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
function columnLabels(line: Line, row: Row, size: number, labels?: string[]): string[] | undefined {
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
  const lone = labels.find((name) => !heads.has(name));
  const other = columns.find((name) => !known.has(name));
  const slip = lone && other ? `: ${show(lone)} has a row, and ${show(other)} a column` : "";
  throw fault(line, `the columns are labeled with other points than the rows${slip}`);
}

export interface Grid {
  /** For each row, the columns that hold a 1. */
  readonly ones: Digraph;
  readonly rowLabels?: string[];
  readonly columnLabels?: string[];
  /** Where the labels are. */
  readonly place: Place;
  readonly skipped: readonly Skipped[];
}

/** What pandas and Macaulay2 print below a matrix. */
const FOOTER = /^\[\d+ rows x \d+ columns\]$|^o\d+ : Matrix\b/;
/** A line with the size alone, or as nauty and Julia give it. */
const SIZE =
  /^(?:n ?= ?)?(\d+)(?:[\s,;]+\1)?[\s,;]*$|^Graph \d+, order (\d+)\.$|^(\d+) ?[×x] ?\d+\b/;

/** Some programs put braces around each entry of an array. */
const BRACED_BIT = /(?<![_^\w])\{([01])\}/g;
const NAMED_ROW = /^\s*[\w\\{}^]+\s*=(?!\s*\d+\s*$)/;

/** The names before the rows, as in "M = 1 0". */
export function rowNames(source: Source): Skipped[] {
  return source.head().flatMap(({ line, raw }) => {
    const name = NAMED_ROW.exec(raw)?.[0];
    return name ? [skippedLine("label", { line, text: name.slice(0, -1).trim() })] : [];
  });
}

/** The lines that may be rows. LaTeX can have several on one line, and a name can stand before them. */
export function rowLines(lines: Iterable<Line>): Line[] {
  const rows: Line[] = [];
  for (const line of lines) {
    if (FOOTER.test(line.text)) {
      // Macaulay2 sets the exponents of ZZ^n on a line of their own.
      if (line.text[0] === "o" && /^\d+\s+\d+$/.test(rows.at(-1)?.text ?? "")) rows.pop();
      continue;
    }
    const named = line.raw.includes("&") ? line.raw.replace(BRACED_BIT, " $1 ") : line.raw;
    const unnamed = named.replace(NAMED_ROW, blanked);
    let column = 0;
    for (const part of unnamed.split("\\\\", 2 * MAX_POINTS)) {
      const text = part.trim();
      const indent = Math.min(column, 1000);
      const raw = " ".repeat(indent) + part;
      if (text !== "" && text !== "." && !isRule(text))
        rows.push({ line: line.line, column: column + part.search(/\S/) + 1, text, raw });
      column += part.length + 2;
    }
    if (rows.length > 2 * MAX_POINTS) break;
  }
  return rows;
}

/** Rows of digits with nothing between them: n of them, or more than a name would have. */
function isPacked(lines: readonly Line[]): boolean {
  const size = lines.at(-1)?.text.length ?? 0;
  const rows = lines.slice(-size);
  const isRow = ({ text }: Line) => text.length === size && /^[01]+$/.test(text);
  if (size > 32) return isRow(rows[rows.length - 1]);
  return size > 1 && rows.length === size && rows.every(isRow);
}

export const looksLikeMatrix = once((source): boolean => {
  const lines = rowLines(source.head());
  const isSizeAndRow = lines.length === 2 && SIZE.test(lines[0].text) && /\D/.test(lines[0].text);
  if (isPacked(lines) || isSizeAndRow) return true;
  // Lenient, so that a faulty matrix gets a matrix's complaint.
  const rows = lines.slice(-5).map((line) => splitCells(line).cells.slice(1));
  const last = rows.findLast((cells) => cells.some(isBit)) ?? [];
  const cells = rows.filter((row) => row.some(isBit)).flat();
  const rowsOfBits = rows.filter((row) => row.some(isBit)).length;
  const endsInSet = /^\w+ ?= ?\{[^{]/.test(source.head().at(-1)?.text ?? "");
  if (HAS_SIGN.test(lines.at(-1)?.text ?? "") || endsInSet || last.length === 0) return false;
  const areMostBits = 3 * cells.filter(isBit).length >= 2 * cells.length;
  return areMostBits && (last.length > 1 || rowsOfBits >= Math.min(2, rows.length - 1));
});

/** The usual number of cells among the last few lines, so that a short row is the one blamed. */
function usualWidth(lines: readonly Line[]): number {
  const isEntry = (cell: string) => isNumber(cell) || isBit(cell);
  const widths = lines
    .slice(-5)
    .map((line) => splitCells(line).cells)
    .filter((cells) => isEntry(cells.at(-1) ?? "") && cells.slice(1).every(isEntry))
    .map((cells) => cells.length);
  const share = (width: number) => widths.filter((other) => other === width).length;
  return widths.sort((a, b) => share(b) - share(a) || b - a)[0] ?? 0;
}

/** A title must not be a further row, other numbers, or another size. */
export function checkedTitle(title: readonly Line[], size: number, labeled: boolean): Skipped[] {
  const width = size + Number(labeled);
  for (const line of title) {
    const { cells } = splitCells(line);
    const entries = cells.slice(labeled && cells.length === width ? 1 : 0);
    const stated = SIZE.exec(line.text)?.slice(1).find(Boolean);
    if (stated === String(size) && (size > 1 || /\D/.test(line.text))) continue;
    if (cells.length >= width - 1 && entries.every(isBit)) {
      throw fault(line, `the matrix is not square: it has more than ${size} rows`);
    }
    if (stated)
      throw fault(line, `the size is given as ${stated}, but the matrix has ${size} rows`);
    if (cells.length > 1 && cells.every(isNumber)) {
      throw fault(line, `expected a title or labels above the matrix, got ${show(line.text)}`);
    }
  }
  return title.map((line) => skippedLine("title", line));
}

export function gridOf(input: readonly Line[]): Grid {
  const spaced = (line: Line) =>
    /^[01]+$/.test(line.text) && line.text.length === input[input.length - 1].text.length
      ? { ...line, raw: [...line.text].join(" ") }
      : line;
  const lines = isPacked(input) ? input.map(spaced) : input;
  const unclosed = lines.find(({ text }) => hasOpenQuote(text));
  if (unclosed) throw fault(unclosed, "a quote is not closed");
  const width = usualWidth(lines);
  const last = lines[lines.length - 1];
  const lastRow = splitCells(last);
  if (width === 0 || !lastRow.cells.some(isBit)) {
    throw fault(last, `expected a row of 0s and 1s, got ${show(last.text)}`);
  }
  const labels = rowLabels(lines, lastRow, width);
  const size = labels ? width - 1 : width;
  const rows = lines.slice(-size);
  const heading = lines.slice(0, -size);

  const header = heading.at(-1);
  const isSize = header && SIZE.test(header.text) && !labels;
  const columns = header && !isSize ? columnLabels(header, lastRow, size, labels) : undefined;
  const heads = header ? splitCells(header).cells : [];
  // pandas and R number the columns even where the rows have names.
  const areNumbers = heads.length === size && heads.every((cell, i) => +cell === +heads[0] + i);
  const title = columns || (labels && size > 1 && areNumbers) ? heading.slice(0, -1) : heading;
  const skipped = checkedTitle(title, size, labels !== undefined);
  const corner = header && columns && heads.at(-size - 1);
  if (corner) skipped.push(skippedLine("label", { line: header.line, text: corner }));
  if (rows.length < size)
    throw fault(last, `the matrix is not square: it has fewer than ${size} rows`);
  const ones = onesIn(rows, width, size);
  return { ones, rowLabels: labels, columnLabels: columns, place: header ?? last, skipped };
}

function onesIn(rows: readonly Line[], width: number, size: number): Digraph {
  const ones = new Rows();
  for (const line of rows) {
    const { cells, columns } = splitCells(line);
    const found = `with ${width} cells, got ${cells.length}`;
    if (cells.length !== width) throw fault(line, `expected a row of a square matrix, ${found}`);
    for (let i = width - size; i < width; i++) {
      const bit = bitOf(cells[i]);
      if (bit === undefined) {
        const message = `column ${i + size - width + 1} of the matrix must be 0 or 1, got ${show(cells[i])}`;
        throw fault({ line: line.line, column: columns[i] }, message);
      }
      if (bit) ones.add(i + size - width);
    }
    ones.endRow();
    atPlace(line, () => checkEntryCount(ones.heads.length));
  }
  return ones.digraph();
}
