// What a sweep leaves for the host. Results are kept apart in rows:
//
//   row M        posets with M minimal points, and all their down-sets. Outside a census, all use row 0
//   row 16 + r   posets with over r minimal points but at most r below any point, and their
//                down-sets that hold at most r of them

import { MAX_POINTS } from "./poset";

export const CAPPED: i32 = 16;
const ROWS: i32 = 32;
/** A census has up to 14 points in a sweep. Other sweeps have up to 16, but a single row. */
const BINS: i32 = ROWS * ((1 << 14) + 1);

/**
 * For each row and value of a measure, the labeled posets. 128 bits hold po(16), which is below 2^97.
 */
const HISTOGRAM: usize = heap.alloc(16 * BINS);

/**
 * For each row and number of ties, two sums from cubes.ts. Each term is below 2^64 · 14!, and there
 * are fewer than 2^64 terms, so 192 bits hold them.
 */
export const WIDE_BYTES: i32 = 24;
const CUBES_BYTES: i32 = ROWS * MAX_POINTS * 2 * WIDE_BYTES;
const CUBES: usize = memory.data(CUBES_BYTES, 16);

let rowBytes: i32 = 0;
let usedRows: u32 = 0;

export function histogram_ptr(): usize {
  return HISTOGRAM;
}

export function cubes_ptr(): usize {
  return CUBES;
}

/** The rows of the histogram that may hold anything, as a bit mask. */
export function used_rows(): u32 {
  return usedRows;
}

/** No measure exceeds 2^points. */
export function clearResults(points: i32): void {
  for (; usedRows !== 0; usedRows &= usedRows - 1)
    memory.fill(HISTOGRAM + ctz(usedRows) * rowBytes, 0, rowBytes);
  rowBytes = 16 * ((1 << points) + 1);
  memory.fill(CUBES, 0, CUBES_BYTES);
}

/** The address of a row of the histogram. */
export function histogramRow(row: i32): usize {
  usedRows |= 1 << row;
  return HISTOGRAM + row * rowBytes;
}

/** The address of the sum of 0th powers, which that of cubes follows. */
export function cubesAt(row: i32, ties: i32): usize {
  return CUBES + (row * MAX_POINTS + ties) * 2 * WIDE_BYTES;
}

// biome-ignore lint/complexity/noStaticOnlyClass: only a method can be marked for inlining in TypeScript's syntax
export class Wide {
  /** Adds to a number of two words. */
  @inline static add(at: usize, value: u64): void {
    const low = load<u64>(at) + value;
    store<u64>(at, low);
    if (low < value) store<u64>(at, load<u64>(at, 8) + 1, 8);
  }

  /** Adds a · b to a number of three words. */
  @inline static addProduct(at: usize, a: u64, b: u64): void {
    const middle = (a >> 32) * u64(u32(b)) + ((u64(u32(a)) * u64(u32(b))) >> 32);
    const other = u64(u32(a)) * (b >> 32) + u64(u32(middle));
    const low = load<u64>(at) + a * b;
    store<u64>(at, low);
    // The high word of a product is at most 2^64 − 2, so the carry fits.
    Wide.add(at + 8, (a >> 32) * (b >> 32) + (middle >> 32) + (other >> 32) + u64(low < a * b));
  }
}
