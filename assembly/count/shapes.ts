// The shape of a partition is the multiset of its block sizes. It decides the partition's term and
// the shapes of its children, so one node per shape describes the whole recursion tree.

import { MAX_POINTS, weight } from "./buffers";
import { assign, multiply, NUMBER_BYTES } from "./limbs";

const FIELD_BYTES: i32 = 16;
const SHAPE_BYTES: i32 = FIELD_BYTES + NUMBER_BYTES + 4 * MAX_POINTS + 12;

/** Followed in memory by its term, then by the addresses of its children. */
@unmanaged
export class Shape {
  /** One per block, and one for a new block. */
  children: i32 = 0;
  /** See rows.ts. */
  row: usize = 0;

  /** The address of the product of the blocks' weights. */
  @inline get term(): usize {
    return changetype<usize>(this) + FIELD_BYTES;
  }

  @inline child(index: i32): Shape {
    return load<Shape>(changetype<usize>(this) + 4 * index, FIELD_BYTES + NUMBER_BYTES);
  }

  @inline setChild(index: i32, child: Shape): void {
    store<Shape>(changetype<usize>(this) + 4 * index, child, FIELD_BYTES + NUMBER_BYTES);
  }
}

const SIDE: i32 = MAX_POINTS + 1;
/** Entry points · SIDE + largest: how many shapes of so many points have no larger block. */
const bounded = new StaticArray<i32>(SIDE * SIDE);
/** The index of the first shape of each number of points. */
const firsts = new StaticArray<i32>(SIDE + 1);
/** The block sizes of the shape being built, largest first. */
const sizes = new StaticArray<i32>(SIDE);

let nodes: usize = 0;

/** The most points that the shapes are built for; −1 when there are none. */
export let loadedPoints: i32 = -1;

export function shapeCount(points: i32): i32 {
  return bounded[points * SIDE + points];
}

/** Shapes of equally many points are numbered in the lexicographic order of their sizes. */
export function shapeAt(points: i32, rank: i32): Shape {
  return changetype<Shape>(nodes + (firsts[points] + rank) * SHAPE_BYTES);
}

/** The shape of the first `blocks` entries of `descending`, which add up to `points`. */
export function shapeOf(descending: StaticArray<i32>, blocks: i32, points: i32): Shape {
  let rank = 0;
  let left = points;
  for (let i = 0; i < blocks; i++) {
    rank += bounded[left * SIDE + descending[i] - 1];
    left -= descending[i];
  }
  return shapeAt(points, rank);
}

/** The address of w(size) as it was loaded: the term of a single block. */
export function blockTerm(size: i32): usize {
  return shapeAt(size, shapeCount(size) - 1).term;
}

function countShapes(most: i32): void {
  for (let points = 0; points <= most; points++) {
    let count = i32(points === 0);
    bounded[points * SIDE] = count;
    for (let largest = 1; largest <= most; largest++) {
      if (largest <= points) count += bounded[(points - largest) * SIDE + largest];
      bounded[points * SIDE + largest] = count;
    }
    firsts[points + 1] = firsts[points] + count;
  }
}

function linkChildren(shape: Shape, blocks: i32, points: i32): void {
  shape.children = blocks + 1;
  for (let i = 0; i < blocks; i++) {
    if (i > 0 && sizes[i] === sizes[i - 1]) {
      shape.setChild(i, shape.child(i - 1));
    } else {
      sizes[i]++;
      shape.setChild(i, shapeOf(sizes, blocks, points + 1));
      sizes[i]--;
    }
  }
  sizes[blocks] = 1;
  shape.setChild(blocks, shapeOf(sizes, blocks + 1, points + 1));
}

/** Completes a shape that has its term, and every shape that adds blocks up to `largest` to it. */
function grow(shape: Shape, blocks: i32, points: i32, largest: i32, most: i32): bool {
  if (points < most) linkChildren(shape, blocks, points);
  for (let size = min(largest, most - points); size > 0; size--) {
    sizes[blocks] = size;
    const next = shapeOf(sizes, blocks + 1, points + size);
    if (!multiply(next.term, shape.term, weight(size))) return false;
    if (!grow(next, blocks + 1, points + size, size, most)) return false;
  }
  return true;
}

/** Builds every shape of up to `most` points. Returns whether all their terms fit. */
export function buildShapes(most: i32): bool {
  countShapes(most);
  heap.free(nodes);
  nodes = heap.alloc(firsts[most + 1] * SHAPE_BYTES);
  const empty = shapeAt(0, 0);
  assign(empty.term, 1);
  const fits = grow(empty, 0, 0, most, most);
  loadedPoints = fits ? most : -1;
  return fits;
}
