// Carries an arrangement over to another space. What remains stays where it was, as far as its edges can rise.

import type { FiniteSpace } from "../../index.js";
import { type Position, snapped } from "../../pictures/geometry.js";
import {
  LEVEL,
  MIN_RISE,
  type Positions,
  type Sketch,
  STEP,
  settled,
  vertexNames,
} from "./sketch.js";

/** An arrangement is worth keeping if it places one vertex in so many. */
const LEAST_SHARE = 4;

const mean = (values: readonly number[]) =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/** Gives undefined if too few of the space's points have an old position. */
export function fitted(space: FiniteSpace, old: Positions): Sketch | undefined {
  const names = vertexNames(space);
  const positions = new Map<string, Position>();
  for (const members of space.classes()) {
    const at = members.map((name) => old.get(name)).find(Boolean);
    if (at) positions.set(members[0], at);
  }
  if (positions.size === 0 || LEAST_SHARE * positions.size < names.length) return undefined;
  const edges = space.hasse();
  const placed = (others: string[]) =>
    others.flatMap((name) => (positions.has(name) ? [positions.get(name) as Position] : []));
  const heights = (others: string[]) => placed(others).map(([, y]) => y);
  const depths = new Map(names.map((name) => [name, space.neighbourhood(name).length]));
  const rising = names.toSorted((a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0));
  const lowersOf = (name: string) => edges.filter(([, high]) => high === name).map(([low]) => low);
  const uppersOf = (name: string) => edges.filter(([low]) => low === name).map(([, high]) => high);
  const loose: string[] = [];

  // New points grow out from those that have a place. One with no such neighbour starts beside them all.
  while (positions.size < names.length) {
    const waiting = rising.filter((name) => !positions.has(name));
    const name =
      waiting.find((own) => placed([...lowersOf(own), ...uppersOf(own)]).length > 0) ?? waiting[0];
    const neighbours = placed([...lowersOf(name), ...uppersOf(name)]);
    const [floor, ceiling] = [
      Math.max(...heights(space.neighbourhood(name))),
      Math.min(...heights(space.closure([name]))),
    ];
    const between =
      ceiling - floor >= 2 * MIN_RISE
        ? Math.min(floor + LEVEL, (floor + ceiling) / 2)
        : floor + LEVEL;
    const y =
      floor > -Infinity
        ? between
        : ceiling < Infinity
          ? ceiling - LEVEL
          : Math.min(...heights(names));
    const x =
      neighbours.length > 0
        ? mean(neighbours.map(([own]) => own))
        : Math.max(...placed(names).map(([own]) => own)) + LEVEL;
    positions.set(name, [snapped(x, STEP), snapped(y, STEP)]);
    loose.push(name);
  }
  for (const name of rising) {
    const [[x, y]] = placed([name]);
    const lowers = lowersOf(name);
    const floor = Math.max(...heights(lowers));
    const isPushed =
      y <= floor || (y < floor + MIN_RISE && lowers.some((low) => loose.includes(low)));
    if (!isPushed) continue;
    positions.set(name, [x, floor + LEVEL]);
    loose.push(name);
  }
  return settled(space, positions, { loose });
}
