// a(n) = Σ C(n−1,k−1)·w(k)·a(n−k), where k is the size of the last point's block.
// It shares only the weights with the enumerations, so it checks all of them.
// Cost: O(n²) BigInt operations.

import { complete, type Steps } from "../run/steps.js";

/** zdimT0(0) to zdimT0(n), from the weights w(1) to w(n). */
export function* recurrenceSteps(weights: readonly bigint[]): Steps<bigint[]> {
  const counts = [1n];
  for (let n = 1; n <= weights.length; n++) {
    let sum = 0n;
    let choices = 1n;
    for (let k = 1; k <= n; k++) {
      sum += choices * weights[k - 1] * counts[n - k];
      choices = (choices * BigInt(n - k)) / BigInt(k);
      yield;
    }
    counts.push(sum);
  }
  return counts;
}

export function recurrence(weights: readonly bigint[]): bigint[] {
  return complete(recurrenceSteps(weights));
}
