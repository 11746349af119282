// The spaces on n points that meet a condition, as work for the threads.
//
// The kernel knows the three dimensions of every space. Where those settle the condition, it drops or
// counts the space itself; only the others come out as records, to be tested here.

import type { Batch, Source } from "../run/stream.js";
import { PROPERTIES } from "../spaces/properties/index.js";
import type { Property, Subject } from "../spaces/properties/property.js";
import { SmallOrder } from "../spaces/small-order.js";
import {
  isT0Key,
  KEYS,
  RECORD,
  type Spaces,
  unitsOf,
  valueIn,
  walkUnits,
} from "../sweep/unlabeled-kernel.js";
import { type Condition, parseCondition } from "./condition.js";
import { loadRecord } from "./records.js";

export interface FindSpec extends Spaces {
  readonly kind: "find";
  readonly condition: string;
  /** Whether only the number is wanted. */
  readonly counts: boolean;
}

export interface Matches extends Batch {
  readonly seen: bigint;
  readonly found: bigint;
  /** Empty if only the number is wanted. */
  readonly records: Uint16Array;
}

/** A batch is full with so many records, half a megabyte. The kernel stops for the tests as often. */
const FULL = 1 << 14;

/** The properties that all spaces with a key share. */
function knownFrom(key: number, points: number): ReadonlyMap<Property, number | boolean> {
  const { dim, ind, largeInd, isT0, pointCount } = PROPERTIES;
  return new Map<Property, number | boolean>([
    [dim, valueIn(key, "dim")],
    [ind, valueIn(key, "ind")],
    [largeInd, valueIn(key, "Ind")],
    [isT0, isT0Key(key)],
    [pointCount, points],
  ]);
}

/** What the condition says of all spaces with a key; undefined if it asks for more than the key holds. */
function verdict({ holds }: Condition, key: number, points: number): boolean | undefined {
  const known = knownFrom(key, points);
  // The empty space has no key of its own.
  let isOpen = points === 0;
  const probe: Subject = {
    value<Value extends number | boolean>(property: Property<Value>) {
      isOpen ||= !known.has(property);
      return (known.get(property) ?? 0) as Value;
    },
    derived() {
      isOpen = true;
      return probe;
    },
  };
  const answer = holds(probe);
  return isOpen ? undefined : answer;
}

export function findSource(spec: FindSpec): Source<Matches> {
  const { n, counts } = spec;
  const condition = parseCondition(spec.condition);
  const order = new SmallOrder();
  let verdicts: (boolean | undefined)[] | undefined;

  /** Moves the records that meet the condition to the front, and gives their words. */
  function sift(records: Uint16Array): number {
    let kept = 0;
    for (let at = 0; at < records.length; at += RECORD.words) {
      loadRecord(order, records, at, n);
      if (!condition.holds(order)) continue;
      if (!counts && kept < at) records.copyWithin(kept, at, at + RECORD.words);
      kept += RECORD.words;
    }
    return kept;
  }

  function take(from: number, to: number): Matches {
    const isPossible = (key: number) =>
      Math.max(valueIn(key, "dim"), valueIn(key, "ind"), 2 * valueIn(key, "Ind")) < Math.max(1, n);
    verdicts ??= Array.from({ length: KEYS }, (_, key) =>
      isPossible(key) ? verdict(condition, key, n) : undefined,
    );
    const wanted = new Uint8Array(
      verdicts.map((holds) => Number(holds === undefined || (holds && !counts))),
    );
    const parts: Uint16Array[] = [];
    let [next, seen, found] = [from, 0n, 0n];
    while (next < to && (counts || found < FULL)) {
      const walked = walkUnits(spec, next, to, wanted, FULL);
      next = walked.next;
      for (const [key, count] of walked.counts) {
        seen += count;
        if (verdicts[key] && !wanted[key]) found += count;
      }
      const words = sift(walked.records);
      found += BigInt(words / RECORD.words);
      if (!counts) parts.push(walked.records.slice(0, words));
    }
    const records = new Uint16Array(parts.reduce((length, part) => length + part.length, 0));
    let at = 0;
    for (const part of parts) {
      records.set(part, at);
      at += part.length;
    }
    return { next: BigInt(next), seen, found, records };
  }

  // A test in JavaScript takes ten to fifty times as long as the kernel does for a space.
  const keyed = [...knownFrom(0, n).keys()].map(({ name }) => name);
  const isPlain = condition.terms.every(({ name }) => keyed.includes(name));
  return {
    spec,
    size: BigInt(unitsOf(spec)),
    grain: isPlain ? 512n : 64n,
    isBrief: n <= 7,
    take: ([from, to]) => take(Number(from), Number(to)),
  };
}
