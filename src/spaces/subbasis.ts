// The preorder that any family of sets generates: y ≤ x when each set that holds x also holds y.

import { Arcs, type Digraph, filtered, reversed } from "../graphs/digraph.js";
import { checkEntryCount } from "./limits.js";

/** Whether a vertex's rising list holds a value. */
function holds({ starts, heads }: Digraph, vertex: number, value: number): boolean {
  let from = starts[vertex];
  for (let to = starts[vertex + 1]; from < to; ) {
    const middle = (from + to) >> 1;
    if (heads[middle] < value) from = middle + 1;
    else to = middle;
  }
  return from < starts[vertex + 1] && heads[from] === value;
}

/** Cost: for each class of points, the classes in the smallest set that holds it. */
export function subbasisPreorder(points: number, sets: Digraph): Digraph {
  const arcs = new Arcs();
  const setsAt = reversed(sets, points);

  // Points that lie in the same sets are a class, and its first point stands for it.
  const firsts = new Map<string, number>();
  for (let x = 0; x < points; x++) {
    const key = setsAt.list(x).join();
    const first = firsts.get(key);
    if (first === undefined) {
      firsts.set(key, x);
    } else {
      arcs.add(x, first);
      arcs.add(first, x);
    }
  }
  const leaders = new Set(firsts.values());
  const candidates = filtered(sets, (_, x) => leaders.has(x));
  const smaller = (a: number, b: number) => (sets.degree(b) < sets.degree(a) ? b : a);
  let entries = 0;
  for (const x of leaders) {
    const own = setsAt.list(x);
    for (const y of own.length === 0 ? leaders : candidates.list(own.reduce(smaller))) {
      if (setsAt.degree(y) <= own.length || !own.every((set) => holds(setsAt, y, set))) continue;
      arcs.add(y, x);
      checkEntryCount(++entries);
    }
  }
  return arcs.digraph(points);
}
