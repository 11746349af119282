// What a property must provide. index.ts is the table of them.

import type { Budget } from "../budget.js";
import type { Order } from "../order.js";
import type { SmallOrder } from "../small-order.js";

/** A bigint stands only for what a number cannot hold. */
export type AnyValue = number | bigint | boolean;

export interface Property<Value extends AnyValue = AnyValue> {
  /** In conditions, in `tally` and in reports. */
  readonly name: string;
  /** In JSON, where that differs. A condition takes it too. */
  readonly key?: string;
  readonly help: string;
  /** Whether it is true or false, and no number. */
  readonly isTest?: true;
  /** Whether it may be a bigint. */
  readonly isWide?: true;
  /** Roughly its steps on ten points, where that is far more than the 20 of the others. */
  readonly cost?: number;
  /** Whatever takes more than linear time spends from the budget. */
  of(order: Order, budget: Budget): Value;
  /** The same on bit masks, for streams and searches. Without it they use `of`, more slowly. */
  small?(order: SmallOrder, budget?: Budget): Value;
}

export const DERIVATIONS = {
  dual: "the space with the reversed order",
  core: "what is left of the quotient without beat points",
  quotient: "the space of the classes, which is T0",
};

export type Derivation = keyof typeof DERIVATIONS;

/** A space as a condition sees it. */
export interface Subject {
  value<Value extends AnyValue>(property: Property<Value>, budget?: Budget): Value;
  /** For each point, the mask of those at or above it. `into` must have room for all. */
  closures(into: Int32Array): void;
  derived(how: Derivation): Subject;
}
