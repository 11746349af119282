// The paper's Sections 6 and 7: the sum of ∏ w(|block|) over the partitions below a prefix, by
// putting the next point into each block in turn, then into a new one.
// Cost: one term added per partition. No sum is kept for a second use.

import { COLUMN_BYTES, DIGIT_BYTES } from "./digit-run";
import { JOINED_LEVELS, POSITIONS, prepareRows, ROW_LEVELS, Row } from "./rows";
import { Shape } from "./shapes";
import { addColumn, addLeaf, countLeaves } from "./tally";

/** Such a subtree has at most 25^8 < 2^38 leaves, so a column of 24-bit digits stays below 2^62. */
const SETTLE_LEVELS: i32 = 8;

/** For each digit position, a 64-bit sum whose carries are not yet settled. */
const COLUMNS: usize = memory.data(COLUMN_BYTES * POSITIONS, 16);

function walkToRows(shape: Shape, levels: i32): u64 {
  if (levels <= JOINED_LEVELS) return changetype<Row>(shape.row).addTo(COLUMNS);
  let leaves: u64 = 0;
  for (let i = 0; i < shape.children; i++) leaves += walkToRows(shape.child(i), levels - 1);
  return leaves;
}

function settleColumns(): void {
  for (let position = 0; position < POSITIONS; position++) {
    const column = COLUMNS + COLUMN_BYTES * position;
    addColumn(load<u64>(column) + load<u64>(column, 8), position * DIGIT_BYTES);
    store<u64>(column, 0);
    store<u64>(column, 0, 8);
  }
}

function walk(shape: Shape, levels: i32): void {
  if (levels === 0) {
    addLeaf(shape.term);
  } else if (levels >= ROW_LEVELS && levels <= SETTLE_LEVELS) {
    countLeaves(walkToRows(shape, levels));
    settleColumns();
  } else {
    for (let i = 0; i < shape.children; i++) walk(shape.child(i), levels - 1);
  }
}

/** Tallies the partitions of n points below a prefix of `depth` points with the given shape. */
export function backtrack(shape: Shape, depth: i32, n: i32): void {
  if (n - depth >= ROW_LEVELS) prepareRows(n);
  walk(shape, n - depth);
}
