// The header of an edge list, which says which columns hold the lower and the upper point.

import { isNumber } from "./cells.js";
import { isProse } from "./title.js";

const LOW =
  /^(source|src|from|tail|start|lower|low|below|smaller|lesser|less|left|first|pred(ecessor)?|sub(set)?|v1|x1|(node|vertex|point)[ _]?[1a])$/i;
const HIGH =
  /^(target|dst|dest(ination)?|to|head|end|upper|high(er)?|above|larger|bigger|greater|right|second|succ(essor)?|super(set)?|v2|x2|(node|vertex|point)[ _]?[2b])$/i;
/** Columns that say nothing about the order. */
const IDLE = /^(|id|index|unnamed: 0|label|weight|colou?r|notes?|remarks?|comments?)$/i;

export interface Columns {
  readonly low: number;
  readonly high: number;
  readonly width: number;
  readonly weight?: number;
  readonly header?: readonly string[];
}

export const PLAIN: Columns = { low: 0, high: 1, width: 2 };

export function isKnownHeader([first = "", second = ""]: readonly string[]): boolean {
  if (/^(parent child|child parent)$/i.test(`${first} ${second}`)) return true;
  return (LOW.test(first) && HIGH.test(second)) || (HIGH.test(first) && LOW.test(second));
}

/** The columns that a line names, if it is a header. `below` has the names in the other lines. */
export function headerColumns(
  cells: readonly string[],
  below: ReadonlySet<string>,
): Columns | undefined {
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
