// Digraphs on the vertices 0 to n − 1, in two flat arrays: a large one is then no work for the collector.

import { IntList } from "../base/int-list.js";

/** For each vertex, the heads of its arcs. Any numbered lists of numbers fit too, such as sets of points. */
export class Digraph {
  readonly length: number;
  /** The arcs of vertex v are those from `starts[v]` up to `starts[v + 1]`. */
  readonly starts: Int32Array;
  readonly heads: Int32Array;

  constructor(starts: Int32Array, heads: Int32Array) {
    this.length = starts.length - 1;
    this.starts = starts;
    this.heads = heads;
  }

  static fromLists(lists: Iterable<Iterable<number>>): Digraph {
    const rows = new Rows();
    for (const list of lists) {
      for (const head of list) rows.add(head);
      rows.endRow();
    }
    return rows.digraph();
  }

  degree(vertex: number): number {
    return this.starts[vertex + 1] - this.starts[vertex];
  }

  /** A copy, so not for an inner loop. */
  list(vertex: number): number[] {
    const heads: number[] = [];
    for (let arc = this.starts[vertex]; arc < this.starts[vertex + 1]; arc++)
      heads.push(this.heads[arc]);
    return heads;
  }

  lists(): number[][] {
    const lists: number[][] = [];
    for (let vertex = 0; vertex < this.length; vertex++) lists.push(this.list(vertex));
    return lists;
  }

  eachArc(visit: (tail: number, head: number) => void): void {
    const { starts, heads } = this;
    for (let tail = 0; tail < this.length; tail++) {
      for (let arc = starts[tail]; arc < starts[tail + 1]; arc++) visit(tail, heads[arc]);
    }
  }
}

/** A digraph that is written vertex by vertex. */
export class Rows {
  readonly heads = new IntList();
  readonly #starts = new IntList();

  constructor() {
    this.endRow();
  }

  add(head: number): void {
    this.heads.push(head);
  }

  endRow(): void {
    this.#starts.push(this.heads.length);
  }

  digraph(): Digraph {
    return new Digraph(this.#starts.toArray(), this.heads.toArray());
  }
}

/** A digraph whose arcs come in any order. Those of one vertex keep theirs. */
export class Arcs {
  readonly tails = new IntList();
  readonly heads = new IntList();

  add(tail: number, head: number): void {
    this.tails.push(tail);
    this.heads.push(head);
  }

  digraph(vertices: number): Digraph {
    const graph = grouped(this.tails.items, vertices, this.tails.length);
    const { items } = this.heads;
    for (let arc = 0; arc < graph.heads.length; arc++) graph.heads[arc] = items[graph.heads[arc]];
    return graph;
  }
}

/** Where each key's places would start, were the first `count` keys sorted. */
function startsOf(keys: Int32Array, groups: number, count: number): Int32Array {
  const starts = new Int32Array(groups + 1);
  for (let i = 0; i < count; i++) starts[keys[i] + 1]++;
  for (let key = 0; key < groups; key++) starts[key + 1] += starts[key];
  return starts;
}

/** For each key below `groups`, the places where it stands, rising. */
export function grouped(keys: Int32Array, groups: number, count = keys.length): Digraph {
  const starts = startsOf(keys, groups, count);
  const next = starts.slice();
  const places = new Int32Array(count);
  for (let i = 0; i < count; i++) places[next[keys[i]]++] = i;
  return new Digraph(starts, places);
}

/** Each list of tails comes out rising. For lists that are no digraph, `groups` bounds their members. */
export function reversed(graph: Digraph, groups = graph.length): Digraph {
  const starts = startsOf(graph.heads, groups, graph.heads.length);
  const next = starts.slice();
  const tails = new Int32Array(graph.heads.length);
  graph.eachArc((tail, head) => {
    tails[next[head]++] = tail;
  });
  return new Digraph(starts, tails);
}

/** Each arc, and one back. */
export function undirected(graph: Digraph): Digraph {
  const arcs = new Arcs();
  graph.eachArc((tail, head) => {
    arcs.add(tail, head);
    arcs.add(head, tail);
  });
  return arcs.digraph(graph.length);
}

/** On some vertices that no arc leaves, numbered in the given order. `places` is room for a number for each vertex. */
export function subgraph(
  { starts, heads }: Digraph,
  vertices: ArrayLike<number>,
  places: Int32Array,
): Digraph {
  for (let place = 0; place < vertices.length; place++) places[vertices[place]] = place;
  const rows = new Rows();
  for (let place = 0; place < vertices.length; place++) {
    for (let arc = starts[vertices[place]]; arc < starts[vertices[place] + 1]; arc++)
      rows.add(places[heads[arc]]);
    rows.endRow();
  }
  return rows.digraph();
}

/** The same lists, and one more. */
export function withRow({ starts, heads }: Digraph, row: readonly number[]): Digraph {
  function appended(items: Int32Array, more: readonly number[]): Int32Array {
    const all = new Int32Array(items.length + more.length);
    all.set(items);
    all.set(more, items.length);
    return all;
  }
  return new Digraph(appended(starts, [heads.length + row.length]), appended(heads, row));
}

/** The arcs that pass a test. */
export function filtered(graph: Digraph, keeps: (tail: number, head: number) => boolean): Digraph {
  const starts = new Int32Array(graph.length + 1);
  const heads = new Int32Array(graph.heads.length);
  let kept = 0;
  for (let tail = 0; tail < graph.length; tail++) {
    for (let arc = graph.starts[tail]; arc < graph.starts[tail + 1]; arc++) {
      if (keeps(tail, graph.heads[arc])) heads[kept++] = graph.heads[arc];
    }
    starts[tail + 1] = kept;
  }
  return kept === heads.length ? graph : new Digraph(starts, heads.slice(0, kept));
}

export function perVertex({ length }: Digraph, value = 0): Int32Array {
  return value === 0 ? new Int32Array(length) : new Int32Array(length).fill(value);
}

export function verticesWhere(graph: Digraph, holds: (vertex: number) => boolean): number[] {
  const found: number[] = [];
  for (let vertex = 0; vertex < graph.length; vertex++) if (holds(vertex)) found.push(vertex);
  return found;
}
