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

const sizesOf = ({ n, further }: Question) => [n, ...Object.values(further ?? {})];
export const largestOf = (question: Question) => Math.max(...sizesOf(question));
export const totalOf = (question: Question) => sizesOf(question).reduce((a, b) => a + b);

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

/** The number of a tuple has a digit for each of its spaces, and the last runs fastest. */
interface Digit {
  /** The records of the spaces that it runs through. */
  readonly all: Uint16Array;
  /** It changes after so many tuples. */
  readonly stride: number;
  /** Where the record of the loaded space starts, or −1. */
  at: number;
}

function digitsFor(question: Question): Digit[] {
  const lists = sizesOf(question).map((n) => recordsOn(n, question.t0));
  return lists.map((all, i) => ({
    all,
    stride: lists.slice(i + 1).reduce((tuples, { length }) => (tuples * length) / RECORD.words, 1),
    at: -1,
  }));
}

/** A unit is a tuple. */
class TupleSieve implements Sifter {
  readonly size: bigint;
  readonly grain: Sifter["grain"];
  readonly isBrief: boolean;
  readonly #question: Question;
  readonly #tuple: Tuple;
  readonly #tests: Tests;
  readonly #keeps: boolean;
  #digits: Digit[] | undefined;

  constructor(question: Question, { keeps = false, further = [] }: Wanted) {
    this.#tests = testsFor(question);
    [this.#question, this.#keeps] = [question, keeps];
    this.#tuple = new Tuple(question);
    this.size = tupleCount(question);
    const n = largestOf(question);
    const steps = TUPLE_STEPS + this.#tests.stepsOn(n) + stepsFor(further, n);
    const units = (wanted: number) => max(1n, BigInt(Math.floor(wanted / steps)));
    this.grain = { min: units(TASK_STEPS.brief), max: units(TASK_STEPS.long) };
    this.isBrief = Number(this.size) * steps <= TASK_STEPS.brief;
  }

  sift(from: number, to: number): Sifted {
    const tuple = this.#tuple;
    this.#digits ??= digitsFor(this.#question);
    const digits = this.#digits;
    for (const digit of digits) digit.at = -1;
    const perX = digits[0].stride;
    const records = new Uint16Array(this.#keeps ? Math.min(FULL, to - from) * tuple.words : 0);
    let [unit, found] = [from, 0];
    try {
      for (; unit < to && (found < FULL || !this.#keeps); unit++) {
        this.#load(digits, unit);
        if ((unit === from || unit % perX === 0) && !this.#tests.ofX())
          unit = Math.min(to, unit - (unit % perX) + perX) - 1;
        else if (this.#tests.ofAll()) {
          if (this.#keeps)
            for (const [i, { all, at }] of digits.entries())
              records.set(
                all.subarray(at, at + RECORD.words),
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

  /** A space that stays the same keeps what is known of it. */
  #load(digits: readonly Digit[], unit: number): void {
    const tuple = this.#tuple;
    for (let i = 0; i < digits.length; i++) {
      const digit = digits[i];
      const at = (RECORD.words * Math.floor(unit / digit.stride)) % digit.all.length;
      if (at !== digit.at) tuple.loadPart(i, digit.all, at);
      digit.at = at;
    }
    this.#tests.condition.enter(tuple.X, undefined, tuple.further);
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
