// What paths in a digraph reach and connect. Nothing here recurses, so a long chain needs no stack.

import { type Digraph, grouped, perVertex } from "./digraph.js";

/** Gives a function that lists, in rising order, some vertices and what paths from them reach. */
export function searcher(graph: Digraph): (sources: readonly number[]) => number[] {
  const { starts, heads } = graph;
  const lastSearch = perVertex(graph);
  let search = 0;
  return (sources) => {
    const found: number[] = [];
    function meet(vertex: number): void {
      if (lastSearch[vertex] !== search) found.push(vertex);
      lastSearch[vertex] = search;
    }
    search++;
    for (const source of sources) meet(source);
    for (const vertex of found) {
      for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) meet(heads[arc]);
    }
    return found.sort((a, b) => a - b);
  };
}

/** The numbers below some size, in sets that can be united. */
export class DisjointSets {
  readonly #parent: Int32Array;

  constructor(size: number) {
    this.#parent = new Int32Array(size);
    for (let x = 0; x < size; x++) this.#parent[x] = x;
  }

  /** The least member of a number's set. */
  least(x: number): number {
    const parent = this.#parent;
    let at = x;
    for (; parent[at] !== at; at = parent[at]) parent[at] = parent[parent[at]];
    return at;
  }

  unite(x: number, y: number): void {
    const a = this.least(x);
    const b = this.least(y);
    this.#parent[Math.max(a, b)] = Math.min(a, b);
  }
}

/** The weakly connected components, each in rising order, by their first vertices. */
export function weakComponents(graph: Digraph): Digraph {
  const sets = new DisjointSets(graph.length);
  graph.eachArc((tail, head) => sets.unite(tail, head));
  const componentOf = perVertex(graph);
  let count = 0;
  for (let vertex = 0; vertex < graph.length; vertex++) {
    const least = sets.least(vertex);
    componentOf[vertex] = least === vertex ? count++ : componentOf[least];
  }
  return grouped(componentOf, count);
}

/**
 * Tarjan's algorithm: for each vertex, the number of its strong component.
 * An arc between two components leads from the higher number to the lower.
 */
export function strongComponents(graph: Digraph): { componentOf: Int32Array; count: number } {
  const componentOf = perVertex(graph, -1);
  const visited = perVertex(graph, -1);
  const lowest = perVertex(graph);
  const nextArc = graph.starts.slice();
  const open = perVertex(graph);
  const path = perVertex(graph);
  let opened = 0;
  let depth = 0;
  let visits = 0;
  let count = 0;
  for (let start = 0; start < graph.length; start++) {
    if (visited[start] < 0) path[depth++] = start;
    while (depth > 0) {
      const vertex = path[depth - 1];
      if (visited[vertex] < 0) {
        visited[vertex] = lowest[vertex] = visits++;
        open[opened++] = vertex;
      }
      if (nextArc[vertex] < graph.starts[vertex + 1]) {
        // An arc to a new vertex is looked at again once that vertex is finished.
        const head = graph.heads[nextArc[vertex]];
        if (visited[head] < 0) {
          path[depth++] = head;
          continue;
        }
        if (componentOf[head] < 0) lowest[vertex] = Math.min(lowest[vertex], lowest[head]);
        nextArc[vertex]++;
        continue;
      }
      depth--;
      if (lowest[vertex] !== visited[vertex]) continue;
      while (componentOf[vertex] < 0) componentOf[open[--opened]] = count;
      count++;
    }
  }
  return { componentOf, count };
}
