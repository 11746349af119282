// From a family of sets to its specialisation preorder, with proof when it is no basis or topology.
// Everything rests on U(x), the smallest set that holds x: y ≤ x exactly when y is in U(x).

import { append, type Digraph, emptyLists } from "./digraph.js";
import { checkEntryCount } from "./limits.js";
import { checkArray, displayName, displaySet, type Point, type PointIndex } from "./points.js";

/** Rising point numbers. */
type Members = readonly number[];

const rising = (a: number, b: number) => a - b;

/** Checks the argument called `name`, and gives the members of each of its sets. */
export function numberedSets(
  index: PointIndex,
  sets: readonly (readonly Point[])[],
  name: string,
): Members[] {
  checkArray(name, sets);
  let entries = 0;
  for (const set of sets) {
    checkArray(`each set in ${name}`, set);
    entries += set.length;
  }
  checkEntryCount(entries);
  return sets.map((set) => [...new Set(Array.from(set, (x) => index.numberOf(x)))].sort(rising));
}

export class Family {
  readonly #names: readonly string[];
  readonly #kind: "topology" | "basis";
  readonly #keys: Set<string>;
  /** Without repeats, by rising size. */
  readonly #sets: readonly Members[];
  readonly #smallest: Members[] = [];

  constructor(index: PointIndex, sets: readonly (readonly Point[])[], kind: "topology" | "basis") {
    const numbered = numberedSets(index, sets, kind === "basis" ? "basis" : "opens");
    const distinct = new Map(numbered.map((members) => [members.join(), members]));
    this.#names = index.names;
    this.#kind = kind;
    this.#keys = new Set(distinct.keys());
    this.#sets = [...distinct.values()].sort((a, b) => a.length - b.length);
    for (const set of this.#sets) for (const x of set) this.#smallest[x] ??= set;
  }

  /** Checks the family, and gives arcs that generate its preorder. */
  preorder(): Digraph {
    const arcs = this.#checkIntersections();
    const topology = this.#kind === "topology";
    if (topology) this.#checkUnions();
    if (topology && !this.#keys.has("")) throw this.#withoutEmptySet();
    const stray = this.#names.find((_, x) => !this.#smallest[x]);
    if (stray !== undefined) throw this.#fault(`no set holds the point ${displayName(stray)}`);
    return arcs;
  }

  #fault(cause: string): RangeError {
    return new RangeError(`not a ${this.#kind}: ${cause}`);
  }

  #missing(operation: "union" | "intersection", a: Members, b: Members): RangeError {
    const [first, second] = [a, b].map((set) => displaySet(set.map((x) => this.#names[x])));
    const lack = this.#kind === "basis" ? "is no union of its sets" : "is missing";
    return this.#fault(`the ${operation} of ${first} and ${second} ${lack}`);
  }

  /** Each set must contain U(x) for its points x, or their intersection would be smaller than U(x). */
  #checkIntersections(): Digraph {
    const smallest = this.#smallest;
    const arcs = emptyLists(this.#names.length);
    const inSet: Members[] = [];
    const checkedFor: Members[] = [];
    for (const set of this.#sets) {
      for (const x of set) inSet[x] = set;
      const owner = set.find((x) => smallest[x] === set);
      // Smaller sets have passed already, so checking one U(x) settles all of its points.
      for (const x of set.toSorted((a, b) => smallest[b].length - smallest[a].length)) {
        if (checkedFor[x] === set) continue;
        if (owner !== undefined) append(arcs, x, owner);
        if (smallest[x] === set) {
          append(arcs, owner as number, x);
          continue;
        }
        for (const y of smallest[x]) {
          if (inSet[y] !== set) throw this.#missing("intersection", smallest[x], set);
          checkedFor[y] = set;
        }
      }
    }
    return arcs;
  }

  /** Every union is reached by adding one class of points at a time, so those steps are enough. */
  #checkUnions(): void {
    const smallest = this.#smallest;
    const steps = [...new Set(smallest.filter(Boolean))].map((whole) => ({
      whole,
      own: whole.filter((x) => smallest[x] === whole),
      lower: whole.filter((x) => smallest[x] !== whole),
    }));
    const inSet: Members[] = [];
    for (const set of this.#sets) {
      for (const x of set) inSet[x] = set;
      for (const { whole, own, lower } of steps) {
        if (inSet[own[0]] === set || lower.length > set.length) continue;
        if (!lower.every((x) => inSet[x] === set)) continue;
        const union = set.concat(own).sort(rising);
        if (!this.#keys.has(union.join())) throw this.#missing("union", set, whole);
      }
    }
  }

  #withoutEmptySet(): RangeError {
    const [least = []] = this.#sets;
    const apart = this.#sets.find((set) => !set.includes(least[0]));
    if (apart) return this.#missing("intersection", least, apart);
    return this.#fault("the empty set is missing");
  }
}
