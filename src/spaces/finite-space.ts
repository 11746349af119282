// A finite topological space, held as its specialisation preorder. Open sets are down-sets.

import { show, wrongType } from "../base/check.js";
import { Arcs, type Digraph } from "../graphs/digraph.js";
import { searcher } from "../graphs/paths.js";
import { coversOf } from "../graphs/reach.js";
import { type Built, namedCore, productOf, subspaceOf, sumOf } from "./constructions.js";
import { type DimqEvidence, dimqEvidenceFor, type Evidence, evidenceFor } from "./evidence.js";
import { Family, numberedSets, type Sets } from "./families.js";
import { checkEntryCount } from "./limits.js";
import { matrixArcs } from "./matrix.js";
import { Order } from "./order.js";
import { checkList, checkPair, listedPoints, type Point, PointIndex } from "./points.js";
import { PROPERTIES, type Properties } from "./properties/index.js";
import type { Property } from "./properties/property.js";
import { firstOf, hasseArcs } from "./quotient.js";
import { subbasisPreorder } from "./subbasis.js";

type Search = (points: readonly number[]) => number[];

/** A space from another copy of the package will do. */
function checkedSpaces(others: readonly FiniteSpace[]): readonly FiniteSpace[] {
  const stray = others.findIndex((other) => !other?.order?.arcs);
  if (stray >= 0 || others.length === 0)
    throw wrongType(`expected a FiniteSpace, got ${show(others[stray])}`);
  return others;
}

export interface FiniteSpace extends Properties {}

// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the static block defines those getters
export class FiniteSpace {
  static {
    for (const [key, property] of Object.entries<Property>(PROPERTIES)) {
      Object.defineProperty(FiniteSpace.prototype, key, {
        configurable: true,
        get(this: FiniteSpace) {
          return this.#order.value(property);
        },
      });
    }
  }

  /** The names of the points. Every list that a space gives follows their order. */
  readonly points: readonly string[];
  readonly #order: Order;
  #readAs: string | undefined;
  #standIn: string | undefined;
  #remark: string | undefined;
  #index: PointIndex | undefined;
  #below: Search | undefined;
  #above: Search | undefined;

  private constructor(points: readonly string[], arcs: Digraph) {
    this.points = Object.freeze(points);
    this.#order = new Order(arcs);
  }

  /** @internal For distinct names, and arcs between their numbers. */
  static fromArcs(points: readonly string[], arcs: Digraph): FiniteSpace {
    return new FiniteSpace(points, arcs);
  }

  static #of({ points, arcs }: Built, from: readonly FiniteSpace[] = []): FiniteSpace {
    return new FiniteSpace(points, arcs).withStandIn(from.find((one) => one.standIn)?.standIn);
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
    return new FiniteSpace(names, matrixArcs(matrix, names.length));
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

  /** @internal A warning, if it rests on a point that stands for an unknown number of indistinguishable ones. */
  get standIn(): string | undefined {
    return this.#standIn;
  }

  /** @internal */
  withRemark(definitions: string | undefined): this {
    this.#remark = definitions;
    return this;
  }

  /** @internal The definitions of further spaces and maps that `find` wrote beside it. */
  get remark(): string | undefined {
    return this.#remark;
  }

  /** @internal */
  withStandIn(warning: string | undefined): this {
    this.#standIn = warning;
    return this;
  }

  /** @internal */
  get order(): Order {
    return this.#order;
  }

