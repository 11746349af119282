// The recursion tree of the set partitions. A node is a prefix of a codeword, and the leaves below
// any node are numbered from 0 in codeword order, so that a stretch of the tree is two numbers.

export interface Prefix {
  readonly letters: readonly number[];
  /** The largest letter. */
  readonly blocks: number;
}

export const EMPTY_PREFIX: Prefix = { letters: [], blocks: 0 };

const leafCounts: bigint[][] = [];

/** The number of ways to add `levels` more points to a partition that has `blocks` blocks. */
export function leavesBelow(blocks: number, levels: number): bigint {
  if (levels === 0) return 1n;
  leafCounts[levels] ??= [];
  leafCounts[levels][blocks] ??=
    BigInt(blocks) * leavesBelow(blocks, levels - 1) + leavesBelow(blocks + 1, levels - 1);
  return leafCounts[levels][blocks];
}

/** The children of a prefix, each with the numbers of its first leaf and of the one past its last. */
function* children(prefix: Prefix, n: number): Generator<[Prefix, bigint, bigint]> {
  let start = 0n;
  for (let letter = 1; letter <= prefix.blocks + 1; letter++) {
    const child = { letters: [...prefix.letters, letter], blocks: Math.max(prefix.blocks, letter) };
    const end = start + leavesBelow(child.blocks, n - child.letters.length);
    yield [child, start, end];
    start = end;
  }
}

/** The least leaf number, from `leaf` on, that does not fall inside a prefix of `depth` letters. */
export function nextBoundary(root: Prefix, n: number, depth: number, leaf: bigint): bigint {
  if (leaf === 0n) return 0n;
  if (root.letters.length < depth) {
    for (const [child, start, end] of children(root, n)) {
      if (leaf < end) return start + nextBoundary(child, n, depth, leaf - start);
    }
  }
  return leavesBelow(root.blocks, n - root.letters.length);
}

/**
 * Visits the fewest prefixes whose leaves are those numbered from `from` up to `to` below `root`.
 * Where all children of a node are wanted, the node stands for them: there are O(n²) visits.
 */
export function cover(
  root: Prefix,
  n: number,
  from: bigint,
  to: bigint,
  visit: (prefix: Prefix) => void,
): void {
  if (from <= 0n && to >= leavesBelow(root.blocks, n - root.letters.length)) {
    visit(root);
    return;
  }
  for (const [child, start, end] of children(root, n)) {
    if (start < to && end > from) cover(child, n, from - start, to - start, visit);
  }
}
