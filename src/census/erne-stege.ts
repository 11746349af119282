// The reduction of Erné and Stege (1991). With G(m,k) the sum, over the labeled posets on m points,
// of the k-th power of their number of antichains,
//   po(n) = C(n+1,2)·po(n−1) − Σ_{m=0..n−3} (−1)^(n−m) · C(n−1−m,2) · C(n,m) · G(m,n−m).

import { binomial, zeros } from "../base/integers.js";

/** G(m,0) to G(m,highest), from the numbers of posets on m points with each number of antichains. */
export function moments(histogram: ReadonlyMap<number, bigint>, highest: number): bigint[] {
  const sums = zeros(highest + 1);
  for (const [antichains, posets] of histogram) {
    for (let k = 0, term = posets; k <= highest; k++, term *= BigInt(antichains)) sums[k] += term;
  }
  return sums;
}

/** po(0) to po(last), where g[m][k] is G(m,k). */
export function posetsFromMoments(g: readonly (readonly bigint[])[], last: number): bigint[] {
  const posets = [1n];
  for (let n = 1; n <= last; n++) {
    let count = binomial(n + 1, 2) * posets[n - 1];
    for (let m = 0; m <= n - 3; m++) {
      const term = binomial(n - 1 - m, 2) * binomial(n, m) * g[m][n - m];
      count += (n - m) % 2 === 0 ? -term : term;
    }
    posets.push(count);
  }
  return posets;
}
