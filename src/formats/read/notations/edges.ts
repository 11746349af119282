// An edge list: two names to a line, with commas, semicolons, tabs, bars or spaces between them.

import { show } from "../../../check.js";
import { OrderBuilder } from "../../../spaces/builder.js";
import { checkEntryCount, checkPointCount } from "../../../spaces/limits.js";
import { atPlace, fault } from "../fault.js";
import type { Notation, Warning } from "../notation.js";
import { bitOf, type Cell, cellsOf, isNumber, isRule, separatorOf } from "../syntax/cells.js";
import { isEllipsis, isPlainName } from "../syntax/quotes.js";
import { HAS_SIGN } from "../syntax/signs.js";
import type { Line, Source } from "../syntax/source.js";
import { isProse, mayBeTitle } from "../syntax/title.js";

const LOW =
  /^(source|src|from|tail|start|lower|low|below|smaller|lesser|less|left|first|pred(ecessor)?|sub(set)?|v1|x1|(node|vertex|point)[ _]?[1a])$/i;
const HIGH =
  /^(target|dst|dest(ination)?|to|head|end|upper|high(er)?|above|larger|bigger|greater|right|second|succ(essor)?|super(set)?|v2|x2|(node|vertex|point)[ _]?[2b])$/i;
/** Columns that say nothing about the order. */
const IDLE = /^(|id|index|unnamed: 0|label|weight|colou?r|notes?|remarks?|comments?)$/i;
/** networkx ends each line with the edge's attributes. */
const ATTRIBUTES = /^\{('.*)?\}$/;

/** What programs write for a value that they do not have. */
const MISSING = /^(NaN|nan|NA|[nN]\/[aA]|None|null|NULL|-?Inf(inity)?|#.*)$/;

interface Columns {
  readonly low: number;
  readonly high: number;
  readonly width: number;
  readonly weight?: number;
  readonly header?: readonly string[];
}

const PLAIN: Columns = { low: 0, high: 1, width: 2 };

function isKnownHeader([first = "", second = ""]: readonly string[]): boolean {
  if (/^(parent child|child parent)$/i.test(`${first} ${second}`)) return true;
  return (LOW.test(first) && HIGH.test(second)) || (HIGH.test(first) && LOW.test(second));
}

/** The columns that a line names, if it is a header. `below` has the names in the other lines. */
function headerColumns(cells: readonly string[], below: ReadonlySet<string>): Columns | undefined {
  const used = [...cells.keys()].filter((i) => cells.length === 2 || !IDLE.test(cells[i]));
  if (used.length !== 2) return undefined;
  const [first, second] = used.map((i) => cells[i]);
  const reversed = HIGH.test(first) && LOW.test(second);
  if (cells.length === 2) {
    if (below.has(first) || below.has(second) || !/\p{L}/u.test(first) || !/\p{L}/u.test(second))
      return undefined;
    const others = [...below];
    const standsOut =
      others.length > 0 &&
      (others.every(isNumber) ||
        (first.length > 2 && second.length > 2 && others.every((name) => name.length <= 2)));

    if (!isKnownHeader(cells) && !standsOut && !cells.join(" ").split(" ").some(isProse))
      return undefined;
  } else if (cells[0] !== "" && !isKnownHeader([first, second])) return undefined;
  const [low, high] = reversed ? used.toReversed() : used;
  const weight = cells.findIndex((cell) => /^weight$/i.test(cell));
  return { low, high, width: cells.length, weight, header: [cells[low], cells[high]] };
}

function nameIn({ text, quoted }: Cell, separator: string): string {
  const word = text
    .replace(/^[({].*[)}]$/, "x")
    .replace(separator === " " ? /\// : /[/&()@#!?]/g, "x");
  if (quoted ? text !== "" : isPlainName(word) && !isEllipsis(text) && !MISSING.test(text))
    return text;
  throw new SyntaxError(`expected the name of a point, got ${show(text)}`);
}

class EdgeList {
  readonly #source: Source;
  readonly #separator: string;
  /** A spreadsheet's empty columns on the left. */
  readonly #margin: number;

  constructor(source: Source, sample: readonly Line[]) {
    this.#source = source;
    this.#separator = separatorOf(sample[sample.length - 1].text, sample[0].text);
    this.#margin = Math.min(
      ...sample.map((line) => cellsOf(line, this.#separator).findIndex(({ text }) => text)),
    );
  }

  cells(line: Line): Cell[] {
    const cells = cellsOf(line, this.#separator).slice(this.#margin);
    while (cells.length > 2 && cells[cells.length - 1].text === "") cells.pop();
    const attributes =
      cells.length === 3 && this.#separator === " " && ATTRIBUTES.test(cells[2].text);
    return attributes ? cells.slice(0, 2) : cells;
  }

  /** Calls `visit` with the pair in each line after `after`. A point may stand alone before an empty cell. */
  each(after: number, columns: Columns, visit: (low: string, high?: string) => void): void {
    const needed = Math.max(columns.low, columns.high) + 1;
    for (const line of this.#source.lines()) {
      if (line.line <= after || isRule(line.text)) continue;
      const cells = this.cells(line);
      const name = (i: number) =>
        atPlace(
          () => ({ line: line.line, column: cells[i].column }),
          () => nameIn(cells[i], this.#separator),
        );
      if (cells.length < needed || cells.length > columns.width) {
        const place = { line: line.line, column: cells[columns.width]?.column ?? line.column };
        throw fault(
          place,
          `expected the two ends of an edge, in ${columns.width} cells, got ${cells.length}`,
        );
      }
      if (bitOf(cells[columns.weight ?? -1]?.text ?? "") === 0) {
        throw fault(line, "an edge of weight 0 may or may not relate its ends");
      }
      const isLone = columns.high > columns.low && cells[columns.high].text === "";
      atPlace(
        () => line,
        () => visit(name(columns.low), isLone ? undefined : name(columns.high)),
      );
    }
  }
}

/** Whether the lines look like edges, and like nothing that another notation reads better. */
function isLikely(rows: readonly Cell[][]): boolean {
  const names = rows.flat().filter(({ text }) => text !== "");
  const body = (rows.length > 2 ? rows.slice(1) : rows).flatMap((row) => row.slice(-2));
  if (rows.length > 1 && body.every(({ text }) => text === "" || bitOf(text) !== undefined))
    return false;
  if (names.some(({ text, quoted }) => !quoted && (HAS_SIGN.test(text) || text[0] === "[")))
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

export const edges: Notation = {
  example: "source,target ⏎ a,b ⏎ a,c",
  read(source, named) {
    const sample = source.head().filter(({ text }) => !isRule(text));
    if (sample.length === 0) return undefined;
    const list = new EdgeList(source, sample);
    const rows = sample.map((line) => list.cells(line));
    const [first] = sample;
    const top = rows[0].map(({ text }) => text);
    // One line "a, b" is a list of names, and one line of words is a sentence.
    const isList =
      rows.length === 1 && (/[,;|]/.test(first.text) || top.some((word) => word.length > 2));
    if (!named && (isList || !isLikely(rows))) return undefined;

    const second = rows[1]?.map(({ text }) => text) ?? [];
    if (
      !named &&
      isKnownHeader(second) &&
      rows.flat().filter(({ text }) => second.includes(text)).length === 2
    ) {
      throw fault(first, "this stands above the header; start a title with #");
    }
    if (!named && top[1] === "" && top[0].includes(" ") && mayBeTitle(top[0])) {
      throw fault(first, "this may be a point or a title; start a title with #");
    }
    const wide = top.length > 2 ? headerColumns(top, new Set()) : undefined;
    if (!named && !wide && 2 * rows.filter((row) => row.length === 2).length <= rows.length)
      return undefined;
    const below = new Set<string>();
    let count = 0;
    list.each(first.line, wide ?? PLAIN, (low, high) => {
      below.add(low).add(high ?? low);
      checkPointCount(below.size);
      checkEntryCount(++count);
    });
    const numbered = (size: number) =>
      [0, 1].some((from) => [...below].every((name) => +name >= from && +name < from + size));
    if (
      !named &&
      top.length === 2 &&
      count > 1 &&
      top[1] === String(count) &&
      numbered(+top[0]) &&
      +top[0] >= below.size &&
      +top[0] <= 2 * below.size
    ) {
      throw fault(
        first,
        `${show(first.text)} may be an edge, or the numbers of points and edges; delete it, or pass --from edges`,
      );
    }
    const isSize = top.length === 1 && top[0] === String(below.size);
    const columns = wide ?? headerColumns(top, below);
    const order = new OrderBuilder();
    list.each(columns || isSize ? first.line : 0, columns ?? PLAIN, (low, high) =>
      high === undefined ? order.point(low) : order.pair(low, high),
    );

    const space = order.build();
    let words = "in each line, the first point is below the second";
    let warning = named ? undefined : numberWarning(space.points);
    if (columns?.header)
      words = `${columns.header.map(show).join(" is below ")}; line ${first.line} is a header`;
    else if (isSize) words += `; line ${first.line} is the number of points`;
    else if (!named && count > 0 && !top.some((name) => below.has(name) || isNumber(name))) {
      const message =
        `line ${first.line} is read as an edge, though its names occur nowhere else; start a header or a title ` +
        "with #, pass --from text for lone names, or pass --from edges to silence this";
      warning = { message, readings: ["edges"] };
    }
    return { space, words, warning };
  },
};
