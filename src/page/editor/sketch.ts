// A space as it is drawn, and the changes that a hand can make to it. Nothing here knows the DOM.
// A vertex is a class of points, and goes by its first name. Every edge rises.

import { meaningOf } from "../../base/spelling.js";
import { FiniteSpace, type Witnesses } from "../../index.js";
import { GRID, type Position, snapped } from "../../pictures/geometry.js";
import { MAX_CLASSES, MAX_EDGES, type Sized, sized } from "../../pictures/layout.js";
import { separated } from "../../pictures/route.js";

export type Positions = ReadonlyMap<string, Position>;

export interface Sketch {
  readonly space: FiniteSpace;
  readonly positions: Positions;
}

/** Points are dropped on this grid, which makes rows and columns easy to line up. */
export const STEP = 2 * GRID;
/** An edge rises by at least so much, and a point that makes way for one by a level. */
export const MIN_RISE = 2 * STEP;
export const LEVEL = 4 * STEP;

const NAMES = [..."abcdefghijklmnopqrstuvwxyz"];

export const EMPTY: Sketch = { space: FiniteSpace.fromOrder([], []), positions: new Map() };

export const vertexNames = (space: FiniteSpace) => space.classes().map(([first]) => first);
const heightOf = ({ positions }: Sketch, name: string) => (positions.get(name) as Position)[1];
const onGrid = ([x, y]: Position): Position => [snapped(x, STEP), snapped(y, STEP)];

const diagrams = new WeakMap<FiniteSpace, Sized>();

/** The first call for a space fixes its marks. */
export function diagramFor(space: FiniteSpace, marks?: Witnesses): Sized {
  const diagram = diagrams.get(space) ?? sized(space, undefined, marks);
  diagrams.set(space, diagram);
  return diagram;
}

/**
 * The sketch in which no two vertices overlap; some may step aside for that. The `loose` ones give way to all
 * others, and the others make room from `pivot` outward.
 */
export function settled(
  space: FiniteSpace,
  positions: Positions,
  { loose = [], pivot }: { loose?: readonly string[]; pivot?: string } = {},
): Sketch {
  const names = vertexNames(space);
  if (names.length > MAX_CLASSES || space.hasse().length > MAX_EDGES) {
    throw new RangeError(`a drawing holds at most ${MAX_CLASSES} points and ${MAX_EDGES} edges`);
  }
  const centres = names.map((name) => positions.get(name) as Position);
  const isLoose = (i: number) => loose.includes(names[i]);
  const [middle] = positions.get(pivot as string) ?? [0];
  const distance = (i: number) => (names[i] === pivot ? -1 : Math.abs(centres[i][0] - middle));
  const order = [...names.keys()].sort(
    (a, b) => Number(isLoose(a)) - Number(isLoose(b)) || distance(a) - distance(b),
  );
  const apart = separated(centres, diagramFor(space).widths, order, isLoose);
  return { space, positions: new Map(names.map((name, i) => [name, apart[i]])) };
}

/** All the points of these vertices. */
export function pointsOf({ space }: Sketch, names: readonly string[]): string[] {
  return space
    .classes()
    .filter(([first]) => names.includes(first))
    .flat();
}

function freeName({ points }: FiniteSpace): string {
  let name = NAMES.find((letter) => !points.includes(letter));
  for (let i = 1; name === undefined || points.includes(name); i++)
    name = `x_${i < 10 ? i : `{${i}}`}`;
  return name;
}

/** The new point comes last. Without a position, it stands at the end of the lowest row. */
export function added({ space, positions }: Sketch, at?: Position): Sketch {
  const all = [...positions.values()];
  const beside: Position =
    all.length === 0
      ? [0, 0]
      : [Math.max(...all.map(([x]) => x)) + LEVEL, Math.min(...all.map(([, y]) => y))];
  const name = freeName(space);
  return settled(
    FiniteSpace.fromOrder([...space.points, name], space.toJSON().order),
    new Map(positions).set(name, onGrid(at ?? beside)),
    { pivot: name },
  );
}

