// A square matrix of 0s and 1s: a table, a table with blanks for zeros, or nested lists.

import { atPlace, fault, isFault } from "../../base/fault.js";
import { Digraph } from "../../spaces/digraph.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import { checkEntryCount } from "../../spaces/limits.js";
import { PointIndex } from "../../spaces/points.js";
import { DOWNWARD_PAIRS } from "../captions.js";
import { type Notation, type Reading, symmetryWarning } from "../notation.js";
import { bitOf, cellsOf, isBit, separatorOf, splitCells } from "../syntax/cells.js";
import { type Grid, gridOf, looksLikeMatrix, rowLines } from "../syntax/grid.js";
import type { Line, Source } from "../syntax/source.js";
import { sparseGridOf } from "../syntax/sparse-grid.js";
import { statementOf } from "../syntax/statement.js";
import { describe, isAtom, isList, pointNames, type Term } from "../syntax/terms.js";
import { isProse } from "../syntax/title.js";

const WORDS = "a 1 in row i, column j means i ≤ j";

function readingOf(grid: Grid, named: boolean, words = WORDS): Reading {
  const { ones, rowLabels, columnLabels } = grid;
  const names = rowLabels ?? columnLabels ?? ones.map((_, i) => String(i + 1));
  const index = atPlace(
    () => grid.place,
    () => new PointIndex(names),
  );
  const pointOf = (columnLabels ?? names).map((name) => index.numberOf(name));
  const arcs = ones.map((row) => row.map((column) => pointOf[column]));
  const space = FiniteSpace.fromArcs(index.names, Digraph.fromLists(arcs));
  const hasLoops = arcs.some((heads, x) => heads.includes(x));
  return { space, words, warning: named || hasLoops ? undefined : symmetryWarning(space) };
}

function mayBeEdge(line: Line): boolean {
  const { cells } = splitCells(line);
  return cells.length === 2 && !cells.some(isProse);
}

const bitIn = (term: Term) => (isAtom(term) ? bitOf(term.text) : undefined);

function nestedGrid(source: Source, named: boolean): Grid | undefined {
  const statement = statementOf(source);
  const rows = statement?.body.items;
  if (!statement || !rows?.length || !rows.every(isList)) return undefined;
  if (!named) {
    // Rows of two are pairs, unless there are two of them; two tuples always are.
    const [{ items, bracket }] = rows;
    const isPairs = items.length === 2 && (rows.length !== 2 || bracket === "(");
    const bits = rows
      .slice(0, 64)
      .flatMap((row) => row.items.map((item) => bitIn(item) !== undefined));
    const share = bits.filter(Boolean).length / bits.length;
    const isSquare = rows.every((row) => row.items.length === rows.length);
    const hasRepeats = rows.some((row) => new Set(row.items).size < row.items.length);
    if (
      isPairs ||
      !(isSquare ? share === 1 || (share > 0.75 && rows.length > 2) : share > 0.75 && hasRepeats)
    )
      return undefined;
  }
  let entries = 0;
  const ones = rows.map(({ items, at }) =>
    source.at(at, () => {
      if (items.length !== rows.length) {
        throw new SyntaxError(
          `the matrix is not square: it has ${rows.length} rows, and this one has ${items.length} entries`,
        );
      }
      const stray = items.find((item) => bitIn(item) === undefined);
      if (stray)
        throw new SyntaxError(`an entry of this row must be 0 or 1, got ${describe(stray)}`);
      const columns = [...items.keys()].filter((j) => bitIn(items[j]));
      entries += columns.length;
      checkEntryCount(entries);
      return columns;
    }),
  );
  const labels = statement.points && pointNames(source, statement.points);
  if (labels && labels.length !== rows.length) {
    throw source.fault(
      statement.body.at,
      `the matrix has ${rows.length} rows for ${labels.length} points`,
    );
  }
  return { ones, rowLabels: labels, place: source.place(statement.body.at) };
}

function tableReading(source: Source, named: boolean): Reading | undefined {
  const sparse = sparseGridOf(source);
  if (sparse) return readingOf(sparse, named, `${WORDS}; an empty cell is a 0`);
  const lines = named || looksLikeMatrix(source) ? rowLines(source.lines()) : [];
  if (lines.length === 0) return undefined;
  const grid = gridOf(lines);
  const size = grid.ones.length;
  // "b,1" at the end of an edge list is no matrix below a title.
  if (
    !named &&
    size === 1 &&
    grid.rowLabels &&
    !grid.columnLabels &&
    lines.slice(0, -1).some(mayBeEdge)
  )
    return undefined;
  const last = lines[lines.length - 1];
  if (grid.ones.every((row) => row.length === size)) {
    const cells = cellsOf(last, separatorOf(last.raw));
    const blank = cells.find(
      ({ text }, i) => !text && cells.slice(i).some((cell) => isBit(cell.text)),
    );
    if (blank)
      throw fault(
        { line: last.line, column: blank.column },
        "this empty cell may be a 0 or a margin",
      );
  }
  return { ...readingOf(grid, named), standing: "documented" };
}

export const matrix: Notation = {
  example: "[[1, 1], [0, 1]]",
  contraries: [DOWNWARD_PAIRS],
  read(source, named) {
    // A table needs less memory, so rows in brackets are tried as one first.
    let complaint: unknown;
    try {
      const reading = tableReading(source, named);
      const lone = reading && /^\s*\[/.test(source.text) && reading.space.points.length < 2;
      if (reading && !lone) return reading;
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
