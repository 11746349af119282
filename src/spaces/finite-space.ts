// A finite topological space, held as its specialisation preorder. Open sets are down-sets.

import { show } from "../base/check.js";
import { greatest, longestPaths, losesMaximum } from "./chains.js";
import { Arcs, type Digraph, Rows, reversed } from "./digraph.js";
import { type Evidence, evidenceFor } from "./evidence.js";
import { Family, numberedSets, type Sets } from "./families.js";
import { checkEntryCount } from "./limits.js";
import { searcher, weakComponents } from "./paths.js";
import {
  checkArray,
  checkList,
  checkPair,
  listedPoints,
  type Point,
  PointIndex,
} from "./points.js";
import { firstOf, type Quotient, quotientOf } from "./quotient.js";
import { coveringArcs, coversOf, maximaAbove } from "./reach.js";
import { subbasisPreorder } from "./subbasis.js";

export class FiniteSpace {
  /** The names of the points. Every list that a space gives follows their order. */
  readonly points: readonly string[];
  readonly #arcs: Digraph;
  #readAs: string | undefined;
  #knownQuotient: Quotient | undefined;
  #maximaAbove: Int32Array | undefined;
  #index: PointIndex | undefined;
  #below: ((points: readonly number[]) => number[]) | undefined;

  private constructor(points: readonly string[], arcs: Digraph) {
    this.points = Object.freeze(points);
    this.#arcs = arcs;
  }

  /** @internal For distinct names, and arcs between their numbers. */
  static fromArcs(points: readonly string[], arcs: Digraph): FiniteSpace {
    return new FiniteSpace(points, arcs);
  }

  /** @internal For distinct names, and sets of their numbers. */
  static fromFamily(
    points: readonly string[],
    sets: Digraph,
    kind: "topology" | "basis" | "subbasis",
  ): FiniteSpace {
    const arcs =
      kind === "subbasis"
        ? subbasisPreorder(points.length, sets)
        : new Family(points, sets, kind).preorder();
    return new FiniteSpace(points, arcs);
  }

  /** From all the open sets, the empty set and the whole space among them. */
  static fromOpens(points: Iterable<Point>, opens: Sets): FiniteSpace {
    const index = listedPoints(points);
    return FiniteSpace.fromFamily(index.names, numberedSets(index, opens, "opens"), "topology");
  }

  /** From sets whose unions are the open sets. */
  static fromBasis(points: Iterable<Point>, basis: Sets): FiniteSpace {
    const index = listedPoints(points);
    return FiniteSpace.fromFamily(index.names, numberedSets(index, basis, "basis"), "basis");
  }

  /** From any sets: the coarsest topology in which they are open. */
  static fromSubbasis(points: Iterable<Point>, subbasis: Sets): FiniteSpace {
    const index = listedPoints(points);
    return FiniteSpace.fromFamily(
      index.names,
      numberedSets(index, subbasis, "subbasis"),
      "subbasis",
    );
  }

  /** From pairs [x, y] for x ≤ y, closed under transitivity. A cycle is one class of points. */
  static fromOrder(points: Iterable<Point>, order: Iterable<readonly Point[]>): FiniteSpace {
    const index = listedPoints(points);
    checkList("order", order);
    const arcs = new Arcs();
    for (const pair of order) {
      checkPair(pair);
      arcs.add(index.numberOf(pair[0]), index.numberOf(pair[1]));
      checkEntryCount(arcs.heads.length);
    }
    return new FiniteSpace(index.names, arcs.digraph(index.names.length));
  }

  /** From a square matrix with a 1 in row i, column j for i ≤ j, closed like order pairs. */
  static fromMatrix(
    points: readonly Point[],
    matrix: readonly (readonly (number | boolean)[])[],
  ): FiniteSpace {
    const { names } = listedPoints(points);
    const checkLength = (name: string, list: unknown) => {
      checkArray(name, list);
      if (list.length === names.length) return;
      throw new RangeError(
        `${name} has length ${list.length}, but there are ${names.length} points`,
      );
    };
    checkLength("the matrix", matrix);
    const arcs = new Rows();
    for (const [i, row] of matrix.entries()) {
      checkLength(`row ${i + 1}`, row);
      for (const [j, cell] of row.entries()) {
        if (cell === 1 || cell === true) arcs.add(j);
        else if (cell !== 0 && cell !== false) {
          throw new RangeError(`row ${i + 1}, column ${j + 1} must be 0 or 1, got ${show(cell)}`);
        }
      }
      arcs.endRow();
      checkEntryCount(arcs.heads.length);
    }
    return new FiniteSpace(names, arcs.digraph());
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
    this.#below ??= searcher(reversed(this.#arcs));
    return this.#below([this.#numberOf(point)]).map((x) => this.points[x]);
  }

  /** The classes of topologically indistinguishable points. */
  classes(): string[][] {
    return this.#named(this.#quotient.classes.lists().sort((a, b) => a[0] - b[0]));
  }

  /** The points of each connected component. */
  components(): string[][] {
    return this.#named(weakComponents(this.#arcs).lists());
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
    const quotient = this.#quotient;
    const covers = coveringArcs(quotient.up);
    const pairs: [string, string][] = [];
    for (let x = 0; x < this.points.length; x++) {
      const low = quotient.classOf[x];
      if (firstOf(quotient, low) !== x) continue;
      for (const y of this.#firsts(covers.list(low))) pairs.push([this.points[x], y]);
    }
    return pairs;
  }

  /** @internal A point's class, and its part of `hasse()`, which can cost far less than the whole. */
  classAt(point: number): { members: string[]; covers: string[] } {
    const { up, classOf, classes } = this.#quotient;
    const [members] = this.#named([classes.list(classOf[point])]);
    return { members, covers: this.#firsts(coversOf(up, classOf[point])) };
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

  #numberOf(point: Point): number {
    this.#index ??= new PointIndex(this.points);
    return this.#index.numberOf(point);
  }

  /** The names of these classes, in the order of the points. */
  #firsts(classes: readonly number[]): string[] {
    const firsts = classes.map((own) => firstOf(this.#quotient, own));
    if (firsts.length > 1) firsts.sort((a, b) => a - b);
    return firsts.map((x) => this.points[x]);
  }

  #named(sets: readonly (readonly number[])[]): string[][] {
    return sets.map((set) => set.map((x) => this.points[x]));
  }
}
