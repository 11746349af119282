// The number of homeomorphisms of a space to itself, and whether it is homeomorphic to its dual or to another.

import { bitCount } from "../../base/bits.js";
import { factorial, narrowed, productOf } from "../../base/integers.js";
import { longestPaths } from "../../graphs/chains.js";
import { Digraph, reversed } from "../../graphs/digraph.js";
import { areIsomorphic, orbitSizes } from "../../graphs/isomorphism.js";
import { coveringArcs } from "../../graphs/reach.js";
import { Budget, MAX_STEPS } from "../budget.js";
import { MAX_SMALL } from "../limits.js";
import type { Order } from "../order.js";
import { type SmallOrder, transpose } from "../small-order.js";
import type { Property } from "./property.js";

function numbered(keys: readonly string[]): Int32Array {
  const numbers = new Map([...new Set(keys)].map((key, number) => [key, number]));
  return Int32Array.from(keys, (key) => numbers.get(key) as number);
}

/**
 * The Hasse diagram with one vertex for each set of twins: classes of one size, with the same covers on both sides.
 * `sizes` are those of the classes and of those sets, whose members may be permuted at will.
 */
function skeleton({ quotient: { up, classes } }: Order): {
  arcs: Digraph;
  kinds: string[];
  sizes: number[];
} {
  const hasse = coveringArcs(up);
  const lowers = reversed(hasse);
  const sizes = classes.lists().map(({ length }) => length);
  const twinOf = numbered(
    sizes.map((size, x) => `${size};${hasse.list(x).sort()};${lowers.list(x)}`),
  );
  const twins: number[][] = [];
  for (const [x, own] of twinOf.entries()) {
    twins[own] ??= [];
    twins[own].push(x);
  }
  return {
    arcs: Digraph.fromLists(twins.map(([x]) => new Set(hasse.list(x).map((y) => twinOf[y])))),
    kinds: twins.map((members) => `${sizes[members[0]]}×${members.length}`),
    sizes: [...sizes, ...twins.map(({ length }) => length)],
  };
}

/** Refining alone would take a round for each step of a chain. */
function kindsByHeight({ arcs, kinds }: ReturnType<typeof skeleton>): string[] {
  const heights = longestPaths(arcs);
  return kinds.map((kind, x) => `${kind};${heights[x]}`);
}

const spender = (task: string, outer: Budget) => {
  const budget = new Budget(MAX_STEPS, task, outer);
  return (steps: number) => budget.spend(steps);
};

/** In a search, the same small cores and subspaces come again and again. Their rows fit into 53 bits. */
const REMEMBERED = { points: 7, posets: 100_000 };
const remembered = new Map<number, number | bigint>();

export const automorphisms: Property<number | bigint> = {
  name: "automorphisms",
  help: "number of homeomorphisms to itself",
  isWide: true,
  cost: 2000,
  of(order, budget) {
    const own = skeleton(order);
    const { arcs, sizes } = own;
    const colours = numbered(kindsByHeight(own));
    const orbits = orbitSizes(arcs, colours, spender("counting the automorphisms", budget));
    return narrowed(
      productOf([...orbits.map(BigInt), ...sizes.filter((size) => size > 1).map(factorial)]),
    );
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
  // Refining cannot tell one long cycle from two short ones.
  const [own, other] = [first, second].map(({ components }) =>
    String(
      components
        .lists()
        .map(({ length }) => length)
        .sort(),
    ),
  );
  if (own !== other) return false;
  const [a, b] = [first, second].map(skeleton);
  const colours = numbered([a, b].flatMap(kindsByHeight));
  return areIsomorphic(a.arcs, b.arcs, colours, spender("the test homeomorphic", budget));
}

const below = new Int32Array(MAX_SMALL);

/** In a self-dual space, the numbers of classes above and below each are the same pairs as the other way round. */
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
  of(order, budget) {
    const { arcs, kinds } = skeleton(order);
    const isChain = longestPaths(arcs).at(-1) === arcs.length - 1;
    if (isChain) return kinds.every((kind, x) => kind === kinds.at(-1 - x));
    return areIsomorphic(
      arcs,
      reversed(arcs),
      numbered([...kinds, ...kinds]),
      spender("the test self_dual", budget),
    );
  },
  small: (order, budget) => mayBeSelfDual(order) && order.large(budget).value(selfDual, budget),
};
