// What a property must provide. index.ts is the table of them.

import type { Budget } from "../budget.js";
import type { Derivation } from "../derivations.js";
import type { Measure } from "../small-order.js";

/** A bigint stands only for what a number cannot hold. */
export type AnyValue = number | bigint | boolean;

export interface Property<Value extends AnyValue = AnyValue> extends Measure<Value> {
  /** In conditions, in `tally` and in reports. */
  readonly name: string;
  /** In JSON, where that differs. A condition takes it too. */
  readonly key?: string;
  readonly help: string;
  /** Whether it is true or false, and no number. */
  readonly isTest?: true;
  /** Whether it may be a bigint. */
  readonly isWide?: true;
  /** Whether it is the same for the quotient, and so does not ask how many points a class has. */
  readonly isOfQuotient?: true;
  /** Roughly its steps on ten points, where that is far more than the 20 of the others. */
  readonly cost?: number;
}

/** A space as a condition sees it: an `Order` or a `SmallOrder`. */
export interface Subject {
  value<Value>(property: Measure<Value>, budget?: Budget): Value;
  /** For each point, the mask of those at or above it. `into` must have room for all. */
  closures(into: Int32Array): void;
  derived(how: Derivation): Subject;
}
