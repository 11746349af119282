// The arrangement of one large component, in rows. The rows make the edges shortest. The
// columns make the sum of the edges' squared slants least, and so a grid comes out as a grid.

import { type Edges, GRID, type Position, snapped } from "./geometry.js";
import { type Placed, tooLarge } from "./layout.js";
import { levelsOf } from "./levels.js";
import { type Layering, untangled } from "./untangle.js";

const MAX_BENDS = 3000;
/** Two vertices are at least two columns apart, so that a third can stand centred above them. */
const COLUMN = 40;
const GAP = 20;
const RELAXATIONS = 200;

/** The nearest places to `wanted` that keep the gaps, by pooling neighbours that are in each other's way. */
function spaced(
  wanted: readonly number[],
  weights: readonly number[],
  offsets: readonly number[],
): number[] {
  const pools: { sum: number; weight: number; size: number }[] = [];
  for (const [i, weight] of weights.entries()) {
    let pool = { sum: weight * (wanted[i] - offsets[i]), weight, size: 1 };
    for (
      let last = pools.at(-1);
      last && last.sum / last.weight > pool.sum / pool.weight;
      last = pools.at(-1)
    ) {
      pool = {
        sum: pool.sum + last.sum,
        weight: pool.weight + last.weight,
        size: pool.size + last.size,
      };
      pools.pop();
    }
    pools.push(pool);
  }
  return pools
    .flatMap(({ sum, weight, size }) => Array<number>(size).fill(sum / weight))
    .map((start, i) => start + offsets[i]);
}

/** The spots past those that have `widths` are bends. */
function columnsOf({ rows, lowers, uppers }: Layering, widths: readonly number[]): number[] {
  const step = lowers.length > widths.length ? COLUMN / 2 : COLUMN;
  function gap(a: number, b: number): number {
    const least = a in widths && b in widths ? 2 * COLUMN : 0;
    return (
      Math.ceil(Math.max(least, ((widths[a] ?? 0) + (widths[b] ?? 0)) / 2 + GAP) / step) * step
    );
  }
  const offsets = rows.map((row) => {
    let offset = 0;
    return row.map((x, i) => {
      offset += i > 0 ? gap(row[i - 1], x) : 0;
      return offset;
    });
  });
  const neighbours = lowers.map((list, x) => [...list, ...uppers[x]]);
  const xs: number[] = [];
  for (const [k, row] of rows.entries())
    for (const [i, x] of row.entries()) xs[x] = offsets[k][i] - offsets[k][row.length - 1] / 2;
  for (let turn = 0; turn < Math.min(RELAXATIONS, (200 * RELAXATIONS) / xs.length); turn++) {
    for (const k of turn % 2 ? [...rows.keys()].reverse() : rows.keys()) {
      const weights = rows[k].map((x) => neighbours[x].length);
      const wanted = rows[k].map(
        (x, i) => neighbours[x].reduce((sum, y) => sum + xs[y], 0) / weights[i],
      );
      for (const [i, place] of spaced(wanted, weights, offsets[k]).entries())
        xs[rows[k][i]] = place;
    }
  }
  // Each row is rounded against the one below, so that equal slants stay equal.
  let carry = -xs[rows[0][0]];
  for (const row of rows) {
    const before = row.reduce((sum, x) => sum + xs[x], 0);
    for (const x of row) xs[x] = snapped(xs[x] + carry + 1e-6, step);
    carry = (row.reduce((sum, x) => sum + xs[x], 0) - before) / row.length;
  }
  return xs;
}

export function layered(widths: readonly number[], edges: Edges): Placed {
  const levels = levelsOf(widths.length, edges);
  const bends = edges.reduce((sum, [low, high]) => sum + levels[high] - levels[low] - 1, 0);
  if (bends > MAX_BENDS) throw tooLarge(`${bends} places where an edge passes a layer`, MAX_BENDS);
  const chains = edges.map(([low, high]) => {
    const chain = [low];
    for (let level = levels[low] + 1; level < levels[high]; level++)
      chain.push(levels.push(level) - 1);
    return [...chain, high];
  });
  const [lowers, uppers] = [0, 1].map(() => levels.map((): number[] => []));
  const links = chains.flatMap((chain) => chain.slice(1).map((high, i) => [chain[i], high]));
  for (const [low, high] of links) {
    uppers[low].push(high);
    lowers[high].push(low);
  }
  const given = Array.from({ length: Math.max(...levels) + 1 }, (_, level) =>
    [...levels.keys()].filter((x) => levels[x] === level),
  );
  const rows = untangled({ rows: given, lowers, uppers });
  // Of a picture and its mirror image, the one in which earlier points of a row are further left.
  const lean = rows.flatMap((row) =>
    row.filter((x) => x in widths).map((x, i, all) => x * (2 * i + 1 - all.length)),
  );
  if (lean.reduce((sum, part) => sum + part, 0) < 0) for (const row of rows) row.reverse();
  const xs = columnsOf({ rows, lowers, uppers }, widths);
  // Wide diagrams get taller rows, which keeps their edges apart.
  const reach = Math.max(...links.map(([low, high]) => Math.abs(xs[low] - xs[high])));
  const pitch = snapped(Math.max(60, Math.min(reach / 2.5, 220)), 2 * GRID);
  const place = (x: number): Position => [xs[x], levels[x] * pitch];
  return {
    centres: widths.map((_, x) => place(x)),
    paths: chains.map((chain) => chain.map(place)),
  };
}
