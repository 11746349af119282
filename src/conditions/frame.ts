// The space that a condition is being asked of, with its sets as bit masks. They are made on first use.

import { bitCount, lowestBit } from "../base/bits.js";
import { refusal } from "../base/check.js";
import { Digraph } from "../graphs/digraph.js";
import { MAX_SMALL } from "../spaces/limits.js";
import { Order } from "../spaces/order.js";
import { pointCount } from "../spaces/properties/counts.js";
import type { Subject } from "../spaces/properties/property.js";
import { SmallOrder, transpose } from "../spaces/small-order.js";

/** A mask stays a small integer. */
export const MAX_MASKED = 30;
/** A table serves so many points, which keeps it cheap to fill for each of millions of spaces. */
const CHUNK = 5;
const CHUNK_SETS = 1 << CHUNK;

/** A variable's value, or a space. Its stamp is new whenever it changes, so a result can tell if it is still good. */
export interface Cell {
  value: number;
  stamp: number;
}

let clock = 0;

export function assign(cell: Cell, value: number): void {
  cell.value = value;
  cell.stamp = ++clock;
}

export function checkFewPoints(points: number): void {
  if (points <= MAX_MASKED) return;
  throw refusal(
    `sets, variables and the names that use them need a space of at most ${MAX_MASKED} points, and this one has ${points}`,
  );
}

export function membersOf(set: number): number[] {
  const members: number[] = [];
  for (let rest = set; rest !== 0; rest &= rest - 1) members.push(lowestBit(rest));
  return members;
}

/** The unions of some masks, by doubling. */
class Unions {
  readonly masks = new Int32Array(MAX_MASKED);
  readonly #table = new Int32Array((CHUNK_SETS * MAX_MASKED) / CHUNK);
  #filled = 0;

  clear(): void {
    this.#filled = 0;
  }

  of(set: number, points: number): number {
    const table = this.#table;
    if ((set & (set - 1)) === 0) return set === 0 ? 0 : this.masks[lowestBit(set)];
    for (; this.#filled < points; this.#filled++) {
      const start = CHUNK_SETS * ((this.#filled / CHUNK) | 0);
      const bit = 1 << (this.#filled % CHUNK);
      for (let part = 0; part < bit; part++)
        table[start + bit + part] = table[start + part] | this.masks[this.#filled];
    }
    let union = 0;
    for (let rest = set, start = 0; rest !== 0; rest >>= CHUNK, start += CHUNK_SETS)
      union |= table[start + (rest & (CHUNK_SETS - 1))];
    return union;
  }
}

export class Frame {
  readonly cell: Cell = { value: 0, stamp: 0 };
  subject!: Subject;
  #points = -1;
  #unions: { up: Unions; down: Unions } | undefined;
  #part: SmallOrder | undefined;

  enter(subject: Subject): void {
    this.subject = subject;
    this.#points = -1;
    assign(this.cell, 0);
  }

  get points(): number {
    if (this.#points < 0) this.#load();
    return this.#points;
  }

  get whole(): number {
    return (1 << this.points) - 1;
  }

  /** For each point, its closure and its least open set. */
  get unions(): { readonly up: Unions; readonly down: Unions } {
    if (this.#points < 0) this.#load();
    return this.#unions as { up: Unions; down: Unions };
  }

  cl(set: number): number {
    return this.unions.up.of(set, this.#points);
  }

  ker(set: number): number {
    return this.unions.down.of(set, this.#points);
  }

  int(set: number): number {
    const { whole } = this;
    return whole ^ this.cl(whole ^ set);
  }

  /** Valid until the next call. */
  subspace(set: number): Subject {
    const { up, down } = this.unions;
    if (bitCount(set) > MAX_SMALL) {
      const members = membersOf(set);
      return new Order(
        Digraph.fromLists(
          members.map((x) => membersOf(up.masks[x] & set).map((y) => members.indexOf(y))),
        ),
      );
    }
    this.#part ??= new SmallOrder();
    this.#part.loadPart(up.masks, down.masks, set);
    return this.#part;
  }

  #load(): void {
    const points = this.subject.value(pointCount);
    checkFewPoints(points);
    this.#unions ??= { up: new Unions(), down: new Unions() };
    const { up, down } = this.#unions;
    this.subject.closures(up.masks);
    transpose(up.masks, down.masks, points);
    up.clear();
    down.clear();
    this.#points = points;
  }
}
