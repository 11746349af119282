// An edge list below a header that we know, as spreadsheets save it. Its cells are read from the text as it
// was typed: each is a name, whatever it holds.

import { show } from "../../base/check.js";
import { fault } from "../../base/fault.js";
import { lineBreaksIn } from "../../base/lines.js";
import type { Reading } from "../notation.js";
import { matchAt } from "../text/patterns.js";
import { BRACKETED, isEllipsis, QUOTED, unquote } from "../text/quotes.js";
import { isBlank, once, type Skipped, type Source, skippedLine } from "../text/source.js";
import { type Cell, type Cells, droppedRow, isBit } from "./cells.js";
import { columnsFor, endsAmong, USUAL } from "./edge-header.js";
import { spaceOf } from "./edge-list.js";

/** "#" alone is the head of a column of numbers. */
const ASIDE = /[^\S\n]*(?:#(?![,;\t])|%|\/\/|```|sep=|[-=]{3})[^\n]*/y;
const MAX_COLUMNS = 1000;
/** So many rows tell edges from a matrix, and a header from an edge. */
const TELLING_ROWS = 64;

/** Brackets protect a separator, as in (0,0),(0,1), but only in a row that would else be wider than `width`. */
function* csvRows(source: Source, separator: string, width = MAX_COLUMNS): Generator<Cells, void> {
  const { typed } = source;
  const [plain, bracketed] = ["", `${BRACKETED}|`].map(
    (shield) =>
      new RegExp(` *${QUOTED} *(?=[${separator}\\n]|$)|(?:${shield}[^${separator}\\n])*`, "y"),
  );
  let [start, line] = [0, source.place(0, "").line];
  function row(pattern: RegExp): { cells: Cell[]; end: number } {
    const cells: Cell[] = [];
    for (let at = start; ; at++) {
      const raw = matchAt(pattern, typed, at);
      const text = unquote(raw.trim());
      if (cells.length <= MAX_COLUMNS)
        cells.push({ text, quoted: text !== raw.trim(), column: at - start + 1 });
      at += raw.length;
      if (typed[at] !== separator) return { cells, end: at };
    }
  }
  while (start < typed.length) {
    const aside = matchAt(ASIDE, typed, start);
    let { cells, end } = aside ? { cells: [], end: start + aside.length } : row(plain);
    if (cells.slice(width).some(({ text }) => text)) ({ cells, end } = row(bracketed));
    if (!cells.every(({ text, quoted }) => !quoted && isBlank(text))) yield { line, cells };
    line += 1 + lineBreaksIn(typed.slice(start, end), end - start);
    start = end + 1;
  }
}

/** Points may be called "bottom" and "top" too: in a first edge, or as the labels of a matrix. */
function arePoints(heads: string[], header: string[], rows: string[][]): boolean {
  const isUsual = USUAL[0].test(header[0].toLowerCase());
  const entries = rows.flatMap((row) => row.slice(1));
  const isEdge = heads.length === 2 && !rows.some((row) => `${row}` === `${heads}`);
  return (
    (!isUsual && 4 * entries.filter(isBit).length >= 3 * entries.length) ||
    rows.every((row) => heads.includes(row.find(Boolean) ?? "")) ||
    (isEdge && rows.flat().some((name) => header.includes(name)))
  );
}

export const csvHeaderOf = once((source) => {
  const first = source.lines(source.plain).next().value?.text ?? "";
  for (const separator of first.length < 100 * MAX_COLUMNS ? "\t;," : "") {
    const { value: top } = csvRows(source, separator).next();
    const heads = top?.cells.map(({ text }) => text) ?? [];
    const ends = endsAmong(heads);
    if (!top || !ends?.isKnown) continue;
    const rows: string[][] = [];
    for (const { line, cells } of csvRows(source, separator, heads.length))
      if (line > top.line && rows.push(cells.map(({ text }) => text)) > TELLING_ROWS) break;
    const columns = columnsFor(heads, ends);
    if (arePoints(heads, columns.header, rows) || rows[0].slice(heads.length).some(Boolean)) break;
    if (rows[0].length <= Math.max(ends.low, ends.high)) break;
    return { ...columns, separator, line: top.line };
  }
  return undefined;
});

/** In a further column, these say that an edge does not simply lead up. */
const TURNS = /^(?:undirected|mutual|both|reversed?|back(?:wards?)?|[>≥]=?)$/i;

/** A # between spaces starts a comment, which `droppedRow` tells of. */
function nameIn({ text, quoted }: Cell): string {
  if (text && quoted) return text;
  if (text[0] === '"') throw new SyntaxError("a quote is not closed at the end of its cell");
  if (text && (!isEllipsis(text) || /[\p{L}\p{N}]/u.test(text)))
    return text.replace(/\s#\s.*/, "").trim();
  throw new SyntaxError(`expected the name of a point, got ${show(text)}`);
}

export function csvReading(source: Source): Reading | undefined {
  const columns = csvHeaderOf(source);
  if (!columns) return undefined;
  const { header, separator, line: top, low, high, width } = columns;
  const skipped: Skipped[] = [];
  function* rows(): Generator<Cells, void> {
    for (const { line, cells } of csvRows(source, separator, width)) {
      if (line === top) continue;
      if (cells[low]?.text === header[0] && cells[high]?.text === header[1])
        throw fault({ line }, "the header stands here again; give one table at a time");
      const turn = cells.find(({ text }, i) => i !== low && i !== high && TURNS.test(text));
      if (turn) skipped[0] ??= skippedLine("data", { line, text: turn.text });
      yield { line, cells };
    }
  }
  const space = spaceOf(rows(), columns, nameIn);
  const words = `${header.map(show).join(" is below ")}; line ${top} is a header`;
  return {
    space,
    words,
    skipped,
    warning: droppedRow(source, separator, top, space.points.join()),
  };
}
