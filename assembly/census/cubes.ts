// The sum of d³ over all ways to add two points to Q = P + x, without a loop over pairs of down-sets,
// and for four such Q at once, one in each 32-bit lane. Their x lie over sets A of one size t.
//
// The down-sets of Q are the S of P, and S + x for S ⊇ A. So the four share P's lattice, in two
// layers. With a for Q's u and u for P's: a(S) = u(S) + u(S ∪ A), and a(S + x) = u(S).
//
// A set weighs w = 1 if it has t points, since the new point then ties with q − 1 others, and w = q if
// it has more. Let Z_k(G) = Σ_{D ⊆ G} w·a^k, and m_k(G) count the k-tuples of sets that meet in G.
// As a(F)^k = Σ_{G ⊇ F} m_k(G), the formulas of antichains.ts give, with c = d + a(G),
//
//   beside = Σ_{D,E} w·w·(d + a(D) + a(E))³
//          + Σ_G Z₀²·(3d² + 3d·m₂ + m₃) + 6·Z₀Z₁·(2d + m₂) + 6·Z₀Z₂ + 6·Z₁²
//   above  = Σ_G Z₀·c³ + 3·Z₁·c² + 3·Z₂·c + w·a⁴
//
// If both new points tie, a product of weights is not the rule of grow.ts. Those few pairs are summed
// directly, as `ties`. Then (q+1)·(beside + 2q·above) + (q−1)·ties is 2q²(q+1) times the weighted sum.
// Cost: O(edges of the lattice + the square of the number of sets of size t), for four posets.

import { childLabelings } from "./children";
import { EDGES, edgesEnd, meets2, meets3, NO_RECORD, record, recordOf } from "./edges";
import { Family } from "./family";
import { cubesAt, WIDE_BYTES, Wide } from "./results";

// A record: a vector each of
/** a(S). */
const A: usize = 0;
/** Z₀ of S in the low half of a lane, and of S + x in the high half. */
const Z0: usize = 16;
const Z1: usize = 32;
const Z2: usize = 48;
/** The same for S + x. */
const Z1X: usize = 64;
const Z2X: usize = 80;
/** m₂ and m₃ of S. Those of S + x are P's own. */
const M2: usize = 96;
const M3: usize = 112;

/** The four sets A. A spare lane repeats one. */
export const lanes = new StaticArray<i32>(4);

/** For each lane: d, and the totals T_k = Σ w·a^k for k = 0 to 2. */
const SMALL: usize = memory.data(4 * 16, 16);
/** For each lane, in 64 bits: T₃, the sum over G, and the ties. */
const LARGE: usize = memory.data(3 * 32, 16);

/**
 * Whether every factor fits into 32 bits, Z₀ into 16 and the result into 64, for a lattice of Q with
 * at most so many sets, d and a. It rests on m_k ≤ a^k and Z_k ≤ q·sets·a^k.
 */
export function fitsLanes(sets: u64, d: u64, a: u64, q: u64): bool {
  const z = q * sets;
  const c = d + 3 * a;
  const factors =
    (3 * d * (d + a * a) + a * a * a) |
    (z * (2 * d + a + a * a) + q * c * c) |
    (2 * q * z * c) |
    (2 * q * q * a * a);
  // At most 3z²c³ for beside and above, and z²c³ for the ties.
  return (
    ((factors >> 32) | ((z | c) >> 16)) === 0 && 4 * (q + 1) * z * z < u64.MAX_VALUE / (c * c * c)
  );
}

// biome-ignore lint/complexity/noStaticOnlyClass: only a method can be marked for inlining in TypeScript's syntax
class Lanes {
  /** The 64-bit products of lanes 0 and 1. */
  @inline static low(a: v128, b: v128): v128 {
    return i64x2.extmul_low_i32x4_u(a, b);
  }

  @inline static high(a: v128, b: v128): v128 {
    return i64x2.extmul_high_i32x4_u(a, b);
  }

