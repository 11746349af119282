// The running total of one call, kept in the SUM and LEAVES buffers.

import { LEAVES, SUM } from "./buffers";
import { add, addShifted, assign } from "./limbs";
import { OK, TOO_WIDE } from "./status";

let overflowed = false;

export function clearTally(): void {
  assign(SUM, 0);
  store<u64>(LEAVES, 0);
  overflowed = false;
}

export function countLeaves(leaves: u64): void {
  store<u64>(LEAVES, load<u64>(LEAVES) + leaves);
}

export function addLeaf(term: usize): void {
  if (!add(SUM, term)) overflowed = true;
  countLeaves(1);
}

/** Adds value · 256^byte. */
export function addColumn(value: u64, byte: i32): void {
  if (!addShifted(SUM, value, byte)) overflowed = true;
}

/** The status of the call. A failed call leaves zeros, never a wrong number. */
export function closeTally(): i32 {
  if (!overflowed) return OK;
  clearTally();
  return TOO_WIDE;
}
