// A small space whose sets of classes are bit masks. One object serves a whole stream, and allocates nothing.

import { bitCount, lowestBit, reversed } from "../base/bits.js";
import { Digraph } from "../graphs/digraph.js";
import { type Budget, orderSteps } from "./budget.js";
import type { Derivation } from "./derivations.js";
import { MAX_SMALL } from "./limits.js";
import { Order } from "./order.js";

/** For each class: the maximal classes above it, their number, and its longest chains upward. */
const tops = new Int32Array(MAX_SMALL);
const topCounts = new Int32Array(MAX_SMALL);
const heights = new Int32Array(MAX_SMALL);
const drops = new Int32Array(MAX_SMALL);

/** Room to work in, with an entry for each bit of a mask. */
const places = new Int32Array(32);

/** Bits that say what is worked out for the present space. */
const KNOWN = {
  dimensions: 1,
  above: 2,
  dual: 4,
  core: 8,
  quotient: 16,
  results: 32,
  transitive: 64,
};

export function transpose(from: Int32Array, to: Int32Array, size: number): void {
  for (let x = 0; x < size; x++) to[x] = 0;
  for (let x = 0; x < size; x++) {
    for (let rest = from[x]; rest !== 0; rest &= rest - 1) to[lowestBit(rest)] |= 1 << x;
  }
}

/** Whether a set has a member that all its others lie beyond. */
function hasEnd(beyond: Int32Array, set: number): boolean {
  for (let rest = set; rest !== 0; rest &= rest - 1) {
    if ((set & ~beyond[lowestBit(rest)]) === (rest & -rest)) return true;
  }
  return false;
}

/** The two ways to work a property out. */
export interface Measure<Value> {
  /** Whatever takes more than linear time spends from the budget. */
  of(order: Order, budget: Budget): Value;
  /** The same on bit masks, for streams and searches. Without it they use `of`, more slowly. */
  small?(order: SmallOrder, budget?: Budget): Value;
}

export class SmallOrder {
  /** The number of classes. */
  size = 0;
  points = 0;
  /** For each class, arcs to higher ones, which generate the order. */
  readonly up = new Int32Array(MAX_SMALL);
  /** The points in each class. Unused when there are as many classes as points. */
  readonly sizes = new Uint8Array(MAX_SMALL);
  // Valid after `settled`. One pass gives all three, and is needed anyway to rule out a cycle.
  dim = -1;
  ind = -1;
  largeInd = -1;
  /** The number of automorphisms, if the generator has told it; else 0. */
  automorphisms = 0;
  #known = 0;
  readonly #results = new Map<unknown, unknown>();
  readonly #above = new Int32Array(MAX_SMALL);
  readonly #derived: Partial<Record<Derivation, SmallOrder>> = {};

  /** Starts on a new space, whose arcs the caller writes into `up`. */
  reset(size: number, points = size): void {
    this.size = size;
    this.points = points;
    this.#known = this.automorphisms = 0;
  }

  /** Takes the dimensions from a caller that has them. */
  know(dim: number, ind: number, largeInd: number): void {
    this.dim = dim;
    this.ind = ind;
    this.largeInd = largeInd;
    this.#known |= KNOWN.dimensions;
  }

  /** Says that `up` has all that are above each class, and not only some. */
  knowTransitive(): void {
    this.#known |= KNOWN.transitive;
  }

  /** Becomes the subspace on a set of points, which are given by the masks of those above and below each. */
  loadPart(closures: Int32Array, neighbourhoods: Int32Array, part: number): void {
    let leaders = 0;
    for (let rest = part, size = 0; rest !== 0; size++) {
      const x = lowestBit(rest);
      const own = closures[x] & neighbourhoods[x] & part;
      this.sizes[size] = own === 1 << x ? 1 : bitCount(own);
      places[x] = size;
      leaders |= 1 << x;
      rest &= ~own;
    }
    this.reset(bitCount(leaders), bitCount(part));
    for (let rest = leaders; rest !== 0; rest &= rest - 1) {
      const x = lowestBit(rest);
      let row = 0;
      for (let highs = closures[x] & (leaders ^ (1 << x)); highs !== 0; highs &= highs - 1)
        row |= 1 << places[lowestBit(highs)];
      this.up[places[x]] = row;
    }
    this.knowTransitive();
  }

  value<Value>(property: Measure<Value>, budget?: Budget): Value {
    return property.small
      ? property.small(this, budget)
      : this.large(budget).value(property, budget);
  }

  large(budget?: Budget): Order {
    budget?.spend(orderSteps(this.points));
    return new Order(this.arcs());
  }