  /** Adds the terms of one G, in the lanes where its Z are not zero. */
  @inline static addTerms(
    d: v128,
    q: v128,
    a: v128,
    z0: v128,
    z1: v128,
    z2: v128,
    m2: v128,
    m3: v128,
    w: v128,
  ): void {
    const c = i32x4.add(d, a);
    const qc = i32x4.mul(q, c);
    const dm = i32x4.add(d, m2);
    const ddm = i32x4.mul(d, dm);
    const wa = i32x4.mul(w, a);
    const square = i32x4.mul(a, a);
    const f1 = i32x4.mul(z0, z0);
    const g1 = i32x4.add(i32x4.add(ddm, ddm), i32x4.add(ddm, m3));
    const f2 = i32x4.shl(i32x4.mul(z0, qc), 1);
    const g2 = i32x4.mul(c, c);
    const f3 = i32x4.shl(i32x4.mul(q, i32x4.mul(wa, a)), 1);
    const g4 = i32x4.add(i32x4.add(i32x4.mul(z0, i32x4.add(d, dm)), z1), i32x4.mul(qc, c));
    const g5 = i32x4.add(z0, qc);
    const sixLow = i64x2.add(Lanes.low(z1, g4), Lanes.low(z2, g5));
    const sixHigh = i64x2.add(Lanes.high(z1, g4), Lanes.high(z2, g5));
    const low = i64x2.add(
      i64x2.add(Lanes.low(f1, g1), Lanes.low(f2, g2)),
      i64x2.add(Lanes.low(f3, square), i64x2.add(i64x2.shl(sixLow, 1), i64x2.shl(sixLow, 2))),
    );
    const high = i64x2.add(
      i64x2.add(Lanes.high(f1, g1), Lanes.high(f2, g2)),
      i64x2.add(Lanes.high(f3, square), i64x2.add(i64x2.shl(sixHigh, 1), i64x2.shl(sixHigh, 2))),
    );
    v128.store(LARGE, i64x2.add(v128.load(LARGE, 0), Lanes.low(wa, square)), 0);
    v128.store(LARGE, i64x2.add(v128.load(LARGE, 16), Lanes.high(wa, square)), 16);
    v128.store(LARGE, i64x2.add(v128.load(LARGE, 32), low), 32);
    v128.store(LARGE, i64x2.add(v128.load(LARGE, 48), high), 48);
  }
}

/** Writes the inputs of the transforms, and sums what needs none. */
function fill(family: Family, first: i32, larger: i32, q: i32): void {
  const sets = family.sets;
  const u = changetype<usize>(family.supersets);
  const a0 = lanes[0];
  const a1 = lanes[1];
  const a2 = lanes[2];
  const a3 = lanes[3];
  const heavy = i32x4.splat(q);
  let t0 = i32x4.splat(0);
  let t1 = t0;
  let t2 = t0;
  for (let i = first, count = family.count; i < count; i++) {
    const set = sets[i];
    const own = i32x4.splat(load<u16>(u + 2 * set));
    let joined = v128.load16_lane(u + 2 * (set | a0), i32x4.splat(0), 0);
    joined = v128.load16_lane(u + 2 * (set | a1), joined, 2);
    joined = v128.load16_lane(u + 2 * (set | a2), joined, 4);
    joined = v128.load16_lane(u + 2 * (set | a3), joined, 6);
    const a = i32x4.add(own, joined);
    const w = i32x4.splat(i < larger ? 1 : q);
    const wx = v128.and(i32x4.eq(own, joined), heavy);
    // All of these factors are below 2^15, so the cheaper 16-bit product serves.
    const square = i32x4.dot_i16x8_s(a, a);
    const joinedSquare = i32x4.dot_i16x8_s(joined, joined);
    const z1 = i32x4.dot_i16x8_s(w, a);
    const z2 = i32x4.mul(w, square);
    const z1x = i32x4.add(z1, i32x4.dot_i16x8_s(wx, own));
    const z2x = i32x4.add(z2, i32x4.mul(wx, joinedSquare));
    const z0x = i32x4.add(w, wx);
    const at = record(i);
    v128.store(at, a, A);
    v128.store(at, v128.or(w, i32x4.shl(z0x, 16)), Z0);
    v128.store(at, z1, Z1);
    v128.store(at, z2, Z2);
    v128.store(at, z1x, Z1X);
    v128.store(at, z2x, Z2X);
    v128.store(at, i32x4.sub(square, joinedSquare), M2);
    v128.store(at, i32x4.sub(i32x4.mul(square, a), i32x4.mul(joinedSquare, joined)), M3);
    t0 = i32x4.add(t0, z0x);
    t1 = i32x4.add(t1, z1x);
    t2 = i32x4.add(t2, z2x);
  }
  v128.store(SMALL, t0, 16);
  v128.store(SMALL, t1, 32);
  v128.store(SMALL, t2, 48);
}

function transform(): void {
  for (let at = EDGES, end = edgesEnd; at < end; at += 8) {
    const low = usize(load<u32>(at));
    const up = usize(load<u32>(at, 4));
    v128.store(up, i32x4.add(v128.load(up, Z0), v128.load(low, Z0)), Z0);
    v128.store(up, i32x4.add(v128.load(up, Z1), v128.load(low, Z1)), Z1);
    v128.store(up, i32x4.add(v128.load(up, Z2), v128.load(low, Z2)), Z2);
    v128.store(up, i32x4.add(v128.load(up, Z1X), v128.load(low, Z1X)), Z1X);
    v128.store(up, i32x4.add(v128.load(up, Z2X), v128.load(low, Z2X)), Z2X);
    v128.store(low, i32x4.sub(v128.load(low, M2), v128.load(up, M2)), M2);
    v128.store(low, i32x4.sub(v128.load(low, M3), v128.load(up, M3)), M3);
  }
}

