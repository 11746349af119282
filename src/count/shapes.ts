// The shape of a partition is the multiset of its block sizes. With m(s) blocks of size s,
// n! / ∏ (s!^m(s) · m(s)!) partitions of n points share it.

import type { Prefix } from "./tree.js";

export interface Shape {
  /** One codeword of this shape. */
  readonly prefix: Prefix;
  readonly multiplicity: bigint;
}

/** Every shape of n points, in falling lexicographic order. Stored results rely on this order. */
export function shapes(n: number): Shape[] {
  const factorials = [1n];
  for (let i = 1; i <= n; i++) factorials.push(factorials[i - 1] * BigInt(i));

  const found: Shape[] = [];
  const letters = new Array<number>(n).fill(0);
  // `repeats` is the number of blocks so far that have size `last`.
  function extend(used: number, blocks: number, last: number, repeats: number, ways: bigint): void {
    for (let size = Math.min(last, n - used); size > 1; size--) {
      const equal = size === last ? repeats + 1 : 1;
      letters.fill(blocks + 1, used, used + size);
      extend(used + size, blocks + 1, size, equal, ways / (factorials[size] * BigInt(equal)));
    }
    const singletons = n - used;
    for (let i = 0; i < singletons; i++) letters[used + i] = blocks + 1 + i;
    const prefix = { letters: letters.slice(), blocks: blocks + singletons };
    found.push({ prefix, multiplicity: ways / factorials[singletons] });
  }
  extend(0, 0, n, 0, factorials[n]);
  return found;
}
