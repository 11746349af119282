// What a property must provide. index.ts is the table of them.

import type { Budget } from "../budget.js";
import type { Order } from "../order.js";
import type { SmallOrder } from "../small-order.js";

export interface Property<Value extends number | boolean = number | boolean> {
  /** In conditions, in `tally` and in reports. */
  readonly name: string;
  /** In JSON, where that differs. A condition takes it too. */
  readonly key?: string;
  readonly help: string;
  /** Whether it is true or false, and no number. */
  readonly isTest?: true;
  /** Whatever takes more than linear time spends from the budget. */
  of(order: Order, budget: Budget): Value;
  /** The same on bit masks, for streams and searches. Without it they use `of`, more slowly. */
  small?(order: SmallOrder): Value;
}

export const DERIVATIONS = {
  dual: "the space with the reversed order",
  core: "what is left of the quotient without beat points",
  quotient: "the space of the classes, which is T0",
};

export type Derivation = keyof typeof DERIVATIONS;

/** A space as a condition sees it. */
export interface Subject {
  value<Value extends number | boolean>(property: Property<Value>): Value;
  derived(how: Derivation): Subject;
}
