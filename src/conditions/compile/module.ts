// A module while it is being written: its functions, its imports and its count of work.

import type { Sort } from "../operations.js";
import type { Node } from "../tree.js";
import {
  type Code,
  call,
  encodeModule,
  f64,
  i32,
  i64,
  type Signature,
  type Type,
  WasmFunction,
  when,
} from "./encoder.js";
import { Layout, TABLE_FUNCTIONS } from "./memory.js";

export const TYPES: Readonly<Record<Sort, "i32" | "i64">> = {
  test: "i32",
  set: "i32",
  point: "i32",
  number: "i64",
  family: "i64",
  map: "i32",
  space: "i32",
};

/** machine.ts has these. Values cross as f64, which holds them exactly and makes no bigint. */
export const HOST_FUNCTIONS = {
  applied: { takes: ["i32", "f64", "f64"], gives: "f64" },
  pushed: { takes: ["i32"], gives: "none" },
  pushedTable: { takes: ["i64"], gives: "none" },
  elsewhere: { takes: ["i32"], gives: "f64" },
  subspace: { takes: ["i32", "i32"], gives: "f64" },
  listed: { takes: ["i32"], gives: "none" },
  listedRow: { takes: ["i64"], gives: "none" },
  spend: { takes: ["f64"], gives: "none" },
} satisfies Record<string, Signature>;

type Import = keyof typeof HOST_FUNCTIONS | keyof typeof TABLE_FUNCTIONS | "next_map";

export const toHost = (sort: Sort, value: Code) =>
  TYPES[sort] === "i32" ? f64.convert_i32_s(value) : f64.convert_i64_s(value);

/** The work is charged to the budget after this many ticks, about a millisecond. */
const REPORTED_TICKS = 1 << 22;
export const ZERO = i32.const(0);

export class Module {
  readonly layout: Layout;
  /** The nodes that it leaves to the host, by their numbers. */
  readonly hosted: Node[] = [];
  readonly #functions: WasmFunction[] = [];
  readonly #imports: Readonly<Record<string, Signature>>;

  constructor(region: number) {
    this.layout = new Layout(region);
    const ofTables = Object.entries(TABLE_FUNCTIONS).map(([name, count]) => [
      name,
      { takes: Array(count).fill("i32"), gives: "none" },
    ]);
    this.#imports = {
      ...HOST_FUNCTIONS,
      ...Object.fromEntries(ofTables),
      next_map: { takes: ["i32"], gives: "i32" },
    };
  }

  /** Adds a function, and gives its number. */
  define(takes: readonly Type[], gives: Type, write: (own: WasmFunction) => Code): number {
    const own = new WasmFunction({ takes, gives });
    own.code = write(own);
    return Object.keys(this.#imports).length + this.#functions.push(own) - 1;
  }

  /** A number among the operands is a constant. */
  imported(name: Import, ...operands: Code[]): Code {
    const codes = operands.map((one) => (typeof one === "number" ? i32.const(one) : one));
    return call(Object.keys(this.#imports).indexOf(name), ...codes);
  }

  /** One step of a node, by the interpreter. The operands and the result are the host's values. */
  applied(node: Node, a = toHost("set", ZERO), b = toHost("set", ZERO)): Code {
    return this.imported("applied", this.numberOf(node), a, b);
  }

  numberOf(hosted: Node): number {
    if (this.hosted.at(-1) !== hosted) this.hosted.push(hosted);
    return this.hosted.length - 1;
  }

  /** Counts work of so many ticks, so many times, and some more. */
  charge(ticks: number, times: Code = i32.const(1), more = 0): Code {
    const { spent } = this.layout;
    const sum = i64.load(spent, ZERO);
    const work = i64.add(i64.mul(i64.extend_i32_u(times), i64.const(ticks)), i64.const(more));
    return [
      i64.store(spent, ZERO, i64.add(sum, work)),
      when(i64.lt_s(i64.const(REPORTED_TICKS), sum), this.imported("spend", toHost("number", sum))),
    ];
  }

  bytes(): Uint8Array<ArrayBuffer> {
    return encodeModule(this.#imports, this.#functions);
  }
}
