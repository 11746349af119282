// Orders the rows of a layered diagram for few crossings: from many starts, sweeps by barycentres, and then
// sifting, which tries each spot in every place of its row.

import { seededRandom } from "./random.js";

/** Spots are the vertices, and the places where an edge passes a row. Neighbours are in adjacent rows. */
export interface Layering {
  readonly rows: readonly (readonly number[])[];
  readonly lowers: readonly (readonly number[])[];
  readonly uppers: readonly (readonly number[])[];
}

/** The pairs of edges that all the starts together may compare in a round. That takes some tenths of a second. */
const EFFORT = 600_000;
const MAX_STARTS = 120;
const SWEEPS = 4;
const MAX_ROUNDS = 12;

class RowOrdering {
  readonly rows: number[][];
  readonly #sides: Layering["lowers"][];
  readonly #places: number[] = [];

  constructor({ lowers, uppers }: Layering, rows: number[][]) {
    this.rows = rows;
    this.#sides = [lowers, uppers];
    for (const row of rows) this.#note(row);
  }

  /** Each row by the mean place of its spots' neighbours, upward and downward in turn. */
  sweep(turn: number): void {
    const side = this.#sides[turn % 2];
    const places = this.#places;
    for (const row of turn % 2 ? this.rows.toReversed() : this.rows) {
      const mean = (x: number) => side[x].reduce((sum, y) => sum + places[y], 0) / side[x].length;
      const moving = row.filter((x) => side[x].length > 0).sort((a, b) => mean(a) - mean(b));
      let next = 0;
      for (const [i, x] of row.entries()) if (side[x].length > 0) row[i] = moving[next++];
      this.#note(row);
    }
  }

  /** Gives the crossings that it saved. Among equal places `random` picks, which gets off a plateau. */
  sift(random: () => number): number {
    let saved = 0;
    for (const row of this.rows) {
      for (const x of [...row]) {
        const from = row.indexOf(x);
        row.splice(from, 1);
        const costs = [0];
        for (const y of row) costs.push(costs[costs.length - 1] + this.#passing(x, y));
        const least = Math.min(...costs);
        const best = [...costs.keys()].filter((place) => costs[place] === least);
        row.splice(best[Math.floor(random() * best.length)], 0, x);
        saved += costs[from] - least;
      }
      this.#note(row);
    }
    return saved;
  }

  /** The crossings, and as a fraction how far the edges slant. */
  cost(): number {
    const [places, [, uppers]] = [this.#places, this.#sides];
    let [crossings, slant] = [0, 0];
    for (const [k, row] of this.rows.entries()) {
      const passed: number[] = [];
      const shift = ((this.rows[k + 1]?.length ?? 0) - row.length) / 2;
      for (const x of row) {
        for (const y of uppers[x]) {
          for (const earlier of passed) if (earlier > places[y]) crossings++;
          slant += (places[y] - places[x] - shift) ** 2;
        }
        for (const y of uppers[x]) passed.push(places[y]);
      }
    }
    return crossings + slant / (1 + slant);
  }

  /** The crossings that x gains by passing y to the right. */
  #passing(x: number, y: number): number {
    const places = this.#places;
    let gain = 0;
    for (const side of this.#sides)
      for (const a of side[x]) for (const b of side[y]) gain += Math.sign(places[b] - places[a]);
    return gain;
  }

  #note(row: readonly number[]): void {
    for (const [place, x] of row.entries()) this.#places[x] = place;
  }
}

/** The rows in the order in which a depth-first search meets their spots. That draws a tree with no crossing. */
function searched({ rows, lowers, uppers }: Layering, random: () => number): number[][] {
  const times = new Map<number, number>();
  const waiting = [Math.floor(random() * lowers.length)];
  for (let x = waiting.pop(); x !== undefined; x = waiting.pop()) {
    if (times.has(x)) continue;
    times.set(x, times.size);
    for (const y of [...lowers[x], ...uppers[x]])
      waiting.splice(waiting.length - Math.floor(2 * random()), 0, y);
  }
  return rows.map((row) => row.toSorted((a, b) => (times.get(a) ?? 0) - (times.get(b) ?? 0)));
}

export function untangled(layering: Layering): number[][] {
  const { rows, lowers, uppers } = layering;
  const random = seededRandom();
  const work =
    rows.reduce(
      (sum, row) =>
        sum + row.reduce((ends, x) => ends + lowers[x].length + uppers[x].length, 0) ** 2,
      0,
    ) / 2;
  const rounds = Math.min(MAX_ROUNDS, Math.ceil((8 * EFFORT) / work));
  let best = { rows: [] as number[][], cost: Infinity };
  for (let start = 0; start < Math.min(MAX_STARTS, Math.max(2, EFFORT / work)); start++) {
    const order = new RowOrdering(
      layering,
      start === 0 ? rows.map((row) => [...row]) : searched(layering, random),
    );
    const weigh = () => {
      const cost = order.cost();
      if (cost < best.cost) best = { rows: order.rows.map((row) => [...row]), cost };
    };
    for (let turn = 0; turn < SWEEPS; turn++) order.sweep(start + turn);
    weigh();
    for (let round = 0, idle = 0; round < rounds && idle < 3; round++)
      idle = order.sift(random) > 0 ? 0 : idle + 1;
    weigh();
  }
  return best.rows;
}
