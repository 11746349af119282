// The names of a space's points, and their numbers.

import { show } from "../base/check.js";
import { checkPointCount } from "./limits.js";

/** A whole number stands for its digits: 1 and "1" are the same point. */
export type Point = string | number;

export function checkArray(name: string, value: unknown): asserts value is readonly unknown[] {
  if (!Array.isArray(value)) throw new TypeError(`${name} must be an array, got ${show(value)}`);
}

/** Composed and decomposed accents look alike, so they name the same point. */
function nameOf(point: unknown): string {
  if (typeof point === "string") return point.normalize();
  if (Number.isSafeInteger(point)) return String(point);
  throw new TypeError(`a point must be a string or a whole number, got ${show(point)}`);
}

export class PointIndex {
  readonly names: string[] = [];
  readonly #numbers = new Map<string, number>();

  constructor(points: readonly Point[]) {
    checkArray("points", points);
    checkPointCount(points.length);
    for (const [i, point] of points.entries()) {
      if (this.add(point) !== i) throw new RangeError(`the point ${show(point)} is listed twice`);
    }
  }

  /** The number of a point, which is added if it is new. */
  add(point: Point): number {
    const name = nameOf(point);
    let number = this.#numbers.get(name);
    if (number === undefined) {
      number = this.names.push(name) - 1;
      checkPointCount(this.names.length);
      this.#numbers.set(name, number);
    }
    return number;
  }

  numberOf(point: Point): number {
    const number = this.#numbers.get(nameOf(point));
    if (number === undefined) throw new RangeError(`${show(point)} is not one of the points`);
    return number;
  }
}

/** A name as a report shows it: bare, unless it could be misread. */
export function displayName(name: string): string {
  if (name !== "" && !/[\s\p{C},{}"]/u.test(name)) return name;
  const escaped = (letter: string) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(name).replace(/\p{Cc}/gu, escaped);
}

const LISTED_NAMES = 16;

/** A list of names, cut short when it is long. */
export function displayList(names: readonly string[]): string {
  const shown = names.slice(0, LISTED_NAMES).map(displayName).join(", ");
  return names.length > LISTED_NAMES ? `${shown}, … ${names.length - LISTED_NAMES} more` : shown;
}

export function displaySet(names: readonly string[]): string {
  return `{${displayList(names)}}`;
}
