// A space that is not T0 is a poset with a size for each point, up to the poset's automorphisms.
// The sizes, less one, take four bits each. Among twins they fall, and of all images the greatest is kept.

import { dimensions } from "./choices";
import { counts, emit, NOT_T0, wanted } from "./found";
import { twins } from "./layers";
import { imageOf, symmetry, symmetryCounts } from "./symmetry";

function isGreatest(k: i32, further: u64): bool {
  for (let i = 0; i < symmetryCounts[k]; i++) {
    let image: u64 = 0;
    for (let p = 0; p < k; p++)
      image |= u64(imageOf(further, imageOf(symmetry(k, i), p))) << (4 * p);
    if (image > further) return false;
  }
  return true;
}

/** Deals `left` further points to the k classes, from the class `first` on. */
export function addSizes(k: i32, left: i32, first: i32 = 0, further: u64 = 0): void {
  const key = dimensions[k] | NOT_T0;
  for (let p = first; p < k; p++) {
    if ((twins[k] >> p) & 1 && imageOf(further, p) === imageOf(further, p - 1)) continue;
    const more = further + (u64(1) << (4 * p));
    if (left > 1) addSizes(k, left - 1, p, more);
    else if (isGreatest(k, more)) {
      counts[key]++;
      if (wanted[key]) emit(k, key, more);
    }
  }
}
