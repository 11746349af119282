// The paper's Section 4: the codeword loop of Djokić et al. Each partition's block sizes are
// counted and its weights multiplied afresh, so it is an oracle for the tables of backtrack.ts.
// Cost: O(n) per partition.

import { MAX_POINTS, PREFIX } from "./buffers";
import { assign, multiply, NUMBER_BYTES } from "./limbs";
import { blockTerm } from "./shapes";
import { addLeaf } from "./tally";

// Named as in the paper, and indexed from 1.
/** The codeword. */
const c = new StaticArray<i32>(MAX_POINTS + 1);
/** g[r] is the largest of c[1..r]. */
const g = new StaticArray<i32>(MAX_POINTS + 1);
/** The block sizes. */
const d = new StaticArray<i32>(MAX_POINTS + 1);

const PRODUCTS: usize = memory.data(2 * NUMBER_BYTES, 16);

function addCodeword(n: i32, blocks: i32): void {
  for (let i = 1; i <= blocks; i++) d[i] = 0;
  for (let i = 1; i <= n; i++) d[c[i]]++;
  let product = PRODUCTS;
  let spare = PRODUCTS + NUMBER_BYTES;
  assign(product, 1);
  for (let i = 1; i <= blocks; i++) {
    // Loading the weights has shown that every product on up to n points fits.
    multiply(spare, product, blockTerm(d[i]));
    const previous = product;
    product = spare;
    spare = previous;
  }
  addLeaf(product);
}

/** Tallies the partitions of n points below the first `depth` letters of the PREFIX buffer. */
export function iterate(depth: i32, n: i32): void {
  for (let i = 1; i <= depth; i++) {
    c[i] = load<u8>(PREFIX + i - 1);
    g[i] = max(g[i - 1], c[i]);
  }
  if (depth === n) {
    addCodeword(n, g[n]);
    return;
  }
  let r = depth;
  while (true) {
    // Taking the maximum with 1 sets g[1] right, which makes the paper's `calc` flag needless.
    for (; r < n - 1; r++) {
      c[r + 1] = 1;
      g[r + 1] = max(g[r], 1);
    }
    for (let j = 1; j <= g[n - 1] + 1; j++) {
      c[n] = j;
      addCodeword(n, max(g[n - 1], j));
    }
    while (r > depth && c[r] > g[r - 1]) r--;
    if (r === depth) return;
    c[r]++;
    g[r] = max(g[r], c[r]);
  }
}
