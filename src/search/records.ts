// The kernel's records as spaces.

import { isRefusal, refusal } from "../base/check.js";
import { exampleText } from "../conditions/answer-text.js";
import type { Further } from "../conditions/frame.js";
import { RECORD, valueIn } from "../generator/kernel.js";
import type { Example } from "../spaces/example.js";
import { FiniteSpace } from "../spaces/finite-space.js";
import { SmallOrder } from "../spaces/small-order.js";
import { spaceText } from "../spaces/text.js";

const NAMES = {
  X: [..."abcdefghijklm"],
  Y: [..."pqrst", "p'", "q'", "r'"],
  Z: [..."uvwxyz", "u'", "v'"],
};

/** The points of X, and of the further spaces that a search has. A match has a record for each, in this order. */
export interface PointCounts {
  readonly n: number;
  readonly further?: Readonly<Partial<Record<"Y" | "Z", number>>>;
}

/** The spaces of one match after another. Its objects are used again for each. */
export class Tuple {
  readonly X = new SmallOrder();
  readonly further: Further | undefined;
  /** Of all its records. */
  readonly words: number;
  readonly #parts: readonly (readonly [
    name: keyof typeof NAMES,
    order: SmallOrder,
    points: number,
  ])[];

  constructor({ n, further }: PointCounts) {
    const others = Object.entries(further ?? {}).map(
      ([name, points]) => [name as "Y" | "Z", new SmallOrder(), points] as const,
    );
    this.#parts = [["X", this.X, n], ...others];
    this.further =
      further &&
      Object.fromEntries(others.map(([name, subject]) => [name, { subject, names: NAMES[name] }]));
    this.words = RECORD.words * this.#parts.length;
  }

  get names(): readonly string[] {
    return NAMES.X;
  }

  load(records: Uint16Array, at: number): this {
    for (let i = 0; i < this.#parts.length; i++) this.loadPart(i, records, at + i * RECORD.words);
    return this;
  }

  loadPart(i: number, records: Uint16Array, at: number): void {
    const part = this.#parts[i];
    loadRecord(part[1], records, at, part[2]);
  }

  /** The points of each are named from the bottom up. */
  spaces(): Omit<Example, "witnesses"> {
    const named = this.#parts.map(([name, order]) => [
      name,
      FiniteSpace.fromArcs(NAMES[name].slice(0, order.points), order.arcs()),
    ]);
    return Object.fromEntries(named);
  }
}

/** Makes `order` the space on so many points whose record starts at an offset. */
function loadRecord(order: SmallOrder, records: Uint16Array, at: number, points: number): void {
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

/** For a record of a walk that weighs. 13! has 33 bits. */
export function automorphismsIn(records: Uint16Array, at: number): number {
  const first = at + RECORD.automorphismsAt;
  return records[first] + 0x1_0000 * (records[first + 1] + 0x1_0000 * records[first + 2]);
}

/** A refusal gains the space that it is about. That stands last, as a text that zdim reads. */
export function refusedAt(tuple: Tuple, error: unknown): unknown {
  if (!isRefusal(error)) return error;
  const advice =
    "Keep to fewer points, or start the condition with a test that rules such a space out";
  const spaces = tuple.spaces();
  const rest = exampleText({ ...spaces, witnesses: {} }, false);
  const message = `${error.message}. ${advice}. The space is ${spaceText(spaces.X)}${rest && `  # ${rest}`}`;
  return Object.assign(refusal(message), { points: tuple.X.points });
}
