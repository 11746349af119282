// For a census: the pairs of down-sets D, E that cover a poset R, each weighted by u(D)^i · u(E)^j.
// They count the posets with two extremal points (docs/census.md). A pair covers R just when it covers
// the maximal points, so the sets are first summed by the maximal points that they hold.

import { childLabelings } from "./children";
import { Family, NO_CAP } from "./family";
import { below, MAX_DOWN_SETS, maximalPoints } from "./poset";
import { WIDE_BYTES, Wide } from "./results";

/** i + j stays below this, in a census of 17 points. */
const POWERS: i32 = 16;
/** R has at most 11 points here. */
const MAX_SETS: i32 = 1 << 11;

/**
 * For each d(R), i and j ≤ i, the sum over the labeled R. With m points and i + j ≤ 15 − m, one R gives
 * at most (2^(i+j) + 2)^m < 2^57, as the antichain does; times po(11) < 2^51 that fits three words.
 */
const COVERS: usize = heap.alloc(WIDE_BYTES * (MAX_SETS + 1) * 25);
/** The sum of `addChildCovers`: below po(12) · 3^12 · 2^40 < 2^119. */
const CHILD_COVERS: usize = memory.data(WIDE_BYTES, 16);

/** By a set of maximal points and a power: over the sets with just those, and with at least those. */
const exact = new StaticArray<u64>(MAX_SETS * POWERS);
const atLeast = new StaticArray<u64>(MAX_SETS * POWERS);
/** By index: the least down-set that covers P together with that set. */
const partners = new StaticArray<i32>(MAX_DOWN_SETS);

const all = new Family();

export function covers_ptr(): usize {
  return COVERS;
}

export function child_covers_ptr(): usize {
  return CHILD_COVERS;
}

/** The table has (2^size + 1) · (degree + 1)² entries: at most 2049 · 25 for size + degree ≤ 15. */
export function clearCovers(size: i32, degree: i32): void {
  if (degree > 3 || size < 1)
    memory.fill(COVERS, 0, WIDE_BYTES * ((1 << size) + 1) * (degree + 1) * (degree + 1));
  memory.fill(CHILD_COVERS, 0, WIDE_BYTES);
}

/** Adds the poset on the stack, for all i + j ≤ degree. */
export function addCovers(labelings: u64, degree: i32): void {
  all.select(0, NO_CAP);
  all.countSupersets();
  const maximal = maximalPoints();
  const width = degree + 1;
  // The subsets of `maximal`, falling, end with the empty one.
  for (let held = maximal, more = true; more; more = held !== 0, held = (held - 1) & maximal) {
    for (let i = 0; i < width; i++) exact[held * width + i] = 0;
  }
  for (let k = 0; k < all.count; k++) {
    const set = all.sets[k];
    const u = u64(all.supersets[set]);
    let power: u64 = 1;
    for (let i = 0; i < width; i++, power *= u) exact[(set & maximal) * width + i] += power;
  }
  for (let held = maximal, more = true; more; more = held !== 0, held = (held - 1) & maximal) {
    for (let j = 0; 2 * j < width; j++) atLeast[held * width + j] = exact[held * width + j];
  }
  for (let rest = maximal; rest !== 0; rest &= rest - 1) {
    const bit = rest & -rest;
    const others = maximal ^ bit;
    for (let held = others, more = true; more; more = held !== 0, held = (held - 1) & others) {
      for (let j = 0; 2 * j < width; j++)
        atLeast[held * width + j] += atLeast[(held | bit) * width + j];
    }
  }
  for (let j = 0; 2 * j < width; j++) {
    for (let i = j; i + j < width; i++) {
      let sum: u64 = 0;
      for (let held = maximal, more = true; more; more = held !== 0, held = (held - 1) & maximal) {
        sum += exact[held * width + i] * atLeast[(maximal ^ held) * width + j];
      }
      Wide.addProduct(COVERS + WIDE_BYTES * ((all.total * width + i) * width + j), labelings, sum);
    }
  }
}

/**
 * Of the largest R = P + x, a census needs only the sum of 2·(d + u(D))³ − d³ over the covering pairs.
 * That comes from P's own u, for a family of all its down-sets. One R gives less than 3^12 · 2^40.
 */
export function addChildCovers(family: Family, first: i32): void {
  const sets = family.sets;
  const u = family.supersets;
  const count = family.count;
  const maximal = maximalPoints();
  for (let i = 0; i < count; i++) {
    let partner = maximal & ~sets[i];
    for (let rest = partner; rest !== 0; rest &= rest - 1) partner |= below[ctz(rest)];
    partners[i] = partner;
  }
  for (let child = first; child < count; child++) {
    const a = sets[child];
    if (childLabelings[a] === 0) continue;
    const d = u32(count + u[a]);
    let cubes: u64 = 0;
    let pairs: u64 = 0;
    // D lacks x, so E holds it. Only the few D that contain A can also hold x, and then E need not.
    for (let i = 0; i < count; i++) {
      const set = sets[i];
      const ways: u32 = u[partners[i] | a];
      const without = d + u[set];
      const c = without + u[set | a];
      cubes += u64(ways * c) * u64(c * c);
      pairs += ways;
      if ((set & a) !== a) continue;
      const more = ways + u[partners[i]];
      cubes += u64(more * without) * u64(without * without);
      pairs += more;
    }
    Wide.addProduct(CHILD_COVERS, childLabelings[a], 2 * cubes - pairs * d * d * d);
  }
}