export function edgeBetween(
  { space }: Sketch,
  a: string,
  b: string,
): readonly [string, string] | undefined {
  return space.hasse().find((pair) => pair.includes(a) && pair.includes(b));
}

/** The one that is drawn lower goes below the other. Of two in a row, the second is lifted. */
export function joined(sketch: Sketch, a: string, b: string): Sketch {
  const [low, high] = heightOf(sketch, a) <= heightOf(sketch, b) ? [a, b] : [b, a];
  if (sketch.space.neighbourhood(high).includes(low))
    throw new RangeError(`the point ${low} lies below ${high} already`);
  const space = FiniteSpace.fromOrder(sketch.space.points, [
    ...sketch.space.toJSON().order,
    [low, high],
  ]);
  const positions = new Map(sketch.positions);
  const rise = heightOf(sketch, high) - heightOf(sketch, low);
  const loose = rise < MIN_RISE ? space.closure([high]) : [];
  for (const name of loose) {
    const at = positions.get(name);
    if (at) positions.set(name, [at[0], at[1] + LEVEL - rise]);
  }
  return settled(space, positions, { loose });
}

/** Only what the other edges imply is left. */
export function unjoined(
  { space, positions }: Sketch,
  [low, high]: readonly [string, string],
): Sketch {
  const order = space.toJSON().order.filter(([x, y]) => x !== low || y !== high);
  return settled(FiniteSpace.fromOrder(space.points, order), positions);
}

/** The subspace on these points, which keep their order and their places. */
export function restricted({ space, positions }: Sketch, points: readonly string[]): Sketch {
  const places = space
    .classes()
    .flatMap((members) =>
      members.map((name) => [name, positions.get(members[0]) as Position] as const),
    );
  return settled(space.subspace(points), new Map(places));
}

export function removed(sketch: Sketch, names: readonly string[]): Sketch {
  const doomed = pointsOf(sketch, names);
  return restricted(
    sketch,
    sketch.space.points.filter((point) => !doomed.includes(point)),
  );
}

export function renamed({ space, positions }: Sketch, old: string, typed: string): Sketch {
  const name = typed.trim().normalize();
  if (name === "") throw new RangeError("a point needs a name");
  const rival = space.points.find((point) => point !== old && meaningOf(point) === meaningOf(name));
  if (rival !== undefined)
    throw new RangeError(`there is a point ${rival} already, so ${old} keeps its name`);
  const turn = (point: string) => (point === old ? name : point);
  const order = space.toJSON().order.map((pair) => pair.map(turn));
  return settled(
    FiniteSpace.fromOrder(space.points.map(turn), order),
    new Map([...positions].map(([point, at]) => [turn(point), at])),
    { pivot: name },
  );
}

/** Moves a vertex as near to a position as its edges allow, and never onto another vertex. */
export function moved(sketch: Sketch, name: string, to: Position): Sketch {
  const [x, wanted] = onGrid(to);
  const now = heightOf(sketch, name);
  let y = wanted;
  for (const [low, high] of sketch.space.hasse()) {
    if (high === name) y = Math.max(y, Math.min(now, heightOf(sketch, low) + MIN_RISE));
    if (low === name) y = Math.min(y, Math.max(now, heightOf(sketch, high) - MIN_RISE));
  }
  const { widths } = diagramFor(sketch.space);
  const names = vertexNames(sketch.space);
  const isTaken = names.some((other, i) => {
    const at = sketch.positions.get(other) as Position;
    const room = (widths[i] + widths[names.indexOf(name)]) / 2 + GRID;
    return other !== name && Math.abs(at[0] - x) < room && Math.abs(at[1] - y) < MIN_RISE;
  });
  const [oldX] = sketch.positions.get(name) as Position;
  return isTaken || (x === oldX && y === now)
    ? sketch
    : { ...sketch, positions: new Map(sketch.positions).set(name, [x, y]) };
}

export function reduced({ space, positions }: Sketch): Sketch {
  return settled(space.core(), positions);
}

/** The positions for the dual. */
export function flipped(positions: Positions): Positions {
  return new Map([...positions].map(([name, [x, y]]) => [name, [x, 0 - y]]));
}
