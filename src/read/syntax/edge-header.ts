// The header of an edge list, which says which columns hold the lower and the upper point.

import { isNumber } from "./cells.js";
import { asWords, isProse } from "./title.js";

const LOW =
  /^(source|src|from|tail|start|low(er)?|below|bottom|min|small(er)?|less(er)?|left|first|pred(ecessor)?|sub(set|class|group)?|covered|v1|x1|(node|vertex|point) ?[1a])$/;
const HIGH =
  /^(target|dst|dest(ination)?|to|head|end|upper|high(er)?|above|top|max|larger?|big(ger)?|greater|right|second|succ(essor)?|super(set|class|group)?|cover(s|ing)?|v2|x2|(node|vertex|point) ?[2b])$/;
/** What may follow those words, as in source_id. With any other, as in "End Street", it is a point. */
const NOUN = / (id|name|label|node|vertex|point|element|set)$/;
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

function rises(first: string, second: string): boolean {
  const [low, high] = [first, second].map((cell) => asWords(cell).replace(NOUN, ""));
  return LOW.test(low) && HIGH.test(high);
}

export function isKnownHeader([first = "", second = ""]: readonly string[]): boolean {
  if (/^(parent child|child parent)$/i.test(`${first} ${second}`)) return true;
  return rises(first, second) || rises(second, first);
}

/** The columns that a line names, if it is a header. `below` has the names in the other lines. */
export function headerColumns(
  cells: readonly string[],
  below: ReadonlySet<string>,
): Columns | undefined {
  const used = [...cells.keys()].filter((i) => cells.length === 2 || !IDLE.test(cells[i]));
  if (used.length !== 2) return undefined;
  const [first, second] = used.map((i) => cells[i]);
  const reversed = rises(second, first);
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
