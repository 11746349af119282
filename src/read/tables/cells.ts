// One line of a table, cut into its cells.

import { show } from "../../base/check.js";
import { MAX_POINTS } from "../../spaces/limits.js";
import type { Warning } from "../notation.js";
import { replaced } from "../text/patterns.js";
import { BRACKETED, QUOTED, trimTail, unquote } from "../text/quotes.js";
import type { Line, Source } from "../text/source.js";

/** In the order in which they win when a line has several. */
const SEPARATORS = ["\t", ";", ",", "&", "|", " "];
/** R's [1,] and [,1] are labels. */
const R_LABEL = /\[(?:(\d+),|,(\d+))\]/g;
const PROTECTED = new RegExp(`${QUOTED}|${BRACKETED}`, "g");
const SHIELDED = new RegExp(PROTECTED, "y");

/** No table is wider. What follows so many cells stays one cell, so that a long line costs no memory. */
const MAX_CELLS = MAX_POINTS + 100;
/** A line shows its separator within so many letters. */
const TELLING_LETTERS = 1 << 20;

export interface Cell {
  readonly text: string;
  readonly quoted: boolean;
  readonly column: number;
}

export interface Cells {
  readonly line: number;
  readonly cells: Cell[];
}

export const textsOf = (cells: readonly Cell[] = []) => cells.map(({ text }) => text);

const WORDS = new Map([
  ...["True", "TRUE", "true"].map((word) => [word, 1] as const),
  ...["False", "FALSE", "false", ".", "⋅", "·"].map((word) => [word, 0] as const),
]);

/** 0 or 1, also as spreadsheets, NumPy, R, GAP and Julia write them; undefined for anything else. */
export function bitOf(cell: string): number | undefined {
  if (cell === "0") return 0;
  return cell === "1" || /^[01]([.,]0*)?(e\+?0+)?$/i.test(cell) ? Number(cell[0]) : WORDS.get(cell);
}

export const isBit = (cell: string) => bitOf(cell) !== undefined;

/** In a matrix of digits, such as one whose last entry this is, "true" and "false" are labels. */
export function entryTest(last = ""): (cell: string) => boolean {
  return /^[a-z]/i.test(last) ? isBit : (cell) => isBit(cell) && !/^[a-z]/i.test(cell);
}

export const isNumber = (cell: string) => /^-?\d[\d.,]*(e[+-]?\d+)?$/i.test(cell);

/** The line under a Markdown table's header, the gap between SymPy's rows, or the pieces of a tall bracket. */
export function isRule(text: string): boolean {
  return !/[^\s|:+=─⎢⎥-]/.test(text) || (/^[⎛-⎦]/.test(text) && !/[^\s⎛-⎦.,]/.test(text));
}

/**
 * The line, in the same columns, without what stands around a row: the brackets and bars of Sage,
 * NumPy, Macaulay2, SymPy and Markdown, and MATLAB's semicolon.
 */
function withoutBorders(raw: string): string {
  const text = raw.includes("[")
    ? replaced(raw, R_LABEL, ([all, row, column]) => (row ?? column).padEnd(all.length))
    : raw;
  const trimmed = text.trim();
  if (trimmed[0] === "[" && /\],?$/.test(trimmed.slice(-2))) {
    const inner = trimTail(trimmed, /[\]\s,]/).replace(/^[[\s]+/, "");
    if (!/[^-\w\s.,+]/.test(inner)) return " ".repeat(text.indexOf(inner)) + inner;
  }
  const opened = /^[|⎡⎢⎣│]/.test(trimmed) ? text.replace(trimmed[0], " ") : text;
  return /[|⎤⎥⎦│;]/.test(trimmed.slice(-1)) ? opened.trimEnd().slice(0, -1) : opened;
}

/** The separator of the first of these lines that has any. */
export function separatorOf(...lines: string[]): string {
  const bare = lines.map((line) =>
    withoutBorders(line).slice(0, TELLING_LETTERS).replace(PROTECTED, "x").trim(),
  );
  const found = bare.flatMap((text) => SEPARATORS.find((stop) => text.includes(stop)) ?? []);
  return found[0] ?? " ";
}

/** Where the cell that starts at an offset ends. Quotes and brackets protect a separator. */
function cellEnd(text: string, start: number, separator: string): number {
  let at = start;
  while (at < text.length) {
    const letter = text[at];
    if (letter === separator || (separator === " " && letter === "\t")) break;
    SHIELDED.lastIndex = at;
    const isShielded = (letter === '"' || letter === "(" || letter === "{") && SHIELDED.test(text);
    at = isShielded ? SHIELDED.lastIndex : at + 1;
  }
  return at;
}

/** All cells in their positions, empty ones too. Spaces as separators leave none empty. */
export function cellsOf({ raw }: Pick<Line, "raw">, separator: string): Cell[] {
  const text = withoutBorders(raw);
  const cells: Cell[] = [];
  for (let start = 0, end = 0; start <= text.length; start = end + 1) {
    end = cells.length < MAX_CELLS ? cellEnd(text, start, separator) : text.length;
    const padded = text.slice(start, end);
    const cell = padded.trim();
    if (cell === "" && separator === " ") continue;
    const quoted = cell.length > 1 && cell[0] === '"' && cell.endsWith('"');
    const column = start + Math.max(0, padded.indexOf(cell[0])) + 1;
    cells.push({ text: quoted ? unquote(cell) : cell, quoted, column });
  }
  return cells;
}

export interface Row {
  readonly separator: string;
  /** Empty ones are left out: they are a corner, or a spreadsheet's margin. */
  readonly cells: string[];
  readonly columns: number[];
}

/** The filled cells of a line, by its own separator. */
export function splitCells(line: Pick<Line, "raw">): Row {
  const separator = separatorOf(line.raw);
  const row: Row = { separator, cells: [], columns: [] };
  for (const { text, column } of cellsOf(line, separator)) {
    // A tab may set off the label alone.
    const isRun = text.length > 2 && !/[^01 ]|\d\d/.test(text);
    for (const cell of isRun ? text.split(/ +/, 2 * MAX_CELLS) : [text]) {
      if (cell === "") continue;
      row.cells.push(cell);
      row.columns.push(column);
    }
  }
  return row;
}

/** The first of a line's cells, without cutting up a long line. */
export function firstCell({ raw }: Line): string {
  const start = raw.length > 400 ? raw.slice(0, 400) : raw;
  return splitCells({ raw: raw.length > 400 && /^\s*\[/.test(raw) ? raw : start }).cells[0] ?? "";
}

/** A comment that may be a row, such as "#DIV/0!,2", or a part of a cell. `top` is the table's first line. */
export function droppedRow(source: Source, separator: string, top: number, names = ""): Warning[] {
  for (const { text, place, isWholeLine } of source.comments()) {
    const { line } = place();
    const isMarked = /^(?:#+|%+|\/\/)(?:\s|$)/.test(text);
    const hasCells = cellsOf({ raw: text }, separator).length > 1;
    const isRow = isWholeLine ? hasCells && (line > top || !isMarked) && line !== top : line >= top;
    if (!isRow || (separator === " " && (isMarked || !hasCells))) continue;
    const finding = `line ${line}: ${show(text)} is left out as a comment; quote a name that holds ${text[0]}`;
    if (!names.includes(text.split(separator)[0])) return [{ finding }];
  }
  return [];
}
