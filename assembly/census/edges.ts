// The edges of the lattice of a family of down-sets, and a record for each set, for the transforms.
// In the order of this list, "upper += lower" sums over subsets, and "lower −= upper" undoes a sum
// over supersets.

import { Family } from "./family";
import { below, MAX_DOWN_SETS, MAX_POINTS, points } from "./poset";

const RECORD_BYTES: i32 = 128;
/** P has at most 13 points. The first record belongs to no set, and stays zero. */
const MAX_SETS: i32 = MAX_DOWN_SETS / 2;
const RECORDS: usize = heap.alloc(RECORD_BYTES * (MAX_SETS + 2));
export const NO_RECORD: usize = (RECORDS + 63) & ~63;

/** Pairs of addresses: the lower record, then the upper. */
export const EDGES: usize = heap.alloc(4 * MAX_POINTS * MAX_SETS);
export let edgesEnd: usize = 0;

/** By mask. */
export const recordOf = new StaticArray<u32>(MAX_DOWN_SETS);
/** For each set, the numbers of pairs and of triples of members whose intersection it is. */
export const meets2 = new StaticArray<u32>(MAX_SETS);
export const meets3 = new StaticArray<u32>(MAX_SETS);

export function record(index: i32): usize {
  return NO_RECORD + RECORD_BYTES * (index + 1);
}

/** Lists the edges between the sets from `first` on. Each has its u already. */
export function findEdges(family: Family, first: i32): void {
  const sets = family.sets;
  const supersets = family.supersets;
  const count = family.count;
  for (let i = first; i < count; i++) {
    const u: u32 = supersets[sets[i]];
    recordOf[sets[i]] = u32(record(i));
    // Modulo 2^32, which is exact wherever cubes.ts uses them.
    meets2[i] = u * u;
    meets3[i] = u * u * u;
  }
  let end = EDGES;
  for (let point = 0; point < points; point++) {
    const needed = below[point];
    const bit = 1 << point;
    for (let i = first; i < count; i++) {
      const set = sets[i];
      store<u32>(end, u32(record(i)));
      store<u32>(end, recordOf[set | bit], 4);
      end += 8 * (i32((set & (needed | bit)) === needed) & i32(supersets[set | bit] !== 0));
    }
  }
  edgesEnd = end;
  const base = u32(record(0));
  for (let at = EDGES; at < end; at += 8) {
    const lower = (load<u32>(at) - base) / RECORD_BYTES;
    const upper = (load<u32>(at, 4) - base) / RECORD_BYTES;
    meets2[lower] -= meets2[upper];
    meets3[lower] -= meets3[upper];
  }
}

/** Keeps the edges between the sets from `first` on. */
export function dropEdgesBefore(first: i32): void {
  const least = u32(record(first));
  let end = EDGES;
  for (let at = EDGES, last = edgesEnd; at < last; at += 8) {
    const edge = load<u64>(at);
    store<u64>(end, edge);
    end += 8 * i32(u32(edge) >= least);
  }
  edgesEnd = end;
}
