// The spaces of greatest dimension on n points: fans for dim, chains for ind, and combs for Ind.
// docs/mathematics.md has the proofs. Cost: one factorial.

import { factorial } from "../base/integers.js";

export const DIMENSIONS = ["dim", "ind", "Ind"] as const;

export type Dimension = (typeof DIMENSIONS)[number];

export const MAX_GREATEST = 2000;

export interface Kind {
  readonly t0: boolean;
  readonly unlabeled?: boolean;
}

/** −1 for the empty space. */
export function greatestValue(by: Dimension, n: number): number {
  return n === 0 ? -1 : { dim: Math.max(0, n - 2), ind: n - 1, Ind: (n - 1) >> 1 }[by];
}

/** On n = 2m + 2 points: a comb with a spare point, or with one of its points doubled. */
function evenCombs(n: number, { t0, unlabeled }: Kind): bigint {
  const m = BigInt(n / 2 - 1);
  const extensions = (9n << m) - 2n * m - 7n;
  if (unlabeled) {
    const asymmetric = (3n << m) - 2n;
    return extensions - asymmetric / 2n - m + (t0 ? 0n : 2n * m);
  }
  // An extension weighs n!/2, shared among the points that could be the spare one: two, or once three.
  const withTwo = m === 1n ? 3n : 5n * m - 1n;
  const twelfths = 6n * extensions - 3n * withTwo - 4n + (t0 ? 0n : 3n * BigInt(n - 1));
  return (factorial(n) * twelfths) / 12n;
}

export function greatestCount(by: Dimension, n: number, kind: Kind): bigint {
  const { t0, unlabeled } = kind;
  /** The spaces of one shape that has so many automorphisms. */
  const shape = (automorphisms: bigint) => (unlabeled ? 1n : factorial(n) / automorphisms);
  if (by === "ind" || n < 2) return shape(1n);
  // All have dimension 0: the chain, the antichain, and the two points as one class.
  if (n === 2) return shape(1n) + shape(2n) + (t0 ? 0n : shape(2n));
  if (by === "dim") return shape(factorial(n - 1));
  return n % 2 === 1 ? shape(2n) : evenCombs(n, kind);
}
