// The zero-dimensional spaces up to homeomorphism. A connected one is a greatest class over any
// space, and every other is a multiset of connected ones, which the Euler transform counts:
//   n·a(n) = Σ_{k=1..n} a(n−k) · Σ_{d | k} d·c(d).

import { span, sumOf } from "../base/integers.js";
import { UNLABELED_POSETS, UNLABELED_TOPOLOGIES } from "../generated/unlabeled.js";

/** a(0) to a(n), from c(1) to c(n). */
function eulerTransform(connected: readonly bigint[]): bigint[] {
  const divisorSums = connected.map((_, i) =>
    sumOf(
      span(1, i + 1)
        .filter((d) => (i + 1) % d === 0)
        .map((d) => BigInt(d) * connected[d - 1]),
    ),
  );
  const counts = [1n];
  for (let n = 1; n <= connected.length; n++) {
    counts.push(sumOf(span(1, n).map((k) => divisorSums[k - 1] * counts[n - k])) / BigInt(n));
  }
  return counts;
}

/** The published numbers of all spaces, or of all T0 ones, up to homeomorphism. */
export function unlabeledTable(t0: boolean): bigint[] {
  return (t0 ? UNLABELED_POSETS : UNLABELED_TOPOLOGIES).map(BigInt);
}

/** The counts for 0 to n points. */
export function unlabeledCounts(n: number, t0: boolean): bigint[] {
  const table = unlabeledTable(t0);
  if (n > table.length) {
    const missing = `the number of ${t0 ? "posets" : "topologies"} on ${table.length} unlabeled points`;
    throw new RangeError(
      `n = ${n} is out of reach: ${missing} is not known, so n ends at ${table.length}`,
    );
  }
  // In a T0 space the greatest class is one point; otherwise it has any size.
  return eulerTransform(
    span(1, n).map((size) => (t0 ? table[size - 1] : sumOf(table.slice(0, size)))),
  );
}
