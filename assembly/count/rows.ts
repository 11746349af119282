// A row lays the last levels below a shape out flat: one term for each leaf, repeats and all.
// Terms are cut into 24-bit digits and stored by position, leaving out the digits that are zero.
// Nearly all terms are small, so a leaf takes little more than one lane however wide the total is.

import { MAX_POINTS } from "./buffers";
import { COLUMN_BYTES, DIGIT_BYTES, DigitRun, RUN_DIGITS, STEP_BYTES } from "./digit-run";
import { NUMBER_BYTES } from "./limbs";
import { Shape, shapeAt, shapeCount } from "./shapes";

export const ROW_LEVELS: i32 = 3;
/** Up to so many levels, a shape lists all the runs below it. That spares the walk its shortest loops. */
export const JOINED_LEVELS: i32 = 5;
export const POSITIONS: i32 = (NUMBER_BYTES + DIGIT_BYTES - 1) / DIGIT_BYTES;

/** Followed in memory by its runs, then by their digits. */
@unmanaged
export class Row {
  leaves: u32 = 0;
  runs: i32 = 0;

  @inline run(index: i32): DigitRun {
    return changetype<DigitRun>(
      changetype<usize>(this) + offsetof<Row>() + index * offsetof<DigitRun>(),
    );
  }

  /** Adds every term to the 64-bit column sums at an address. Returns the number of terms. */
  @inline addTo(columns: usize): u64 {
    const end = changetype<usize>(this.run(this.runs));
    for (let at = changetype<usize>(this.run(0)); at < end; at += offsetof<DigitRun>()) {
      const run = changetype<DigitRun>(at);
      run.addTo(columns + COLUMN_BYTES * run.position);
    }
    return this.leaves;
  }
}

/** The addresses of the terms of the row being built. */
const terms = new StaticArray<usize>(MAX_POINTS ** ROW_LEVELS);
/** For each position, how many of those terms have a digit there. */
const digitCounts = new StaticArray<i32>(POSITIONS);

/** The n that the rows are built for; −1 when there are none. */
let rowsFor: i32 = -1;

function digit(term: usize, position: i32): u32 {
  const at = position * DIGIT_BYTES;
  return load<u32>(term + at) & (at + DIGIT_BYTES <= NUMBER_BYTES ? 0xffffff : 0xffff);
}

function padded(bytes: usize): usize {
  return (bytes + STEP_BYTES - 1) & ~(STEP_BYTES - 1);
}

/** Appends the leaves `levels` below a shape to the first `count` terms. Returns the new count. */
function gather(shape: Shape, levels: i32, count: i32): i32 {
  if (levels === 0) {
    terms[count] = shape.term;
    return count + 1;
  }
  let gathered = count;
  for (let i = 0; i < shape.children; i++) gathered = gather(shape.child(i), levels - 1, gathered);
  return gathered;
}

function allocateRow(leaves: i32): Row {
  let runs = 0;
  let digitBytes: usize = 0;
  for (let position = 0; position < POSITIONS; position++) {
    let digits = 0;
    for (let i = 0; i < leaves; i++) digits += i32(digit(terms[i], position) !== 0);
    digitCounts[position] = digits;
    runs += (digits + RUN_DIGITS - 1) / RUN_DIGITS;
    digitBytes += padded(4 * digits);
  }
  const bytes = offsetof<Row>() + runs * offsetof<DigitRun>() + STEP_BYTES + digitBytes;
  const address = heap.alloc(bytes);
  memory.fill(address, 0, bytes);
  const row = changetype<Row>(address);
  row.leaves = leaves;
  row.runs = runs;
  return row;
}

function buildRow(shape: Shape): Row {
  const leaves = gather(shape, ROW_LEVELS, 0);
  const row = allocateRow(leaves);
  let runs = 0;
  let start = padded(changetype<usize>(row.run(row.runs)));
  for (let position = 0; position < POSITIONS; position++) {
    const end = start + 4 * digitCounts[position];
    for (let i = 0, at = start; at < end; i++) {
      const value = digit(terms[i], position);
      store<u32>(at, value);
      if (value !== 0) at += 4;
    }
    while (start < end) {
      const run = row.run(runs++);
      run.position = position;
      run.start = start;
      run.end = min(start + 4 * RUN_DIGITS, padded(end));
      start = run.end;
    }
  }
  return row;
}

/** The row of a shape whose children have rows. It lists its children's runs, and has no digits of its own. */
function joinRows(shape: Shape): Row {
  let runs = 0;
  for (let i = 0; i < shape.children; i++) runs += changetype<Row>(shape.child(i).row).runs;
  const row = changetype<Row>(heap.alloc(offsetof<Row>() + runs * offsetof<DigitRun>()));
  row.leaves = row.runs = 0;
  for (let i = 0; i < shape.children; i++) {
    const part = changetype<Row>(shape.child(i).row);
    const bytes = part.runs * offsetof<DigitRun>();
    memory.copy(changetype<usize>(row.run(row.runs)), changetype<usize>(part.run(0)), bytes);
    row.runs += part.runs;
    row.leaves += part.leaves;
  }
  return row;
}

export function freeRows(): void {
  for (let points = max(0, rowsFor - JOINED_LEVELS); points <= rowsFor - ROW_LEVELS; points++) {
    for (let rank = 0; rank < shapeCount(points); rank++) heap.free(shapeAt(points, rank).row);
  }
  rowsFor = -1;
}

/** Gives a row to every shape that is ROW_LEVELS to JOINED_LEVELS short of n points, unless they have one. */
export function prepareRows(n: i32): void {
  if (rowsFor === n) return;
  freeRows();
  for (let points = n - ROW_LEVELS; points >= max(0, n - JOINED_LEVELS); points--) {
    for (let rank = 0; rank < shapeCount(points); rank++) {
      const shape = shapeAt(points, rank);
      shape.row = changetype<usize>(points === n - ROW_LEVELS ? buildRow(shape) : joinRows(shape));
    }
  }
  rowsFor = n;
}
