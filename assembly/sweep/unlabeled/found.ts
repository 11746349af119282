// What the walk leaves for the host: how many spaces have each key, and those whose key is wanted.
// A key is dim, ind and Ind in four bits each, and above them a bit for a space that is not T0.

import { MAX_POINTS, rows } from "./layers";

export const NOT_T0: i32 = 1 << 12;
const KEYS: i32 = 2 * NOT_T0;

/** A record: twelve rows of 16 bits, the further points of each class in 4 bits, the dimensions, and the classes in 4 bits. */
const RECORD_BYTES: i32 = 32;
/** The largest unit has 525,829 spaces. Only the pages that are written take memory. */
const MAX_RECORDS: i32 = 1 << 20;

export const counts = new StaticArray<u64>(KEYS);
export const wanted = new StaticArray<u8>(KEYS);
export let records: i32 = 0;
let buffer: usize = 0;

export function unlabeled_counts_ptr(): usize {
  return changetype<usize>(counts);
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

export function emit(classes: i32, key: i32, further: u64): void {
  if (records === MAX_RECORDS) unreachable();
  const at = unlabeled_records_ptr() + RECORD_BYTES * records++;
  for (let i = 0; i < classes; i++) store<u16>(at + 2 * i, rows[i]);
  store<u64>(at + 2 * MAX_POINTS, further | (u64((key & (NOT_T0 - 1)) | (classes << 12)) << 48));
}
