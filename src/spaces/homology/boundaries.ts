// The ranks and the torsion of the boundary maps, over the integers.
//
// A column is reduced by its last entry, against pivots of ±1. The few that end in another number wait for a
// Smith form. The maps are taken from the top down, since a simplex that is a pivot of one has a column in the
// next that depends on the others, and is left out (Chen and Kerber's "twist").

import { refusal } from "../../base/check.js";
import { IntList } from "../../base/int-list.js";
import type { Budget } from "../budget.js";
import type { OrderComplex } from "./complex.js";
import { type Column, ENTRY_STEPS, invariantFactors, subtract } from "./smith.js";

/** No entry of the flat columns is larger. */
const MAX_ENTRY = 2 ** 30;
/** Nor do they hold more numbers, which take 128 MB. */
const MAX_STORED = 2 ** 25;

export class Boundaries {
  /** The columns that are kept: each a length, then rows and entries in turn, by falling rows. */
  readonly #stored = new IntList();
  /** For each simplex, where the column that has it as its pivot is stored; or −1. */
  readonly #pivots = new IntList();
  #column = new IntList();
  #spare = new IntList();

  start({ levels }: OrderComplex): void {
    this.#pivots.length = 0;
    for (let left = levels[levels.length - 1]; left > 0; left--) this.#pivots.push(-1);
  }

  /** Of the map from dimension k, once all those above it are done. */
  reduce(complex: OrderComplex, k: number, budget: Budget): { rank: number; torsion: bigint[] } {
    const { levels, faces, faceStarts } = complex;
    const pivots = this.#pivots.items;
    const waiting: number[] = [];
    let rank = 0;
    this.#stored.length = 0;
    for (let simplex = levels[k]; simplex < levels[k + 1]; simplex++) {
      if (pivots[simplex] >= 0) continue;
      this.#load(faces.items, faceStarts[k] + (k + 1) * (simplex - levels[k]), k + 1);
      let steps = 0;
      while (this.#column.length > 0 && pivots[this.#column.items[0]] >= 0)
        steps += this.#eliminate(pivots[this.#column.items[0]]);
      budget.spend(steps);
      const { items, length } = this.#column;
      if (length === 0) continue;
      if (Math.abs(items[1]) === 1) {
        pivots[items[0]] = this.#stored.length;
        rank++;
      } else waiting.push(this.#stored.length);
      this.#store();
    }
    if (waiting.length === 0) return { rank, torsion: [] };
    const factors = invariantFactors(
      waiting.map((at) => this.#cleared(at, budget)),
      budget,
    );
    return { rank: rank + factors.length, torsion: factors.filter((factor) => factor > 1n) };
  }

  /** By insertion, since a simplex has few faces. */
  #load(faces: Int32Array, start: number, count: number): void {
    const column = this.#column;
    column.length = 0;
    for (let i = count - 1; i >= 0; i--) {
      column.push(0);
      column.push(0);
      const { items } = column;
      let at = column.length - 2;
      for (; at > 0 && items[at - 2] < faces[start + i]; at -= 2) {
        items[at] = items[at - 2];
        items[at + 1] = items[at - 1];
      }
      items[at] = faces[start + i];
      items[at + 1] = 1 - 2 * (i & 1);
    }
  }

  /** Subtracts the multiple of a stored column that cancels the last entry, and gives the steps. */
  #eliminate(start: number): number {
    const { items, length } = this.#column;
    const other = this.#stored.items;
    const end = start + 1 + other[start];
    const factor = items[1] * other[start + 2];
    const result = this.#spare;
    result.length = 0;
    for (let i = 2, j = start + 3; i < length || j < end; ) {
      const own = i < length ? items[i] : -1;
      const theirs = j < end ? other[j] : -1;
      let entry = 0;
      if (own >= theirs) {
        entry = items[i + 1];
        i += 2;
      }
      if (theirs >= own) {
        entry -= factor * other[j + 1];
        j += 2;
      }
      if (entry === 0) continue;
      if (Math.abs(entry) > MAX_ENTRY)
        throw refusal("the homology's matrices get entries too large to be exact");
      result.push(Math.max(own, theirs));
      result.push(entry);
    }
    this.#spare = this.#column;
    this.#column = result;
    return length + other[start];
  }

  #store(): void {
    const { items, length } = this.#column;
    if (this.#stored.length + length >= MAX_STORED)
      throw refusal("the homology's matrices fill up past their limit");
    this.#stored.push(length);
    for (let i = 0; i < length; i++) this.#stored.push(items[i]);
  }

  #entriesAt(start: number): [number, bigint][] {
    const { items } = this.#stored;
    return Array.from({ length: items[start] / 2 }, (_, i) => [
      items[start + 1 + 2 * i],
      BigInt(items[start + 2 + 2 * i]),
    ]);
  }

  /** A stored column, with nothing left in the row of any pivot. */
  #cleared(start: number, budget: Budget): Column {
    const pivots = this.#pivots.items;
    const column: Column = new Map(this.#entriesAt(start));
    for (;;) {
      let last = -1;
      for (const row of column.keys()) if (row > last && pivots[row] >= 0) last = row;
      if (last < 0) return column;
      const other = this.#entriesAt(pivots[last]);
      budget.spend(column.size + ENTRY_STEPS * other.length);
      subtract(column, (column.get(last) as bigint) * other[0][1], other);
    }
  }
}
