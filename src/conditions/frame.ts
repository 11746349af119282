// The space that a condition is being asked of, with its sets as bit masks. They are made on first use.

import { bitCount, lowestBit } from "../base/bits.js";
import { refusal } from "../base/check.js";
import { Digraph } from "../graphs/digraph.js";
import type { Budget } from "../spaces/budget.js";
import { MAX_SMALL } from "../spaces/limits.js";
import { Order } from "../spaces/order.js";
import { pointCount } from "../spaces/properties/counts.js";
import type { AnyValue, Property, Subject } from "../spaces/properties/property.js";
import { SmallOrder, transpose } from "../spaces/small-order.js";

/** A mask stays a small integer. */
export const MAX_MASKED = 30;

export function membersOf(set: number): number[] {
  const members: number[] = [];
  for (let rest = set; rest !== 0; rest &= rest - 1) members.push(lowestBit(rest));
  return members;
}

function unionOf(masks: Int32Array, set: number): number {
  let union = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) union |= masks[lowestBit(rest)];
  return union;
}

export interface NamedSubject {
  readonly subject: Subject;
  readonly names?: readonly string[];
}

export type Further = Readonly<Partial<Record<string, NamedSubject>>>;

export type Masks = Readonly<Record<"up" | "down", Int32Array>>;

export class Frame {
  subject!: Subject;
  /** Counts the spaces that it has held, so that a remembered value can tell if it is still good. */
  entry = 0;
  /** The names of its points, where someone will read them. There may be more. */
  names: readonly string[] | undefined;
  /** Y and Z, in a search that has them. */
  further: Further | undefined;
  /** Gets the sets or the rows that a loop lists, in any order, and some perhaps twice. It may miss a row of 0. */
  listener?: (value: number | bigint) => void;
  /** The properties of a subspace spend from it. Those of the whole space keep their own limits. */
  readonly budget: Budget | undefined;
  #points = -1;
  #masks: Masks | undefined;
  #maskedEntry = 0;
  #part: SmallOrder | undefined;

  constructor(budget?: Budget) {
    this.budget = budget;
  }

  enter(subject: Subject, names?: readonly string[], further?: Further): void {
    this.subject = subject;
    this.names = names;
    this.further = further;
    this.entry++;
    this.#points = -1;
  }

  value<Value extends AnyValue>(property: Property<Value>): Value {
    return this.subject.value(property, this.budget);
  }

  get points(): number {
    if (this.#points >= 0) return this.#points;
    const points = this.subject.value(pointCount);
    if (points > MAX_MASKED) {
      throw refusal(
        `sets, variables and the names that use them need a space of at most ${MAX_MASKED} points, and this one has ${points}`,
      );
    }
    this.#points = points;
    return points;
  }

  get whole(): number {
    return (1 << this.points) - 1;
  }

  /** For each point, its closure and its least open set. */
  get masks(): Masks {
    this.#masks ??= { up: new Int32Array(MAX_MASKED), down: new Int32Array(MAX_MASKED) };
    if (this.#maskedEntry !== this.entry) {
      const { points } = this;
      this.subject.closures(this.#masks.up);
      transpose(this.#masks.up, this.#masks.down, points);
      this.#maskedEntry = this.entry;
    }
    return this.#masks;
  }

  cl(set: number): number {
    return unionOf(this.masks.up, set);
  }

  ker(set: number): number {
    return unionOf(this.masks.down, set);
  }

  int(set: number): number {
    return this.whole ^ this.cl(this.whole ^ set);
  }

  /** With this space's order, or another on its points. Valid until the next call. */
  subspace(set: number, { up, down } = this.masks): Subject {
    if (bitCount(set) > MAX_SMALL) return new Order(arcsOn(set, up));
    this.#part ??= new SmallOrder();
    this.#part.loadPart(up, down, set);
    return this.#part;
  }
}

/** The order on a set, whose points keep their sequence. */
export function arcsOn(set: number, up: Int32Array): Digraph {
  const placeOf = (y: number) => bitCount(set & ((1 << y) - 1));
  return Digraph.fromLists(membersOf(set).map((x) => membersOf(up[x] & set).map(placeOf)));
}
