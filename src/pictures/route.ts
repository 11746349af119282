// Keeps vertices apart, and edges clear of the vertices that they do not end at. An edge through a vertex
// would say that the vertex lies between its ends.

import {
  type Box,
  boxAround,
  GRID,
  meets,
  NODE_HEIGHT,
  overlap,
  type Path,
  type Position,
  segmentsOf,
} from "./geometry.js";

/** An edge keeps so far from a vertex. Two vertices keep twice as far apart, so there is a way between any. */
const CLEARANCE = 5;
/** From a vertex to a bend, by preference. Two edges that met in one bend could be mistaken for each other. */
const BERTHS = [11, 17, 23];
/** In pixels of length. Falling costs so much for each pixel. */
const COST = { bend: 12, narrow: 40, flat: 40, falling: 50 };

const grown = (centre: Position, width: number, margin: number) =>
  boxAround(centre, width + 2 * margin, NODE_HEIGHT + 2 * margin);

/**
 * In the given order, each vertex takes the nearest place at its height that those before it leave free.
 * The `roomy` ones keep a wider berth.
 */
export function separated(
  centres: readonly Position[],
  widths: readonly number[],
  order: readonly number[] = [...centres.keys()],
  roomy: (vertex: number) => boolean = () => false,
): Position[] {
  const placed = [...centres];
  const taken: Box[] = [];
  for (const vertex of order) {
    const [x, y] = centres[vertex];
    const width = widths[vertex] + (roomy(vertex) ? 8 * GRID : 0);
    for (
      let step = 1;
      taken.some((box) => overlap(box, grown(placed[vertex], width, CLEARANCE)));
      step++
    )
      placed[vertex] = [x + 2 * GRID * Math.ceil(step / 2) * (step % 2 ? 1 : -1), y];
    taken.push(grown(placed[vertex], widths[vertex], CLEARANCE));
  }
  return placed;
}

interface Stop {
  readonly at: Position;
  readonly toll: number;
}

/** A* from the first stop to the second, by lines that meet no wall. */
function shortest(stops: readonly Stop[], walls: readonly Box[]): Path | undefined {
  const length = (a: Position, b: Position) => Math.hypot(b[0] - a[0], b[1] - a[1]);
  const ahead = stops.map(({ at }) => length(at, stops[1].at));
  const costs = stops.map((_, i) => (i === 0 ? 0 : Infinity));
  const ways: Path[] = [[stops[0].at]];
  const open = new Set(stops.keys());
  for (let now = 0; now !== 1 && costs[now] < Infinity; ) {
    open.delete(now);
    const from = stops[now].at;
    for (const next of open) {
      const { at, toll } = stops[next];
      const rise = at[1] - from[1];
      const cost =
        costs[now] + length(from, at) + toll + (rise > 0 ? 0 : COST.flat - COST.falling * rise);
      if (cost < costs[next] && !walls.some((wall) => meets(from, at, wall)))
        [costs[next], ways[next]] = [cost, [...ways[now], at]];
    }
    now = [...open].reduce((least, next) =>
      costs[next] + ahead[next] < costs[least] + ahead[least] ? next : least,
    );
  }
  return ways[1];
}

/** A path for each edge. One that is given keeps its bends, and gets more where it must. */
export function clearPaths(
  centres: readonly Position[],
  widths: readonly number[],
  edges: readonly { readonly low: number; readonly high: number }[],
  given: readonly (Path | undefined)[] = [],
): Path[] {
  // A little less, so that a line may run along the very edge of the clearance.
  const walls = centres.map((centre, x) => grown(centre, widths[x], CLEARANCE - 0.25));
  const used = new Set(given.flatMap((path) => path?.map(String) ?? []));
  const isInside = (at: Position, wall: Box) => overlap(boxAround(at, 0, 0), wall);

  function cornersOf(vertex: number): Stop[] {
    const [x, y] = centres[vertex];
    return [
      [1, 1],
      [1, -1],
      [-1, 1],
      [-1, -1],
    ].flatMap(([dx, dy]) => {
      const corner = (berth: number): Position => [
        x + dx * (widths[vertex] / 2 + berth),
        y + dy * (NODE_HEIGHT / 2 + CLEARANCE),
      ];
      const wide = BERTHS.map(corner).find(
        (at) => !used.has(String(at)) && !walls.some((wall) => isInside(at, wall)),
      );
      return [
        ...(wide ? [{ at: wide, toll: COST.bend }] : []),
        { at: corner(CLEARANCE), toll: COST.narrow },
      ];
    });
  }

  /** It starts with no vertex in view, and takes in those that its best way meets. */
  function detour(from: Position, to: Position, others: readonly number[]): Path {
    const reach = NODE_HEIGHT / 2 + CLEARANCE;
    const stops = [
      from,
      to,
      [from[0], from[1] + reach] as const,
      [to[0], to[1] - reach] as const,
    ].map((at, i) => ({ at, toll: i < 2 ? 0 : COST.narrow }));
    const seen: Box[] = [];
    for (let path: Path = [from, to]; ; ) {
      const lines = segmentsOf(path);
      const met = others.filter((x) => lines.some(([a, b]) => meets(a, b, walls[x])));
      if (met.length === 0) return path;
      seen.push(...met.map((x) => walls[x]));
      stops.push(...met.flatMap(cornersOf));
      const next = shortest(stops, seen);
      // Only vertices that overlap can leave no way.
      if (!next) return path;
      path = next;
    }
  }

  return edges.map(({ low, high }, i) => {
    const others = [...centres.keys()].filter((x) => x !== low && x !== high);
    const bends = (given[i] ?? [])
      .slice(1, -1)
      .filter((at) => !others.some((x) => isInside(at, walls[x])));
    const path = [
      centres[low],
      ...segmentsOf([centres[low], ...bends, centres[high]]).flatMap(([from, to]) =>
        detour(from, to, others).slice(1),
      ),
    ];
    for (const at of path) used.add(String(at));
    return path;
  });
}