  /** Why dim, ind and Ind are what they are. */
  evidence(): Evidence {
    return evidenceFor(this.points, this.#order);
  }

  /** Why dimq is what it is, at the cost of `dimq`. Null for the empty space. */
  dimqEvidence(): DimqEvidence | null {
    return dimqEvidenceFor(this.points, this.#order);
  }

  /** The smallest open set that holds a point: all that is ≤ it. */
  neighbourhood(point: Point): string[] {
    this.#below ??= searcher(this.#order.derived("dual").arcs);
    return this.#named(this.#below(this.#numbersOf([point])));
  }

  /** The smallest closed set that holds these points: all that is ≥ one of them. */
  closure(points: Iterable<Point>): string[] {
    return this.#named(this.#closure(this.#numbersOf(points)));
  }

  /** The greatest open set within these points. */
  interior(points: Iterable<Point>): string[] {
    return this.#named(this.#complement(this.#closure(this.#complement(this.#numbersOf(points)))));
  }

  /** The closure of these points, less their interior. */
  boundary(points: Iterable<Point>): string[] {
    const inside = this.#numbersOf(points);
    const nearOutside = new Set(this.#closure(this.#complement(inside)));
    return this.#named(this.#closure(inside).filter((x) => nearOutside.has(x)));
  }

  /** The classes of topologically indistinguishable points. */
  classes(): string[][] {
    const classes = this.#order.quotient.classes.lists().sort((a, b) => a[0] - b[0]);
    return classes.map((members) => this.#named(members));
  }

  /** The points of each connected component. */
  components(): string[][] {
    return this.#order.components.lists().map((members) => this.#named(members));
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
    return FiniteSpace.#of({ points: this.points, arcs: this.#order.derived("dual").arcs }, [this]);
  }

  /** These points, with the order that they have here. */
  subspace(points: Iterable<Point>): FiniteSpace {
    return FiniteSpace.#of(subspaceOf(this, this.#numbersOf(points)), [this]);
  }

  /** The product, whose points are tuples such as (a,0). */
  product(...others: FiniteSpace[]): FiniteSpace {
    return FiniteSpace.#of(productOf([this, ...checkedSpaces(others)]), [this, ...others]);
  }

  /** The disjoint sum. Where names clash, those of the later space get primes. */
  sum(...others: FiniteSpace[]): FiniteSpace {
    return FiniteSpace.#of(sumOf([this, ...checkedSpaces(others)], false), [this, ...others]);
  }

  /** The sum, with all of this space below all of the next. */
  join(...others: FiniteSpace[]): FiniteSpace {
    return FiniteSpace.#of(sumOf([this, ...checkedSpaces(others)], true), [this, ...others]);
  }

  /** The least subspace of the same homotopy type. It takes up to classes × pairs steps. */
  core(): FiniteSpace {
    return FiniteSpace.#of(namedCore(this));
  }

  /** The pairs [x, y] where y's class covers x's. Each class is named after its first point. */
  hasse(): [string, string][] {
    const covers = hasseArcs(this.#order.quotient);
    const pairs = new Array<[string, string]>(covers.heads.length);
    let count = 0;
    covers.eachArc((low, high) => {
      pairs[count++] = [this.points[low], this.points[high]];
    });
    return pairs;
  }

  /** @internal A point's class, and its part of `hasse()`, which can cost far less than the whole. */
  classAt(point: number): { members: string[]; covers: string[] } {
    const { quotient } = this.#order;
    const own = quotient.classOf[point];
    const covers = coversOf(quotient.up, own).map((high) => firstOf(quotient, high));
    return {
      members: this.#named(quotient.classes.list(own)),
      covers: this.#named(covers.sort((a, b) => a - b)),
    };
  }

  /** What `fromOrder` and `zdim dim` read back: the Hasse diagram, and a cycle through each class. */
  toJSON(): { points: readonly string[]; order: [string, string][] } {
    const cycles = this.classes()
      .filter((members) => members.length > 1)
      .flatMap((members) => members.map((x, i): [string, string] => [x, members.at(i - 1) ?? x]));
    return { points: this.points, order: this.hasse().concat(cycles) };
  }

  /** Rising, and without repeats. */
  #numbersOf(points: Iterable<Point>): number[] {
    checkList("points", points);
    this.#index ??= new PointIndex(this.points);
    const index = this.#index;
    return [...new Set(Array.from(points, (point) => index.numberOf(point)))].sort((a, b) => a - b);
  }

  #closure(points: readonly number[]): number[] {
    this.#above ??= searcher(this.#order.arcs);
    return this.#above(points);
  }

  #complement(points: readonly number[]): number[] {
    const inside = new Set(points);
    return [...this.points.keys()].filter((x) => !inside.has(x));
  }

  #named(points: readonly number[]): string[] {
    return points.map((x) => this.points[x]);
  }
}
