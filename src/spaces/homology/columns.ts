// Sparse columns of integers, whose rows are the generators of a chain complex.

import { refusal } from "../../base/check.js";
import { IntList } from "../../base/int-list.js";
import type { Budget } from "../budget.js";

export const NONE = -1;
/** Below its boundary, a column may carry a chain of its own degree, in rows that this shift makes negative. */
export const CHAIN_SHIFT = 2 ** 30;

/** A larger entry is refused, before it could wrap. */
const MAX_ENTRY = 2 ** 30;
/** The most numbers that are stored, which take 256 MB. */
const MAX_STORED = 2 ** 26;
/** To add an entry to the working column, and to take it out of the heap later. */
const ENTRY_STEPS = 4;

/** Numbered columns, one after another. Each is a run of numbers: a row and its entry in turn, by falling rows. */
export class Columns {
  readonly numbers = new IntList();
  /** Column k runs from `starts[k]` up to `starts[k + 1]`. */
  readonly starts = new IntList();

  constructor() {
    this.starts.push(0);
  }

  /** Keeps so many columns. */
  truncate(columns: number): void {
    this.starts.length = columns + 1;
    this.numbers.length = this.starts.items[columns];
  }

  /** Adds to the column that is being written. */
  add(row: number, entry: number): void {
    this.numbers.push(row);
    this.numbers.push(entry);
  }

  /** Adds all of another's column to it, and gives the steps. */
  copy({ numbers, starts }: Columns, column: number): number {
    const end = starts.items[column + 1];
    for (let i = starts.items[column]; i < end; i++) this.numbers.push(numbers.items[i]);
    return 1 + end - starts.items[column];
  }

  /** Ends that column, and gives its number. */
  end(): number {
    if (this.numbers.length > MAX_STORED)
      throw refusal("the homology's matrices fill up past their limit");
    this.starts.push(this.numbers.length);
    return this.starts.length - 2;
  }

  /** Negative if the boundary is zero. */
  firstRow(column: number): number {
    const start = this.starts.items[column];
    return start < this.starts.items[column + 1] ? this.numbers.items[start] : NONE;
  }

  firstEntry(column: number): number {
    return this.numbers.items[this.starts.items[column] + 1];
  }

  /** Its rows and entries, for the Smith form. */
  entries(column: number): [number, bigint][] {
    const { items } = this.numbers;
    const entries: [number, bigint][] = [];
    for (let i = this.starts.items[column]; i < this.starts.items[column + 1]; i += 2)
      entries.push([items[i], BigInt(items[i + 1])]);
    return entries;
  }
}

/** The generator of a row, with or without the shift. */
const generatorOf = (row: number) => row & (CHAIN_SHIFT - 1);

/** The column that is being reduced. It may grow long, so adding a short one must not cost its own length. */
export class WorkingColumn {
  readonly #entries = new IntList();
  /** A binary heap with the greatest row first. It has every row with an entry, and may have others. */
  readonly #rows = new IntList();

  /** Keeps room for so many generators, and no entry that a refusal has left. */
  truncate(generators: number): void {
    while (this.#rows.length > 0) this.remove(this.#rows.items[--this.#rows.length]);
    this.#entries.length = generators;
  }

  /** Makes room for one more generator. */
  grow(): void {
    this.#entries.push(0);
  }

  entry(row: number): number {
    return this.#entries.items[generatorOf(row)];
  }

  /** Gives the entry. */
  remove(row: number): number {
    const entry = this.entry(row);
    this.#entries.items[generatorOf(row)] = 0;
    return entry;
  }

  addEntry(row: number, entry: number): void {
    const before = this.entry(row);
    if (Math.abs(before + entry) > MAX_ENTRY)
      throw refusal("the homology's matrices get entries too large to be exact");
    this.#entries.items[generatorOf(row)] = before + entry;
    if (before !== 0) return;
    let at = this.#rows.length;
    this.#rows.push(row);
    const rows = this.#rows.items;
    for (; at > 0 && rows[(at - 1) >> 1] < row; at = (at - 1) >> 1) rows[at] = rows[(at - 1) >> 1];
    rows[at] = row;
  }

  add({ numbers, starts }: Columns, column: number, factor: number, budget: Budget): void {
    const start = starts.items[column];
    const end = starts.items[column + 1];
    budget.spend((ENTRY_STEPS * (end - start)) / 2);
    for (let i = start; i < end; i += 2)
      this.addEntry(numbers.items[i], factor * numbers.items[i + 1]);
  }

  /** The greatest row with an entry. */
  firstRow(): number | undefined {
    const rows = this.#rows.items;
    while (this.#rows.length > 0 && this.entry(rows[0]) === 0) {
      const length = --this.#rows.length;
      let at = 0;
      for (let child = 1; child < length; child = 2 * at + 1) {
        if (rows[child + 1] > rows[child]) child++;
        if (rows[child] <= rows[length]) break;
        rows[at] = rows[child];
        at = child;
      }
      rows[at] = rows[length];
    }
    return this.#rows.length > 0 ? rows[0] : undefined;
  }
}