function sumTerms(family: Family, first: i32, larger: i32, ties: i32): void {
  const d = v128.load(SMALL);
  const q = i32x4.splat(ties);
  for (let i = first, count = family.count; i < count; i++) {
    const at = record(i);
    const a = v128.load(at, A);
    const z0 = v128.load(at, Z0);
    const w = i32x4.splat(i < larger ? 1 : ties);
    Lanes.addTerms(
      d,
      q,
      a,
      v128.and(z0, i32x4.splat(0xffff)),
      v128.load(at, Z1),
      v128.load(at, Z2),
      v128.load(at, M2),
      v128.load(at, M3),
      w,
    );
    const own = i32x4.splat(family.supersets[family.sets[i]]);
    const holds = i32x4.eq(a, i32x4.add(own, own));
    if (!v128.any_true(holds)) continue;
    Lanes.addTerms(
      d,
      q,
      own,
      v128.and(i32x4.shr_u(z0, 16), holds),
      v128.and(v128.load(at, Z1X), holds),
      v128.and(v128.load(at, Z2X), holds),
      i32x4.splat(meets2[i]),
      i32x4.splat(meets3[i]),
      v128.and(q, holds),
    );
  }
}

/** Over the ordered pairs of sets of size t. */
function sumTies(family: Family, first: i32, larger: i32): void {
  const sets = family.sets;
  const d = v128.load(SMALL);
  let low = i64x2.splat(0);
  let high = low;
  for (let i = first; i < larger; i++) {
    const set = sets[i];
    const a = v128.load(record(i), A);
    const start = i32x4.add(d, a);
    const same = i32x4.add(start, i32x4.add(a, a));
    low = i64x2.add(low, Lanes.low(i32x4.mul(same, same), same));
    high = i64x2.add(high, Lanes.high(i32x4.mul(same, same), same));
    for (let j = first; j < i; j++) {
      const union = set | sets[j];
      const at = select<usize>(recordOf[union], NO_RECORD, family.supersets[union] !== 0);
      const c = i32x4.add(start, i32x4.add(v128.load(record(j), A), v128.load(at, A)));
      const square = i32x4.mul(c, c);
      low = i64x2.add(low, Lanes.low(square, i32x4.add(c, c)));
      high = i64x2.add(high, Lanes.high(square, i32x4.add(c, c)));
    }
  }
  v128.store(LARGE, low, 64);
  v128.store(LARGE, high, 80);
}

/** Adds the sums of the first `used` lanes to a row. The edges are those from the sets of size t on. */
export function addCubes(family: Family, t: i32, ties: i32, used: i32, row: i32): void {
  const first = family.starts[t];
  const larger = family.starts[t + 1];
  for (let lane = 0; lane < 4; lane++)
    store<i32>(SMALL + 4 * lane, family.total + family.supersets[lanes[lane]]);
  memory.fill(LARGE, 0, 64);
  fill(family, first, larger, ties);
  transform();
  sumTerms(family, first, larger, ties);
  sumTies(family, first, larger);

  const q = u64(ties);
  const tying = u64(larger - first);
  const sums = cubesAt(row, ties);
  for (let lane = 0; lane < used; lane++) {
    const d = u64(load<u32>(SMALL + 4 * lane));
    const t0 = u64(load<u32>(SMALL + 4 * lane, 16));
    const t1 = u64(load<u32>(SMALL + 4 * lane, 32));
    const t2 = u64(load<u32>(SMALL + 4 * lane, 48));
    const t3 = load<u64>(LARGE + 8 * lane);
    const pairs =
      d * (d * t0 * (d * t0 + 6 * t1) + 6 * (t0 * t2 + t1 * t1)) + 2 * t0 * t3 + 6 * t1 * t2;
    const cubes =
      (q + 1) * (pairs + load<u64>(LARGE + 8 * lane, 32)) +
      (q - 1) * load<u64>(LARGE + 8 * lane, 64);
    const labelings = childLabelings[lanes[lane]];
    Wide.addProduct(sums, labelings, (q + 1) * (t0 * t0 + 2 * q * t1) + (q - 1) * tying * tying);
    Wide.addProduct(sums + WIDE_BYTES, labelings, cubes);
  }
}
