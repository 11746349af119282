// Colour refinement: a hash of each point's surroundings, which every isomorphism preserves.
// Points that wrongly share a colour cost time, but never change a count.
// The colours decide the order of the seeds, so stored results rely on them.

import { above, below, MAX_POINTS, points } from "./poset";

export const colours = new StaticArray<u32>(MAX_POINTS);
const next = new StaticArray<u32>(MAX_POINTS);

export function scramble(value: u32): u32 {
  const mixed = (value ^ (value >> 15)) * 0x2c1b3c6d + 1;
  return mixed ^ (mixed >> 13);
}

function sumOver(set: i32): u32 {
  let sum: u32 = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) sum += colours[ctz(rest)];
  return sum;
}

export function refine(): void {
  for (let p = 0; p < points; p++) {
    next[p] = scramble(colours[p] + 31 * sumOver(below[p]) + 1021 * sumOver(above[p]));
  }
  for (let p = 0; p < points; p++) colours[p] = next[p];
}

export function colourPoints(): void {
  for (let p = 0; p < points; p++) {
    colours[p] = scramble(scramble(popcnt(below[p]) * MAX_POINTS + popcnt(above[p])));
  }
  refine();
  refine();
}
