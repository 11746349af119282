// The poset being built, from the top down: each new point is minimal, and its row is the set of the
// points above it. Rows rise by size, and then as numbers. The points whose rows have one size are a layer.

/** The last point is in no row, so a row has 12 bits. */
export const MAX_POINTS: i32 = 13;

export const rows = new StaticArray<i32>(MAX_POINTS);

// By the number k of points placed so far:
/** Where the last layer starts. The points before it are its base. */
export const bases = new StaticArray<i32>(MAX_POINTS + 1);
/** Bit i says that point i has the same points above and below it as point i − 1. Twins are always adjacent. */
export const twins = new StaticArray<i32>(MAX_POINTS + 1);

/** Whether a row starts a new layer after k points. */
export function startsLayer(k: i32, row: i32): bool {
  return k === 0 || popcnt(row) > popcnt(rows[k - 1]);
}

/** The places that a set could fill by handing a twin down by one. None, if it takes the first of each class. */
export function gaps(set: i32, classes: i32): i32 {
  return ((set & classes) >> 1) & ~set;
}

/** The classes of twins that are left once a set has told its members from the others. */
export function split(classes: i32, set: i32): i32 {
  return classes & ~(set ^ (set << 1));
}

/** The twins among k + 1 points, once point k has this row. */
export function twinsWith(k: i32, row: i32): i32 {
  return split(twins[k], row) | (i32(k > 0 && row === rows[k - 1]) << k);
}

export function place(k: i32, row: i32): void {
  rows[k] = row;
  bases[k + 1] = startsLayer(k, row) ? k : bases[k];
  twins[k + 1] = twinsWith(k, row);
}

/** The number of ways to permute each class of twins. */
export function twinOrder(classes: i32): u64 {
  let order: u64 = 1;
  for (let rest = classes, size: u64 = 1; rest !== 0; rest &= rest - 1) {
    size = (classes >> (ctz(rest) - 1)) & 1 ? size + 1 : 2;
    order *= size;
  }
  return order;
}
