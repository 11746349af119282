// Counts spaces by the values of some terms.

import type { Terms } from "../conditions/program.js";
import type { AnyValue, Subject } from "../spaces/properties/property.js";

export interface TallyRow {
  readonly values: readonly AnyValue[];
  count: bigint;
}

/** Values from −1 to 30 take five bits, and six of them make a key that is a small integer. */
const VALUE_BITS = 5;
const MAX_PACKED = 6;
/** A small integer counts so far, and is then added to the bigint. */
const MAX_RECENT = 1 << 29;

export class Tally {
  readonly #terms: Terms;
  readonly #values: AnyValue[] = [];
  readonly #rows = new Map<number | string, TallyRow & { recent: number }>();

  constructor(terms: Terms) {
    this.#terms = terms;
  }

  add(space: Subject): void {
    this.#terms.enter(space);
    const terms = this.#terms.list;
    let packed = 0;
    let isPacked = terms.length <= MAX_PACKED;
    const values = this.#values;
    for (let i = 0; i < terms.length; i++) {
      values[i] = terms[i].value();
      const digit = Number(values[i]) + 1;
      isPacked &&= digit >= 0 && digit < 1 << VALUE_BITS;
      packed = (packed << VALUE_BITS) | digit;
    }
    const key = isPacked ? packed : values.join();
    const row = this.#rows.get(key);
    if (!row) this.#rows.set(key, { values: [...values], count: 0n, recent: 1 });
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
      (a, b) =>
        a.values.map((value, i) => Number(BigInt(value) - BigInt(b.values[i]))).find(Boolean) ?? 0,
    );
  }
}
