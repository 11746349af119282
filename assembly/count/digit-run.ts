// The innermost loop: adds up a run of 24-bit digits, each stored in a 32-bit lane.

export const DIGIT_BYTES: i32 = 3;
/** Four lanes of 256 digits each: no lane can reach 2^32. */
export const RUN_DIGITS: i32 = 1024;
/** Runs are padded with zeros to whole steps. */
export const STEP_BYTES: i32 = 64;
/** A column is the sum for one position, in two halves of 64 bits. */
export const COLUMN_BYTES: i32 = 16;

/** Digits of one position, stored from `start` up to `end`. Never empty. */
@unmanaged
export class DigitRun {
  start: usize = 0;
  end: usize = 0;
  position: i32 = 0;

  /** Adds the digits to a column. Its two halves are added up only when the carries are settled. */
  @inline addTo(column: usize): void {
    if (ASC_FEATURE_SIMD) this.addVectors(column);
    else store<u64>(column, load<u64>(column) + this.sumWords());
  }

  /** Wider unrolling is slower: V8 hoists the loads and runs out of registers. */
  @inline private addVectors(column: usize): void {
    const end = this.end;
    let at = this.start;
    let lanes = i32x4.splat(0);
    do {
      const low = i32x4.add(v128.load(at, 0), v128.load(at, 16));
      const high = i32x4.add(v128.load(at, 32), v128.load(at, 48));
      lanes = i32x4.add(lanes, i32x4.add(low, high));
      at += STEP_BYTES;
    } while (at < end);
    const wide = i64x2.add(i64x2.extend_low_i32x4_u(lanes), i64x2.extend_high_i32x4_u(lanes));
    v128.store(column, i64x2.add(v128.load(column), wide));
  }

  /** Without SIMD, two 64-bit words stand in for the four lanes. */
  @inline private sumWords(): u64 {
    let a: u64 = 0;
    let b: u64 = 0;
    for (let at = this.start, end = this.end; at < end; at += STEP_BYTES) {
      a += load<u64>(at, 0) + load<u64>(at, 16) + load<u64>(at, 32) + load<u64>(at, 48);
      b += load<u64>(at, 8) + load<u64>(at, 24) + load<u64>(at, 40) + load<u64>(at, 56);
    }
    return u64(u32(a)) + (a >> 32) + u64(u32(b)) + (b >> 32);
  }
}
