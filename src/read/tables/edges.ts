// An edge list: two names to a line, with commas, semicolons, tabs, bars or spaces between them.
// The hard part is the first line, which may be an edge, a header, a title or a size.

import { show } from "../../base/check.js";
import { fault } from "../../base/fault.js";
import { isProse, mayBeTitle } from "../judge/title.js";
import type { Notation } from "../notation.js";
import { type Line, type Skipped, skippedLine } from "../text/source.js";
import { HAS_SIGN, isSymbol } from "../text/symbols.js";
import { bitOf, type Cell, droppedRow, isNumber, textsOf } from "./cells.js";
import { csvReading } from "./csv.js";
import {
  type Columns,
  columnsFor,
  endsAmong,
  headerColumns,
  isKnownHeader,
  PLAIN,
} from "./edge-header.js";
import { EdgeList, isEdgeLine, spaceOf } from "./edge-list.js";

/** What stands below the first line. */
interface Body {
  readonly names: ReadonlySet<string>;
  readonly count: number;
}

/** Whether the lines look like edges, and like nothing that another notation reads better. */
function isLikely(rows: readonly Cell[][]): boolean {
  const names = rows.flat().filter(({ text }) => text !== "");
  const body = (rows.length > 2 ? rows.slice(1) : rows).flatMap((row) => row.slice(-2));
  if (rows.length > 1 && body.every(({ text }) => text === "" || bitOf(text) !== undefined))
    return false;
  if (names.some(({ text, quoted }) => !quoted && (HAS_SIGN.test(text) || /^\[|\\\\/.test(text))))
    return false;
  // A list of pairs does not repeat a pair, but edges between tuples repeat a tuple.
  const bracketed = names.filter(({ text, quoted }) => !quoted && /^[({]/.test(text));
  return bracketed.length === 0 || new Set(textsOf(bracketed)).size < bracketed.length;
}

function bodyOf(list: EdgeList, first: Line, columns: Columns): Body {
  const { points, order } = spaceOf(list.rows(first.line), columns, list.name);
  return { names: new Set(points), count: order.arcs.heads.length };
}

/** A complaint here makes the reader try again below the line. */
function refuseTitle(first: Line, rows: readonly Cell[][]): void {
  const [top, second] = [textsOf(rows[0]), textsOf(rows[1])];
  const heads = new Set(second);
  const isAboveHeader =
    isKnownHeader(second) && textsOf(rows.flat()).filter((text) => heads.has(text)).length === 2;
  if (isAboveHeader || (top[1] === "" && top[0].includes(" ") && mayBeTitle(top[0])))
    throw fault(first, "this does not look like an edge; start a title with #");
}

/** Some programs start with the numbers of points and of edges. */
function mayBeSizes(top: readonly string[], { names, count }: Body): boolean {
  const size = Number(top[0]);
  const countsFrom = (least: number) =>
    [...names].every((name) => +name >= least && +name < least + size);
  const fits = count > 1 && top[1] === String(count) && size <= 2 * names.size;
  return fits && (countsFrom(0) || countsFrom(1));
}

/** Whether the first line shares neither a name with the others, nor that its names are numbers. */
function isStray(top: readonly string[], { names }: Body): boolean {
  const hasNumbers = [...names].some(isNumber);
  return names.size > 0 && !top.some((name) => names.has(name) || (hasNumbers && isNumber(name)));
}

/**
 * R and pandas print an index before each row, but no head above it. That head's gap, quotes or R's
 * brackets tell it from an edge with a weight; so do names that are no numbers.
 */
function indexedColumns(first: Line, [top, ...rows]: readonly Cell[][]): Columns | undefined {
  const heads = textsOf(top);
  const index = rows.map(([cell]) => cell?.text);
  const isIndexed = (row: readonly Cell[]) =>
    row.length === heads.length + 1 && /^\d+:?$/.test(row[0].text);
  const ends =
    rows.length > 0 &&
    rows.every(isIndexed) &&
    new Set(index).size === index.length &&
    endsAmong(heads);
  if (!ends) return undefined;
  const hasWords = rows.every((row) => !isNumber(row[1].text) && !isNumber(row[2].text));
  const isMarked =
    first.column > 1 || rows[0][0].quoted || first.text.startsWith("[,") || index[0].endsWith(":");
  const countsFromZero = ends.isKnown && index.every((text, i) => text === String(i));
  if (!hasWords && !isMarked && !countsFromZero) return undefined;
  return columnsFor(["", ...heads], { ...ends, low: ends.low + 1, high: ends.high + 1 });
}

/** The complaint about rows of names that are wider than an edge. */
function tooWide(first: Line, rows: readonly Cell[][]): Error | undefined {
  const names = textsOf(rows.flat());
  const firsts = new Set(rows.map(([cell]) => cell?.text));
  const isTable = rows.every((row) => row.length === 3);
  const areLists =
    rows.some((row) => row.length > 2) && names.every((name) => firsts.has(name) || isSymbol(name));
  if (rows.length < 3 || new Set(names).size === names.length || !(isTable || areLists))
    return undefined;
  return fault(
    first,
    isTable
      ? "these lines have three columns, and an edge has two ends; name them in a header such as source,target,weight or source,label,target"
      : "these lines differ in length, so they are no edges; for adjacency lists put a colon after the first name, as in a: b c",
  );
}

function readingOf(list: EdgeList, first: Line, top: string[], body: Body, columns?: Columns) {
  const isSize = top.length === 1 && top[0] === String(body.names.size);
  const space = spaceOf(list.rows(columns || isSize ? first.line : 0), columns ?? PLAIN, list.name);
  const words = columns?.header
    ? `${columns.header.map(show).join(" is below ")}; line ${first.line} is a header`
    : `in each line, the first point is below the second${isSize ? `; line ${first.line} is the number of points` : ""}`;
  const skipped: Skipped[] = [];
  if (columns?.header && !columns.isKnown) {
    // Two words such as "My poset" are a title.
    const isTitle = first.text === top.join(" ") && top.some(isProse);
    const line = columns.width === 2 ? first : { ...first, text: columns.header.join(", ") };
    skipped.push(skippedLine(isTitle ? "title" : "header", line));
  }
  if (!columns && !isSize && isStray(top, body)) skipped.push(skippedLine("stray", first));
  return { space, words, skipped };
}

export const edges: Notation = {
  example: "source,target ⏎ a,b ⏎ a,c",
  kind: "pairs",
  names: "cells",
  read(source, named) {
    const csv = csvReading(source);
    if (csv) return csv;
    const sample = source.head().filter(isEdgeLine);
    const [first] = sample;
    if (!first) return undefined;
    const list = new EdgeList(source, sample);
    const rows = sample.map((line) => list.cells(line));
    const top = textsOf(rows[0]);
    const wide =
      indexedColumns(first, rows) ?? (top.length > 2 ? headerColumns(top, new Set()) : undefined);
    if (!named) {
      // One line "a, b" is a list of names, and one line of words is a sentence.
      const isList =
        rows.length === 1 && (/[,;|]/.test(first.text) || top.some((word) => word.length > 2));
      if (isList || !isLikely(rows)) return undefined;
      refuseTitle(first, rows);
      if (!wide && 2 * rows.filter((row) => row.length === 2).length <= rows.length) {
        const complaint = tooWide(first, rows);
        if (complaint) throw complaint;
        return undefined;
      }
    }

    const body = bodyOf(list, first, wide ?? PLAIN);
    if (!named && mayBeSizes(top, body)) {
      const finding = `${show(first.text)} may be an edge, or the numbers of points and edges, which you should delete`;
      throw fault(first, finding, { advice: [{ from: "edges", purpose: "for an edge" }] });
    }
    const reading = readingOf(list, first, top, body, wide ?? headerColumns(top, body.names));
    return { ...reading, warning: droppedRow(source, list.separator, first.line) };
  },
};
