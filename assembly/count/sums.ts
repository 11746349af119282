// The ABI's second level: load weights, then sum below one prefix at a time.

import { backtrack } from "./backtrack";
import { MAX_POINTS, PREFIX } from "./buffers";
import { iterate } from "./iterative";
import { freeRows } from "./rows";
import { buildShapes, loadedPoints, Shape, shapeOf } from "./shapes";
import { BAD_ARGUMENT, BAD_PREFIX, NO_WEIGHTS, OK, TOO_WIDE } from "./status";
import { clearTally, closeTally } from "./tally";

const sizes = new StaticArray<i32>(MAX_POINTS);

function checkCall(n: i32, depth: i32): i32 {
  if (depth < 0 || depth > n || n > MAX_POINTS) return BAD_ARGUMENT;
  if (n > loadedPoints) return NO_WEIGHTS;
  let blocks = 0;
  for (let i = 0; i < depth; i++) {
    const letter: i32 = load<u8>(PREFIX + i);
    if (letter < 1 || letter > blocks + 1) return BAD_PREFIX;
    blocks = max(blocks, letter);
  }
  return OK;
}

function prefixShape(depth: i32): Shape {
  let blocks = 0;
  for (let i = 0; i < depth; i++) {
    const letter: i32 = load<u8>(PREFIX + i);
    if (letter > blocks) sizes[blocks++] = 0;
    sizes[letter - 1]++;
  }
  for (let i = 1; i < blocks; i++) {
    const size = sizes[i];
    let at = i;
    for (; at > 0 && sizes[at - 1] < size; at--) sizes[at] = sizes[at - 1];
    sizes[at] = size;
  }
  return shapeOf(sizes, blocks, depth);
}

/** Takes w(1) to w(count) from the WEIGHTS buffer. */
export function zdim_load_weights(count: i32): i32 {
  if (count < 0 || count > MAX_POINTS) return BAD_ARGUMENT;
  freeRows();
  return buildShapes(count) ? OK : TOO_WIDE;
}

/** Sums the terms of the partitions of n points that begin with PREFIX[0..depth). */
export function zdim_backtrack(n: i32, depth: i32): i32 {
  clearTally();
  const status = checkCall(n, depth);
  if (status !== OK) return status;
  backtrack(prefixShape(depth), depth, n);
  return closeTally();
}

/** The same sum, by the codeword loop. */
export function zdim_iterate(n: i32, depth: i32): i32 {
  clearTally();
  const status = checkCall(n, depth);
  if (status !== OK) return status;
  iterate(depth, n);
  return closeTally();
}
