// The spaces on n points that meet a condition.
//
// The kernel knows the three dimensions of every space. Where those settle the condition, it drops or
// counts the space itself; only the others come out as records, to be tested here.

import { isRefusal } from "../base/check.js";
import { factorial, max, min } from "../base/integers.js";
import { checkSizes } from "../conditions/carriers.js";
import { stepsFor } from "../conditions/plan/cost.js";
import { Condition } from "../conditions/program.js";
import { followsFrom, requiresMinimal } from "../conditions/reads.js";
import { hasNode, type Node } from "../conditions/tree.js";
import { unlabeledTable } from "../count/unlabeled.js";
import { KEYS, keysOn, RECORD, type Spaces, unitsOf, walkUnits } from "../generator/kernel.js";
import { PROPERTIES } from "../spaces/properties/index.js";
import type { AnyValue } from "../spaces/properties/property.js";
import { automorphisms } from "../spaces/properties/symmetry.js";
import { SmallOrder } from "../spaces/small-order.js";
import { automorphismsIn, type PointCounts, refusedAt, Tuple } from "./records.js";

/** Plain JSON, from which a thread or a later release builds the same work. */
export interface Question extends Spaces, PointCounts {
  readonly condition: string;
  /** All that it uses, also from the library. */
  readonly definitions: readonly string[];
}

export function questionFor(condition: Condition, n: number, t0: boolean): Question {
  checkSizes(condition.root, n);
  const minimal = requiresMinimal(condition.nodes, condition.root);
  return { n, t0: t0 || minimal, ...(minimal && { minimal }), ...condition.standalone() };
}

export interface Sifted {
  /** The first unit that it does not cover. */
  readonly next: number;
  /** The spaces that were visited, and the matches among them. Labelings count only if they are weighed. */
  readonly seen: Totals;
  readonly found: Totals;
  /** The matches, if they are kept. Valid until the next walk. */
  readonly records: Uint16Array;
}

export interface Wanted {
  /** The matches themselves, and not only their number. */
  readonly keeps?: boolean;
  /** Their labelings. */
  readonly weighs?: boolean;
  /** What the caller will ask of each match. */
  readonly further?: readonly Node[];
}

interface Totals {
  spaces: bigint;
  labelings: bigint;
}

/** The kernel stops for the tests after so many records, 640 kB. */
export const FULL = 1 << 14;
/** The kernel's steps for a space, and those of reading its record. */
const STEPS = { kernel: 3, record: 10 };
/** The calling thread can spare so many steps, a few milliseconds; and a task should take no more than the second figure. */
export const TASK_STEPS = { brief: 1e6, long: 3e7 };

function isKeyed(node: Node): boolean {
  const { dim, ind, largeInd, isT0, pointCount, isT1, isNormal, isRegular } = PROPERTIES;
  return followsFrom(node, [dim, ind, largeInd, isT0, pointCount, isT1, isNormal, isRegular]);
}

/** What goes through the spaces of a question, or through its tuples of spaces. */
export type Sifter = Pick<Sieve, "size" | "grain" | "isBrief" | "sift" | "eachMatch">;

export class Sieve {
  readonly size: bigint;
  /** The units of a short task and of a long one. */
  readonly grain: { readonly min: bigint; readonly max: bigint };
  /** Whether all of it is over before a thread could start. */
  readonly isBrief: boolean;
  readonly #question: Question;
  readonly #condition: Condition;
  readonly #tuple: Tuple;
  readonly #needsAutomorphisms: boolean;
  readonly #wants: Wanted;
  /** For each key: whether its spaces match, if that is settled, and whether they come out as records. */
  #keys: { verdicts: (boolean | undefined)[]; wanted: Uint8Array } | undefined;

