// A finite topological space, held as its specialisation preorder. Open sets are down-sets.

import { show } from "../base/check.js";
import { greatest, longestPaths, losesMaximum } from "./chains.js";
import { append, type Digraph, emptyLists, reversed, searcher, weakComponents } from "./digraph.js";
import { type Evidence, evidenceFor } from "./evidence.js";
import { Family, numberedSets } from "./families.js";
import { checkEntryCount } from "./limits.js";
import { checkArray, type Point, PointIndex } from "./points.js";
import { type Quotient, quotientOf } from "./quotient.js";
import { coveringArcs, maximaAbove } from "./reach.js";
import { subbasisPreorder } from "./subbasis.js";

type Sets = readonly (readonly Point[])[];

export class FiniteSpace {
  /** The names of the points. Every list that a space gives follows their order. */
  readonly points: readonly string[];
  readonly #arcs: Digraph;
  #readAs: string | undefined;
  #knownQuotient: Quotient | undefined;
  #maximaAbove: Int32Array | undefined;
  #index: PointIndex | undefined;
  #below: ((point: number) => number[]) | undefined;

  private constructor(points: readonly string[], arcs: Digraph) {
    this.points = Object.freeze(points);
    this.#arcs = arcs;
  }

  /** @internal For distinct names, and arcs between their numbers. */
  static fromArcs(points: readonly string[], arcs: Digraph): FiniteSpace {
    return new FiniteSpace(points, arcs);
  }

  /** From all the open sets, the empty set and the whole space among them. */
  static fromOpens(points: readonly Point[], opens: Sets): FiniteSpace {
    const index = new PointIndex(points);
    return new FiniteSpace(index.names, new Family(index, opens, "topology").preorder());
  }

  /** From sets whose unions are the open sets. */
  static fromBasis(points: readonly Point[], basis: Sets): FiniteSpace {
    const index = new PointIndex(points);
    return new FiniteSpace(index.names, new Family(index, basis, "basis").preorder());
  }

  /** From any sets: the coarsest topology in which they are open. */
  static fromSubbasis(points: readonly Point[], subbasis: Sets): FiniteSpace {
    const index = new PointIndex(points);
    const sets = numberedSets(index, subbasis, "subbasis");
    return new FiniteSpace(index.names, subbasisPreorder(points.length, sets));
  }

  /** From pairs [x, y] for x ≤ y, closed under transitivity. A cycle is one class of points. */
  static fromOrder(points: readonly Point[], order: Sets): FiniteSpace {
    const index = new PointIndex(points);
    checkArray("order", order);
    checkEntryCount(order.length);
    const arcs = emptyLists(points.length);
    for (const pair of order) {
      checkArray("each pair in order", pair);
      if (pair.length !== 2) throw new RangeError(`a pair has 2 points, got ${pair.length}`);
      append(arcs, index.numberOf(pair[0]), index.numberOf(pair[1]));
    }
    return new FiniteSpace(index.names, arcs);
  }

  /** From a square matrix with a 1 in row i, column j for i ≤ j, closed like order pairs. */
  static fromMatrix(
    points: readonly Point[],
    matrix: readonly (readonly (number | boolean)[])[],
  ): FiniteSpace {
    const { names } = new PointIndex(points);
    const checkLength = (name: string, list: unknown) => {
      checkArray(name, list);
      if (list.length === names.length) return;
      throw new RangeError(
        `${name} has length ${list.length}, but there are ${names.length} points`,
      );
    };
    checkLength("the matrix", matrix);
    const arcs = emptyLists(names.length);
    let ones = 0;
    for (const [i, row] of matrix.entries()) {
      checkLength(`row ${i + 1}`, row);
      for (const [j, cell] of row.entries()) {
        if (cell === 1 || cell === true) append(arcs, i, j);
        else if (cell !== 0 && cell !== false) {
          throw new RangeError(`row ${i + 1}, column ${j + 1} must be 0 or 1, got ${show(cell)}`);
        }
      }
      ones += arcs[i].length;
      checkEntryCount(ones);
    }
    return new FiniteSpace(names, arcs);
  }

  /** For a space from `parseSpaces`: its notation, a colon, and the conventions that were assumed. */
  get readAs(): string | undefined {
    return this.#readAs;
  }

  /** @internal */
  described(readAs: string): this {
    this.#readAs = readAs;
    return this;
  }

  /** The covering dimension; −1 for the empty space. */
  get dim(): number {
    return Math.max(0, greatest(this.#maxima())) - 1;
  }

  /** The small inductive dimension; −1 for the empty space. */
  get ind(): number {
    return greatest(longestPaths(this.#quotient.up));
  }

  /** The large inductive dimension, Ind; −1 for the empty space. */
  get largeInd(): number {
    return greatest(longestPaths(this.#quotient.up, losesMaximum(this.#maxima())));
  }

  get isT0(): boolean {
    return this.#quotient.classes.length === this.points.length;
  }

  /** Why the dimensions are what they are. */
  evidence(): Evidence {
    return evidenceFor(this.points, this.#arcs, this.#quotient, this.#maxima());
  }

  /** The smallest open set that holds a point: all that is ≤ it. */
  neighbourhood(point: Point): string[] {
    this.#index ??= new PointIndex(this.points);
    this.#below ??= searcher(reversed(this.#arcs));
    return this.#below(this.#index.numberOf(point)).map((x) => this.points[x]);
  }

  /** The classes of topologically indistinguishable points. */
  classes(): string[][] {
    return this.#named(this.#quotient.classes.toSorted((a, b) => a[0] - b[0]));
  }

  /** The points of each connected component. */
  components(): string[][] {
    return this.#named(weakComponents(this.#arcs));
  }

  /** The Kolmogorov quotient. Each class is named after its first point. */
  quotient(): FiniteSpace {
    return FiniteSpace.fromOrder(
      this.classes().map(([first]) => first),
      this.hasse(),
    );
  }

  /** The space with the reversed order, whose open sets are this one's closed sets. */
  dual(): FiniteSpace {
    return new FiniteSpace(this.points, reversed(this.#arcs));
  }

  /** The pairs [x, y] where y's class covers x's. Each class is named after its first point. */
  hasse(): [string, string][] {
    const { classes, classOf, up } = this.#quotient;
    const covers = coveringArcs(up);
    const pairs: [string, string][] = [];
    for (let x = 0; x < classOf.length; x++) {
      const low = classOf[x];
      if (classes[low][0] !== x || covers[low].length === 0) continue;
      const ys = covers[low].map((high) => classes[high][0]);
      if (ys.length > 1) ys.sort((a, b) => a - b);
      for (const y of ys) pairs.push([this.points[x], this.points[y]]);
    }
    return pairs;
  }

  /** What `fromOrder` and `zdim dim` read back: the Hasse diagram, and a cycle through each class. */
  toJSON(): { points: readonly string[]; order: [string, string][] } {
    const cycles = this.classes()
      .filter((members) => members.length > 1)
      .flatMap((members) => members.map((x, i): [string, string] => [x, members.at(i - 1) ?? x]));
    return { points: this.points, order: this.hasse().concat(cycles) };
  }

  /** Made on first use: a space that only gives its dual, or a neighbourhood, never needs it. */
  get #quotient(): Quotient {
    this.#knownQuotient ??= quotientOf(this.#arcs);
    return this.#knownQuotient;
  }

  #maxima(): Int32Array {
    this.#maximaAbove ??= maximaAbove(this.#quotient.up);
    return this.#maximaAbove;
  }

  #named(sets: Digraph): string[][] {
    return sets.map((set) => set.map((x) => this.points[x]));
  }
}
