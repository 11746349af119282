// Digraphs on the vertices 0 to n − 1. Nothing here recurses, so a long chain needs no stack.

/** For each vertex, the heads of its arcs. */
export type Digraph = readonly (readonly number[])[];

/**
 * Lists that grow by `append`. Most stay empty or hold one item, and a `push` would reserve room for
 * 17: in a large space, collecting that garbage takes longer than the work.
 */
export type Lists = (readonly number[])[];

const NONE: readonly number[] = [];

export function emptyLists(length: number): Lists {
  return new Array<readonly number[]>(length).fill(NONE);
}

export function append(lists: Lists, index: number, item: number): void {
  if (lists[index].length === 0) lists[index] = [item];
  else (lists[index] as number[]).push(item);
}

/** A number for each vertex. A plain array of over 16,000 takes fresh pages from the system each time. */
export function perVertex({ length }: Digraph, value = 0): Int32Array {
  return new Int32Array(length).fill(value);
}

export function verticesWhere(graph: Digraph, holds: (vertex: number) => boolean): number[] {
  const found: number[] = [];
  for (let vertex = 0; vertex < graph.length; vertex++) if (holds(vertex)) found.push(vertex);
  return found;
}

/** The arcs that pass a test. A list that loses none is shared. */
export function filtered(graph: Digraph, keeps: (tail: number, head: number) => boolean): Digraph {
  return graph.map((heads, tail) => {
    let kept = 0;
    for (const head of heads) kept += Number(keeps(tail, head));
    if (kept === 0) return NONE;
    return kept === heads.length ? heads : heads.filter((head) => keeps(tail, head));
  });
}

/** Each list of tails comes out rising. */
export function reversed(graph: Digraph): Digraph {
  const tails = emptyLists(graph.length);
  for (let tail = 0; tail < graph.length; tail++) {
    for (const head of graph[tail]) append(tails, head, tail);
  }
  return tails;
}

/** Gives a function that lists, in rising order, what a path from a vertex reaches. */
export function searcher(graph: Digraph): (start: number) => number[] {
  const lastSearch = perVertex(graph);
  let search = 0;
  return (start) => {
    const found = [start];
    lastSearch[start] = ++search;
    for (const vertex of found) {
      for (const head of graph[vertex]) {
        if (lastSearch[head] !== search) found.push(head);
        lastSearch[head] = search;
      }
    }
    return found.sort((a, b) => a - b);
  };
}

/** The weakly connected components, each in rising order, by their first vertices. */
export function weakComponents(graph: Digraph): Digraph {
  const parent = graph.map((_, vertex) => vertex);
  function root(vertex: number): number {
    let at = vertex;
    for (; parent[at] !== at; at = parent[at]) parent[at] = parent[parent[at]];
    return at;
  }
  for (let tail = 0; tail < graph.length; tail++) {
    for (const head of graph[tail]) {
      const [a, b] = [root(tail), root(head)];
      parent[Math.max(a, b)] = Math.min(a, b);
    }
  }
  const members = emptyLists(graph.length);
  for (let vertex = 0; vertex < graph.length; vertex++) append(members, root(vertex), vertex);
  return members.filter((component) => component.length > 0);
}

/**
 * Tarjan's algorithm: for each vertex, the number of its strong component.
 * An arc between two components leads from the higher number to the lower.
 */
export function strongComponents(graph: Digraph): { componentOf: Int32Array; count: number } {
  const componentOf = perVertex(graph, -1);
  const visited = perVertex(graph, -1);
  const lowest = perVertex(graph);
  const nextArc = perVertex(graph);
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
      if (nextArc[vertex] < graph[vertex].length) {
        // An arc to a new vertex is looked at again once that vertex is finished.
        const head = graph[vertex][nextArc[vertex]];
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
