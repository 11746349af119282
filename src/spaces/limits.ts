// How large a space may be. The limits are checked while the input is read.

export const MAX_POINTS = 100_000;
/** Order pairs, ones in a matrix, or members summed over the sets of a family. */
export const MAX_ENTRIES = 10_000_000;
/** For bit masks: a row of digraph6, and the five bits that may follow it in a byte, fit into 31 bits. */
export const MAX_SMALL = 26;
/** It keeps every recursion over brackets far from the end of the stack. */
export const MAX_NESTING = 100;
export const TOO_DEEP = `brackets may be nested at most ${MAX_NESTING} deep`;

/** A RangeError to users. The reader knows by it that another try would only cost as much again. */
export class PastLimit extends RangeError {}

export function checkPointCount(points: number): void {
  if (points > MAX_POINTS) throw new PastLimit(`a space may have at most ${MAX_POINTS} points`);
}

export function checkEntryCount(entries: number): void {
  if (entries <= MAX_ENTRIES) return;
  throw new PastLimit(`a space may be given by at most ${MAX_ENTRIES} pairs or set members`);
}
