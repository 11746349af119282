// Every operation of the language, once: its sorts, what it reads, its cost, its meaning and its wasm.
//
// A test is 0 or 1, a set is a bit mask, and a point is the set of itself. A variable that is a family is a
// table with a bit for each set. An operation on two values takes any number of them, from the left.

import { bitCount } from "../base/bits.js";
import { refusal } from "../base/check.js";
import { MAX_POINTS } from "../spaces/limits.js";
import { betti } from "../spaces/properties/homology.js";
import { type Code, i32, i64, select } from "./compile/encoder.js";
import type { Frame } from "./frame.js";

export type Sort = "test" | "number" | "set" | "point" | "family" | "map" | "space";

/** A bigint is the table of a family, or a number that is too large for arithmetic. */
export type Value = number | bigint | Images;

/** A map: for each point the set of its image, or 0 outside the domain. */
export type Images = readonly number[];

/** The unit of cost is a tick, about one machine instruction. A step of a budget is so many. */
export const TICKS_PER_STEP = 16;

export type Closure = "cl" | "int" | "ker";

/** What the wasm of an operation may use. It is of the space of the result, as the frame of `plain` is. */
export interface Site {
  readonly whole: Code;
  closure(which: Closure, set: Code): Code;
  /** A map is the address of its `Images`. */
  image(map: Code, set: Code): Code;
  preimage(map: Code, set: Code): Code;
  /** The code of a number, and then code that gives it again. */
  twice(number: Code): [first: Code, again: Code];
}

/**
 * What a value depends on, besides its operands: on nothing, on the order of the classes of indistinguishable
 * points, or also on how many points each class has.
 */
type Reads = "nothing" | "classes" | "points";

export interface Operation {
  /** The sorts of its operands. The last stands for all further ones, and a point passes for a set. */
  readonly takes: readonly Sort[];
  readonly gives: Sort;
  readonly reads: Reads;
  readonly ticks: number;
  /** In the language, with `$1` and `$2` for the operands. */
  readonly written: string;
  /** For a number: the most that it can be in size, given that of its operands. */
  bound?(a: number, b: number): number;
  /** The value of an operand that settles the whole, so that the later ones are not worked out. */
  readonly decisive?: number;
  plain(a: Value, b: Value, space: Frame): Value | boolean;
  /** Where this is "host", or a number may be past 2^53, compiled code asks for the plain meaning. */
  readonly wasm: "host" | ((a: Code, b: Code, site: Site) => Code);
}

export function exact(value: Value): number {
  const number = Number(value);
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  throw refusal("a number in this expression is past 2^53, so its arithmetic would not be exact");
}

/** A Betti number counts generators, and no more of those can be stored. */
const BETTI_BOUND = 2 ** 26;
/** Above any number of a space that compiled code takes, but for those that may be bigints. */
export const PROPERTY_BOUND = 2 ** 20;

const shaped = (gives: Sort, ...takes: Sort[]) =>
  ({ takes, gives, reads: "nothing", ticks: 1 }) as const;

const closure = (which: Closure): Operation => ({
  ...shaped("set", "set"),
  reads: "classes",
  ticks: 2,
  written: `${which}($1)`,
  plain: (a: number, _, space) => space[which](a),
  wasm: (a, _, site) => site.closure(which, a),
});

const extreme = (name: "max" | "min"): Operation => ({
  ...shaped("number", "number"),
  ticks: 2,
  written: `${name}($1, $2)`,
  bound: Math.max,
  plain: (a, b) => Math[name](exact(a), exact(b)),
  wasm(a, b, site) {
    const [[first, left], [second, right]] = [site.twice(a), site.twice(b)];
    return select(first, second, name === "min" ? i64.lt_s(left, right) : i64.lt_s(right, left));
  },
});

