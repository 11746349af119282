// Colour refinement: a hash of each point's surroundings, which every isomorphism preserves.
// Points that wrongly share a colour cost time, but never change a count.
// The colours decide the order of the seeds, so stored results rely on them.

import { above, below, MAX_POINTS } from "./poset";

export const colours = new StaticArray<u32>(MAX_POINTS);
const next = new StaticArray<u32>(MAX_POINTS);

export function scramble(value: u32): u32 {
  const mixed = (value ^ (value >> 15)) * 0x2c1b3c6d + 1;
  return mixed ^ (mixed >> 13);
}

export function sumOver(set: i32): u32 {
  let sum: u32 = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) sum += colours[ctz(rest)];
  return sum;
}

/** Looks only at the first `size` points. */
export function refine(size: i32): void {
  const seen = (1 << size) - 1;
  for (let p = 0; p < size; p++) {
    next[p] = scramble(colours[p] + 31 * sumOver(below[p]) + 1021 * sumOver(above[p] & seen));
  }
  for (let p = 0; p < size; p++) colours[p] = next[p];
}

export function colourPoints(size: i32): void {
  const seen = (1 << size) - 1;
  for (let p = 0; p < size; p++) {
    colours[p] = scramble(scramble(14 * popcnt(below[p]) + popcnt(above[p] & seen)));
  }
  refine(size);
  refine(size);
}
