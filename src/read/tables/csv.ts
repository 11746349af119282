// An edge list below a header that we know, as spreadsheets save it. Its cells are read from the text as it
// was typed: each is a name, whatever it holds.

import { bracketsPair } from "../../base/brackets.js";
import { show } from "../../base/check.js";
import { fault } from "../../base/fault.js";
import { lineBreaksIn } from "../../base/lines.js";
import type { Reading } from "../notation.js";
import { matchAt } from "../text/patterns.js";
import { BRACKETED, isEllipsis, QUOTED, unquote } from "../text/quotes.js";
import { isBlank, once, type Skipped, type Source, skippedLine } from "../text/source.js";
import { GREATER, HAS_SIGN, LESS } from "../text/symbols.js";
import { type Cell, type Cells, droppedRow, isBit, isNumber, textsOf } from "./cells.js";
import { columnsFor, endsAmong, USUAL } from "./edge-header.js";
import { spaceOf } from "./edge-list.js";

/** "#" alone is the head of a column of numbers. */
const ASIDE = /[^\S\n]*(?:#(?![,;\t])|%|\/\/|```|sep=|[-=]{3})[^\n]*/y;
const MAX_COLUMNS = 1000;
/** This many rows are enough to tell edges from a matrix, and a header from an edge. */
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

/** What other notations write between names: a sign, TeX, or a colon but that of pandas' "Unnamed: 0". */
const SYNTAX = new RegExp(`[${LESS}${GREATER}\\\\]|(?<!^Unnamed):`);
/** Brackets and commas part names too, but a head such as "weight (kg)" may hold them. */
const BETWEEN_NAMES = new RegExp(`${SYNTAX.source}|[(){}[\\],]`);
const unquoted = (cells: readonly Cell[]) => textsOf(cells.filter(({ quoted }) => !quoted));

/** Points may be called "left" and "right" too: in another notation, a first edge, or the labels of a matrix. */
function arePoints(top: Cell[], header: string[], below: Cell[][]): boolean {
  const [heads, ...rows] = [top, ...below].map(textsOf);
  const split = unquoted(below.flat()).map((text) => text.split(BETWEEN_NAMES));
  const pieces = split.filter(({ length }) => length > 1).flat();
  const hasSyntax = unquoted(top).some((head) => SYNTAX.test(head) || !bracketsPair(head));
  const mayBeMatrix = !USUAL[0].test(header[0].toLowerCase()) || rows.length === heads.length;
  const entries = rows.flatMap((row) => row.slice(1));
  const isEdge = heads.length === 2 && !rows.some((row) => `${row}` === `${heads}`);
  return (
    pieces.some((piece) => hasSyntax || header.includes(piece.trim())) ||
    (mayBeMatrix && 4 * entries.filter(isBit).length >= 3 * entries.length) ||
    rows.every((row) => heads.includes(row.find(Boolean) ?? "")) ||
    (isEdge && rows.flat().some((name) => header.includes(name)))
  );
}

export const csvHeaderOf = once((source) => {
  const first = source.lines(source.plain).next().value?.text ?? "";
  for (const separator of first.length < 100 * MAX_COLUMNS ? "\t;," : "") {
    const { value: top } = csvRows(source, separator).next();
    const heads = textsOf(top?.cells);
    const ends = endsAmong(heads);
    if (!top || !ends?.isKnown) continue;
    const rows: Cell[][] = [];
    for (const { line, cells } of csvRows(source, separator, heads.length))
      if (line > top.line && rows.push(cells) > TELLING_ROWS) break;
    const columns = columnsFor(heads, ends);
    if (arePoints(top.cells, columns.header, rows)) break;
    const isTooWide = textsOf(rows[0]).slice(heads.length).some(Boolean);
    if (isTooWide || rows[0].length <= Math.max(ends.low, ends.high)) break;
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
      const signed = line === top && unquoted(cells).find((head) => HAS_SIGN.test(head));
      if (signed) skipped.push(skippedLine("data", { line, text: signed }));
      if (line === top) continue;
      if (cells[low]?.text === header[0] && cells[high]?.text === header[1])
        throw fault({ line }, "the header stands here again; give one table at a time");
      // Numbers without an edge may be a spreadsheet's totals.
      const isTotal = cells[high]?.text === "" && textsOf(cells.slice(high)).some(isNumber);
      if (isTotal || cells.some(({ text }, i) => i !== low && i !== high && TURNS.test(text)))
        skipped[0] ??= skippedLine("data", { line, text: textsOf(cells).join(separator) });
      yield { line, cells };
    }
  }
  const space = spaceOf(rows(), columns, nameIn);
  const words = `${header.map(show).join(" is below ")}; line ${top} is a header`;
  const warning = droppedRow(source, separator, top, space.points.join());
  return { space, words, skipped, warning };
}
