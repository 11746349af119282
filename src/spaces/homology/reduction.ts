// Gaussian elimination in a free chain complex C, over the integers. A generator and a term of its boundary with the
// coefficient ±1, its pivot, cancel each other. What is left is a complex M with the same homology.

import { IntList } from "../../base/int-list.js";
import type { Budget } from "../budget.js";
import { CHAIN_SHIFT, Columns, NONE, WorkingColumn } from "./columns.js";

/** One object serves many subcomplexes of a complex that grows. */
export class Reduction {
  /** The generators of M, from the top degree down, and rising within a degree. */
  readonly left = new IntList();
  /**
   * For each generator m of M, its column in `reduced`. That has the boundary of m, in which only the generators of M
   * count; and the chain in C that m stands for, if those are kept.
   */
  readonly columnOf = new IntList();
  readonly reduced = new Columns();
  /** C, as a linked list for each degree from −1 on. */
  readonly #heads = new IntList();
  readonly #next = new IntList();
  /** For each generator, the reduced column that has it as its pivot. */
  readonly #pivots = new IntList();
  readonly #column = new WorkingColumn();

  /** Keeps room for so many generators. */
  truncate(generators: number): void {
    this.#heads.length = 0;
    this.#next.length = this.#pivots.length = this.columnOf.length = generators;
    this.#column.truncate(generators);
  }

  /** Makes room for one more generator. */
  grow(): void {
    this.#next.push(NONE);
    this.#pivots.push(NONE);
    this.columnOf.push(NONE);
    this.#column.grow();
  }

  /** Puts a generator into C. Those of one degree come falling. */
  take(generator: number, degree: number): void {
    while (this.#heads.length <= degree + 1) this.#heads.push(NONE);
    this.#next.items[generator] = this.#heads.items[degree + 1];
    this.#heads.items[degree + 1] = generator;
    this.#pivots.items[generator] = this.columnOf.items[generator] = NONE;
  }

  /** From the top down, since a pivot needs no column of its own (Chen and Kerber's "twist"). C is empty afterwards. */
  run(boundaries: Columns, keepsChains: boolean, budget: Budget): void {
    const { left, reduced } = this;
    const [pivots, next, columnOf] = [this.#pivots.items, this.#next.items, this.columnOf.items];
    left.length = 0;
    reduced.truncate(0);
    while (this.#heads.length > 0) {
      const first = left.length;
      let generator = this.#heads.items[--this.#heads.length];
      for (; generator !== NONE; generator = next[generator]) {
        if (pivots[generator] !== NONE) continue;
        const column = this.#reduce(boundaries, generator, keepsChains, budget);
        const row = reduced.firstRow(column);
        if (row >= 0 && Math.abs(reduced.firstEntry(column)) === 1) {
          pivots[row] = column;
        } else {
          columnOf[generator] = column;
          left.push(generator);
        }
      }
      // A column that starts with a number other than ±1 stays, but not its entries in the rows of pivots.
      for (let i = first; i < left.length; i++) {
        if (reduced.firstRow(columnOf[left.items[i]]) < 0) continue;
        this.#column.add(reduced, columnOf[left.items[i]], 1, budget);
        columnOf[left.items[i]] = this.#save("all", budget);
      }
    }
  }

  /** A generator's boundary, changed until its first row is no pivot. Most need no change. */
  #reduce(boundaries: Columns, generator: number, keepsChain: boolean, budget: Budget): number {
    const first = boundaries.firstRow(generator);
    if (first < 0 || this.#pivots.items[first] === NONE) {
      budget.spend(this.reduced.copy(boundaries, generator));
      if (keepsChain) this.reduced.add(generator - CHAIN_SHIFT, 1);
      return this.reduced.end();
    }
    this.#column.add(boundaries, generator, 1, budget);
    if (keepsChain) this.#column.addEntry(generator - CHAIN_SHIFT, 1);
    return this.#save("first", budget);
  }

  /** Moves the working column into `reduced`. On the way, it cancels the first or all of the entries in the rows of pivots. */
  #save(cancelled: "first" | "all", budget: Budget): number {
    const [column, reduced] = [this.#column, this.reduced];
    let cancels = true;
    for (let row = column.firstRow(); row !== undefined; row = column.firstRow()) {
      const pivot = cancels && row >= 0 ? this.#pivots.items[row] : NONE;
      if (pivot === NONE) {
        reduced.add(row, column.remove(row));
        cancels = cancelled === "all";
      } else column.add(reduced, pivot, -column.entry(row) * reduced.firstEntry(pivot), budget);
    }
    return reduced.end();
  }
}
