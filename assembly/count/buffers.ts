// The fixed buffers that a host writes and reads (docs/embedding.md).

import { NUMBER_BYTES } from "./limbs";

/** Bell(25) is the last Bell number that a 64-bit leaf count holds. */
export const MAX_POINTS: i32 = 25;
const TEXT_BYTES: i32 = 128;

export const WEIGHTS: usize = memory.data(MAX_POINTS * NUMBER_BYTES, 16);
export const PREFIX: usize = memory.data(MAX_POINTS, 16);
export const SUM: usize = memory.data(NUMBER_BYTES, 16);
export const LEAVES: usize = memory.data(8, 16);
export const TEXT: usize = memory.data(TEXT_BYTES, 16);

/** The address of w(size), for a size from 1. */
export function weight(size: i32): usize {
  return WEIGHTS + (size - 1) * NUMBER_BYTES;
}

export function zdim_weights_ptr(): usize {
  return WEIGHTS;
}

export function zdim_prefix_ptr(): usize {
  return PREFIX;
}

export function zdim_sum_ptr(): usize {
  return SUM;
}

export function zdim_leaves_ptr(): usize {
  return LEAVES;
}

export function zdim_text_ptr(): usize {
  return TEXT;
}
