// The numbers of down-sets of the posets on m points, for po(n) and for the census by reduction.
// The largest level needs only their cubes, and takes the short way. Others fill the histogram.

import { Antichains } from "./antichains";
import { childLabelings, findChildren } from "./children";
import { addChildCovers, addCovers, clearCovers } from "./covers";
import { addCubes, fitsLanes, lanes } from "./cubes";
import { dropEdgesBefore, findEdges } from "./edges";
import { Family, NO_CAP } from "./family";
import { grow } from "./grow";
import { addLastTwo, large } from "./last-two";
import {
  below,
  downSetCount,
  downSets,
  minimalPoints,
  points,
  pop,
  push,
  topPoints,
  topRank,
} from "./poset";
import { CAPPED, clearResults, histogramRow, Wide } from "./results";
import { sweepUnits, unitPoints } from "./units";

const antichains = new Antichains(large);
const parent = new Family();

let size: i32 = 0;
let degree: i32 = 0;
let census = false;

function fullRow(): i32 {
  return census ? popcnt(minimalPoints()) : 0;
}

/** The caps that matter to the poset on the stack run from this one up to `fullRow()`, without it. */
function leastCap(): i32 {
  const minimal = minimalPoints();
  let most = 1;
  for (let p = 0; p < points; p++) most = max(most, popcnt(below[p] & minimal));
  return most;
}

/** Counts the down-sets of the poset on the stack one by one. */
function addWhole(labelings: u64): void {
  const minimal = minimalPoints();
  Wide.add(histogramRow(fullRow()) + 16 * downSetCount(), labelings);
  for (let cap = leastCap(); cap < fullRow(); cap++) {
    let kept = 0;
    for (let i = 0; i < downSetCount(); i++) kept += i32(popcnt(downSets[i] & minimal) <= cap);
    Wide.add(histogramRow(CAPPED + cap) + 16 * kept, labelings);
  }
}

/** The stack holds Q, which lacks two points. */
function visitLastTwo(labelings: u64): void {
  if (census) addCovers(labelings, degree);
  // Only over an antichain can a new point be minimal.
  if (topRank() === 0) {
    grow(labelings, size, addWhole);
    return;
  }
  addLastTwo(antichains, labelings, NO_CAP, fullRow());
  for (let cap = leastCap(); cap < fullRow(); cap++)
    addLastTwo(antichains, labelings, cap, CAPPED + cap);
}

/** The children whose new point has t points below it. Very wide ones go through the histogram. */
function addLevel(t: i32, cap: i32, row: i32): void {
  const first = parent.starts[t];
  const end = parent.starts[t + 1];
  const q = t === topRank() ? topPoints() + 2 : 2;
  let most: u16 = 0;
  for (let i = first; i < end; i++) most = max(most, parent.supersets[parent.sets[i]]);
  const fits = fitsLanes(parent.count - first + most, parent.total + most, 2 * u64(most), q);
  let used = 0;
  for (let i = first; i < end; i++) {
    const set = parent.sets[i];
    if (childLabelings[set] === 0) continue;
    if (ASC_FEATURE_SIMD && fits) {
      for (let lane = used++; lane < 4; lane++) lanes[lane] = set;
      if (used < 4) continue;
      addCubes(parent, t, q, used, row);
      used = 0;
    } else {
      push(set);
      addLastTwo(antichains, childLabelings[set], cap, row);
      pop();
    }
  }
  if (ASC_FEATURE_SIMD && used > 0) addCubes(parent, t, q, used, row);
}

function addChildren(least: i32, cap: i32, row: i32): void {
  findEdges(parent, parent.starts[least]);
  for (let t = least; t <= points && parent.starts[t] < parent.count; t++) {
    if (t > least) dropEdgesBefore(parent.starts[t]);
    addLevel(t, cap, row);
  }
}

/** The stack holds P, which lacks three points. */
function visitLastThree(labelings: u64): void {
  const top = topRank();
  parent.select(census ? 0 : top, NO_CAP);
  parent.countSupersets();
  findChildren(parent, labelings, unitPoints(size));
  if (census) addChildCovers(parent, parent.starts[top]);
  if (top === 0) {
    push(0);
    grow(childLabelings[0], size, addWhole);
    pop();
  }
  const least = max(top, 1);
  addChildren(least, NO_CAP, fullRow());
  for (let cap = leastCap(); cap < fullRow(); cap++) {
    parent.select(least, cap);
    parent.countSupersets();
    addChildren(least, cap, CAPPED + cap);
  }
}

/** `highest` is the highest power that the host will take. */
export function sweep_moments(m: i32, from: i32, to: i32, highest: i32, forCensus: bool): void {
  size = m;
  degree = highest;
  census = forCensus;
  clearResults(m);
  if (census && m >= 2) clearCovers(m - 2, degree);
  if (m < 2) sweepUnits(m, from, to, m, addWhole);
  else if (m < 3 || degree > 3) sweepUnits(m, from, to, m - 2, visitLastTwo);
  else sweepUnits(m, from, to, m - 3, visitLastThree);
}
