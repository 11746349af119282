// Isomorphisms of coloured digraphs, by individualising and refining. Two graphs are refined side by side,
// so that equal colours mean the same in both, and no canonical form is needed.

import { Arcs, type Digraph, grouped, perVertex } from "./digraph.js";

/** Hears of the work, and may throw. */
type Spend = (steps: number) => void;

/** The cost of a vertex in a round, most of which goes to a map. */
const VERTEX_STEPS = 20;

function scattered(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39);
}

/** Splits the colours by those of the neighbours. A clash of hashes only leaves two together, and never joins any. */
function refined(
  graph: Digraph,
  given: Int32Array,
  spend: Spend,
): { colours: Int32Array; cells: Digraph } {
  for (let [colours, before] = [given, -1]; ; ) {
    spend(VERTEX_STEPS * graph.length + 2 * graph.heads.length);
    const [old, hashes] = [colours, perVertex(graph)];
    graph.eachArc((tail, head) => {
      hashes[tail] += scattered(2 * old[head] + 1);
      hashes[head] += scattered(2 * old[tail] + 2);
    });
    const numbers = new Map<number, number>();
    colours = old.map((colour, x) => {
      const key = colour * 2 ** 32 + (hashes[x] >>> 0);
      if (!numbers.has(key)) numbers.set(key, numbers.size);
      return numbers.get(key) as number;
    });
    if (numbers.size === before) return { colours, cells: grouped(colours, before) };
    before = numbers.size;
  }
}

function sideBySide(a: Digraph, b: Digraph): Digraph {
  const arcs = new Arcs();
  a.eachArc((tail, head) => arcs.add(tail, head));
  b.eachArc((tail, head) => arcs.add(a.length + tail, a.length + head));
  return arcs.digraph(a.length + b.length);
}

/** The same colours, but for some vertices that share a new one. */
function singledOut(colours: Int32Array, ...vertices: number[]): Int32Array {
  return colours.map((colour, x) => (vertices.includes(x) ? colours.length : colour));
}

/** Whether a map of the first half to the second keeps the arcs and the colours. */
function halvesMatch(both: Digraph, given: Int32Array, spend: Spend): boolean {
  const { colours, cells } = refined(both, given, spend);
  const lists = cells.lists();
  if (lists.some((cell) => 2 * cell.filter((x) => 2 * x < both.length).length !== cell.length))
    return false;
  const open = lists.find((cell) => cell.length > 2);
  if (open)
    return open
      .slice(open.length / 2)
      .some((y) => halvesMatch(both, singledOut(colours, open[0], y), spend));
  const heads = (x: number) =>
    String(
      both
        .list(x)
        .map((head) => colours[head])
        .sort(),
    );
  return lists.every(([x, y]) => heads(x) === heads(y));
}

/** The colours are those of the first graph's vertices and then of the second's. They are numbers below 2^20. */
export function areIsomorphic(a: Digraph, b: Digraph, colours: Int32Array, spend: Spend): boolean {
  return a.length === b.length && halvesMatch(sideBySide(a, b), colours, spend);
}

/** The sizes of the orbits along a chain of stabilisers. Their product is the number of automorphisms. */
export function orbitSizes(graph: Digraph, given: Int32Array, spend: Spend): number[] {
  const both = sideBySide(graph, graph);
  const sizes: number[] = [];
  for (let fixed = given; ; ) {
    const { colours, cells } = refined(graph, fixed, spend);
    const [x, ...others] = cells.lists().find((cell) => cell.length > 1) ?? [];
    if (x === undefined) return sizes;
    const twice = Int32Array.from([...colours, ...colours]);
    sizes.push(
      1 +
        others.filter((y) => halvesMatch(both, singledOut(twice, x, graph.length + y), spend))
          .length,
    );
    fixed = singledOut(colours, x);
  }
}
