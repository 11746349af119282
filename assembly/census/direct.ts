// The direct census: the histogram of a dimension over all posets on m points.

import { Dimension } from "./dimension";
import { NO_CAP } from "./family";
import { Inductive } from "./inductive";
import { addLastTwo, large } from "./last-two";
import { clearResults, histogramRow, Wide } from "./results";
import { sweepUnits } from "./units";

const dim = new Dimension(large);
const ind = new Inductive(large, false);
const largeInd = new Inductive(large, true);

/** The empty poset counts under 0, as it does in zdimT0(0). */
function sweep(m: i32, from: i32, to: i32, visit: (labelings: u64) => void): void {
  clearResults(m);
  if (m < 2) Wide.add(histogramRow(0), 1);
  else sweepUnits(m, from, to, m - 2, visit);
}

export function sweep_dim(m: i32, from: i32, to: i32): void {
  sweep(m, from, to, (labelings: u64): void => addLastTwo(dim, labelings, NO_CAP, 0));
}

export function sweep_ind(m: i32, from: i32, to: i32): void {
  sweep(m, from, to, (labelings: u64): void => addLastTwo(ind, labelings, NO_CAP, 0));
}

export function sweep_Ind(m: i32, from: i32, to: i32): void {
  sweep(m, from, to, (labelings: u64): void => addLastTwo(largeInd, labelings, NO_CAP, 0));
}
