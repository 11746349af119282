// The tuples of X with Y or Z that meet a condition, for given sizes. Each space comes once up to homeomorphism.

import { max } from "../base/integers.js";
import { furtherIn } from "../conditions/carriers.js";
import { stepsFor } from "../conditions/plan/cost.js";
import { Condition } from "../conditions/program.js";
import { unlabeledTable } from "../count/unlabeled.js";
import { checkAllSeen, KEYS, RECORD, unitsOf, walkUnits } from "../generator/kernel.js";
import { refusedAt, Tuple } from "./records.js";
import {
  FULL,
  type Question,
  Sieve,
  type Sifted,
  type Sifter,
  TASK_STEPS,
  type Wanted,
} from "./sieve.js";

/** What the host spends on a tuple. */
export const TUPLE_STEPS = 200;

const lists = new Map<string, Uint16Array>();

/** The generator has one state, so each space's list is made beforehand. */
function recordsOn(n: number, t0: boolean): Uint16Array {
  const known = lists.get(`${n} ${t0}`);
  if (known) return known;
  const spaces = { n, t0 };
  const walk = { wanted: new Uint8Array(KEYS).fill(1), enough: Number(unlabeledTable(t0)[n]) + 1 };
  const records = walkUnits(spaces, 0, unitsOf(spaces), walk).records.slice();
  checkAllSeen(spaces, BigInt(records.length / RECORD.words));
  lists.set(`${n} ${t0}`, records);
  return records;
}

export const sizesOf = ({ n, further }: Question) => [n, ...Object.values(further ?? {})];

export const tupleCount = (question: Question) =>
  sizesOf(question).reduce((product, n) => product * unlabeledTable(question.t0)[n], 1n);

/** A condition, with the parts that are about X alone apart from the others. */
class Tests {
  readonly condition: Condition;
  readonly ofX: () => unknown;
  readonly ofAll: () => unknown;
  readonly #steps: number[] = [];

  constructor({ condition: text, definitions }: Question) {
    this.condition = new Condition(text, { stored: definitions, isSearch: true });
    const { nodes, root } = this.condition;
    [this.ofX, this.ofAll] = [true, false].map((isOfX) => {
      const tests = nodes
        .conjuncts(root)
        .filter((test) => (furtherIn([test]).length === 0) === isOfX);
      return this.condition.functionFor(nodes.all(tests));
    });
  }

  stepsOn(n: number): number {
    this.#steps[n] ??= stepsFor([this.condition.root], n);
    return this.#steps[n];
  }
}

/** A search asks many questions in a row, which differ only in their sizes. */
let latest: { readonly text: string; readonly tests: Tests } | undefined;

function testsFor(question: Question): Tests {
  const text = JSON.stringify([question.condition, question.definitions]);
  if (latest?.text !== text) latest = { text, tests: new Tests(question) };
  return latest.tests;
}

/** A unit is a tuple. The last space runs fastest. */
class TupleSieve implements Sifter {
  readonly size: bigint;
  readonly grain: Sifter["grain"];
  readonly isBrief: boolean;
  readonly #question: Question;
  readonly #tuple: Tuple;
  readonly #tests: Tests;
  readonly #keeps: boolean;

  constructor(question: Question, { keeps = false, further = [] }: Wanted) {
    this.#tests = testsFor(question);
    [this.#question, this.#keeps] = [question, keeps];
    this.#tuple = new Tuple(question);
    this.size = tupleCount(question);
    const n = Math.max(...sizesOf(question));
    const steps = TUPLE_STEPS + this.#tests.stepsOn(n) + stepsFor(further, n);
    const units = (wanted: number) => max(1n, BigInt(Math.floor(wanted / steps)));
    this.grain = { min: units(TASK_STEPS.brief), max: units(TASK_STEPS.long) };
    this.isBrief = Number(this.size) * steps <= TASK_STEPS.brief;
  }

  sift(from: number, to: number): Sifted {
    const tuple = this.#tuple;
    const all = sizesOf(this.#question).map((n) => recordsOn(n, this.#question.t0));
    const counts = all.map(({ length }) => length / RECORD.words);
    const strides = counts.map((_, i) => counts.slice(i + 1).reduce((a, b) => a * b, 1));
    const records = new Uint16Array(this.#keeps ? Math.min(FULL, to - from) * tuple.words : 0);
    // Where the record of each loaded space starts. One that stays keeps what is known of it.
    const starts = all.map(() => -1);
    let [unit, found] = [from, 0];
    try {
      for (; unit < to && (found < FULL || !this.#keeps); unit++) {
        for (let i = 0; i < all.length; i++) {
          const at = RECORD.words * (Math.floor(unit / strides[i]) % counts[i]);
          if (at !== starts[i]) tuple.loadPart(i, all[i], at);
          starts[i] = at;
        }
        this.#tests.condition.enter(tuple.X, undefined, tuple.further);
        if ((unit === from || unit % strides[0] === 0) && !this.#tests.ofX())
          unit = Math.min(to, unit - (unit % strides[0]) + strides[0]) - 1;
        else if (this.#tests.ofAll()) {
          for (let i = 0; this.#keeps && i < all.length; i++)
            records.set(
              all[i].subarray(starts[i], starts[i] + RECORD.words),
              found * tuple.words + i * RECORD.words,
            );
          found++;
        }
      }
    } catch (error) {
      throw refusedAt(tuple, error);
    }
    const totals = (count: number) => ({ spaces: BigInt(count), labelings: 0n });
    return {
      next: unit,
      seen: totals(unit - from),
      found: totals(found),
      records: records.subarray(0, found * tuple.words),
    };
  }

  eachMatch(records: Uint16Array, visit: (match: Tuple, at: number) => void): void {
    const tuple = this.#tuple;
    try {
      for (let at = 0; at < records.length; at += tuple.words) visit(tuple.load(records, at), at);
    } catch (error) {
      throw refusedAt(tuple, error);
    }
  }
}

export const sifterFor = (question: Question, wanted: Wanted): Sifter =>
  question.further ? new TupleSieve(question, wanted) : new Sieve(question, wanted);
