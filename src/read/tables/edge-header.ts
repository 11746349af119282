// The header of an edge list, which says which columns hold the lower and the upper point.

import { asWords, isProse } from "../judge/title.js";
import { HIGH, LOW } from "../judge/vocabulary.js";
import { isNumber } from "./cells.js";

/** What may follow those words, as in source_id. With any other, as in "End Street", it is a point. */
const NOUN = / (id|name|label|node|vertex|point|element|set)$/;
/** Columns that say nothing about the order. */
const IDLE = /^(|id|index|unnamed: 0|label|weight|colou?r|notes?|remarks?|comments?)$/i;
/** "root: mid, left, right" lists the points above one. */
const ADJACENCY = /: \D/;

interface Ends {
  readonly low: number;
  readonly high: number;
  /** Whether the header says which column is lower. */
  readonly isKnown?: boolean;
}

export interface Columns extends Ends {
  readonly width: number;
  readonly weight?: number;
  readonly header?: readonly string[];
}

export const PLAIN: Columns = { low: 0, high: 1, width: 2 };

/** No known head is near that long, and a cell may hold a whole input. */
const headOf = (cell: string) => asWords(cell.slice(0, 100)).replace(NOUN, "");

export function isKnownHeader([first = "", second = ""]: readonly string[]): boolean {
  const isKin = /^(parent child|child parent)$/i.test(`${first} ${second}`);
  return isKin || endsAmong([first, second])?.isKnown === true;
}

/** These win over other heads that could be ends, as "source" and "target" do over "start" and "end". */
export const USUAL = [/^(source|from|lower)$/, /^(target|to|upper)$/];

/** Beside such a head, V1 and V2 are only the first two of a row. */
const THIRD = /^(?:(?:[vx]|node|vertex|point) ?[3c]|third|middle)$/;

/** Which two of these heads hold the ends of an edge. Beside two that are not known, any others must be idle. */
export function endsAmong(heads: readonly string[]): Ends | undefined {
  const places = [...heads.keys()];
  const isRow = heads.some((head) => THIRD.test(headOf(head)));
  for (const ends of isRow ? [USUAL] : [USUAL, [LOW, HIGH]]) {
    const [lows, highs] = ends.map((end) => places.filter((i) => end.test(headOf(heads[i]))));
    if (lows.length === 1 && highs.length === 1)
      return { low: lows[0], high: highs[0], isKnown: true };
  }
  const used = places.filter((i) => heads.length === 2 || !IDLE.test(heads[i]));
  return used.length === 2 ? { low: used[0], high: used[1], isKnown: false } : undefined;
}

export function columnsFor(heads: readonly string[], ends: Ends) {
  const weight = heads.findIndex((head) => /^weight$/i.test(head));
  return { ...ends, width: heads.length, weight, header: [heads[ends.low], heads[ends.high]] };
}

/** Whether two words look unlike the names below them. */
function standOut(pair: string[], below: string[]): boolean {
  const areLong = pair.every(({ length }) => length > 2);
  const isOdd = below.every(isNumber) || (areLong && below.every(({ length }) => length <= 2));
  return (below.length > 0 && isOdd) || pair.join(" ").split(" ").some(isProse);
}

/** The columns that a line names, if it is a header. `below` has the names in the other lines. */
export function headerColumns(cells: string[], below: ReadonlySet<string>): Columns | undefined {
  const ends = endsAmong(cells);
  if (!ends || ADJACENCY.test(cells[0])) return undefined;
  const pair = [cells[ends.low], cells[ends.high]];
  const isWide = cells.length > 2;
  if (pair.some((head) => below.has(head) || !(isWide || /\p{L}/u.test(head)))) return undefined;
  const isHeader = isKnownHeader(pair) || (isWide ? cells[0] === "" : standOut(pair, [...below]));
  return isHeader ? columnsFor(cells, ends) : undefined;
}
