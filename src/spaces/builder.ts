// A space that grows point by point and pair by pair, within the limits.

import { Arcs } from "../graphs/digraph.js";
import { FiniteSpace } from "./finite-space.js";
import { checkEntryCount } from "./limits.js";
import { type Point, PointIndex } from "./points.js";

export class OrderBuilder {
  readonly index: PointIndex;
  readonly #arcs = new Arcs();

  /** With `points`, no others may be named. */
  constructor(points?: Iterable<Point>) {
    this.index = new PointIndex(points);
  }

  point(name: Point): number {
    return this.index.numberOf(name);
  }

  below(low: number, high: number): void {
    this.#arcs.add(low, high);
    checkEntryCount(this.#arcs.heads.length);
  }

  pair(low: Point, high: Point): void {
    this.below(this.point(low), this.point(high));
  }

  /** Other `names` must be distinct. */
  build(names: readonly string[] = this.index.names): FiniteSpace {
    return FiniteSpace.fromArcs(names, this.#arcs.digraph(names.length));
  }
}
