// Operations on all the subsets of a space at once, by bit slicing. A plane has a bit for each subset A, so it
// holds a test of A. A set that depends on A is a plane for each point. Cost: a 64th of a step for each subset.
//
// The host lays its planes out in the arena, and names them by their addresses.

const MAX_POINTS: i32 = 13;
const ARENA_BYTES: i32 = 1 << 22;
/** A plane has at least 512 bits, so that every loop takes eight words at a time. */
const BLOCK: usize = 64;

/** Aligned, so that a block is one cache line. */
const arena = (heap.alloc(ARENA_BYTES + BLOCK) + BLOCK - 1) & ~(BLOCK - 1);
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
      if (ASC_FEATURE_SIMD) {
        const words = i64x2.splat(word);
        v128.store(at, words);
        v128.store(at, words, 16);
        v128.store(at, words, 32);
        v128.store(at, words, 48);
      } else memory.fill(at, u8(word), BLOCK);
    }
  }
}

function combined(a: v128, b: v128, one: v128, ofA: v128, ofB: v128, ofBoth: v128): v128 {
  const factor = v128.xor(ofA, v128.and(ofBoth, b));
  return v128.xor(v128.xor(one, v128.and(ofB, b)), v128.and(factor, a));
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
    const ones = i64x2.splat(one);
    const ofAs = i64x2.splat(ofA);
    const ofBs = i64x2.splat(ofB);
    const ofBoths = i64x2.splat(ofBoth);
    for (const last = to + end; to < last; to += BLOCK, a += BLOCK, b += BLOCK) {
      v128.store(to, combined(v128.load(a, 0), v128.load(b, 0), ones, ofAs, ofBs, ofBoths), 0);
      v128.store(to, combined(v128.load(a, 16), v128.load(b, 16), ones, ofAs, ofBs, ofBoths), 16);
      v128.store(to, combined(v128.load(a, 32), v128.load(b, 32), ones, ofAs, ofBs, ofBoths), 32);
      v128.store(to, combined(v128.load(a, 48), v128.load(b, 48), ones, ofAs, ofBs, ofBoths), 48);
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
  for (let y = 0; y < planes; y++) {
    const members = load<i32>(relation + 4 * y);
    for (let block: usize = 0; block < bytes; block += BLOCK) {
      const at = to + usize(y) * bytes + block;
      // Each call is inlined with its constant, so the inner loop has no branch.
      if (meets) inline.always(gatherBlock(at, from + block, bytes, members, true));
      else inline.always(gatherBlock(at, from + block, bytes, members, false));
    }
  }
}

function join(a: v128, b: v128, meets: bool): v128 {
  return meets ? v128.and(a, b) : v128.or(a, b);
}

function gatherBlock(to: usize, from: usize, stride: usize, members: i32, meets: bool): void {
  if (ASC_FEATURE_SIMD) {
    let at = from + usize(ctz(members)) * stride;
    let a = v128.load(at);
    let b = v128.load(at, 16);
    let c = v128.load(at, 32);
    let d = v128.load(at, 48);
    for (let rest = members & (members - 1); rest !== 0; rest &= rest - 1) {
      at = from + usize(ctz(rest)) * stride;
      a = inline.always(join(a, v128.load(at), meets));
      b = inline.always(join(b, v128.load(at, 16), meets));
      c = inline.always(join(c, v128.load(at, 32), meets));
      d = inline.always(join(d, v128.load(at, 48), meets));
    }
    v128.store(to, a);
    v128.store(to, b, 16);
    v128.store(to, c, 32);
    v128.store(to, d, 48);
    return;
  }
  const flip = -i64(meets);
  for (let i: usize = 0; i < BLOCK; i += 8) {
    let word: i64 = 0;
    for (let rest = members; rest !== 0; rest &= rest - 1)
      word |= flip ^ load<i64>(from + usize(ctz(rest)) * stride + i);
    store<i64>(to + i, flip ^ word);
  }
}
