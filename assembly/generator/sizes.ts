// A space that is not T0 is a poset with a size for each point, up to the poset's automorphisms.
// The sizes, less one, take four bits each. Among twins they fall, and of all images the greatest is kept.

import { dimensions } from "./choices";
import { found, labelings, NOT_T0 } from "./found";
import { twinOrder, twins } from "./layers";
import { imageOf, symmetry, symmetryCounts } from "./symmetry";

/** The number of automorphisms of the space; 0 if its sizes are not the greatest of their images. */
function automorphisms(k: i32, further: u64): u64 {
  let order: u64 = 1;
  for (let i = 0; i < symmetryCounts[k]; i++) {
    let image: u64 = 0;
    for (let p = 0; p < k; p++)
      image |= u64(imageOf(further, imageOf(symmetry(k, i), p))) << (4 * p);
    if (image > further) return 0;
    order += u64(image === further);
  }
  if (labelings === 0) return 1;
  let alike = twins[k];
  for (let p = 0; p < k; p++) {
    if (p > 0 && imageOf(further, p) !== imageOf(further, p - 1)) alike &= ~(1 << p);
    for (let size = imageOf(further, p) + 1; size > 1; size--) order *= size;
  }
  return order * twinOrder(alike);
}

/** Deals `left` further points to the k classes, from the class `first` on. */
export function addSizes(k: i32, left: i32, first: i32 = 0, further: u64 = 0): void {
  const key = dimensions[k] | NOT_T0;
  for (let p = first; p < k; p++) {
    if ((twins[k] >> p) & 1 && imageOf(further, p) === imageOf(further, p - 1)) continue;
    const more = further + (u64(1) << (4 * p));
    if (left > 1) addSizes(k, left - 1, p, more);
    else {
      const order = symmetryCounts[k] === 0 && labelings === 0 ? 1 : automorphisms(k, more);
      if (order !== 0) inline.always(found(k, key, more, order));
    }
  }
}
