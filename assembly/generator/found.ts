// What the walk leaves for the host: how many spaces have each key, and those whose key is wanted.
// A key is dim, ind and Ind in four bits each, and above them a bit for a space that is not T0.

import { MAX_POINTS, rows } from "./layers";

export const NOT_T0: i32 = 1 << 12;
const KEYS: i32 = 2 * NOT_T0;

/**
 * A record, in words of 16 bits: 13 rows; 3 with the further points of each class, in 4 bits; the
 * dimensions, with the number of classes in the top 4 bits; and 3 with the number of automorphisms.
 */
const RECORD_BYTES: i32 = 40;
/** The largest unit has 525,829 spaces. Only the pages that are written take memory. */
const MAX_RECORDS: i32 = 1 << 20;

export const counts = new StaticArray<u64>(KEYS);
export const wanted = new StaticArray<u8>(KEYS);
/** For each key, the labelings of its spaces. All those on 12 points fit into 64 bits. */
const weights = new StaticArray<u64>(KEYS);
/** n!, or 0 if nobody wants weights or automorphisms. */
export let labelings: u64 = 0;
export let records: i32 = 0;
let buffer: usize = 0;

export function unlabeled_counts_ptr(): usize {
  return changetype<usize>(counts);
}

export function unlabeled_weights_ptr(): usize {
  return changetype<usize>(weights);
}

export function unlabeled_weigh(factorial: u64): void {
  labelings = factorial;
}

export function unlabeled_wanted_ptr(): usize {
  return changetype<usize>(wanted);
}

export function unlabeled_records_ptr(): usize {
  if (buffer === 0) buffer = heap.alloc(MAX_RECORDS * RECORD_BYTES);
  return buffer;
}

export function unlabeled_records(): i32 {
  return records;
}

export function clearRecords(): void {
  records = 0;
}

export function emit(classes: i32, key: i32, further: u64, automorphisms: u64): void {
  if (records === MAX_RECORDS) unreachable();
  const at = unlabeled_records_ptr() + RECORD_BYTES * records++;
  for (let i = 0; i < classes; i++) store<u16>(at + 2 * i, rows[i]);
  store<u64>(at + 2 * MAX_POINTS, further);
  store<u64>(
    at + 2 * MAX_POINTS + 6,
    (automorphisms << 16) | u64((key & (NOT_T0 - 1)) | (classes << 12)),
  );
}

/** Takes note of a space. */
export function found(classes: i32, key: i32, further: u64, automorphisms: u64): void {
  counts[key]++;
  if (labelings !== 0) weights[key] += automorphisms === 1 ? labelings : labelings / automorphisms;
  if (wanted[key]) emit(classes, key, further, automorphisms);
}
