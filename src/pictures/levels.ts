// The rows of a layered diagram that make its edges shortest in sum.
//
// That is a linear program, whose dual is a flow along the edges: each vertex sends as much as it has more edges
// above it than below, and only edges of length one may carry any. This solves both by successive shortest paths.

import type { Edges } from "./geometry.js";

/** Each vertex as low as it can stand. */
function lowestLevels(size: number, edges: Edges): number[] {
  const levels = new Array<number>(size).fill(0);
  for (let isSettled = false; !isSettled; ) {
    isSettled = true;
    for (const [low, high] of edges) {
      isSettled &&= levels[high] > levels[low];
      levels[high] = Math.max(levels[high], levels[low] + 1);
    }
  }
  return levels;
}

/** For a connected diagram. The lowest row is 0. */
export function levelsOf(size: number, edges: Edges): number[] {
  const levels = lowestLevels(size, edges);
  const excess = levels.map(() => 0);
  const edgesAt = levels.map((): number[] => []);
  for (const [edge, [low, high]] of edges.entries()) {
    excess[low]++;
    excess[high]--;
    edgesAt[low].push(edge);
    edgesAt[high].push(edge);
  }
  const flow = edges.map(() => 0);

  /** Sends one unit to a vertex that lacks one. If it can reach none, all that it can reach rises by a row. */
  function send(source: number): void {
    const reachedBy = new Map([[source, -1]]);
    for (let x of reachedBy.keys()) {
      if (excess[x] < 0) {
        excess[source]--;
        excess[x]++;
        while (x !== source) {
          const edge = reachedBy.get(x) as number;
          const [low, high] = edges[edge];
          flow[edge] += x === high ? 1 : -1;
          x = low + high - x;
        }
        return;
      }
      for (const edge of edgesAt[x]) {
        const [low, high] = edges[edge];
        const isOpen = x === low ? levels[high] === levels[low] + 1 : flow[edge] > 0;
        if (isOpen && !reachedBy.has(low + high - x)) reachedBy.set(low + high - x, edge);
      }
    }
    for (const x of reachedBy.keys()) levels[x]++;
  }

  for (const x of levels.keys()) while (excess[x] > 0) send(x);
  const lowest = Math.min(...levels);
  return levels.map((level) => level - lowest);
}
