// The arcs of a matrix that a caller gives.

import { show } from "../base/check.js";
import { type Digraph, Rows } from "../graphs/digraph.js";
import { checkEntryCount } from "./limits.js";
import { checkArray } from "./points.js";

export function matrixArcs(
  matrix: readonly (readonly (number | boolean)[])[],
  points: number,
): Digraph {
  const checkLength = (name: string, list: unknown) => {
    checkArray(name, list);
    if (list.length === points) return;
    throw new RangeError(`${name} has length ${list.length}, but there are ${points} points`);
  };
  checkLength("the matrix", matrix);
  const arcs = new Rows();
  for (const [i, row] of matrix.entries()) {
    checkLength(`row ${i + 1}`, row);
    for (const [j, cell] of row.entries()) {
      if (cell === 1 || cell === true) arcs.add(j);
      else if (cell !== 0 && cell !== false) {
        throw new RangeError(`row ${i + 1}, column ${j + 1} must be 0 or 1, got ${show(cell)}`);
      }
    }
    arcs.endRow();
    checkEntryCount(arcs.heads.length);
  }
  return arcs.digraph();
}
