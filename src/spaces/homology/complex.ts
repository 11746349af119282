// The order complex, whose simplices are the chains of classes. They are numbered by dimension, and then
// in lexicographic order. One object serves many spaces, so that a small one allocates nothing.

import { IntList } from "../../base/int-list.js";

export class OrderComplex {
  /** The simplices of dimension k are those from `levels[k]` up to `levels[k + 1]`. */
  readonly levels: number[] = [];
  /** From dimension 1 on, a simplex's k + 1 faces: without its first class, without its second, and so on. */
  readonly faces = new IntList();
  /** Where those of each dimension start. */
  readonly faceStarts: number[] = [];
  /** For each simplex: its last class, and the first of the simplices that add a class after that. */
  readonly #last = new IntList();
  readonly #firstChild = new IntList();

  /** For each class, `heads` lists all that are above it, rising, from its place in `starts` on. */
  build(size: number, starts: Int32Array, heads: Int32Array): void {
    const { levels, faces, faceStarts } = this;
    const [last, firstChild] = [this.#last, this.#firstChild];
    levels.length = faceStarts.length = faces.length = last.length = firstChild.length = 0;
    for (let x = 0; x < size; x++) last.push(x);
    levels.push(0);
    faceStarts.push(0);
    for (let k = 0; last.length > levels[k]; k++) {
      levels.push(last.length);
      faceStarts.push(faces.length);
      for (let simplex = levels[k]; simplex < levels[k + 1]; simplex++) {
        firstChild.push(last.length);
        const top = last.items[simplex];
        const own = faceStarts[k] + (k + 1) * (simplex - levels[k]);
        // All its faces but one end in the same class. For that one, `place` follows the new class along.
        const parent = k > 0 ? faces.items[own + k] : 0;
        const parentStart = starts[last.items[parent]];
        for (let arc = starts[top], place = parentStart; arc < starts[top + 1]; arc++) {
          last.push(heads[arc]);
          for (let i = 0; i < k; i++)
            faces.push(firstChild.items[faces.items[own + i]] + arc - starts[top]);
          while (k > 0 && heads[place] !== heads[arc]) place++;
          faces.push(k > 0 ? firstChild.items[parent] + place - parentStart : heads[arc]);
          faces.push(simplex);
        }
      }
    }
  }
}
