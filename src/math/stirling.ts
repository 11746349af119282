// Stirling numbers of the second kind: S(n,k) = k·S(n−1,k) + S(n−1,k−1).
// Cost: O(n²) BigInt operations.

import { checkInteger } from "../check.js";
import { sumOf } from "./integers.js";

/** Row 2000 takes about a second, and the time grows with n³. */
const MAX_ROW = 2000;

/** S(n,0) to S(n,n). */
function stirlingRow(n: number): bigint[] {
  const row = [1n];
  for (let m = 1; m <= n; m++) {
    row.push(0n);
    for (let k = m; k > 0; k--) row[k] = BigInt(k) * row[k] + row[k - 1];
    row[0] = 0n;
  }
  return row;
}

/** The number of partitions of n labeled points into k blocks. */
export function stirling2(n: number, k: number): bigint {
  checkInteger("n", n, 0, MAX_ROW);
  checkInteger("k", k, 0);
  return k > n ? 0n : stirlingRow(n)[k];
}

/** The number of partitions of n labeled points. */
export function bell(n: number): bigint {
  checkInteger("n", n, 0, MAX_ROW);
  return sumOf(stirlingRow(n));
}

/** Σ S(n,i)·t0[i]: from counts of T0 spaces on 0 to n points to the count of all spaces on n. */
export function stirlingTransform(t0: readonly bigint[], n: number): bigint {
  return sumOf(stirlingRow(n).map((ways, i) => ways * t0[i]));
}
