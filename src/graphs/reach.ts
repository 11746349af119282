// What lies above what, in an order whose arcs all lead to lower numbers. In general that takes
// O(arcs · targets / 32), in linear memory. Trees that hang off the order are settled beforehand,
// and a batch of targets visits only what is below it, so the common shapes take linear time.

import { bitCount, lowestBit } from "../base/bits.js";
import { longestPaths } from "./chains.js";
import { Arcs, type Digraph, filtered, perVertex, reversed, verticesWhere } from "./digraph.js";

interface Trimmed {
  /** The arcs that are left. */
  readonly up: Digraph;
  /** In the order of removal. */
  readonly leaves: Int32Array;
  /** For each leaf, its last neighbour. */
  readonly stems: Int32Array;
}

/** Removes vertices with a single neighbour, above or below, for as long as there are any. */
function trimmed(up: Digraph): Trimmed {
  const degree = perVertex(up);
  // Of a vertex with one neighbour left, the exclusive or of its neighbours is that one.
  const neighbours = perVertex(up);
  up.eachArc((low, high) => {
    degree[high]++;
    degree[low]++;
    neighbours[high] ^= low;
    neighbours[low] ^= high;
  });
  const leaves = perVertex(up);
  let removed = 0;
  for (let start = 0; start < up.length; start++) {
    for (let leaf = start; degree[leaf] === 1; leaf = neighbours[leaf]) {
      const stem = neighbours[leaf];
      leaves[removed++] = leaf;
      degree[leaf] = 0;
      degree[stem]--;
      neighbours[stem] ^= leaf;
    }
  }
  return {
    up: filtered(up, (low, high) => degree[low] > 0 && degree[high] > 0),
    leaves: leaves.slice(0, removed),
    stems: neighbours,
  };
}

/**
 * Gives a function that takes up to 32 rising targets, and visits the vertices at or below them, up
 * to the number `last`. `visit` gets two bit sets of targets: those at or above the vertex, and
 * those at least two steps above it. A step ends at a vertex that `counts`; by default, at each.
 */
function spreader(down: Digraph, counts?: Uint8Array) {
  const own = perVertex(down);
  const near = perVertex(down);
  const distant = perVertex(down);
  const waiting = new Int32Array((down.length >> 5) + 1);
  return (
    targets: readonly number[],
    last: number,
    visit: (vertex: number, reached: number, distant: number) => void,
  ): void => {
    for (const [i, target] of targets.entries()) {
      own[target] = 1 << i;
      waiting[target >> 5] |= 1 << target;
    }
    for (let word = targets[0] >> 5, left = targets.length; left > 0; left--) {
      while (waiting[word] === 0) word++;
      const high = 32 * word + lowestBit(waiting[word]);
      waiting[word] ^= 1 << high;
      const higher = near[high] | distant[high];
      const passed = counts?.[high] === 0 ? near[high] : 0;
      const beyond = counts?.[high] === 0 ? distant[high] : higher;
      for (let arc = down.starts[high]; arc < down.starts[high + 1]; arc++) {
        const low = down.heads[arc];
        if (low > last) break;
        if ((own[low] | near[low] | distant[low]) === 0) left++;
        waiting[low >> 5] |= 1 << low;
        near[low] |= own[high] | passed;
        distant[low] |= beyond;
      }
      visit(high, higher | own[high], distant[high]);
      own[high] = near[high] = distant[high] = 0;
    }
  };
}

function* batches(targets: readonly number[]): Generator<number[]> {
  for (let first = 0; first < targets.length; first += 32) yield targets.slice(first, first + 32);
}

/** For each vertex, the number of maximal vertices at or above it. */
export function maximaAbove(up: Digraph): Int32Array {
  const { up: core, leaves, stems } = trimmed(up);
  // The maxima that a vertex reaches without passing through the core, itself included.
  const hanging = perVertex(up).map((_, x) => Number(up.degree(x) === 0));
  for (const leaf of leaves) if (leaf < stems[leaf]) hanging[stems[leaf]] += hanging[leaf];

  const counts = hanging.slice();
  const down = reversed(core);
  const spread = spreader(down);
  for (const targets of batches(verticesWhere(up, (x) => hanging[x] > 0 && down.degree(x) > 0))) {
    const heavy = targets.reduce((set, x, i) => (hanging[x] > 1 ? set | (1 << i) : set), 0);
    for (const target of targets) counts[target] -= hanging[target];
    spread(targets, up.length, (low, reached) => {
      counts[low] += bitCount(reached);
      for (let rest = reached & heavy; rest !== 0; rest &= rest - 1) {
        counts[low] += hanging[targets[lowestBit(rest)]] - 1;
      }
    });
  }
  for (const leaf of leaves.toReversed())
    if (leaf > stems[leaf]) counts[leaf] += counts[stems[leaf]];
  return counts;
}

/** The arcs of the Hasse diagram: those that no longer path implies. */
export function coveringArcs(up: Digraph): Digraph {
  // An implied arc lies on a cycle of the undirected graph, and skips a level.
  const core = trimmed(up).up;
  const level = longestPaths(core);
  const suspects = reversed(filtered(core, (low, high) => level[low] > level[high] + 1));
  const distantFrom = perVertex(up);
  const spread = spreader(reversed(core));
  const implied = new Arcs();
  for (const targets of batches(verticesWhere(up, (high) => suspects.degree(high) > 0))) {
    const last = Math.max(...targets.map((high) => suspects.heads[suspects.starts[high + 1] - 1]));
    spread(targets, last, (low, _, distant) => {
      distantFrom[low] = distant;
    });
    for (const [i, high] of targets.entries()) {
      for (const low of suspects.list(high))
        if ((distantFrom[low] >>> i) & 1) implied.add(low, high);
    }
  }
  return implied.heads.length === 0 ? up : without(up, implied.digraph(up.length));
}

/** The Hasse diagram of the order among the `kept` vertices. `visit` gets each of its arcs. */
export function eachCoverAmong(
  up: Digraph,
  kept: Uint8Array,
  visit: (low: number, high: number) => void,
): void {
  const spread = spreader(reversed(up), kept);
  for (const targets of batches(verticesWhere(up, (x) => kept[x] === 1))) {
    spread(targets, up.length, (low, reached, distant) => {
      for (let rest = kept[low] ? reached & ~distant : 0; rest !== 0; rest &= rest - 1) {
        if (targets[lowestBit(rest)] !== low) visit(low, targets[lowestBit(rest)]);
      }
    });
  }
}

function without(graph: Digraph, dropped: Digraph): Digraph {
  const droppedFrom = perVertex(graph, -1);
  let marked = -1;
  return filtered(graph, (tail, head) => {
    if (tail !== marked) for (const other of dropped.list(tail)) droppedFrom[other] = tail;
    marked = tail;
    return droppedFrom[head] !== tail;
  });
}

/** One vertex's arcs in the Hasse diagram. Cost: the arcs above it. */
export function coversOf(up: Digraph, low: number): number[] {
  const heads = up.list(low);
  if (heads.length < 2) return heads;
  const isDistant = new Uint8Array(up.length);
  const waiting = [...heads];
  for (const vertex of waiting) {
    for (let arc = up.starts[vertex]; arc < up.starts[vertex + 1]; arc++) {
      if (!isDistant[up.heads[arc]]) waiting.push(up.heads[arc]);
      isDistant[up.heads[arc]] = 1;
    }
  }
  return heads.filter((high) => !isDistant[high]);
}
