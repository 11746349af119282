// Counts spaces by the values of some terms.

import type { Subject } from "../spaces/properties/property.js";
import type { Term } from "./terms.js";

export interface TallyRow {
  readonly values: readonly (number | boolean)[];
  count: bigint;
}

/** Values from −1 to 30 take five bits, and six of them make a key that is a small integer. */
const VALUE_BITS = 5;
const MAX_PACKED = 6;
/** A small integer counts so far, and is then added to the bigint. */
const MAX_RECENT = 1 << 29;

export class Tally {
  readonly #terms: readonly Term[];
  readonly #rows = new Map<number | string, TallyRow & { recent: number }>();

  constructor(terms: readonly Term[]) {
    this.#terms = terms;
  }

  add(space: Subject): void {
    const terms = this.#terms;
    let packed = 0;
    let seen = terms.length > MAX_PACKED ? -1 : 0;
    for (let i = 0; i < terms.length; i++) {
      const digit = +terms[i].of(space) + 1;
      seen |= digit;
      packed = (packed << VALUE_BITS) | digit;
    }
    const key = seen >>> VALUE_BITS === 0 ? packed : this.#valuesOf(space).join();
    const row = this.#rows.get(key);
    if (!row) this.#rows.set(key, { values: this.#valuesOf(space), count: 0n, recent: 1 });
    else if (++row.recent === MAX_RECENT)
      [row.count, row.recent] = [row.count + BigInt(MAX_RECENT), 0];
  }

  /** By their values, rising. */
  rows(): TallyRow[] {
    const rows = [...this.#rows.values()].map(({ values, count, recent }) => ({
      values,
      count: count + BigInt(recent),
    }));
    return rows.sort(
      (a, b) => a.values.map((value, i) => +value - +b.values[i]).find(Boolean) ?? 0,
    );
  }

  #valuesOf(space: Subject): (number | boolean)[] {
    return this.#terms.map((term) => term.of(space));
  }
}
