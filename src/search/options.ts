// The public options of a search.

import type { Define } from "../conditions/answer.js";
import type { RunOptions } from "../run/options.js";

export interface FindOptions extends Omit<RunOptions, "checkpoint"> {
  /** Keeps to the T0 spaces. */
  readonly t0?: boolean | undefined;
  /** Gives every match on so many points, or from the first number to the second, and not just the smallest. */
  readonly points?: number | readonly [number, number] | undefined;
  /**
   * How far to look for the smallest: at most 11 points, 12 with `t0`, or 13 if the condition requires `minimal`.
   * The default is 10, and falls with the cost of the condition's variables.
   */
  readonly upTo?: number | undefined;
  /** Stops after so many. */
  readonly first?: number | undefined;
  readonly define?: Define | undefined;
}
