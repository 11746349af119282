// A space that grows point by point and pair by pair, within the limits.

import { append, emptyLists, type Lists } from "./digraph.js";
import { FiniteSpace } from "./finite-space.js";
import { checkEntryCount } from "./limits.js";
import { PointIndex } from "./points.js";

export class OrderBuilder {
  readonly #index: PointIndex;
  readonly #arcs: Lists;
  readonly #closed: boolean;
  #entries = 0;

  /** With `points`, no others may be named. */
  constructor(points?: readonly string[]) {
    this.#index = new PointIndex(points ?? []);
    this.#arcs = emptyLists(this.#index.names.length);
    this.#closed = points !== undefined;
  }

  point(name: string): number {
    const number = this.#closed ? this.#index.numberOf(name) : this.#index.add(name);
    this.#arcs[number] ??= [];
    return number;
  }

  /** Puts each of `lows` below each of `highs`. */
  below(lows: readonly number[], highs: readonly number[]): void {
    this.#entries += lows.length * highs.length;
    checkEntryCount(this.#entries);
    for (const low of lows) for (const high of highs) append(this.#arcs, low, high);
  }

  pair(low: string, high: string): void {
    this.below([this.point(low)], [this.point(high)]);
  }

  /** Other `names` must be distinct. */
  build(names: readonly string[] = this.#index.names): FiniteSpace {
    return FiniteSpace.fromArcs(names, this.#arcs);
  }
}