  /** The value of `work`, which runs once for the present space. */
  once<T>(work: (order: SmallOrder, budget?: Budget) => T, budget?: Budget): T {
    if (!(this.#known & KNOWN.results)) this.#results.clear();
    this.#known |= KNOWN.results;
    if (!this.#results.has(work)) this.#results.set(work, work(this, budget));
    return this.#results.get(work) as T;
  }

  /** The points are numbered as in `lists`. */
  closures(into: Int32Array): void {
    const { size, points } = this;
    const above = this.above();
    if (points === size) {
      for (let x = 0; x < size; x++) into[size - 1 - x] = reversed(above[x] | (1 << x), size);
      return;
    }
    for (let own = size - 1, first = 0; own >= 0; own--) {
      const count = points > size ? this.sizes[own] : 1;
      places[own] = ((1 << count) - 1) << first;
      first += count;
    }
    for (let own = 0; own < size; own++) {
      let closure = places[own];
      for (let rest = above[own]; rest !== 0; rest &= rest - 1) closure |= places[lowestBit(rest)];
      for (let rest = places[own]; rest !== 0; rest &= rest - 1) into[lowestBit(rest)] = closure;
    }
  }

  settled(): this {
    if (!(this.#known & KNOWN.dimensions)) this.settle();
    return this;
  }

  /** False if the arcs have a cycle. It sweeps to and fro, once or twice for any topological order. */
  settle(): boolean {
    const { up } = this;
    let mostTops = 0;
    let ind = -1;
    let largeInd = -1;
    for (let open = (1 << this.size) - 1, rising = true; open !== 0; rising = !rising) {
      const before = open;
      for (let rest = open; rest !== 0; ) {
        const x = 31 - Math.clz32(rising ? rest & -rest : rest);
        rest ^= 1 << x;
        if ((up[x] & open) !== 0) continue;
        settleClass(x, up[x]);
        open ^= 1 << x;
        mostTops = Math.max(mostTops, topCounts[x]);
        ind = Math.max(ind, heights[x]);
        largeInd = Math.max(largeInd, drops[x]);
      }
      if (open === before) return false;
    }
    this.know(mostTops - 1, ind, largeInd);
    return true;
  }

  /** For each class, all that are strictly above it. */
  above(): Int32Array {
    const { up, size } = this;
    const above = this.#above;
    if (this.#known & KNOWN.transitive) return up;
    if (this.#known & KNOWN.above) return above;
    for (let x = 0; x < size; x++) {
      let reached = up[x];
      for (let done = 0; reached !== done; ) {
        const y = 31 - Math.clz32(reached & ~done);
        done |= (1 << y) | (y < x ? above[y] : 0);
        reached |= y < x ? above[y] : up[y];
      }
      above[x] = reached;
    }
    this.#known |= KNOWN.above;
    return above;
  }

  minimal(): number {
    let minimal = (1 << this.size) - 1;
    for (let x = 0; x < this.size; x++) minimal &= ~this.up[x];
    return minimal;
  }

  derived(how: Derivation): SmallOrder {
    this.#derived[how] ??= new SmallOrder();
    const other = this.#derived[how];
    if (this.#known & KNOWN[how]) return other;
    this.#known |= KNOWN[how];
    if (how === "dual") {
      other.reset(this.size, this.points);
      other.automorphisms = this.automorphisms;
      other.sizes.set(this.sizes);
      transpose(this.up, other.up, this.size);
    } else
      this.#restrict(other, how === "core" ? this.#coreClasses(other.up) : (1 << this.size) - 1);
    return other;
  }

  /** For each point, all others at or above it. The points of a class are consecutive, and the last class is first. */
  lists(): number[][] {
    const classOf: number[] = [];
    for (let own = this.size - 1; own >= 0; own--) {
      for (let left = this.points > this.size ? this.sizes[own] : 1; left > 0; left--)
        classOf.push(own);
    }
    const above = this.above();
    return classOf.map((own, x) => {
      const reached = above[own] | (1 << own);
      const heads: number[] = [];
      for (let y = 0; y < classOf.length; y++)
        if (x !== y && (reached >> classOf[y]) & 1) heads.push(y);
      return heads;
    });
  }

  arcs(): Digraph {
    return Digraph.fromLists(this.lists());
  }

  /** `below` is room to work in. */
  #coreClasses(below: Int32Array): number {
    const above = this.above();
    transpose(above, below, this.size);
    let kept = (1 << this.size) - 1;
    for (let before = 0; kept !== before; ) {
      before = kept;
      for (let rest = kept; rest !== 0; rest &= rest - 1) {
        const x = lowestBit(rest);
        if (hasEnd(above, above[x] & kept) || hasEnd(below, below[x] & kept)) kept ^= 1 << x;
      }
    }
    return kept;
  }

  #restrict(other: SmallOrder, kept: number): void {
    const above = this.above();
    other.reset(bitCount(kept));
    for (let rest = kept, place = 0; rest !== 0; rest &= rest - 1, place++) {
      other.up[place] = 0;
      for (let highs = above[lowestBit(rest)] & kept; highs !== 0; highs &= highs - 1) {
        other.up[place] |= 1 << bitCount(kept & ((highs & -highs) - 1));
      }
    }
  }
}

/** Fills in a class whose heads are all filled in. */
function settleClass(x: number, heads: number): void {
  let reached = heads === 0 ? 1 << x : 0;
  let height = 0;
  // The most drops among the heads, and the fewest tops among those that have so many.
  let best = 0;
  for (let rest = heads; rest !== 0; rest &= rest - 1) {
    const y = lowestBit(rest);
    reached |= tops[y];
    height = Math.max(height, heights[y] + 1);
    best = Math.max(best, (drops[y] << 5) | (31 - topCounts[y]));
  }
  const count = bitCount(reached);
  tops[x] = reached;
  topCounts[x] = count;
  heights[x] = height;
  drops[x] = (best >> 5) + (31 - (best & 31) < count ? 1 : 0);
}