  constructor(question: Question, wants: Wanted) {
    this.#wants = wants;
    const { n, t0, minimal } = question;
    const condition = new Condition(question.condition, { stored: question.definitions });
    this.#question = question;
    this.#tuple = new Tuple(question);
    this.#condition = condition;
    const { further = [] } = wants;
    const roots = [condition.root, ...further];
    this.#needsAutomorphisms = roots.some((root) =>
      hasNode(root, (node) => node.op === "property" && node.property === automorphisms),
    );
    this.size = BigInt(unitsOf(question));
    const isSettled = isKeyed(condition.root) && further.length === 0;
    const each =
      STEPS.kernel +
      (isSettled ? 0 : STEPS.record + stepsFor([condition.root], n) + stepsFor(further, n));
    // The cut leaves about one space in 500 to test.
    const steps = Number(unlabeledTable(t0)[n]) * (minimal && n > 9 ? 0.2 + each / 500 : each);
    const units = (wanted: number) =>
      max(1n, BigInt(Math.floor((wanted * Number(this.size)) / steps)));
    this.grain = { min: units(TASK_STEPS.brief), max: min(2048n, units(TASK_STEPS.long)) };
    this.isBrief = n <= 7 && steps <= TASK_STEPS.brief;
  }

  /** Ends early, after a unit, once it has tested `FULL` spaces. */
  sift(from: number, to: number): Sifted {
    const { n } = this.#question;
    const { keeps = false, weighs = false } = this.#wants;
    this.#keys ??= this.#byKey();
    const { verdicts, wanted } = this.#keys;
    const { next, counts, records } = walkUnits(this.#question, from, to, {
      wanted,
      enough: FULL,
      weighs: weighs || this.#needsAutomorphisms,
    });
    const [seen, found] = [0, 1].map((): Totals => ({ spaces: 0n, labelings: 0n }));
    for (const [key, { spaces, labelings }] of counts) {
      for (const totals of verdicts[key] && !wanted[key] ? [seen, found] : [seen]) {
        totals.spaces += spaces;
        totals.labelings += labelings;
      }
    }
    // The matches, by their numbers of automorphisms, which take few values.
    const matches = new Map<number, { count: number }>();
    let kept = 0;
    for (let at = 0; at < records.length; at += RECORD.words) {
      this.#load(records, at);
      if (!this.#holds()) continue;
      if (weighs) {
        const order = automorphismsIn(records, at);
        const tally = matches.get(order);
        if (tally) tally.count++;
        else matches.set(order, { count: 1 });
      }
      if (keeps && kept < at) records.copyWithin(kept, at, at + RECORD.words);
      kept += RECORD.words;
    }
    found.spaces += BigInt(kept / RECORD.words);
    const labelings = factorial(n);
    for (const [order, { count }] of matches)
      found.labelings += (labelings / BigInt(order)) * BigInt(count);
    return { next, seen, found, records: records.subarray(0, keeps ? kept : 0) };
  }

  /** Visits the matches that `sift` has kept, each with the offset of its record. */
  eachMatch(records: Uint16Array, visit: (match: Tuple, at: number) => void): void {
    try {
      for (let at = 0; at < records.length; at += RECORD.words) visit(this.#load(records, at), at);
    } catch (error) {
      throw refusedAt(this.#tuple, error);
    }
  }

  #load(records: Uint16Array, at: number): Tuple {
    this.#tuple.loadPart(0, records, at);
    if (this.#needsAutomorphisms) this.#tuple.X.automorphisms = automorphismsIn(records, at);
    return this.#tuple;
  }

  #holds(): boolean {
    try {
      return this.#condition.holds(this.#tuple.X);
    } catch (error) {
      throw refusedAt(this.#tuple, error);
    }
  }

  /** A part of the condition is undecided where it asks for more than the key holds. */
  #byKey(): { verdicts: (boolean | undefined)[]; wanted: Uint8Array } {
    const { n } = this.#question;
    const condition = this.#condition;
    function decider(test: Node): () => AnyValue | undefined {
      if (isKeyed(test)) return condition.functionFor(test);
      if (test.op !== "and" && test.op !== "or" && test.op !== "not") return () => undefined;
      const parts = test.parts.map(decider);
      const decisive = test.op === "or";
      return () => {
        let isOpen = false;
        for (const part of parts) {
          const value = part();
          if (value !== undefined && test.op === "not") return !value;
          if (value === decisive) return decisive;
          isOpen ||= value === undefined;
        }
        return isOpen ? undefined : !decisive;
      };
    }
    const decide = decider(condition.root);
    const probe = new SmallOrder();
    const verdicts: (boolean | undefined)[] = new Array(KEYS);
    // The empty space has no key of its own, and so always comes out.
    const wanted = new Uint8Array(KEYS).fill(1);
    for (const { key, dim, ind, largeInd, isT0 } of keysOn(n)) {
      probe.reset(isT0 ? n : n - 1, n);
      probe.know(dim, ind, largeInd);
      condition.enter(probe);
      try {
        verdicts[key] = decide() as boolean | undefined;
      } catch (error) {
        // No space may have this key. One that has is refused by name.
        if (!isRefusal(error)) throw error;
      }
      wanted[key] = Number(
        verdicts[key] === undefined || (verdicts[key] && this.#wants.keeps === true),
      );
    }
    return { verdicts, wanted };
  }
}
