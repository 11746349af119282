// The result of a sweep: for each value of the measure, a 128-bit count of labeled posets.

import { MAX_POINTS } from "./poset";

const HISTOGRAM: usize = heap.alloc(16 * ((1 << MAX_POINTS) + 1));

export function histogram_ptr(): usize {
  return HISTOGRAM;
}

/** No measure exceeds 2^points. */
export function clearHistogram(points: i32): void {
  memory.fill(HISTOGRAM, 0, 16 * ((1 << points) + 1));
}

// biome-ignore lint/complexity/noStaticOnlyClass: only a method can be marked for inlining in TypeScript's syntax
export class Histogram {
  @inline static add(value: i32, labelings: u64): void {
    const at = HISTOGRAM + 16 * value;
    const low = load<u64>(at) + labelings;
    store<u64>(at, low);
    if (low < labelings) store<u64>(at, load<u64>(at, 8) + 1, 8);
  }
}
