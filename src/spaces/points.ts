// The names of a space's points, and their numbers.

import { splitList } from "../base/brackets.js";
import { escaped, show, wrongType } from "../base/check.js";
import { meaningOf } from "../base/spelling.js";
import { checkPointCount, MAX_POINTS } from "./limits.js";

/** A whole number stands for its digits: 1 and "1" are the same point. */
export type Point = string | number;

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** Any iterable will do, so that the reader can hand over a long list while it reads it. */
export function checkList(name: string, value: unknown): asserts value is Iterable<unknown> {
  if (isIterable(value)) return;
  throw wrongType(`${name} must be an array, got ${show(value)}`);
}

export function checkArray(name: string, value: unknown): asserts value is readonly unknown[] {
  if (!Array.isArray(value)) throw wrongType(`${name} must be an array, got ${show(value)}`);
}

export function checkPair(pair: unknown): asserts pair is readonly [Point, Point] {
  checkArray("each pair in order", pair);
  if (pair.length !== 2) throw new RangeError(`a pair has 2 points, got ${pair.length}`);
}

/** Composed and decomposed accents look alike, so they name the same point. */
function nameOf(point: unknown): string {
  if (typeof point === "string") return point.normalize();
  if (Number.isSafeInteger(point)) return String(point);
  throw wrongType(`a point must be a string or a whole number, got ${show(point)}`);
}

/** Below this, a point that is a number is also found by its value, which spares a string and its hash. */
const SMALL_NUMBERS = 2 * MAX_POINTS;

export class PointIndex {
  readonly names: string[] = [];
  readonly #numbers = new Map<string, number>();
  readonly #byValue: number[] = [];
  readonly #isClosed: boolean;

  /** With `points`, no others may be named. Without, a point is added when it is first named. */
  constructor(points?: Iterable<Point>) {
    this.#isClosed = false;
    if (points === undefined) return;
    for (const point of points) {
      const count = this.names.length;
      if (this.numberOf(point) !== count)
        throw new RangeError(`the point ${show(point)} is listed twice`);
    }
    this.#isClosed = true;
  }

  has(name: string): boolean {
    return this.#numbers.has(name.normalize());
  }

  numberOf(point: Point): number {
    const known = typeof point === "number" ? this.#byValue[point] : this.#numbers.get(point);
    if (known !== undefined) return known;
    const name = nameOf(point);
    let number = name === point ? undefined : this.#numbers.get(name);
    if (number === undefined) {
      if (this.#isClosed) throw new RangeError(`${show(point)} is not one of the points`);
      number = this.names.push(name) - 1;
      checkPointCount(this.names.length);
      this.#numbers.set(name, number);
    }
    if (typeof point === "number" && point >= 0 && point < SMALL_NUMBERS)
      this.#byValue[point] = number;
    return number;
  }
}

/** The index of an argument that must list the points. */
export function listedPoints(points: Iterable<Point>): PointIndex {
  checkList("points", points);
  return new PointIndex(points);
}

/** JSON on one line, with nothing in it that a terminal would act on. */
export function printable(value: unknown): string {
  return JSON.stringify(value).replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, escaped);
}

/** Such as (a,0) and ((a,0),x_1): its commas cannot be taken for those of a list. */
export function isTuple(name: string): boolean {
  return /^\([\p{L}\p{N}_',()]{1,200}\)$/u.test(name) && splitList(name.slice(1, -1)).isBalanced;
}

/** A name as a report shows it: bare, unless it could be misread. */
export function displayName(name: string): string {
  return (name !== "" && !/[\s\p{C},{}"]/u.test(name)) || isTuple(name) ? name : printable(name);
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

/** How the name starts of the one point that stands for all which a text leaves unnamed. */
export const STAND_IN = "rest of ";

const SPACE_AT_A_SIGN = / (?![\p{L}\d])|(?<![\p{L}\d]) /gu;

/** The place of a point, by its name or by another spelling of it; or −1. */
export function placeAmong(points: readonly string[], name: string): number {
  const exact = points.indexOf(name.normalize());
  if (exact >= 0) return exact;
  function alikeBy(key: (text: string) => string): string[] {
    const wanted = key(name);
    return points.filter((point) => key(point) === wanted);
  }
  const meant = alikeBy(meaningOf);
  // A thread gets a condition with spaces between all its signs.
  const alike = meant.length > 0 ? meant : alikeBy((text) => text.replace(SPACE_AT_A_SIGN, ""));
  return alike.length === 1 ? points.indexOf(alike[0]) : -1;
}
