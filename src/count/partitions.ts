// Set partitions as codewords (restricted growth strings), in the order of the paper's Figure 2.

import { checkInteger } from "../base/check.js";

const MAX_POINTS = 1000;

/** A partition of the points 1 to n. */
export interface Partition {
  /** For each point, the number of its block, from 1. */
  readonly codeword: number[];
  readonly blocks: number[][];
  readonly sizes: number[];
}

/** Yields one array, which it changes in place between yields. */
export function* codewords(n: number): Generator<readonly number[], void> {
  const word = new Array<number>(n).fill(1);
  const largest = new Array<number>(n).fill(1);
  while (true) {
    yield word;
    let at = n - 1;
    while (at > 0 && word[at] > largest[at - 1]) at--;
    if (at <= 0) return;
    word[at]++;
    word.fill(1, at + 1);
    largest.fill(Math.max(largest[at - 1], word[at]), at);
  }
}

/** Groups `items` by the letters of a codeword. */
export function blocksOf<T>(codeword: readonly number[], items: readonly T[]): T[][] {
  const blocks: T[][] = [];
  for (let i = 0; i < codeword.length; i++) {
    if (codeword[i] > blocks.length) blocks.push([]);
    blocks[codeword[i] - 1].push(items[i]);
  }
  return blocks;
}

/** Every partition of the points 1 to n, made one at a time. */
export function partitions(n: number): Generator<Partition, void> {
  checkInteger("n", n, 0, MAX_POINTS);
  const points = Array.from({ length: n }, (_, i) => i + 1);
  return (function* () {
    for (const codeword of codewords(n)) {
      const blocks = blocksOf(codeword, points);
      yield { codeword: [...codeword], blocks, sizes: blocks.map((block) => block.length) };
    }
  })();
}
