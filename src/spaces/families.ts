// From a family of sets to its specialisation preorder, with proof when it is no basis or topology.
// Everything rests on U(x), the smallest set that holds x: y ≤ x exactly when y is in U(x).

import { Arcs, type Digraph, grouped, Rows, reversed } from "../graphs/digraph.js";
import { checkEntryCount } from "./limits.js";
import { checkList, displayName, displaySet, type Point, type PointIndex } from "./points.js";

export type Sets = Iterable<Iterable<Point>>;

const NONE = -1;

/** Checks the argument called `name`, and gives the members of each of its sets, without repeats. */
export function numberedSets(index: PointIndex, sets: Sets, name: string): Digraph {
  checkList(name, sets);
  const rows = new Rows();
  const lastSet: number[] = index.names.map(() => NONE);
  let count = 0;
  let entries = 0;
  for (const set of sets) {
    checkList(`each set in ${name}`, set);
    for (const point of set) {
      checkEntryCount(++entries);
      const x = index.numberOf(point);
      if (lastSet[x] !== count) rows.add(x);
      lastSet[x] = count;
    }
    rows.endRow();
    count++;
  }
  return rows.digraph();
}

/** The numbers of the sets, by rising size. */
function bySize(sets: Digraph, points: number): Int32Array {
  const sizes = new Int32Array(sets.length).map((_, set) => sets.degree(set));
  return grouped(sizes, points + 1).heads;
}

export class Family {
  readonly #names: readonly string[];
  readonly #kind: "topology" | "basis";
  /** Each in rising order. */
  readonly #sets: Digraph;
  readonly #bySize: Int32Array;
  /** For each point, the number of U(x). */
  readonly #smallest: Int32Array;

  constructor(names: readonly string[], sets: Digraph, kind: "topology" | "basis") {
    this.#names = names;
    this.#kind = kind;
    this.#sets = reversed(reversed(sets, names.length), sets.length);
    this.#bySize = bySize(sets, names.length);
    this.#smallest = this.#perPoint();
    for (const set of this.#bySize) {
      for (const x of sets.list(set)) if (this.#smallest[x] === NONE) this.#smallest[x] = set;
    }
  }

  /** Checks the family, and gives arcs that generate its preorder. */
  preorder(): Digraph {
    const arcs = this.#checkIntersections();
    if (this.#kind === "topology") {
      this.#checkUnions();
      this.#checkEmptySet();
    }
    const stray = this.#smallest.indexOf(NONE);
    if (stray >= 0) throw this.#fault(`no set holds the point ${displayName(this.#names[stray])}`);
    return arcs;
  }

  #perPoint(): Int32Array {
    return new Int32Array(this.#names.length).fill(NONE);
  }

  #fault(cause: string): RangeError {
    return new RangeError(`not a ${this.#kind}: ${cause}`);
  }

  #missing(operation: "union" | "intersection", a: number, b: number): RangeError {
    const [first, second] = [a, b].map((set) =>
      displaySet(this.#sets.list(set).map((x) => this.#names[x])),
    );
    const lack = this.#kind === "basis" ? "is no union of its sets" : "is missing";
    return this.#fault(`the ${operation} of ${first} and ${second} ${lack}`);
  }

  /** Each set must contain U(x) for its points x, or their intersection would be smaller than U(x). */
  #checkIntersections(): Digraph {
    const [sets, smallest] = [this.#sets, this.#smallest];
    const arcs = new Arcs();
    const [inSet, checkedFor] = [this.#perPoint(), this.#perPoint()];
    const widerFirst = (a: number, b: number) =>
      sets.degree(smallest[b]) - sets.degree(smallest[a]);
    for (const set of this.#bySize) {
      const members = sets.list(set);
      for (const x of members) inSet[x] = set;
      const owner = members.find((x) => smallest[x] === set);
      // Smaller sets have passed already, so checking one U(x) settles all of its points.
      for (const x of members.sort(widerFirst)) {
        if (checkedFor[x] === set) continue;
        if (owner !== undefined) arcs.add(x, owner);
        if (smallest[x] === set) {
          arcs.add(owner as number, x);
          continue;
        }
        for (let at = sets.starts[smallest[x]]; at < sets.starts[smallest[x] + 1]; at++) {
          if (inSet[sets.heads[at]] !== set) throw this.#missing("intersection", smallest[x], set);
          checkedFor[sets.heads[at]] = set;
        }
      }
    }
    return arcs.digraph(this.#names.length);
  }

  /** Every union is reached by adding one class of points at a time, so those steps are enough. */
  #checkUnions(): void {
    const [sets, smallest] = [this.#sets, this.#smallest];
    const steps = [...new Set(smallest)]
      .filter((whole) => whole !== NONE)
      .map((whole) => ({
        whole,
        own: sets.list(whole).filter((x) => smallest[x] === whole),
        lower: sets.list(whole).filter((x) => smallest[x] !== whole),
      }));
    const keys = new Set<string>();
    for (const set of this.#bySize) keys.add(sets.list(set).join());
    const inSet = this.#perPoint();
    for (const set of this.#bySize) {
      const members = sets.list(set);
      for (const x of members) inSet[x] = set;
      for (const { whole, own, lower } of steps) {
        if (inSet[own[0]] === set || lower.length > members.length) continue;
        if (!lower.every((x) => inSet[x] === set)) continue;
        const union = members.concat(own).sort((a, b) => a - b);
        if (!keys.has(union.join())) throw this.#missing("union", set, whole);
      }
    }
  }

  #checkEmptySet(): void {
    const sets = this.#sets;
    const [least] = this.#bySize;
    if (sets.length > 0 && sets.degree(least) === 0) return;
    const apart = this.#bySize.find(
      (set) => !sets.list(set).includes(sets.heads[sets.starts[least]]),
    );
    throw apart === undefined
      ? this.#fault("the empty set is missing")
      : this.#missing("intersection", least, apart);
  }
}
