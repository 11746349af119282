// Every space on n points, exactly once up to homeomorphism. Cost: about 20 ns for each.
//
// A unit of work is a poset on n − 3 points with all that grows from it. Where spaces need not be T0, each
// smaller poset is a unit too, for its own sizes alone. Stored results rely on the order of the units.

import { addCovers, unsettled } from "./beats";
import { Choice, choices, choose, dimensions, ends, maxima, SET } from "./choices";
import { clearRecords, counts, emit, found, labelings, records, wanted } from "./found";
import { bases, gaps, place, rows, startsLayer, twinOrder, twins, twinsWith } from "./layers";
import { addSizes } from "./sizes";
import { isLeastLayer, isLeastRow, isRigid, stabilisers, symmetryCounts } from "./symmetry";

const UNIT_LEVELS: i32 = 3;

let target: i32 = -1;
let onlyT0: bool = true;
let onlyMinimal: bool = false;
/** Each unit's rows, where row k takes k bits, and above 60 bits its number of points. */
const units: u64[] = [];

/** Adds point k, unless the same poset comes by another way. */
function add(k: i32, choice: i32): bool {
  if (gaps(choice & SET, twins[k]) !== 0) return false;
  if (onlyMinimal && !addCovers(k, choice & SET)) return false;
  place(k, choice & SET);
  symmetryCounts[k + 1] = 0;
  if (!isRigid(k + 1) && !isLeastLayer(bases[k + 1], k + 1, true)) return false;
  choose(k, choice);
  return true;
}

/** The last point needs neither its choices nor its automorphisms. Nearly all the time goes here. */
function addLast(k: i32, cuts: bool, weighs: bool): void {
  const classes = twins[k];
  const maximal = maxima[k];
  const before = dimensions[k];
  const isFree = isRigid(k);
  const needed = cuts ? unsettled(k) : 0;
  for (let at = 1 << k, end = ends[k]; at < end; at++) {
    const choice = choices[at];
    const row = choice & SET;
    if ((gaps(row, classes) | (needed & ~row)) !== 0) continue;
    if (cuts && (!addCovers(k, row) || unsettled(k + 1) !== 0)) continue;
    rows[k] = row;
    if (
      !isFree &&
      !(startsLayer(k, row) ? isLeastRow(k, row) : isLeastLayer(bases[k], k + 1, false))
    )
      continue;
    const key = Choice.dimensions(choice, maximal, before);
    if (weighs) {
      found(k + 1, key, 0, twinOrder(twinsWith(k, row)) * u64(isFree ? 1 : stabilisers));
      continue;
    }
    counts[key]++;
    if (wanted[key]) emit(k + 1, key, 0, 1);
  }
}

function grow(k: i32): void {
  if (!onlyT0) addSizes(k, target - k);
  if (k < target - 1) {
    for (let at = 1 << k; at < ends[k]; at++) if (add(k, choices[at])) grow(k + 1);
  } else if (onlyMinimal || labelings !== 0) addLast(k, onlyMinimal, labelings !== 0);
  // The plain walk gets a copy with no test for either.
  else inline.always(addLast(k, false, false));
}

function unitPoints(): i32 {
  return max(0, target - UNIT_LEVELS);
}

function listUnits(k: i32, key: u64): void {
  if (k === unitPoints() || !onlyT0) units.push(key | (u64(k) << 60));
  for (let at = 1 << k; k < unitPoints() && at < ends[k]; at++) {
    if (add(k, choices[at])) listUnits(k + 1, key | (u64(rows[k]) << ((k * (k - 1)) / 2)));
  }
}

/** Prepares for n points, and gives the number of units. */
export function unlabeled_units(n: i32, t0: bool, minimal: bool): i32 {
  if (n !== target || t0 !== onlyT0 || minimal !== onlyMinimal) {
    onlyMinimal = minimal;
    target = n;
    onlyT0 = t0;
    units.length = 0;
    listUnits(0, 0);
  }
  return units.length;
}

function walk(unit: u64): void {
  const size = i32(unit >> 60);
  for (let k = 0, rest = unit; k < size; rest >>= k++) {
    let at = 1 << k;
    while ((choices[at] & SET) !== (i32(rest) & ((1 << k) - 1))) at++;
    add(k, choices[at]);
  }
  if (size < unitPoints()) addSizes(size, target - size);
  else if (target > 0) grow(size);
  else found(0, 0, 0, 1);
}

/** Walks units from `from`, until `to` or until it has `enough` records. Gives the first that it left. */
export function unlabeled_walk(from: i32, to: i32, enough: i32): i32 {
  clearRecords();
  let unit = from;
  while (unit < to && records < enough) walk(units[unit++]);
  return unit;
}
