// The arrangement of one small component, as a person would draw it: with straight edges, each point
// centred between its neighbours, and a mirror symmetry where there is one. Heights come from the order.
// Columns come from simulated annealing with a fixed seed, so a space always gets the same picture.

import {
  boxAround,
  type Edges,
  GRID,
  meets,
  NODE_HEIGHT,
  type Position,
  snapped,
} from "./geometry.js";
import { mirrorsOf } from "./mirrors.js";
import { seededRandom } from "./random.js";

/** Up to here it takes some tenths of a second. */
const MOST = { vertices: 16, edges: 32 };
const LEVEL = 80;
/** Two neighbours are at least two columns apart, so that a point can stand centred above them. */
const COLUMN = 40;
/** Between an edge and a vertex that it passes. */
const CLEARANCE = 7;

/** In squared columns, which is what a slanting edge costs. */
const COST = { crossing: 9, offCentre: 1.5, collision: 60, asymmetry: 10, disorder: 0.02 };
const STEPS_PER_VERTEX = 220;
const TEMPERATURE = { first: 25, last: 0.3 };
const RUNS = { mirrored: 4, free: 3, exchanges: 100 };

/** In levels. Every step here is the same for points that a symmetry exchanges. */
function levelsOf(lowers: readonly number[][], uppers: readonly number[][]): number[] {
  let levels = lowers.map(() => 0);
  const floor = (x: number) => Math.max(...lowers[x].map((low) => levels[low]));
  const ceiling = (x: number) => Math.min(...uppers[x].map((high) => levels[high]));
  for (const _ of lowers) levels = levels.map((__, x) => Math.max(0, floor(x) + 1));
  for (let round = 0; round < 10 * lowers.length; round++) {
    levels = levels.map((level, x) => {
      if (uppers[x].length === 0) return level;
      // Half a step, so that two neighbours never pass each other.
      return (level + (lowers[x].length === 0 ? ceiling(x) - 1 : (floor(x) + ceiling(x)) / 2)) / 2;
    });
  }
  return levels;
}

class Sheet {
  readonly heights: number[];
  readonly #widths: readonly number[];
  readonly #edges: Edges;
  /** A point with two or more covers on one side. */
  readonly #fans: [number, number[]][];
  /** What could collide or cross, by height alone. */
  readonly #neighbours: [number, number][] = [];
  readonly #passings: [number, number, number][] = [];
  readonly #rivals: [number, number, number, number][] = [];

