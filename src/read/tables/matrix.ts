// A square matrix of 0s and 1s: a table, a table with blanks for zeros, or nested lists.

import { show } from "../../base/check.js";
import { atPlace, fault, isFault } from "../../base/fault.js";
import { span } from "../../base/integers.js";
import { Digraph, Rows } from "../../graphs/digraph.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import { checkEntryCount } from "../../spaces/limits.js";
import { PointIndex } from "../../spaces/points.js";
import { statementOf } from "../brackets/statement.js";
import { describe, isAtom, isList, type List, type Term } from "../brackets/terms.js";
import { isProse } from "../judge/title.js";
import { type Notation, type Reading, symmetryWarning } from "../notation.js";
import type { Line, Source } from "../text/source.js";
import { bitOf, cellsOf, droppedRow, isBit, separatorOf, splitCells } from "./cells.js";
import { type Grid, gridOf, looksLikeMatrix, rowLines, rowNames } from "./grid.js";
import { sparseGridOf } from "./sparse-grid.js";

const WORDS = "a 1 in row i, column j means i ≤ j";

function readingOf(grid: Grid, named: boolean, words = WORDS): Reading {
  const { ones, rowLabels, columnLabels } = grid;
  const names = rowLabels ?? columnLabels ?? span(1, ones.length).map(String);
  const index = atPlace(grid.place, () => new PointIndex(names));
  const pointOf = (columnLabels ?? names).map((name) => index.numberOf(name));
  const heads = ones.heads.map((column) => pointOf[column]);
  const arcs = new Digraph(ones.starts, heads);
  const space = FiniteSpace.fromArcs(index.names, arcs);
  const hasLoops = pointOf.some((x) => arcs.list(x).includes(x));
  const warning = named || hasLoops ? undefined : symmetryWarning(space);
  return { space, words, skipped: grid.skipped, warning };
}

function mayBeEdge(line: Line): boolean {
  const { cells } = splitCells(line);
  return cells.length === 2 && !cells.some(isProse);
}

const bitIn = (term: Term) => (isAtom(term) ? bitOf(term.text) : undefined);

/** Rows of two are pairs, unless there are two of them; two tuples always are. */
function areRowsOfBits(body: List, rows: readonly List[]): boolean {
  const [{ head, bracket }] = rows;
  if (head.length === 2 && (rows.length !== 2 || bracket === "(")) return false;
  const bits = rows
    .slice(0, 64)
    .flatMap((row) => row.head.map((item) => bitIn(item) !== undefined));
  const share = bits.filter(Boolean).length / bits.length;
  const isSquare = !body.again && rows.every((row) => row.head.length === rows.length);
  if (isSquare) return share === 1 || (share > 0.75 && rows.length > 2);
  return share > 0.75 && rows.some((row) => new Set(row.head).size < row.head.length);
}

function addRow(ones: Rows, row: Term, size: number): void {
  const width = isList(row) ? row.size : 1;
  if (!isList(row) || width !== size) {
    throw new SyntaxError(
      `the matrix is not square: it has ${size} rows, and this one has ${width} entries`,
    );
  }
  let column = 0;
  for (const item of row.items) {
    const bit = bitIn(item);
    if (bit === undefined)
      throw new SyntaxError(`an entry of this row must be 0 or 1, got ${describe(item)}`);
    if (bit) ones.add(column);
    column++;
  }
  ones.endRow();
  checkEntryCount(ones.heads.length);
}

function nestedGrid(source: Source, named: boolean): Grid | undefined {
  const statement = statementOf(source);
  if (!statement) return undefined;
  const { body, points, skipped } = statement;
  const { head } = body;
  if (head.length === 0 || !head.every(isList) || !(named || areRowsOfBits(body, head)))
    return undefined;
  const size = body.size;
  const ones = new Rows();
  for (const row of body.items)
    source.at(isList(row) ? row.at : body.at, () => addRow(ones, row, size));
  const labels = points && source.at(points.at, () => new PointIndex(points.names()).names);
  if (labels && labels.length !== size) {
    throw body.fault(`the matrix has ${size} rows for ${labels.length} points`);
  }
  return { ones: ones.digraph(), rowLabels: labels, place: source.place(body.at), skipped };
}

/** A labeled matrix with a further column of text would else get a complaint about its entries. */
function checkLastColumn(source: Source): void {
  const [top, ...rows] = source.head();
  const heads = top ? splitCells(top).cells : [];
  const last = heads.at(-1);
  const table = rows.map((row) => splitCells(row).cells);
  const isRow = ([label, ...cells]: string[]) =>
    heads.includes(label) && label !== last && cells.slice(0, table.length).every(isBit);
  const isWide = (row: string[]) => row.length > table.length + 1 && !isBit(row[row.length - 1]);
  if (table.length < 2 || heads.some(isBit) || !table.every(isRow) || !table.some(isWide)) return;
  const finding = `the column ${show(last)} has no row, so it is no part of the matrix; delete it`;
  throw fault(rows[rows.length - 1], finding);
}

function tableReading(source: Source, named: boolean): Reading | undefined {
  const sparse = sparseGridOf(source);
  if (sparse) return readingOf(sparse, named, `${WORDS}; an empty cell is a 0`);
  checkLastColumn(source);
  const lines = named || looksLikeMatrix(source) ? rowLines(source.lines()) : [];
  if (lines.length === 0) return undefined;
  const grid = gridOf(lines);
  const size = grid.ones.length;
  // "b,1" at the end of an edge list is no matrix below a title.
  const isEdge = size === 1 && grid.rowLabels && !grid.columnLabels;
  if (!named && isEdge && lines.slice(0, -1).some(mayBeEdge)) return undefined;
  const last = lines[lines.length - 1];
  if (grid.ones.heads.length === size * size) {
    const cells = cellsOf(last, separatorOf(last.raw));
    const hasBitAfter = (i: number) => cells.slice(i).some(({ text }) => isBit(text));
    const { column } = cells.find(({ text }, i) => !text && hasBitAfter(i)) ?? {};
    if (column) throw fault({ line: last.line, column }, "this empty cell may be a 0 or a margin");
  }
  const reading = readingOf(grid, named);
  const dropped = droppedRow(source, separatorOf(last.raw), lines[0].line);
  return { ...reading, warning: [reading.warning ?? [], dropped].flat(), standing: "documented" };
}

export const matrix: Notation = {
  example: "[[1, 1], [0, 1]]",
  kind: "pairs",
  read(source, named) {
    // A table needs less memory, so rows in brackets are tried as one first.
    let complaint: unknown;
    try {
      const reading = tableReading(source, named);
      const lone = reading && /^\s*\[/.test(source.text) && reading.space.points.length < 2;
      if (reading && !lone)
        return { ...reading, skipped: [...rowNames(source), ...(reading.skipped ?? [])] };
    } catch (error) {
      if (!isFault(error)) throw error;
      complaint = error;
    }
    const grid = nestedGrid(source, named);
    if (grid) return readingOf(grid, named);
    if (complaint && !statementOf(source)) throw complaint;
    return undefined;
  },
};
