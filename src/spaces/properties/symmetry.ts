// The number of homeomorphisms of a space to itself, and whether it is homeomorphic to its dual or to another.

import { bitCount } from "../../base/bits.js";
import { compareLists, factorial, narrowed, productOf } from "../../base/integers.js";
import { canonicalForm, type Form } from "../../graphs/canonical.js";
import { longestPaths } from "../../graphs/chains.js";
import { undirected } from "../../graphs/digraph.js";
import { coveringArcs } from "../../graphs/reach.js";
import { Budget, MAX_STEPS } from "../budget.js";
import { MAX_SMALL } from "../limits.js";
import type { Order } from "../order.js";
import { type SmallOrder, transpose } from "../small-order.js";
import type { Property } from "./property.js";

/** The form of the Hasse diagram. A class's colour is its size and its height, which tells which way an edge goes. */
function formOf({ quotient: { up, classes } }: Order, outer: Budget): Form & { colours: string } {
  const budget = new Budget(MAX_STEPS, "the search for homeomorphisms", outer);
  const heights = longestPaths(up);
  const kinds = Array.from(heights, (height, x) => `${classes.degree(x)} ${height}`);
  const sorted = [...new Set(kinds)].sort();
  const numbers = new Map(sorted.map((kind, number) => [kind, number]));
  const form = canonicalForm(
    undirected(coveringArcs(up)),
    Int32Array.from(kinds, (kind) => numbers.get(kind) as number),
    (steps) => budget.spend(steps),
  );
  return { ...form, colours: String(sorted) };
}

/** In a search, the same small cores and subspaces come again and again. Their rows fit into 53 bits. */
const REMEMBERED = { points: 7, posets: 100_000 };
const remembered = new Map<number, number | bigint>();

export const automorphisms: Property<number | bigint> = {
  name: "automorphisms",
  help: "number of homeomorphisms to itself",
  isWide: true,
  cost: 2000,
  of(order, budget) {
    // The points of a class may be permuted at will.
    const classes = order.quotient.classes.lists().filter(({ length }) => length > 1);
    const within = classes.map(({ length }) => factorial(length));
    return narrowed(productOf([order.once(formOf, budget).automorphisms, ...within]));
  },
  small(order, budget) {
    if (order.automorphisms > 0) return order.automorphisms;
    if (order.points > order.size || order.size > REMEMBERED.points)
      return order.large(budget).value(automorphisms, budget);
    let key = order.size;
    for (let x = 0; x < order.size; x++) key += order.up[x] * 2 ** (3 + REMEMBERED.points * x);
    if (remembered.size >= REMEMBERED.posets) remembered.clear();
    if (!remembered.has(key)) remembered.set(key, order.large(budget).value(automorphisms, budget));
    return remembered.get(key) as number;
  },
};

export function areHomeomorphic(first: Order, second: Order, budget: Budget): boolean {
  const counts = ({ arcs, quotient }: Order) => [arcs.length, quotient.up.length];
  if (compareLists(counts(first), counts(second)) !== 0) return false;
  const [a, b] = [first.once(formOf, budget), second.once(formOf, budget)];
  return a.colours === b.colours && compareLists(a.code, b.code) === 0;
}

const below = new Int32Array(MAX_SMALL);

/**
 * A quick test that rules out most spaces. If a self-dual space has a class with h classes above it and l below, it has
 * as many with l above and h below. So any f with f(h, l) = −f(l, h) sums to 0 over the classes. The f here is an
 * arbitrary one, whose sum is seldom 0 by chance.
 */
function mayBeSelfDual(order: SmallOrder): boolean {
  const above = order.above();
  transpose(above, below, order.size);
  let balance = 0;
  for (let x = 0; x < order.size; x++) {
    const [highs, lows] = [bitCount(above[x]), bitCount(below[x])];
    balance += (highs ** 4 - lows ** 4) * (7 + highs * lows);
  }
  return balance === 0;
}

export const selfDual: Property<boolean> = {
  name: "self_dual",
  help: "homeomorphic to its dual",
  isTest: true,
  cost: 100,
  of: (order, budget) => areHomeomorphic(order, order.derived("dual"), budget),
  small: (order, budget) => mayBeSelfDual(order) && order.large(budget).value(selfDual, budget),
};
