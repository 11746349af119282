// The visit to the spaces of one size, as work for the threads. It keeps those that have a new row.

import type { Question } from "../search/sieve.js";
import { sieveSource } from "../search/source.js";
import { largestOf, sifterFor } from "../search/tuples.js";
import { Notions } from "./notions.js";

export interface CompareSpec extends Question {
  readonly kind: "compare";
  /** The list of notions and the definitions that it uses, as texts from which a thread can rebuild it. */
  readonly notions: string;
  readonly notionDefinitions: readonly string[];
}

export interface Specimen {
  readonly record: Uint16Array;
  /** All of its rows. */
  readonly rows: readonly bigint[];
}

/** On up to so many points every space is kept, or every tuple, since one without a new row may still refute the most. */
const ALL_KEPT = { spaces: 5, tuples: 3 };

export const keepsAll = (question: Question) =>
  largestOf(question) <= ALL_KEPT[question.further ? "tuples" : "spaces"];

export function compareSource(spec: CompareSpec) {
  const notions = new Notions(spec.notions, { stored: spec.notionDefinitions, isSearch: true });
  const sieve = sifterFor(spec, { keeps: true, further: notions.roots });
  return sieveSource(spec, sieve, () => {
    const kept: Specimen[] = [];
    const known = new Set<bigint>();
    function take(records: Uint16Array): boolean {
      sieve.eachMatch(records, (match, at) => {
        const [before, rows] = [known.size, [] as bigint[]];
        notions.enter(match.X, undefined, match.further);
        notions.eachRow((row) => {
          rows.push(row);
          // A row in which all notions fail says nothing.
          if (row !== 0n) known.add(row);
        });
        if (known.size > before || keepsAll(spec))
          kept.push({ record: records.slice(at, at + match.words), rows: [...new Set(rows)] });
      });
      return false;
    }
    return { kept, take };
  });
}
