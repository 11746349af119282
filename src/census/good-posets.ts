// The posets of covering dimension below r, from sums over smaller ones (docs/census.md):
//   F_r(n) = B1 + B2 + Σ_{j=3..n} (−1)^(j+1) · C(j−1,2) · C(n,j) · G_r(n−j,j),
// where B1 and B2 count those with one minimal point and with two.

import { binomial, span, sumOf, zeros } from "../base/integers.js";

type Table = readonly (readonly bigint[])[];

/** Over the posets R with d down-sets and the pairs D, E that cover them: Σ u(D)^i · u(E)^j, for j ≤ i. */
export interface Cover {
  readonly d: number;
  readonly i: number;
  readonly j: number;
  readonly sum: bigint;
}

const sign = (exponent: number) => (exponent % 2 === 0 ? 1n : -1n);

/** The coefficient of C(k,i) in the expansion of [k ≥ least] by binomials. */
function threshold(least: number, i: number): bigint {
  if (least <= 0) return i === 0 ? 1n : 0n;
  return i < least ? 0n : sign(i - least) * binomial(i - 1, least - 1);
}

const known = new Map<string, bigint>();

/**
 * The coefficient of C(k₁,i)·C(k₂,j)·C(k₃,l) in the expansion of [max(k₁,k₂) + k₃ > r], times the
 * number of ways to deal i + j + l points to the three kinds.
 */
function badWeight(r: number, i: number, j: number, l: number): bigint {
  const key = `${r} ${i} ${j} ${l}`;
  let weight = known.get(key);
  if (weight === undefined) {
    // For a fixed k₃ the condition is a + b − ab, with a threshold a on k₁ and b on k₂.
    const terms = span(0, l).map((k) => {
      const [a, b] = [threshold(r + 1 - k, i), threshold(r + 1 - k, j)];
      return sign(l - k) * binomial(l, k) * ((j === 0 ? a : 0n) + (i === 0 ? b : 0n) - a * b);
    });
    weight = sumOf(terms) * binomial(i + j + l, l) * binomial(i + j, i);
    known.set(key, weight);
  }
  return weight;
}

/**
 * For each r, bad_r(m,s) for s = 3 to `degree`: the term that the posets R on m points add to the bad
 * posets with two minimal points and s further maximal ones. `ready` is a part of bad_2(m,3).
 */
export function badSums(
  covers: readonly Cover[],
  ready: bigint,
  degree: number,
  caps: readonly number[],
): bigint[][] {
  const width = degree + 1;
  const totals = zeros(width ** 3);
  for (const { d, i, j, sum } of covers) {
    let term = i === j ? sum : 2n * sum;
    for (let l = 0; i + j + l <= degree; l++, term *= BigInt(d))
      totals[(i * width + j) * width + l] += term;
  }
  const bad = caps.map((r) => zeros(width).with(3, r === 2 ? ready : 0n));
  for (const [at, total] of totals.entries()) {
    if (total === 0n) continue;
    const [i, j, l] = [Math.floor(at / width / width), Math.floor(at / width) % width, at % width];
    for (const [k, r] of caps.entries())
      if (r < i + j + l) bad[k][i + j + l] += badWeight(r, i, j, l) * total;
  }
  return bad.map((sums) => sums.slice(3));
}

interface Sums {
  /** G(m,j), and the po(m) that follow from it. */
  readonly all: Table;
  readonly posets: readonly bigint[];
  /** G_r(m,j) and bad_r(m,s). */
  readonly g: Table;
  readonly bad: Table;
}

/** B1 + B2 for r = 1. With c(s) posets on s points that have a least and a greatest one. */
function fewMinimaWithOneTop(n: number, posets: readonly bigint[]): bigint {
  const c = (s: number) => (s === 1 ? 1n : BigInt(s * (s - 1)) * posets[s - 2]);
  const connected = n < 3 ? 0n : BigInt(n) * binomial(n - 1, 2) * posets[n - 2];
  return c(n) + connected + sumOf(span(1, n - 1).map((s) => binomial(n, s) * c(s) * c(n - s))) / 2n;
}

/** B1 + B2 for r ≥ 2: all posets with one or two minimal points, less the bad ones. */
function fewMinima(n: number, r: number, { all, posets, bad }: Sums): bigint {
  const manyTops = span(r + 1, n - 1).map(
    (j) => threshold(r + 1, j) * binomial(n - 1, j) * all[n - 1 - j][j],
  );
  const badPairs = span(0, n - 5).map(
    (m) => binomial(n, m) * binomial(n - m, 2) * bad[m][n - 2 - m],
  );
  return (
    BigInt(n) * (posets[n - 1] - sumOf(manyTops)) + binomial(n, 2) * posets[n - 1] - sumOf(badPairs)
  );
}

/** F_r(n). The empty poset counts, as it does in zdimT0(0). */
export function goodPosets(n: number, r: number, sums: Sums): bigint {
  if (n === 0) return 1n;
  const terms = span(3, n).map(
    (j) => sign(j + 1) * binomial(j - 1, 2) * binomial(n, j) * sums.g[n - j][j],
  );
  return (r === 1 ? fewMinimaWithOneTop(n, sums.posets) : fewMinima(n, r, sums)) + sumOf(terms);
}