const TABLE = {
  not: {
    ...shaped("test", "test"),
    written: "not $1",
    plain: (a) => !a,
    wasm: (a) => i32.eqz(a),
  },
  and: {
    ...shaped("test", "test"),
    written: "$1 and $2",
    decisive: 0,
    plain: (a, b) => a && b,
    wasm: (a, b) => i32.and(a, b),
  },
  or: {
    ...shaped("test", "test"),
    written: "$1 or $2",
    decisive: 1,
    plain: (a, b) => a || b,
    wasm: (a, b) => i32.or(a, b),
  },
  iff: {
    ...shaped("test", "test"),
    written: "$1 iff $2",
    plain: (a, b) => a === b,
    wasm: (a, b) => i32.eq(a, b),
  },

  equal: {
    ...shaped("test", "number"),
    written: "$1 = $2",
    plain: (a, b) => a === b,
    wasm: (a, b) => i64.eq(a, b),
  },
  less: {
    ...shaped("test", "number"),
    written: "$1 < $2",
    plain: (a, b) => a < b,
    wasm: (a, b) => i64.lt_s(a, b),
  },
  add: {
    ...shaped("number", "number"),
    written: "$1 + $2",
    bound: (a, b) => a + b,
    plain: (a, b) => exact(exact(a) + exact(b)),
    wasm: (a, b) => i64.add(a, b),
  },
  negate: {
    ...shaped("number", "number"),
    written: "-$1",
    bound: (a) => a,
    plain: (a) => 0 - exact(a),
    wasm: (a) => i64.sub(i64.const(0), a),
  },
  multiply: {
    ...shaped("number", "number"),
    written: "$1 * $2",
    bound: (a, b) => Math.max(a, b, a * b || 0),
    // Adding 0 turns −0 into 0.
    plain: (a, b) => exact(exact(a) * exact(b)) + 0,
    wasm: (a, b) => i64.mul(a, b),
  },
  larger: extreme("max"),
  smaller: extreme("min"),
  betti: {
    ...shaped("number", "number"),
    reads: "classes",
    // The homology itself is worked out once for a space.
    ticks: 10 * TICKS_PER_STEP,
    written: "betti($1)",
    bound: () => BETTI_BOUND,
    plain: (k, _, space) => space.value(betti(Math.min(Math.max(exact(k), -1), MAX_POINTS))),
    wasm: "host",
  },

  whole: {
    ...shaped("set"),
    reads: "classes",
    ticks: 0,
    written: "X",
    plain: (_a, _b, space) => space.whole,
    wasm: (_a, _b, site) => site.whole,
  },
  union: {
    ...shaped("set", "set"),
    written: "$1 | $2",
    plain: (a: number, b: number) => a | b,
    wasm: (a, b) => i32.or(a, b),
  },
  meet: {
    ...shaped("set", "set"),
    written: "$1 & $2",
    plain: (a: number, b: number) => a & b,
    wasm: (a, b) => i32.and(a, b),
  },
  minus: {
    ...shaped("set", "set"),
    written: "$1 - $2",
    plain: (a: number, b: number) => a & ~b,
    wasm: (a, b) => i32.and(a, i32.xor(b, i32.const(-1))),
  },
  cl: closure("cl"),
  int: closure("int"),
  ker: closure("ker"),
  /** All points or none. */
  provided: {
    ...shaped("set", "test"),
    reads: "classes",
    written: "{point p: $1}",
    plain: (a, _, space) => (a ? space.whole : 0),
    wasm: (a, _, site) => select(site.whole, i32.const(0), a),
  },
  same: {
    ...shaped("test", "set"),
    written: "$1 = $2",
    plain: (a, b) => a === b,
    wasm: (a, b) => i32.eq(a, b),
  },
  subset: {
    ...shaped("test", "set"),
    ticks: 2,
    written: "$1 <= $2",
    plain: (a: number, b: number) => (a & ~b) === 0,
    wasm: (a, b) => i32.eqz(i32.and(a, i32.xor(b, i32.const(-1)))),
  },
  size: {
    ...shaped("number", "set"),
    reads: "points",
    written: "$1.points",
    bound: () => 32,
    plain: (a: number) => bitCount(a),
    wasm: (a) => i64.extend_i32_u(i32.popcnt(a)),
  },
  member: {
    ...shaped("test", "set", "family"),
    reads: "points",
    ticks: 2,
    written: "$1 in $2",
    plain: (set: number, table: bigint) => ((table >> BigInt(set)) & 1n) === 1n,
    wasm: (set, table) =>
      i32.and(i32.wrap_i64(i64.shr_u(table, i64.extend_i32_u(set))), i32.const(1)),
  },

  image: {
    ...shaped("set", "map", "set"),
    reads: "points",
    ticks: 16,
    written: "$1($2)",
    plain: (map: Images, set: number) =>
      map.reduce((image, y, x) => ((set >> x) & 1 ? image | y : image), 0),
    wasm: (map, set, site) => site.image(map, set),
  },
  preimage: {
    ...shaped("set", "map", "set"),
    reads: "points",
    ticks: 16,
    written: "preimage($1, $2)",
    plain: (map: Images, set: number) =>
      map.reduce((found, y, x) => (y & set ? found | (1 << x) : found), 0),
    wasm: (map, set, site) => site.preimage(map, set),
  },
  /** The point of an image that is known to have one. */
  only: { ...shaped("point", "set"), ticks: 0, written: "$1", plain: (a) => a, wasm: (a) => a },
  /** The same for a map on a subspace. */
  defined: {
    ...shaped("point", "set"),
    written: "$1",
    plain(a) {
      if (a === 0) throw refusal("a map is applied to a point outside its domain");
      return a;
    },
    wasm: "host",
  },
  /** That a map goes from one set into another. Every loop over maps has this test, and takes only such maps. */
  sends: {
    ...shaped("test", "map", "set"),
    written: "$1: $2 -> $3",
    plain: () => true,
    wasm: (a, b) => i32.eqz(i32.and(i32.and(a, b), i32.const(0))),
  },

  /** Some truth values as the bits of one table, the first highest. Only a comparison of notions has it. */
  row: {
    ...shaped("family", "family", "test"),
    ticks: 2,
    written: "$1, $2",
    plain: (bits: bigint, test: number) => (BigInt(bits) << 1n) | BigInt(test),
    wasm: (bits, test) => i64.or(i64.shl(bits, i64.const(1)), i64.extend_i32_u(test)),
  },
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof TABLE;
export const OPERATIONS: Readonly<Record<OperationName, Operation>> = TABLE;

/**
 * What a loop makes of the values that pass its test: whether `some` makes a second test true, the `sum` or
 * the `max` of a number, or the `union` or the `meet` of a set. A `list` hands each to the space's listener.
 */
export const FOLDS = {
  some: { gives: "test", join: "or" },
  sum: { gives: "number", join: "add" },
  max: { gives: "number", join: "larger" },
  union: { gives: "set", join: "union" },
  meet: { gives: "set", join: "meet" },
  list: { gives: "family", join: undefined },
} as const satisfies Record<string, { gives: Sort; join: OperationName | undefined }>;

export type Fold = keyof typeof FOLDS;
