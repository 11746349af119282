// The code of images and preimages. A map is the address of its images, which start a record of assembly/tables/maps.ts.

import { span } from "../../base/integers.js";
import { offsetOf } from "./closures.js";
import { type Code, i32, select, type WasmFunction } from "./encoder.js";
import { MASKS_BYTES } from "./memory.js";
import { ZERO } from "./module.js";

export const RECORD_BYTES = 3 * MASKS_BYTES;
/** What `next_map` returns. It pauses in a long search, so that the work can be charged to the budget. */
export const MAP_STATES = { done: 0, found: 1, paused: 2 };
export const PAUSE_TICKS = 2000;

export const valueCode = (map: Code, point: Code) =>
  i32.load(0, i32.add(map, offsetOf(i32.ctz(point), 4)));

/** A union with a term for each point of the domain. A map is a variable, so its code may be repeated. */
function unionCode(
  own: WasmFunction,
  set: Code,
  points: number,
  term: (x: number, set: Code) => Code,
): Code {
  const given = own.local("i32");
  return [given.set(set), ZERO, span(0, points - 1).map((x) => i32.or([], term(x, given.get)))];
}

export function imageCode(own: WasmFunction, map: Code, set: Code, points: number): Code {
  return unionCode(own, set, points, (x, given) =>
    select(i32.load(4 * x, map), ZERO, i32.and(given, i32.const(1 << x))),
  );
}

export function preimageCode(own: WasmFunction, map: Code, set: Code, points: number): Code {
  return unionCode(own, set, points, (x, given) =>
    i32.shl(i32.ne(i32.and(i32.load(4 * x, map), given), ZERO), i32.const(x)),
  );
}
