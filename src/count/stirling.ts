// Stirling numbers of the second kind: S(n,k) = k·S(n−1,k) + S(n−1,k−1).
// Cost: O(n²) BigInt operations.

import { checkInteger } from "../base/check.js";
import { sumOf } from "../base/integers.js";
import { complete, type Steps } from "../run/steps.js";

/** Row 2000 takes about a second, and the time grows with n³. */
const MAX_ROW = 2000;

/** Turns S(m,0) to S(m,m) into the next row. */
function advance(row: bigint[]): void {
  row.push(0n);
  for (let k = row.length - 1; k > 0; k--) row[k] = BigInt(k) * row[k] + row[k - 1];
  row[0] = 0n;
}

function stirlingRow(n: number): bigint[] {
  const row = [1n];
  while (row.length <= n) advance(row);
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

/** Σ S(n,i)·t0[i], for each n from `first` on: from counts of T0 spaces to counts of all spaces. */
export function* stirlingTransforms(t0: readonly bigint[], first: number): Steps<bigint[]> {
  const counts: bigint[] = [];
  const row = [1n];
  for (let n = 0; n < t0.length; n++) {
    if (n > 0) advance(row);
    yield;
    if (n < first) continue;
    let sum = 0n;
    for (let i = 0; i <= n; i++) {
      sum += row[i] * t0[i];
      yield;
    }
    counts.push(sum);
  }
  return counts;
}

export function stirlingTransform(t0: readonly bigint[], n: number): bigint {
  return complete(stirlingTransforms(t0.slice(0, n + 1), n))[0];
}
