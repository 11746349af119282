// Orderly generation (Read, 1978), a layer at a time. Over a given base, two layers make the same poset
// just when an automorphism of the base maps the one to the other. So a layer is kept only if its rising
// list of rows is the least of its images. Every start of such a list is least too, so each step can test it.
//
// The automorphisms are the permutations of twins, which are never listed, and a short list of others,
// which keep the order within each class of twins. No canonical form is needed.

import { bases, gaps, MAX_POINTS, rows, split, twins } from "./layers";

/** Twelve points have at most 719, as six chains of two have. */
const MAX_SYMMETRIES: i32 = 720;
/** The bits of a point's number. */
const PLANES: i32 = 4;
const WIDTH: i32 = MAX_POINTS + PLANES;

/** By the number of points: the listed automorphisms but the identity, with four bits for each image. */
const symmetries = new StaticArray<u64>((MAX_POINTS + 1) * MAX_SYMMETRIES);
export const symmetryCounts = new StaticArray<i32>(MAX_POINTS + 1);

const IDENTITY: u64 = (u64(0xba98) << 32) | 0x76543210;
/** Plane b holds the points whose number has bit b. Moved along with the rows, they tell where each went. */
const IDENTITY_PLANES: StaticArray<i32> = [0xaaa, 0xccc, 0x0f0, 0xf00];

export function symmetry(k: i32, i: i32): u64 {
  return symmetries[k * MAX_SYMMETRIES + i];
}

export function imageOf(permutation: u64, point: i32): i32 {
  return i32(permutation >> (4 * point)) & 15;
}

function mapped(permutation: u64, set: i32): i32 {
  let image = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) image |= 1 << imageOf(permutation, ctz(rest));
  return image;
}

/** After a test that passed: the listed automorphisms of the whole poset, and the identity. */
export let stabilisers: i32 = 0;

/** The first row of a layer, over the k points that are placed. It must take the first twins. */
export function isLeastRow(k: i32, row: i32): bool {
  stabilisers = 1;
  for (let i = 0; i < symmetryCounts[k]; i++) {
    const image = mapped(symmetry(k, i), row);
    if (image < row) return false;
    stabilisers += i32(image === row);
  }
  return true;
}

/** For each depth of the search, the layer's rows as they have been moved so far, and then the planes. */
const moved = new StaticArray<i32>((MAX_POINTS + 1) * WIDTH);
let base: i32 = 0;
let count: i32 = 0;
/** With the planes, if the automorphisms are wanted. */
let width: i32 = 0;

function record(order: u64): void {
  const k = base + count;
  let permutation = order << (4 * base);
  for (let plane = 0; plane < PLANES; plane++) {
    for (let rest = moved[count * WIDTH + count + plane]; rest !== 0; rest &= rest - 1) {
      permutation |= u64(1 << plane) << (4 * ctz(rest));
    }
  }
  if (permutation === (IDENTITY & ((u64(1) << (4 * k)) - 1))) return;
  if (symmetryCounts[k] === MAX_SYMMETRIES) unreachable();
  symmetries[k * MAX_SYMMETRIES + symmetryCounts[k]++] = permutation;
}

/** Copies the rows to the next depth, with the twins permuted so that row j takes the first of each class. */
function descend(depth: i32, j: i32, classes: i32): void {
  const to = (depth + 1) * WIDTH;
  for (let i = 0; i < width; i++) moved[to + i] = moved[to - WIDTH + i];
  for (
    let swaps = gaps(moved[to + j], classes);
    swaps !== 0;
    swaps = gaps(moved[to + j], classes)
  ) {
    for (let i = 0; i < width; i++) {
      const differing = (moved[to + i] ^ (moved[to + i] >> 1)) & swaps;
      moved[to + i] ^= differing * 3;
    }
  }
}

/** Tries each row that is `left` for the place `depth`. False if some image is less than the layer. */
function search(depth: i32, left: i32, classes: i32, order: u64): bool {
  const goal = rows[base + depth];
  let last = -1;
  for (let rest = left; rest !== 0; rest &= rest - 1) {
    const j = ctz(rest);
    let least = moved[depth * WIDTH + j];
    if (least === last) continue;
    last = least;
    for (let swaps = gaps(least, classes); swaps !== 0; swaps = gaps(least, classes))
      least ^= swaps * 3;
    if (least < goal) return false;
    stabilisers += i32(least === goal && depth === count - 1);
    if (least > goal || (depth === count - 1 && width === count)) continue;
    descend(depth, j, classes);
    const longer = order | (u64(base + j) << (4 * depth));
    if (depth === count - 1) record(longer);
    else if (!search(depth + 1, left ^ (1 << j), split(classes, goal), longer)) return false;
  }
  return true;
}

/** Whether the base of the last of k points has no automorphism at all, so that any layer is least. */
export function isRigid(k: i32): bool {
  return (twins[bases[k]] | symmetryCounts[bases[k]]) === 0;
}

/** Tests the last layer of k points, which starts at `start`. With `keeps`, it lists their automorphisms. */
export function isLeastLayer(start: i32, k: i32, keeps: bool): bool {
  stabilisers = 0;
  base = start;
  count = k - start;
  width = keeps ? count + PLANES : count;
  for (let i = -1; i < symmetryCounts[base]; i++) {
    for (let j = 0; j < width; j++) {
      const set = j < count ? rows[base + j] : IDENTITY_PLANES[j - count] & ((1 << base) - 1);
      moved[j] = i < 0 ? set : mapped(symmetry(base, i), set);
    }
    if (!search(0, (1 << count) - 1, twins[base], 0)) return false;
  }
  return true;
}
