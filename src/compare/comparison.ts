// The public types of a comparison.

import type { Define } from "../conditions/answer.js";
import type { RunOptions } from "../run/options.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import type { AnyWitnesses } from "../spaces/witnesses.js";

export interface CompareOptions extends Omit<RunOptions, "checkpoint"> {
  /** Keeps to the spaces that meet a condition. */
  readonly where?: string | undefined;
  /** Keeps to the T0 spaces. */
  readonly t0?: boolean | undefined;
  /** How far to look, within the limits of `findSpaces`. By default, as far as takes some seconds. */
  readonly upTo?: number | undefined;
  readonly define?: Define | undefined;
}

export interface Failure {
  readonly from: string;
  readonly to: string;
  /** The fewest on which it fails. */
  readonly points: number;
  /** An index into `examples`. */
  readonly example: number;
  /** For tests of a set, the set is `A`; and for tests of a map, the map is `f`. */
  readonly witnesses: AnyWitnesses;
}

type SpaceJson = ReturnType<FiniteSpace["toJSON"]>;

/** Numbers compare by ≤. */
export interface Comparison {
  readonly notions: readonly string[];
  readonly upTo: number;
  /** Says which spaces were tried, and that what they do not refute is not proved. */
  readonly note: string;
  /** Every ordered pair of different notions that no space refuted. */
  readonly holds: readonly (readonly [from: string, to: string])[];
  /** Every other pair. */
  readonly fails: readonly Failure[];
  readonly examples: readonly (SpaceJson & { readonly Y?: SpaceJson; readonly Z?: SpaceJson })[];
}
