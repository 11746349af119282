// What a search finds: a space, any further spaces, and the witnesses.

import type { FiniteSpace } from "./finite-space.js";
import type { AnyWitnesses } from "./witnesses.js";

export interface Example {
  /** Its points are a, b, c, … */
  readonly X: FiniteSpace;
  /** Where the condition names it. Its points are p, q, r, … */
  readonly Y?: FiniteSpace;
  /** Its points are u, v, w, … */
  readonly Z?: FiniteSpace;
  readonly witnesses: AnyWitnesses;
}

/** @internal */
export function furtherOf({
  Y,
  Z,
}: Omit<Example, "witnesses">): (readonly ["Y" | "Z", FiniteSpace])[] {
  return [...(Y ? [["Y", Y] as const] : []), ...(Z ? [["Z", Z] as const] : [])];
}

/**
 * X as every command reads it, with the rest under further keys.
 * @internal
 */
export function exampleJson({ X, Y, Z, witnesses }: Example) {
  const hasWitnesses = Object.keys(witnesses).length > 0;
  return {
    ...X.toJSON(),
    ...(Y && { Y: Y.toJSON() }),
    ...(Z && { Z: Z.toJSON() }),
    ...(hasWitnesses && { witnesses }),
  };
}
