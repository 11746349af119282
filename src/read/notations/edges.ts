// An edge list: two names to a line, with commas, semicolons, tabs, bars or spaces between them.
// The hard part is the first line, which may be an edge, a header, a title or a size.

import { show } from "../../base/check.js";
import { fault } from "../../base/fault.js";
import { OrderBuilder } from "../../spaces/builder.js";
import { checkEntryCount, checkPointCount } from "../../spaces/limits.js";
import { DOWNWARD_PAIRS, GENERATING_SETS } from "../captions.js";
import type { Notation, Warning } from "../notation.js";
import { bitOf, type Cell, isNumber, isRule } from "../syntax/cells.js";
import { type Columns, headerColumns, isKnownHeader, PLAIN } from "../syntax/edge-header.js";
import { EdgeList } from "../syntax/edge-list.js";
import { HAS_SIGN } from "../syntax/signs.js";
import type { Line } from "../syntax/source.js";
import { mayBeTitle } from "../syntax/title.js";

/** What stands below the first line. */
interface Body {
  readonly names: ReadonlySet<string>;
  readonly count: number;
}

const textsOf = (cells: readonly Cell[] = []) => cells.map(({ text }) => text);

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
  if (bracketed.length > 0 && new Set(bracketed.map(({ text }) => text)).size === bracketed.length)
    return false;
  return 2 * rows.filter((row) => row.length >= 2).length > rows.length;
}

/** Names are compared as text, so in a list of numbers a slip of the spreadsheet is a new point. */
function numberWarning(points: readonly string[]): Warning | undefined {
  const odd = points.filter((name) => !/^(0|-?[1-9]\d*)$/.test(name));
  if (odd.length === 0 || odd.length > 2 || points.length < 2 * odd.length + 2) return undefined;
  const message = `among whole numbers, ${show(odd[0])} is a point of its own; pass --from edges to silence this`;
  return { message, readings: ["edges"] };
}

function bodyOf(list: EdgeList, first: Line, columns: Columns): Body {
  const names = new Set<string>();
  let count = 0;
  list.each(first.line, columns, (low, high) => {
    names.add(low).add(high ?? low);
    checkPointCount(names.size);
    checkEntryCount(++count);
  });
  return { names, count };
}

/** A complaint here makes the reader try again below the line. */
function refuseTitle(first: Line, rows: readonly Cell[][]): void {
  const [top, second] = [textsOf(rows[0]), textsOf(rows[1])];
  const repeats = textsOf(rows.flat()).filter((text) => second.includes(text));
  const isAboveHeader = isKnownHeader(second) && repeats.length === 2;
  if (isAboveHeader || (top[1] === "" && top[0].includes(" ") && mayBeTitle(top[0]))) {
    throw fault(first, "this does not look like an edge; start a title with #");
  }
}

/** Some programs start with the numbers of points and of edges. */
function mayBeSizes(top: readonly string[], { names, count }: Body): boolean {
  const size = Number(top[0]);
  const countsFrom = (least: number) =>
    [...names].every((name) => +name >= least && +name < least + size);
  return (
    count > 1 &&
    top[1] === String(count) &&
    size <= 2 * names.size &&
    (countsFrom(0) || countsFrom(1))
  );
}

function strayEdgeWarning(first: Line, top: readonly string[], body: Body): Warning | undefined {
  if (body.count === 0 || top.some((name) => body.names.has(name) || isNumber(name)))
    return undefined;
  const message =
    `line ${first.line} is read as an edge, though its names occur nowhere else; start a header or a title ` +
    "with #, pass --from text for lone names, or pass --from edges to silence this";
  return { message, readings: ["edges"] };
}

export const edges: Notation = {
  example: "source,target ⏎ a,b ⏎ a,c",
  contraries: [DOWNWARD_PAIRS, GENERATING_SETS],
  read(source, named) {
    const sample = source.head().filter(({ text }) => !isRule(text));
    const [first] = sample;
    if (!first) return undefined;
    const list = new EdgeList(source, sample);
    const rows = sample.map((line) => list.cells(line));
    const top = textsOf(rows[0]);
    const wide = top.length > 2 ? headerColumns(top, new Set()) : undefined;
    if (!named) {
      // One line "a, b" is a list of names, and one line of words is a sentence.
      const isList =
        rows.length === 1 && (/[,;|]/.test(first.text) || top.some((word) => word.length > 2));
      if (isList || !isLikely(rows)) return undefined;
      refuseTitle(first, rows);
      if (!wide && 2 * rows.filter((row) => row.length === 2).length <= rows.length)
        return undefined;
    }

    const body = bodyOf(list, first, wide ?? PLAIN);
    if (!named && mayBeSizes(top, body)) {
      const doubt = "may be an edge, or the numbers of points and edges";
      throw fault(first, `${show(first.text)} ${doubt}; delete it, or pass --from edges`);
    }
    const isSize = top.length === 1 && top[0] === String(body.names.size);
    const columns = wide ?? headerColumns(top, body.names);
    const order = new OrderBuilder();
    list.each(columns || isSize ? first.line : 0, columns ?? PLAIN, (low, high) =>
      high === undefined ? order.point(low) : order.pair(low, high),
    );

    const space = order.build();
    const words = columns?.header
      ? `${columns.header.map(show).join(" is below ")}; line ${first.line} is a header`
      : `in each line, the first point is below the second${isSize ? `; line ${first.line} is the number of points` : ""}`;
    if (named) return { space, words };
    const stray = columns ? undefined : strayEdgeWarning(first, top, body);
    return { space, words, warning: stray ?? numberWarning(space.points) };
  },
};
