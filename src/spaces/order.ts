// A preorder on the numbers 0 to n − 1: a space without its names. Nothing is worked out before it is asked for.

import { type Digraph, reversed } from "../graphs/digraph.js";
import { searcher, weakComponents } from "../graphs/paths.js";
import { maximaAbove } from "../graphs/reach.js";
import { Budget } from "./budget.js";
import { type Core, coreOf } from "./core.js";
import type { Derivation } from "./derivations.js";
import { type Quotient, quotientOf } from "./quotient.js";

type Work<T> = (order: Order, budget: Budget) => T;

const quotient: Work<Quotient> = ({ arcs }) => quotientOf(arcs);
const components: Work<Digraph> = ({ arcs }) => weakComponents(arcs);
const maxima: Work<Int32Array> = (order) => maximaAbove(order.quotient.up);
const core: Work<Core> = (order, budget) => coreOf(order.quotient.up, budget);

const DERIVED: Record<Derivation, Work<Order>> = {
  dual: ({ arcs }) => new Order(reversed(arcs)),
  core: (order) => new Order(order.core().arcs),
  quotient: (order) => new Order(order.quotient.up),
};

export class Order {
  /** They generate the order: an arc leads up. */
  readonly arcs: Digraph;
  readonly #known = new Map<Work<unknown>, unknown>();

  constructor(arcs: Digraph) {
    this.arcs = arcs;
  }

  /** The value of `work`, which runs once. */
  once<T>(work: Work<T>, budget?: Budget): T {
    if (!this.#known.has(work)) this.#known.set(work, work(this, budget ?? new Budget()));
    return this.#known.get(work) as T;
  }

  get quotient(): Quotient {
    return this.once(quotient);
  }

  /** The points of each component. */
  get components(): Digraph {
    return this.once(components);
  }

  /** For each class, the number of maximal classes at or above it. */
  get maximaAbove(): Int32Array {
    return this.once(maxima);
  }

  core(budget?: Budget): Core {
    return this.once(core, budget);
  }

  value<Value>(property: { readonly of: Work<Value> }, budget?: Budget): Value {
    return this.once(property.of, budget);
  }

  closures(into: Int32Array): void {
    const above = searcher(this.arcs);
    for (let x = 0; x < this.arcs.length; x++)
      into[x] = above([x]).reduce((set, y) => set | (1 << y), 0);
  }

  derived(how: Derivation): Order {
    return this.once(DERIVED[how]);
  }
}
