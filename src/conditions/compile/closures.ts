// The code of cl, int and ker in one space, and of the tables that they read.

import type { Closure } from "../operations.js";
import { MAX_TABULATED } from "../plan/ranges.js";
import { type Code, i32, type WasmFunction } from "./encoder.js";
import { MASKS_BYTES } from "./memory.js";
import type { Module } from "./module.js";

/** A larger space has a table of 32-bit masks for each so many of its points. */
const CHUNK_POINTS = 10;
/** Tables are filled and cleared at about so many bytes to a tick. */
export const BYTES_PER_TICK = { vectors: 8, scalars: 1 };

/** The offset of an entry, in a table whose entries have so many bytes. */
export const offsetOf = (index: Code, bytes: number) =>
  bytes === 1 ? index : i32.shl(index, i32.const(Math.log2(bytes)));

export class Closures {
  readonly points: number;
  readonly whole: Code;
  /** For each point, the mask of its closure, which the host writes, and after those of its least open set. */
  readonly masks: Readonly<Record<"cl" | "ker", number>>;
  readonly #module: Module;
  readonly #addresses = new Map<string, number>();
  /** What fills the tables that are in use. */
  readonly #filling: Code[] = [];
  #ticks = 0;

  constructor(module: Module, points: number) {
    this.#module = module;
    this.points = points;
    this.whole = i32.const(2 ** points - 1);
    const start = module.layout.reserved(2 * MASKS_BYTES);
    this.masks = { cl: start, ker: start + MASKS_BYTES };
  }

  ofPoint(which: "cl" | "ker", point: Code): Code {
    return i32.load(this.masks[which], offsetOf(i32.ctz(point), 4));
  }

  ofSet(which: Closure, set: Code, own: WasmFunction): Code {
    const { points, whole } = this;
    if (points <= MAX_TABULATED) return i32.load16_u(this.#table(which), offsetOf(set, 2));
    if (which === "int") return i32.xor(this.ofSet("cl", i32.xor(set, whole), own), whole);
    const given = own.local("i32");
    let union = [given.set(set), i32.const(0)] as Code;
    for (let first = 0; first < points; first += CHUNK_POINTS) {
      const chunk = i32.and(
        i32.shr_u(given.get, i32.const(first)),
        i32.const(2 ** CHUNK_POINTS - 1),
      );
      union = i32.or(union, i32.load(this.#chunk(which, first), offsetOf(chunk, 4)));
    }
    return union;
  }

  /** What starts on a space. It is written after all else. */
  entering(): Code {
    const { masks, points } = this;
    return [
      this.#module.imported("transpose", masks.cl, masks.ker, points),
      this.#filling,
      this.#module.charge(Math.ceil(this.#ticks)),
    ];
  }

  #table(which: Closure): number {
    const { points, masks } = this;
    return this.#filled(which, 2 << points, BYTES_PER_TICK.vectors, (table) =>
      which === "int"
        ? this.#module.imported("interiors", table, masks.cl, points)
        : this.#module.imported("unions", table, masks[which], points),
    );
  }

  #chunk(which: "cl" | "ker", first: number): number {
    const { points, masks } = this;
    const count = Math.min(CHUNK_POINTS, points - first);
    return this.#filled(`${which} ${first}`, 4 << count, BYTES_PER_TICK.scalars, (table) =>
      this.#module.imported("wide_unions", table, masks[which] + 4 * first, count),
    );
  }

  #filled(key: string, bytes: number, rate: number, fill: (table: number) => Code): number {
    let table = this.#addresses.get(key);
    if (table === undefined) {
      table = this.#module.layout.reserved(bytes);
      this.#addresses.set(key, table);
      this.#filling.push(fill(table));
      this.#ticks += bytes / rate;
    }
    return table;
  }
}
