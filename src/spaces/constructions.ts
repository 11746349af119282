// New spaces from old ones. Each is checked against the limits before it is built.

import { splitList } from "../base/brackets.js";
import { MAX_TEXT_BYTES } from "../base/lines.js";
import { Arcs, type Digraph, perVertex } from "../graphs/digraph.js";
import { eachCoverAmong } from "../graphs/reach.js";
import { checkEntryCount, checkPointCount, PastLimit } from "./limits.js";
import type { Order } from "./order.js";
import { addCycles, firstOf, hasseArcs, maximalClasses, minimalClasses } from "./quotient.js";

export interface Named {
  readonly points: readonly string[];
  readonly order: Order;
}

export interface Built {
  readonly points: readonly string[];
  readonly arcs: Digraph;
}

const total = (counts: readonly number[]) => counts.reduce((sum, count) => sum + count, 0);

/** The fewest arcs that generate an order: its Hasse diagram, and a cycle through each class. */
function fewestArcs({ quotient }: Order): Digraph {
  const arcs = new Arcs();
  hasseArcs(quotient).eachArc((low, high) => arcs.add(low, high));
  addCycles(arcs, quotient);
  return arcs.digraph(quotient.classOf.length);
}

/** A name is quoted where its commas or brackets would let two tuples look alike. */
function coordinate(name: string): string {
  const { items, isBalanced } = splitList(name);
  return isBalanced && items.length === 1 && /^[^"]+$/.test(name) ? name : JSON.stringify(name);
}

/** Its points are tuples such as (a,0), with the last coordinate running fastest. */
export function productOf(factors: readonly Named[]): Built {
  const sizes = factors.map(({ points }) => points.length);
  const size = sizes.includes(0) ? 0 : sizes.reduce((product, factor) => product * factor);
  checkPointCount(size);
  if (size === 0) return { points: [], arcs: new Arcs().digraph(0) };
  const lengths = factors.map(({ points }) => total(points.map(({ length }) => length + 1)));
  if (total(lengths.map((letters, i) => letters * (size / sizes[i]))) > MAX_TEXT_BYTES)
    throw new PastLimit(`the names of this product would take over ${MAX_TEXT_BYTES} letters`);
  const steps = factors.map(({ order }) => fewestArcs(order));
  const arcs = new Arcs();
  let tuples = ["("];
  // A class needs its arcs to others only once, so they join tuples whose other coordinates lead their classes.
  const followers = new Int32Array(size);
  const strides = sizes.map((_, i) => sizes.slice(i + 1).reduce((product, n) => product * n, 1));
  const coordinateOf = (x: number, i: number) => Math.floor(x / strides[i]) % sizes[i];
  for (const [
    i,
    {
      order: { quotient },
    },
  ] of factors.entries()) {
    for (let x = 0; x < size; x++) {
      const own = coordinateOf(x, i);
      if (firstOf(quotient, quotient.classOf[own]) !== own) followers[x]++;
    }
  }
  for (const [i, { points, order }] of factors.entries()) {
    const names = points.map((name) => coordinate(name) + (i < factors.length - 1 ? "," : ")"));
    tuples = tuples.flatMap((start) => names.map((name) => start + name));
    const { classOf } = order.quotient;
    for (let x = 0; x < size; x++) {
      const own = coordinateOf(x, i);
      for (const high of steps[i].list(own)) {
        if (followers[x] === 0 || classOf[high] === classOf[own])
          arcs.add(x, x + (high - own) * strides[i]);
      }
      checkEntryCount(arcs.heads.length);
    }
  }
  return { points: tuples, arcs: arcs.digraph(size) };
}

/** A part keeps its names if none is taken. Otherwise all of them get a prime, or two, or the part's number. */
function disjointNames(parts: readonly Named[]): string[] {
  const taken = new Set<string>();
  for (const [i, { points }] of parts.entries()) {
    const isFree = (suffix: string) => points.every((name) => !taken.has(name + suffix));
    let suffix = ["", "'", "''"].find(isFree) ?? `_${i + 1}`;
    while (!isFree(suffix)) suffix += "'";
    for (const name of points) taken.add(name + suffix);
  }
  return [...taken];
}

/** The parts side by side. With `stacked`, that is the join: each lies below all that follow. */
export function sumOf(all: readonly Named[], stacked: boolean): Built {
  const parts = all.filter(({ points }) => points.length > 0);
  checkPointCount(total(parts.map(({ points }) => points.length)));
  const ends = (classesOf: typeof maximalClasses) =>
    parts.map(({ order: { quotient } }) =>
      stacked ? classesOf(quotient.up).map((own) => firstOf(quotient, own)) : [],
    );
  const [tops, bottoms] = [ends(maximalClasses), ends(minimalClasses)];
  const steps = parts.map(({ order }) => fewestArcs(order));
  checkEntryCount(
    total(
      steps.map(({ heads }, i) => heads.length + tops[i].length * (bottoms[i + 1]?.length ?? 0)),
    ),
  );
  const arcs = new Arcs();
  let start = 0;
  for (const [i, own] of steps.entries()) {
    own.eachArc((low, high) => arcs.add(start + low, start + high));
    for (const low of tops[i])
      for (const high of bottoms[i + 1] ?? []) arcs.add(start + low, start + own.length + high);
    start += own.length;
  }
  return { points: disjointNames(all), arcs: arcs.digraph(start) };
}

/** For rising points. Cost: the pairs × their number / 32. */
export function subspaceOf({ points, order: { quotient } }: Named, kept: readonly number[]): Built {
  const { up, classOf } = quotient;
  const placeOf = new Int32Array(points.length).fill(-1);
  const leader = perVertex(up, -1);
  for (const [place, x] of kept.entries()) {
    placeOf[x] = place;
    if (leader[classOf[x]] < 0) leader[classOf[x]] = place;
  }
  const arcs = new Arcs();
  eachCoverAmong(
    up,
    Uint8Array.from(leader, (place) => Number(place >= 0)),
    (low, high) => {
      arcs.add(leader[low], leader[high]);
      checkEntryCount(arcs.heads.length);
    },
  );
  addCycles(arcs, quotient, (x) => placeOf[x]);
  return { points: kept.map((x) => points[x]), arcs: arcs.digraph(kept.length) };
}

/** A subspace, with a point for each class that is left. */
export function namedCore({ points, order }: Named): Built {
  const { kept, arcs: covers } = order.core();
  const firsts = kept.map((own) => firstOf(order.quotient, own));
  const rising = firsts.toSorted((a, b) => a - b);
  const placeOf = new Map(rising.map((x, place) => [x, place]));
  const places = firsts.map((x) => placeOf.get(x) as number);
  const arcs = new Arcs();
  covers.eachArc((low, high) => arcs.add(places[low], places[high]));
  return { points: rising.map((x) => points[x]), arcs: arcs.digraph(rising.length) };
}
