// The canonical form of a coloured graph, and the number of its automorphisms, by McKay's method (Practical graph
// isomorphism, 1981). A search singles out one vertex after another, and refines the colours each time, until the graph
// falls into pieces. Those get their forms one by one. Two leaves of the search with the same form give an
// automorphism, and the orbits of the automorphisms found so far prune the rest.
//
// Each edge is a pair of arcs, and joins vertices of different colours.

import { compareLists, factorial, productOf } from "../base/integers.js";
import { type Digraph, perVertex, reversed, subgraph } from "./digraph.js";
import { Partition } from "./partition.js";
import { DisjointSets, weakComponents } from "./paths.js";

/** Is told the steps of the work, and may throw to end it. */
type Spend = (steps: number) => void;

export interface Form {
  /** The vertices in their canonical order. */
  readonly vertices: Int32Array;
  /** The colours and the edges in that order. Two graphs are isomorphic exactly if these are equal. */
  readonly code: Int32Array;
  readonly automorphisms: bigint;
}

interface Leaf extends Form {
  /** The vertices that were singled out, and the trace of the refining after each. */
  readonly path: readonly number[];
  readonly traces: readonly number[];
}

/** The steps of a node of the search: to set it up, and for each vertex and each arc. */
const STEPS = { node: 1000, vertex: 12, arc: 3 };

function codeOf(graph: Digraph, colours: Int32Array, vertices: Int32Array): Int32Array {
  // Reversing sorts each list.
  const { starts, heads } = reversed(subgraph(graph, vertices, perVertex(graph)));
  const code = new Int32Array(1 + graph.length + starts.length + heads.length);
  code[0] = graph.length;
  for (const [place, x] of vertices.entries()) code[1 + place] = colours[x];
  code.set(starts, 1 + graph.length);
  code.set(heads, 1 + graph.length + starts.length);
  return code;
}

/** Sorts each cell by the forms of the pieces. Pieces of one form may be permuted at will. */
function assembled(
  { cellOf }: Partition,
  sparse: Digraph,
  pieces: Digraph,
  spend: Spend,
): Omit<Form, "code"> {
  const [vertices, filled, places] = [perVertex(sparse), perVertex(sparse), perVertex(sparse)];
  const put = (x: number) => {
    vertices[cellOf[x] + filled[cellOf[x]]++] = x;
  };
  const forms: Form[] = [];
  for (const members of pieces.lists()) {
    if (members.length === 1) {
      put(members[0]);
      continue;
    }
    const colours = Int32Array.from(members, (x) => cellOf[x]);
    const form = canonicalForm(subgraph(sparse, members, places), colours, spend);
    forms.push({ ...form, vertices: form.vertices.map((i) => members[i]) });
  }
  const factors = [...filled.filter((lone) => lone > 1)].map(factorial);
  forms.sort((a, b) => compareLists(a.code, b.code));
  for (let i = 0, copies = 0n; i < forms.length; i++) {
    copies = i > 0 && compareLists(forms[i].code, forms[i - 1].code) === 0 ? copies + 1n : 1n;
    factors.push(copies * forms[i].automorphisms);
    forms[i].vertices.forEach(put);
  }
  return { vertices, automorphisms: productOf(factors) };
}

export function canonicalForm(graph: Digraph, colours: Int32Array, spend: Spend): Form {
  const [path, traces]: number[][] = [[], []];
  const generators: Int32Array[] = [];
  /** Along the path to the first leaf, the size of each vertex's orbit under the maps that fix those before it. */
  const orbitSizes: bigint[] = [];
  let first: Leaf | undefined;
  /** The greatest leaf so far, by its traces and then by its code. */
  let best: Leaf | undefined;

  /** A leaf is where the pieces are small. Were one of them most of the graph, each leaf would search that anew. */
  function leafAt(partition: Partition): Leaf | undefined {
    const sparse = partition.sparsest();
    const pieces = weakComponents(sparse);
    let [largest, joined] = [0, 0];
    for (let piece = 0; piece < pieces.length; piece++) {
      const size = pieces.degree(piece) > 1 ? pieces.degree(piece) : 0;
      largest = Math.max(largest, size);
      joined += size;
    }
    if (path.length === 0 ? pieces.length === 1 && largest > 0 : 2 * largest > joined)
      return undefined;
    const { vertices, automorphisms } = assembled(partition, sparse, pieces, spend);
    const code = codeOf(graph, colours, vertices);
    return { vertices, automorphisms, code, path: [...path], traces: [...traces] };
  }

  /** This and `explore` give the depth at which the search goes on. */
  function record(leaf: Leaf): number {
    const twin = [first, best].find((known) => known && compareLists(known.code, leaf.code) === 0);
    if (twin) {
      const generator = perVertex(graph);
      for (const [place, x] of twin.vertices.entries()) generator[x] = leaf.vertices[place];
      generators.push(generator);
      return path.findIndex((x, depth) => x !== twin.path[depth]);
    }
    first ??= leaf;
    if (!best || (compareLists(traces, best.traces) || compareLists(leaf.code, best.code)) > 0)
      best = leaf;
    return path.length;
  }

  /** Whether a leaf below this node may be like the first, or be the best. */
  function isPromising(): boolean {
    const against = (leaf?: Leaf) =>
      leaf ? compareLists(traces, leaf.traces.slice(0, path.length)) : 0;
    return against(first) === 0 || against(best) >= 0;
  }

  function explore(partition: Partition): number {
    spend(STEPS.node + STEPS.vertex * graph.length + STEPS.arc * graph.heads.length);
    const depth = path.length;
    if (!isPromising()) return depth;
    const leaf = leafAt(partition);
    if (leaf) return record(leaf);
    const isOnFirstPath = !first;
    const cell = partition.largestCell();
    const orbits = new DisjointSets(graph.length);
    let used = 0;
    for (const x of cell) {
      if (orbits.least(x) !== x) continue;
      const finer = partition.singlingOut(x);
      path.push(x);
      traces.push(finer.trace);
      const resumed = explore(finer);
      path.length = traces.length = depth;
      if (resumed < depth) return resumed;
      for (const generator of generators.slice(used)) {
        const fixesPath = path.every((y) => generator[y] === y);
        spend(1 + (fixesPath ? depth + cell.length : 0));
        if (fixesPath) for (const y of cell) orbits.unite(y, generator[y]);
      }
      used = generators.length;
    }
    if (isOnFirstPath)
      orbitSizes.push(BigInt(cell.filter((x) => orbits.least(x) === cell[0]).length));
    return depth;
  }

  explore(Partition.byColours(graph, colours));
  const { vertices, code } = best as Leaf;
  return {
    vertices,
    code,
    automorphisms: productOf([...orbitSizes, (first as Leaf).automorphisms]),
  };
}
