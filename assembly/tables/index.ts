// Tables with an entry for each subset of a small space, for compiled conditions, which share this memory.
// A set is a bit mask. An array of masks has 32 bits for each point, and a table 16 for each set.

export { next_map, start_maps } from "./maps";

/** The entries of a vector, and the points that tell them apart. */
const LANES = 8;
const LANE_POINTS = 3;

/** The first address that the host may use. */
export function tables_start(): usize {
  return (__heap_base + 63) & ~63;
}

export function clear(at: usize, bytes: usize): void {
  memory.fill(at, 0, bytes);
}

/** From each point's closure to its least open set. */
export function transpose(from: usize, to: usize, n: i32): void {
  if (ASC_FEATURE_SIMD && n <= 2 * LANES) {
    // A vector for each half of the rows: the top bits of its lanes are a column. Rows past n are masked off.
    const low = i16x8.narrow_i32x4_u(v128.load(from), v128.load(from, 16));
    const high = i16x8.narrow_i32x4_u(v128.load(from, 32), v128.load(from, 48));
    for (let y = 0; y < n; y++) {
      const column =
        i16x8.bitmask(i16x8.shl(low, 15 - y)) | (i16x8.bitmask(i16x8.shl(high, 15 - y)) << LANES);
      store<i32>(to + 4 * y, column & ((1 << n) - 1));
    }
    return;
  }
  for (let y = 0; y < n; y++) {
    let column = 0;
    for (let x = 0; x < n; x++) column |= ((load<i32>(from + 4 * x) >> y) & 1) << x;
    store<i32>(to + 4 * y, column);
  }
}

/** For each set, the union of its points' masks, by doubling. */
export function unions(table: usize, masks: usize, n: i32): void {
  store<u16>(table, 0);
  for (let x = 0; x < n; x++) {
    const mask = load<u16>(masks + 4 * x);
    const bytes: usize = 2 << x;
    if (ASC_FEATURE_SIMD && x >= LANE_POINTS) {
      const added = i16x8.splat(mask);
      for (let at = table; at < table + bytes; at += 16)
        v128.store(at + bytes, v128.or(v128.load(at), added));
    } else
      for (let at = table; at < table + bytes; at += 2)
        store<u16>(at + bytes, load<u16>(at) | mask);
  }
}

/** For each set, what is left without the closures of the points outside it. It doubles from the whole space down. */
export function interiors(table: usize, closures: usize, n: i32): void {
  const end = table + (2 << n);
  const whole: i32 = (1 << n) - 1;
  store<u16>(end - 2, <u16>whole);
  for (let x = 0; x < n; x++) {
    const kept = ~load<u16>(closures + 4 * x);
    const bytes: usize = 2 << x;
    if (ASC_FEATURE_SIMD && x >= LANE_POINTS) {
      const all = i16x8.splat(kept);
      for (let at = end - bytes; at < end; at += 16)
        v128.store(at - bytes, v128.and(v128.load(at), all));
    } else
      for (let at = end - bytes; at < end; at += 2) store<u16>(at - bytes, load<u16>(at) & kept);
  }
}

/** As `unions`, with 32 bits for each set. A large space has such a table for each few of its points. */
export function wide_unions(table: usize, masks: usize, n: i32): void {
  store<i32>(table, 0);
  for (let x = 0; x < n; x++) {
    const mask = load<i32>(masks + 4 * x);
    const bytes: usize = 4 << x;
    for (let at = table; at < table + bytes; at += 4) store<i32>(at + bytes, load<i32>(at) | mask);
  }
}

/** Each entry becomes the intersection of those of its supersets. */
export function meet_above(table: usize, n: i32): void {
  const end = table + (2 << n);
  let x = 0;
  if (ASC_FEATURE_SIMD && n >= LANE_POINTS) {
    for (let at = table; at < end; at += 16) {
      let lanes = v128.load(at);
      lanes = v128.and(lanes, v128.shuffle<u16>(lanes, lanes, 1, 1, 3, 3, 5, 5, 7, 7));
      lanes = v128.and(lanes, v128.shuffle<u32>(lanes, lanes, 1, 1, 3, 3));
      v128.store(at, v128.and(lanes, v128.shuffle<u64>(lanes, lanes, 1, 1)));
    }
    x = LANE_POINTS;
  }
  for (; x < n; x++) {
    const bytes: usize = 2 << x;
    for (let start = table; start < end; start += 2 * bytes) {
      if (ASC_FEATURE_SIMD && x >= LANE_POINTS) {
        for (let at = start; at < start + bytes; at += 16)
          v128.store(at, v128.and(v128.load(at), v128.load(at + bytes)));
      } else
        for (let at = start; at < start + bytes; at += 2)
          store<u16>(at, load<u16>(at) & load<u16>(at + bytes));
    }
  }
}

/** Each entry becomes the union of those of its subsets. */
export function join_below(table: usize, n: i32): void {
  const end = table + (2 << n);
  let x = 0;
  if (ASC_FEATURE_SIMD && n >= LANE_POINTS) {
    for (let at = table; at < end; at += 16) {
      let lanes = v128.load(at);
      lanes = v128.or(lanes, v128.shuffle<u16>(lanes, lanes, 0, 0, 2, 2, 4, 4, 6, 6));
      lanes = v128.or(lanes, v128.shuffle<u32>(lanes, lanes, 0, 0, 2, 2));
      v128.store(at, v128.or(lanes, v128.shuffle<u64>(lanes, lanes, 0, 0)));
    }
    x = LANE_POINTS;
  }
  for (; x < n; x++) {
    const bytes: usize = 2 << x;
    for (let start = table + bytes; start < end; start += 2 * bytes) {
      if (ASC_FEATURE_SIMD && x >= LANE_POINTS) {
        for (let at = start; at < start + bytes; at += 16)
          v128.store(at, v128.or(v128.load(at), v128.load(at - bytes)));
      } else
        for (let at = start; at < start + bytes; at += 2)
          store<u16>(at, load<u16>(at) | load<u16>(at - bytes));
    }
  }
}