  constructor(widths: readonly number[], edges: Edges) {
    const lowers = widths.map((_, x) => edges.filter(([, high]) => high === x).map(([low]) => low));
    const uppers = widths.map((_, x) => edges.filter(([low]) => low === x).map(([, high]) => high));
    const y = levelsOf(lowers, uppers).map((level) => snapped(level * LEVEL + 0.01, 2 * GRID));
    this.heights = y;
    this.#widths = widths;
    this.#edges = edges;
    this.#fans = [...lowers.entries(), ...uppers.entries()].filter(
      ([, covers]) => covers.length > 1,
    );
    for (const x of y.keys()) {
      for (let other = 0; other < x; other++)
        if (Math.abs(y[x] - y[other]) < 0.75 * LEVEL) this.#neighbours.push([x, other]);
      for (const [low, high] of edges) {
        if (x !== low && x !== high && y[x] > y[low] - NODE_HEIGHT && y[x] < y[high] + NODE_HEIGHT)
          this.#passings.push([x, low, high]);
      }
    }
    for (const [i, [a, b]] of edges.entries()) {
      for (const [c, d] of edges.slice(0, i))
        if (a !== c && b !== d && y[a] < y[d] && y[c] < y[b]) this.#rivals.push([a, b, c, d]);
    }
  }

  collisions(columns: readonly number[]): number {
    const [widths, y] = [this.#widths, this.heights];
    let count = 0;
    for (const [a, b] of this.#neighbours) {
      const room = Math.max(2 * COLUMN, (widths[a] + widths[b]) / 2 + 20);
      if (Math.abs(columns[a] - columns[b]) * COLUMN < room) count++;
    }
    for (const [x, low, high] of this.#passings) {
      const reach = (widths[x] / 2 + CLEARANCE) / COLUMN;
      if (
        columns[x] + reach < Math.min(columns[low], columns[high]) ||
        columns[x] - reach > Math.max(columns[low], columns[high])
      )
        continue;
      const box = boxAround([columns[x], y[x]], 2 * reach, NODE_HEIGHT + CLEARANCE);
      if (meets([columns[low], y[low]], [columns[high], y[high]], box)) count++;
    }
    return count;
  }

  cost(columns: readonly number[]): number {
    const y = this.heights;
    const side = (a: number, b: number, c: number) =>
      (columns[b] - columns[a]) * (y[c] - y[a]) - (columns[c] - columns[a]) * (y[b] - y[a]);
    let cost = COST.collision * this.collisions(columns);
    for (const [low, high] of this.#edges) cost += (columns[low] - columns[high]) ** 2;
    for (const [a, b, c, d] of this.#rivals) {
      if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0)
        cost += COST.crossing;
    }
    for (const [x, covers] of this.#fans) {
      cost +=
        COST.offCentre *
        (columns[x] - covers.reduce((sum, cover) => sum + columns[cover], 0) / covers.length) ** 2;
    }
    // Of drawings that are otherwise alike, the one with earlier points further left.
    for (const [a, b] of this.#neighbours) if (columns[a] < columns[b]) cost += COST.disorder;
    return cost;
  }
}

interface Drawn {
  readonly columns: readonly number[];
  readonly cost: number;
}

/** With a mirror, a point and its image move together. */
function anneal(sheet: Sheet, random: () => number, mirror?: readonly number[]): Drawn {
  const size = sheet.heights.length;
  const pick = (count: number) => Math.floor(random() * count);
  let columns = sheet.heights.map(() => 0);
  let cost = sheet.cost(columns);
  let best = { columns, cost };
  const steps = STEPS_PER_VERTEX * size;
  for (let step = 0; step < steps; step++) {
    const next = [...columns];
    const put = (x: number, column: number) => {
      if (mirror?.[x] === x) return;
      if (mirror) next[mirror[x]] = -column;
      next[x] = column;
    };
    const x = pick(size);
    const row = [...columns.keys()].filter(
      (other) => Math.abs(sheet.heights[other] - sheet.heights[x]) < LEVEL,
    );
    const [move, shift] = [pick(5), [-2, -1, -1, 1, 1, 2][pick(6)]];
    if (move < 2) put(x, columns[x] + shift);
    else if (move < 4) {
      const other = row[pick(row.length)];
      put(x, columns[other]);
      put(other, columns[x]);
    } else {
      // It pushes along all that stands in its way, in its row or in the whole picture.
      for (const other of pick(2) ? row : columns.keys())
        if ((columns[other] - columns[x]) * shift >= 0) put(other, columns[other] + shift);
    }
    const nextCost = sheet.cost(next);
    const temperature =
      TEMPERATURE.first * (TEMPERATURE.last / TEMPERATURE.first) ** (step / steps);
    if (nextCost > cost && random() > Math.exp((cost - nextCost) / temperature)) continue;
    [columns, cost] = [next, nextCost];
    if (cost < best.cost) best = { columns, cost };
  }
  return best;
}

/** Flips a drawing, and exchanges points that are alike, for as long as that puts earlier names further left. */
function inOrder(
  sheet: Sheet,
  columns: readonly number[],
  mirrors: readonly number[][],
): readonly number[] {
  const swaps = columns.flatMap((own, x) =>
    columns.slice(0, x).map((other, y) => columns.with(x, other).with(y, own)),
  );
  const others = [
    ...swaps,
    columns.map((column) => -column),
    ...mirrors.slice(0, RUNS.exchanges).map((mirror) => mirror.map((x) => columns[x])),
  ];
  const cost = sheet.cost(columns);
  const better = others.find((other) => sheet.cost(other) < cost - COST.disorder / 2);
  return better ? inOrder(sheet, better, mirrors) : columns;
}

/** A drawing with straight edges, or undefined if the component is too large or none was found. */
export function annealed(widths: readonly number[], edges: Edges): Position[] | undefined {
  if (widths.length > MOST.vertices || edges.length > MOST.edges) return undefined;
  if (widths.length === 1) return [[0, 0]];
  const sheet = new Sheet(widths, edges);
  const random = seededRandom();
  const mirrors = mirrorsOf(sheet.heights, edges);
  const tries = Array.from({ length: mirrors.length > 0 ? RUNS.mirrored : 0 }, (_, run) =>
    anneal(sheet, random, mirrors[Math.floor((run * mirrors.length) / RUNS.mirrored)]),
  );
  for (let run = 0; run < RUNS.free; run++) {
    const { columns, cost } = anneal(sheet, random);
    tries.push({ columns, cost: 1.1 * cost + COST.asymmetry });
  }
  const [best] = tries
    .filter(({ columns }) => sheet.collisions(columns) === 0)
    .sort((a, b) => a.cost - b.cost);
  return (
    best &&
    inOrder(sheet, best.columns, mirrors).map((column, x) => [column * COLUMN, sheet.heights[x]])
  );
}
