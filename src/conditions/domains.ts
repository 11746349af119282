// The values that a variable can have on n points, the smallest first: sets by their points, and families by
// their members.

import { bitCount, lowestBit } from "../base/bits.js";
import { span } from "../base/integers.js";
import { type Frame, MAX_MASKED, membersOf } from "./frame.js";
import type { Images, Value } from "./operations.js";
import type { Domain } from "./tree.js";

/** The most sets of a family that is written out. */
export const MAX_SETS = 1 << 20;

/** In rising order, by Gosper's step to the next mask with as many bits. */
function* masksBySize(bits: number, sizes = span(0, bits)): Generator<number, void> {
  for (const size of sizes) {
    for (let mask = (1 << size) - 1; mask < 1 << bits; ) {
      yield mask;
      if (size === 0) break;
      const carried = mask + (mask & -mask);
      mask = carried | ((mask ^ carried) >> (2 + lowestBit(mask)));
    }
  }
}

function* families(n: number): Generator<bigint, void> {
  for (const table of masksBySize(1 << n)) yield BigInt(table);
}

/** Each as the list of its open sets. A further point comes above an open set and below a closed one. */
function* openSets(n: number): Generator<number[], void> {
  if (n === 0) return yield [0];
  const last = 1 << (n - 1);
  for (const opens of openSets(n - 1)) {
    for (const below of opens) {
      const around = opens.filter((set) => (below & ~set) === 0);
      // `apart` holds the points that are not above the new one. Any open set that leaves it must hold `below`.
      for (const apart of opens) {
        if (opens.every((set) => (set & ~apart) === 0 || (below & ~set) === 0))
          yield [
            ...opens.filter((set) => (set & ~apart) === 0),
            ...around.map((set) => set | last),
          ];
      }
    }
  }
}

const knownTopologies: BigUint64Array[] = [];

export function topologies(n: number): BigUint64Array {
  if (knownTopologies[n]) return knownTopologies[n];
  const bySize = span(0, 1 << n).map((): bigint[] => []);
  for (const opens of openSets(n))
    bySize[opens.length].push(opens.reduce((table, set) => table | (1n << BigInt(set)), 0n));
  knownTopologies[n] = BigUint64Array.from(bySize.flat());
  return knownTopologies[n];
}

/** The sets between which some maps go, each in its space. */
export interface Ends {
  readonly from: Frame;
  readonly to: Frame;
  readonly domain: number;
  readonly codomain: number;
  /** Is called for each partial map, since many may lead nowhere. */
  spend(steps: number): void;
}

const PARTIAL_MAP_STEPS = 10;

/** Point by point. A continuous one keeps the order, so each earlier point that is comparable bounds the next image. */
function maps(
  { from, to, domain, codomain, spend }: Ends,
  areContinuous: boolean,
): Iterable<Images> {
  const [points, images] = [membersOf(domain), Array<number>(from.points).fill(0)];
  function* grown(place: number): Generator<Images, void> {
    spend(PARTIAL_MAP_STEPS);
    if (place === points.length) return yield [...images];
    const x = points[place];
    let allowed = codomain;
    for (const earlier of areContinuous ? points.slice(0, place) : []) {
      if ((from.masks.up[earlier] >> x) & 1) allowed &= to.cl(images[earlier]);
      if ((from.masks.down[earlier] >> x) & 1) allowed &= to.ker(images[earlier]);
    }
    for (const y of membersOf(allowed)) {
      images[x] = 1 << y;
      yield* grown(place + 1);
    }
  }
  return grown(0);
}

interface Enumerator {
  readonly plural: string;
  readonly maxPoints: number;
  /** Only maps have `ends`. */
  values(n: number, ends: Ends): Iterable<Value>;
  /** The members of a value that is a family, unless they are too many to write out. */
  sets?(value: Value): number[] | undefined;
  /** Roughly their number, for estimates of cost. Maps go to m points. */
  count(n: number, m: number): number;
}

/** By halves of 32 bits. */
export function setsInTable(table: Value): number[] {
  const [low, high] = [table as bigint, (table as bigint) >> 32n].map((half) =>
    Number(BigInt.asIntN(32, half)),
  );
  return [...membersOf(low), ...membersOf(high).map((set) => set + 32)];
}

function subsetsOf(set: Value): number[] | undefined {
  if (2 ** bitCount(Number(set)) > MAX_SETS) return undefined;
  const doubled = (some: number[], x: number) => some.concat(some.map((own) => own | (1 << x)));
  return membersOf(Number(set)).reduce(doubled, [0]);
}

/** On up to so many points, the sets are kept as a list, which a search for witnesses goes through more quickly. */
const MAX_LISTED = 13;
const listedSets: number[][] = [];

function setsBySize(n: number): Iterable<number> {
  if (n <= MAX_LISTED) listedSets[n] ??= [...masksBySize(n)];
  return listedSets[n] ?? masksBySize(n);
}

const sets = { maxPoints: MAX_MASKED, values: setsBySize, count: (n: number) => 2 ** n };

export const DOMAINS: Readonly<Record<Domain, Enumerator>> = {
  point: { ...sets, plural: "points", values: (n) => masksBySize(n, [1]), count: (n) => n },
  set: { ...sets, plural: "sets" },
  ideal: { ...sets, plural: "ideals", sets: subsetsOf },
  family: {
    plural: "families",
    maxPoints: 4,
    values: families,
    sets: setsInTable,
    count: (n) => 2 ** (2 ** n),
  },
  // Kleitman and Rothschild's growth, with a second term that fits up to six points.
  topology: {
    plural: "topologies",
    maxPoints: 6,
    values: topologies,
    sets: setsInTable,
    count: (n) => 2 ** ((n * n) / 3 + n - 0.5),
  },
  map: { ...sets, plural: "maps", values: (_, ends) => maps(ends, false), count: (n, m) => m ** n },
  continuous: {
    ...sets,
    plural: "maps",
    values: (_, ends) => maps(ends, true),
    count: (n, m) => m ** (0.75 * n),
  },
};

/** By size, and then by the first point in which they differ. */
export function compareSets(a: number, b: number): number {
  return bitCount(a) - bitCount(b) || (a & (a ^ b) & -(a ^ b) ? -1 : 1);
}
