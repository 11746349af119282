// An ordered partition of a graph's vertices into cells, which is kept equitable: any two vertices of a cell have
// equally many neighbours in each cell. The order of the cells does not depend on how the vertices are numbered.
// Cost of refining: O(edges · log² vertices), since the largest part of a split cell need not split others (Hopcroft).

import { type Digraph, perVertex, Rows } from "./digraph.js";

/** One step of a hash. */
const mixed = (hash: number, value: number) => Math.imul(hash ^ (hash >>> 15) ^ value, 0x2c1b3c6d);

/** A cell is named by the place where it starts. */
export class Partition {
  readonly #graph: Digraph;
  /** The vertices, cell by cell. */
  readonly vertices: Int32Array;
  /** For each vertex, its cell. */
  readonly cellOf: Int32Array;
  /** For each cell, its size. */
  readonly sizes: Int32Array;
  /** A hash of the splits that the last refining made. Where two differ, no isomorphism maps one partition to the other. */
  trace = 0;

  private constructor(graph: Digraph, vertices: Int32Array, cellOf: Int32Array, sizes: Int32Array) {
    this.#graph = graph;
    this.vertices = vertices;
    this.cellOf = cellOf;
    this.sizes = sizes;
  }

  /** The coarsest one that keeps the colours apart, with its cells in their order. */
  static byColours(graph: Digraph, colours: Int32Array): Partition {
    const vertices = perVertex(graph).map((_, x) => x);
    vertices.sort((x, y) => colours[x] - colours[y]);
    const partition = new Partition(graph, vertices, perVertex(graph), perVertex(graph));
    const cells: number[] = [];
    for (const [place, x] of vertices.entries()) {
      if (place === 0 || colours[x] !== colours[vertices[place - 1]]) cells.push(place);
      partition.cellOf[x] = cells[cells.length - 1];
      partition.sizes[partition.cellOf[x]]++;
    }
    return partition.#refined(cells);
  }

  /** A finer one, in which a vertex is alone, at the end of what was its cell. */
  singlingOut(x: number): Partition {
    const [vertices, cellOf, sizes] = [
      this.vertices.slice(),
      this.cellOf.slice(),
      this.sizes.slice(),
    ];
    const last = cellOf[x] + --sizes[cellOf[x]];
    vertices[vertices.indexOf(x, cellOf[x])] = vertices[last];
    vertices[last] = x;
    cellOf[x] = last;
    sizes[last] = 1;
    return new Partition(this.#graph, vertices, cellOf, sizes).#refined([last]);
  }

  /** The members of the first of the largest cells, rising. */
  largestCell(): Int32Array {
    const { sizes } = this;
    let largest = 0;
    for (let cell = 0; cell < sizes.length; cell += sizes[cell])
      if (sizes[cell] > sizes[largest]) largest = cell;
    return this.vertices.slice(largest, largest + sizes[largest]).sort();
  }

  /** Splits the cells by their neighbours in each waiting cell, until none waits. */
  #refined(waiting: number[]): this {
    const { vertices, cellOf, sizes } = this;
    const { starts, heads } = this.#graph;
    const [counts, places] = [perVertex(this.#graph), perVertex(this.#graph)];
    for (let place = 0; place < vertices.length; place++) places[vertices[place]] = place;
    const isWaiting = new Uint8Array(vertices.length);
    for (const cell of waiting) isWaiting[cell] = 1;

    /** Moves some members of a cell to its end, where those with one count become a new cell. */
    const split = (cell: number, members: readonly number[]): void => {
      const first = cell + sizes[cell] - members.length;
      const parts = first > cell ? [cell] : [];
      sizes[cell] = first - cell;
      for (const [i, x] of members.entries()) {
        const [place, other] = [first + i, vertices[first + i]];
        vertices[places[x]] = other;
        places[other] = places[x];
        vertices[place] = x;
        places[x] = place;
        if (i === 0 || counts[x] !== counts[members[i - 1]]) {
          parts.push(place);
          sizes[place] = 0;
          this.trace = mixed(mixed(this.trace, place), counts[x]);
        }
        cellOf[x] = parts[parts.length - 1];
        sizes[cellOf[x]]++;
      }
      const spared = isWaiting[cell] ? cell : parts.reduce((a, b) => (sizes[b] > sizes[a] ? b : a));
      for (const part of parts) {
        if (part === spared) continue;
        isWaiting[part] = 1;
        waiting.push(part);
      }
    };

    for (const splitter of waiting) {
      isWaiting[splitter] = 0;
      const met: number[] = [];
      for (let place = splitter; place < splitter + sizes[splitter]; place++) {
        for (let arc = starts[vertices[place]]; arc < starts[vertices[place] + 1]; arc++)
          if (sizes[cellOf[heads[arc]]] > 1 && counts[heads[arc]]++ === 0) met.push(heads[arc]);
      }
      met.sort((x, y) => cellOf[x] - cellOf[y] || counts[x] - counts[y]);
      for (let from = 0, to = 0; from < met.length; from = to) {
        while (to < met.length && cellOf[met[to]] === cellOf[met[from]]) to++;
        split(cellOf[met[from]], met.slice(from, to));
      }
      for (const x of met) counts[x] = 0;
    }
    return this;
  }

  /**
   * A graph with the same automorphisms among those that keep the cells, and with as few edges as complements allow.
   * Where over half of the pairs between two cells are edges, it has the other pairs. No cell may have an edge within it.
   */
  sparsest(): Digraph {
    const { vertices, cellOf, sizes } = this;
    const { starts, heads } = this.#graph;
    const [counts, metFrom] = [perVertex(this.#graph), perVertex(this.#graph, -1)];
    const rows = new Rows();
    for (let x = 0; x < vertices.length; x++) {
      const end = sizes[cellOf[x]] > 1 ? starts[x + 1] : 0;
      for (let arc = starts[x]; arc < end; arc++) {
        counts[cellOf[heads[arc]]]++;
        metFrom[heads[arc]] = x;
      }
      for (let arc = starts[x]; arc < end; arc++) {
        const cell = cellOf[heads[arc]];
        if (2 * counts[cell] <= sizes[cell]) rows.add(heads[arc]);
      }
      for (let arc = starts[x]; arc < end; arc++) {
        const cell = cellOf[heads[arc]];
        for (let i = 0; 2 * counts[cell] > sizes[cell] && i < sizes[cell]; i++)
          if (metFrom[vertices[cell + i]] !== x) rows.add(vertices[cell + i]);
        counts[cell] = 0;
      }
      rows.endRow();
    }
    return rows.digraph();
  }
}
