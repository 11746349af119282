// The kernel's records as spaces.

import { isRefusal, refusal } from "../base/check.js";
import { RECORD, valueIn } from "../generator/kernel.js";
import { FiniteSpace } from "../spaces/finite-space.js";
import type { SmallOrder } from "../spaces/small-order.js";
import { spaceText } from "../spaces/text.js";

const NAMES = [..."abcdefghijklm"];

/** Makes `order` the space on so many points whose record starts at an offset. */
export function loadRecord(
  order: SmallOrder,
  records: Uint16Array,
  at: number,
  points: number,
): void {
  const key = records[at + RECORD.keyAt];
  const size = key >> 12;
  order.reset(size, points);
  for (let x = 0; x < size; x++) order.up[x] = records[at + x];
  order.knowTransitive();
  for (let x = 0; size < points && x < size; x++) {
    order.sizes[x] = 1 + ((records[at + RECORD.sizesAt + (x >> 2)] >> (4 * (x & 3))) & 15);
  }
  if (size > 0) order.know(valueIn(key, "dim"), valueIn(key, "ind"), valueIn(key, "Ind"));
}

/** Its points are a, b, c, …, from the bottom up. */
export function namedSpace(order: SmallOrder): FiniteSpace {
  return FiniteSpace.fromArcs(NAMES.slice(0, order.points), order.arcs());
}

/** For a record of a walk that weighs. 13! has 33 bits. */
export function automorphismsIn(records: Uint16Array, at: number): number {
  const first = at + RECORD.automorphismsAt;
  return records[first] + 0x1_0000 * (records[first + 1] + 0x1_0000 * records[first + 2]);
}

/** A refusal gains the space that it is about. That stands last, as a text that zdim reads. */
export function refusedAt(order: SmallOrder, error: unknown): unknown {
  if (!isRefusal(error)) return error;
  const advice =
    "Keep to fewer points, or start the condition with a test that rules such a space out";
  const message = `${error.message}. ${advice}. The space is ${spaceText(namedSpace(order))}`;
  return Object.assign(refusal(message), { points: order.points });
}
