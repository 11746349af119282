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
  const lastSearch = graph.map(() => 0);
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
export function strongComponents(graph: Digraph): { componentOf: number[]; count: number } {
  const componentOf = graph.map(() => -1);
  const visited = graph.map(() => -1);
  const lowest = graph.map(() => 0);
  const nextArc = graph.map(() => 0);
  const open: number[] = [];
  const path: number[] = [];
  let visits = 0;
  let count = 0;
  for (let start = 0; start < graph.length; start++) {
    if (visited[start] < 0) path.push(start);
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      if (visited[vertex] < 0) {
        visited[vertex] = lowest[vertex] = visits++;
        open.push(vertex);
      }
      if (nextArc[vertex] < graph[vertex].length) {
        // An arc to a new vertex is looked at again once that vertex is finished.
        const head = graph[vertex][nextArc[vertex]];
        if (visited[head] < 0) {
          path.push(head);
          continue;
        }
        if (componentOf[head] < 0) lowest[vertex] = Math.min(lowest[vertex], lowest[head]);
        nextArc[vertex]++;
        continue;
      }
      path.pop();
      if (lowest[vertex] !== visited[vertex]) continue;
      while (componentOf[vertex] < 0) componentOf[open.pop() as number] = count;
      count++;
    }
  }
  return { componentOf, count };
}
