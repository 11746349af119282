// The preorder that any family of sets generates: y ≤ x when each set that holds x also holds y.

import { append, type Digraph, emptyLists } from "./digraph.js";
import { checkEntryCount } from "./limits.js";

function holds(rising: readonly number[], value: number): boolean {
  let from = 0;
  for (let to = rising.length; from < to; ) {
    const middle = (from + to) >> 1;
    if (rising[middle] < value) from = middle + 1;
    else to = middle;
  }
  return rising[from] === value;
}

/** Cost: for each class of points, the classes in the smallest set that holds it. */
export function subbasisPreorder(points: number, family: Digraph): Digraph {
  const arcs = emptyLists(points);
  const sets = [...family, [...arcs.keys()]].sort((a, b) => a.length - b.length);
  const setsAt = emptyLists(points);
  for (const [i, set] of sets.entries()) for (const x of set) append(setsAt, x, i);

  // Points that lie in the same sets are a class, and its first point stands for it.
  const firsts = new Map<string, number>();
  for (const [x, own] of setsAt.entries()) {
    const first = firsts.get(own.join());
    if (first === undefined) {
      firsts.set(own.join(), x);
    } else {
      append(arcs, x, first);
      append(arcs, first, x);
    }
  }
  const leaders = new Set(firsts.values());
  const candidates = sets.map((set) => set.filter((x) => leaders.has(x)));
  let entries = 0;
  for (const x of leaders) {
    const own = setsAt[x];
    for (const y of candidates[own[0]]) {
      if (setsAt[y].length <= own.length || !own.every((set) => holds(setsAt[y], set))) continue;
      append(arcs, y, x);
      checkEntryCount(++entries);
    }
  }
  return arcs;
}
