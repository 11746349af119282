// The ABI's first level: a count as decimal text, for hosts without big integers.
//   a(m) = Σ C(m−1,k−1)·w(k)·a(m−k) gives zdimT0, and zdim(n) = Σ S(n,i)·a(i).
// Cost: O(n²) operations of as-bigint.

import { BigInt as Big } from "as-bigint/assembly/BigInt";
import { TEXT } from "./buffers";
import { POSETS } from "./generated/posets";
import { BAD_ARGUMENT, OK } from "./status";

function t0Counts(n: i32): StaticArray<Big> {
  const weights = new StaticArray<Big>(n + 1);
  const counts = new StaticArray<Big>(n + 1);
  counts[0] = Big.fromUInt32(1);
  for (let m = 1; m <= n; m++) {
    weights[m] = Big.fromString(POSETS[m - 1]).mulInt(m);
    let sum = Big.fromUInt32(0);
    let binomial: u64 = 1;
    for (let k = 1; k <= m; k++) {
      sum = sum.add(weights[k].mul(counts[m - k]).mul(Big.fromUInt64(binomial)));
      binomial = (binomial * (m - k)) / k;
    }
    counts[m] = sum;
  }
  return counts;
}

function stirlingTransform(counts: StaticArray<Big>, n: i32): Big {
  const stirling = new StaticArray<u64>(n + 1);
  stirling[0] = 1;
  for (let m = 1; m <= n; m++) {
    for (let i = m; i > 0; i--) stirling[i] = u64(i) * stirling[i] + stirling[i - 1];
    stirling[0] = 0;
  }
  let sum = Big.fromUInt32(0);
  for (let i = 0; i <= n; i++) sum = sum.add(counts[i].mul(Big.fromUInt64(stirling[i])));
  return sum;
}

/** The largest n that the built-in poset table allows. */
export function zdim_max_n(): i32 {
  return POSETS.length;
}

/** Writes zdim(n), or zdimT0(n) when t0 is 1, to the TEXT buffer, ended by a zero byte. */
export function zdim_count(n: i32, t0: i32): i32 {
  store<u8>(TEXT, 0);
  if (n < 0 || n > zdim_max_n() || u32(t0) > 1) return BAD_ARGUMENT;
  const counts = t0Counts(n);
  const text = (t0 ? counts[n] : stirlingTransform(counts, n)).toString();
  for (let i = 0; i < text.length; i++) store<u8>(TEXT + i, text.charCodeAt(i));
  store<u8>(TEXT + text.length, 0);
  // The minimal runtime collects only when told to, and no local is needed any more.
  __collect();
  return OK;
}
