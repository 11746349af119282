// Operations on all the subsets of a space at once, by bit slicing. A plane has a bit for each subset A, so it
// holds a test of A. A set that depends on A is a plane for each point. Cost: a 64th of a step for each subset.
//
// The host lays its planes out in the arena, and names them by their addresses.

const MAX_POINTS: i32 = 13;
const ARENA_BYTES: i32 = 1 << 22;
/** A plane has at least 512 bits, so that every loop takes eight words at a time. */
const BLOCK: usize = 64;

const arena = heap.alloc(ARENA_BYTES);
const variables = new StaticArray<usize>(MAX_POINTS + 1);

function planeBytes(n: i32): usize {
  return max(BLOCK, usize(1 << n) >> 3);
}

export function subsets_arena_ptr(): usize {
  return arena;
}

/** The planes of A itself. They have room for all sizes at the arena's end, which the host leaves free. */
export function subsets_variable(n: i32): usize {
  if (variables[n] !== 0) return variables[n];
  const bytes = planeBytes(n);
  const start =
    arena + ARENA_BYTES - usize((MAX_POINTS + 1 - n) * MAX_POINTS) * planeBytes(MAX_POINTS);
  for (let x = 0; x < n; x++) {
    for (let set: usize = 0; set < 8 * bytes; set++) {
      const at = start + usize(x) * bytes + (set >> 3);
      store<u8>(at, load<u8>(at) | u8(((set >> usize(x)) & 1) << (set & 7)));
    }
  }
  variables[n] = start;
  return start;
}

/** Planes that do not depend on A: each is full just when `bits` has its bit. */
export function subsets_fill(n: i32, to: usize, planes: i32, bits: i32): void {
  const bytes = planeBytes(n);
  for (let x = 0, at = to; x < planes; x++) {
    const word = -i64((bits >> x) & 1);
    for (const end = at + bytes; at < end; at += BLOCK) {
      for (let i: usize = 0; i < BLOCK; i += 16) {
        store<i64>(at + i, word);
        store<i64>(at + i, word, 8);
      }
    }
  }
}

/** Bit 2a + b of `table` is the result for the bits a and b. */
export function subsets_combine(
  n: i32,
  to: usize,
  planes: i32,
  table: i32,
  a: usize,
  b: usize,
): void {
  // The function as a sum, modulo 2, of 1, a, b and ab.
  const one = -i64(table & 1);
  const ofB = -i64((table ^ (table >> 1)) & 1);
  const ofA = -i64((table ^ (table >> 2)) & 1);
  const ofBoth = -i64(popcnt(table) & 1);
  const end = usize(planes) * planeBytes(n);
  if (ASC_FEATURE_SIMD) {
    for (let at: usize = 0; at < end; at += 16) {
      const y = v128.load(b + at);
      const factor = v128.xor(i64x2.splat(ofA), v128.and(i64x2.splat(ofBoth), y));
      const rest = v128.xor(i64x2.splat(one), v128.and(i64x2.splat(ofB), y));
      v128.store(to + at, v128.xor(rest, v128.and(factor, v128.load(a + at))));
    }
    return;
  }
  for (let at: usize = 0; at < end; at += 8) {
    const y = load<i64>(b + at);
    store<i64>(to + at, one ^ (ofB & y) ^ ((ofA ^ (ofBoth & y)) & load<i64>(a + at)));
  }
}

/**
 * Plane y of the result is the union of the planes in set y of `relation`, or with `meets` their
 * intersection. So the down-sets give closures and interiors. No set may be empty.
 */
export function subsets_gather(
  n: i32,
  to: usize,
  planes: i32,
  relation: usize,
  from: usize,
  meets: bool,
): void {
  const bytes = planeBytes(n);
  const flip = -i64(meets);
  for (let y = 0; y < planes; y++) {
    const members = load<i32>(relation + 4 * y);
    for (let block: usize = 0; block < bytes; block += BLOCK) {
      gatherBlock(to + usize(y) * bytes + block, from + block, bytes, members, flip);
    }
  }
}

function gatherBlock(to: usize, from: usize, stride: usize, members: i32, flip: i64): void {
  if (ASC_FEATURE_SIMD) {
    const flips = i64x2.splat(flip);
    let a = i64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let rest = members; rest !== 0; rest &= rest - 1) {
      const at = from + usize(ctz(rest)) * stride;
      a = v128.or(a, v128.xor(flips, v128.load(at)));
      b = v128.or(b, v128.xor(flips, v128.load(at, 16)));
      c = v128.or(c, v128.xor(flips, v128.load(at, 32)));
      d = v128.or(d, v128.xor(flips, v128.load(at, 48)));
    }
    v128.store(to, v128.xor(flips, a));
    v128.store(to, v128.xor(flips, b), 16);
    v128.store(to, v128.xor(flips, c), 32);
    v128.store(to, v128.xor(flips, d), 48);
    return;
  }
  for (let i: usize = 0; i < BLOCK; i += 8) {
    let word: i64 = 0;
    for (let rest = members; rest !== 0; rest &= rest - 1)
      word |= flip ^ load<i64>(from + usize(ctz(rest)) * stride + i);
    store<i64>(to + i, flip ^ word);
  }
}
