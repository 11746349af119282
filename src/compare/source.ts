// The visit to the spaces of one size, as work for the threads. It keeps those that have a new row.

import { RECORD } from "../generator/kernel.js";
import { type Question, Sieve } from "../search/sieve.js";
import { sieveSource } from "../search/source.js";
import { Notions } from "./notions.js";

export interface CompareSpec extends Question {
  readonly kind: "compare";
  /** As `condition` and `definitions` are. */
  readonly notions: string;
  readonly notionDefinitions: readonly string[];
}

export interface Specimen {
  readonly record: Uint16Array;
  /** All of its rows. */
  readonly rows: readonly bigint[];
}

/** On up to so many points every space is kept, since one without a new row may still refute the most. */
export const MAX_ALL_KEPT = 5;

export function compareSource(spec: CompareSpec) {
  const notions = new Notions(spec.notions, { stored: spec.notionDefinitions });
  const sieve = new Sieve(spec, { keeps: true, further: notions.roots });
  return sieveSource(spec, sieve, () => {
    const kept: Specimen[] = [];
    const known = new Set<bigint>();
    function take(records: Uint16Array): boolean {
      sieve.eachMatch(records, (space, at) => {
        const [before, rows] = [known.size, [] as bigint[]];
        notions.eachRow(space, (row) => {
          rows.push(row);
          // A row in which all notions fail says nothing.
          if (row !== 0n) known.add(row);
        });
        if (known.size > before || spec.n <= MAX_ALL_KEPT)
          kept.push({ record: records.slice(at, at + RECORD.words), rows: [...new Set(rows)] });
      });
      return false;
    }
    return { kept, take };
  });
}
