// Tests of a set variable, for all its values at once: the host of assembly/sweep/subsets.ts.
// A part is worked out again only when a variable around the loop has changed, or the space.

import { generatorModule } from "../generator/kernel.js";
import type { Cell, Frame } from "./frame.js";
import type { Node, Variable } from "./tree.js";

interface Exports {
  readonly memory: WebAssembly.Memory;
  subsets_arena_ptr(): number;
  subsets_variable(n: number): number;
  subsets_fill(n: number, to: number, planes: number, bits: number): void;
  subsets_combine(n: number, to: number, planes: number, table: number, a: number, b: number): void;
  subsets_gather(
    n: number,
    to: number,
    planes: number,
    relation: number,
    from: number,
    meets: boolean,
  ): void;
}

/** With fewer points, a plain loop is as quick. */
export const SLICED_POINTS = { least: 5, most: 13 };
/** The planes of one set, on the most points. The kernel's arena holds so many, besides its own. */
const REGISTER_BYTES = SLICED_POINTS.most << (SLICED_POINTS.most - 3);
const REGISTERS = 300;

/** Bit 2a + b is the result for a and b. */
const TABLES = {
  and: 0b1000,
  meet: 0b1000,
  or: 0b1110,
  union: 0b1110,
  minus: 0b0100,
  not: 0b0011,
  equal: 0b1001,
  subset: 0b1011,
};

/** Brings some planes up to date for a space of n points, and gives their address. */
export type Planes = (n: number) => number;

export function isSliceable(node: Node, variable: Variable): boolean {
  if (node.sort === "number") return false;
  if (node.op === "variable" || !node.free.includes(variable)) return true;
  const isKnown = node.op in TABLES || node.op === "cl" || node.op === "int" || node.op === "ker";
  return isKnown && node.parts.every((part) => isSliceable(part, variable));
}

/** All conditions of a thread share the kernel's memory, as no evaluation is ever paused. */
export class Arena {
  readonly wasm = generatorModule<Exports>();
  #words = new Int32Array(0);
  #used = 0;

  /** A view is emptied when the memory grows. */
  get words(): Int32Array {
    if (this.#words.length === 0) this.#words = new Int32Array(this.wasm.memory.buffer);
    return this.#words;
  }

  /** A node takes at most two registers, and a space one. */
  hasRoomFor({ size }: Node): boolean {
    return this.#used + 2 * size + 1 <= REGISTERS;
  }

  register(): number {
    return this.wasm.subsets_arena_ptr() + REGISTER_BYTES * this.#used++;
  }
}

/** What slices need of the plain evaluation. */
export interface Scalars {
  readonly frame: Frame;
  run(node: Node, within: Variable): () => number;
  cellOf(variable: Variable | undefined): Cell;
}

/** In words: a space's down-sets, its up-sets, and the set of all its points. */
const RELATIONS = { down: 0, up: 16, whole: 32 };

function whenChanged(cell: Cell, address: number, work: (n: number) => void): Planes {
  let stamp = -1;
  return (n) => {
    if (stamp !== cell.stamp) work(n);
    stamp = cell.stamp;
    return address;
  };
}

export class Slices {
  readonly arena: Arena;
  readonly #scalars: Scalars;
  readonly #known = new Map<string, Planes>();
  #relations: Planes | undefined;

  constructor(arena: Arena, scalars: Scalars) {
    this.arena = arena;
    this.#scalars = scalars;
  }

  planes(node: Node, variable: Variable): Planes {
    const key = `${node.id} ${variable.id}`;
    const planes = this.#known.get(key) ?? this.#compile(node, variable);
    this.#known.set(key, planes);
    return planes;
  }

  #compile(node: Node, variable: Variable): Planes {
    const { wasm } = this.arena;
    if (node.op === "variable" && node.variable === variable) return wasm.subsets_variable;
    const to = this.arena.register();
    const cell = this.#scalars.cellOf(node.free.findLast((other) => other !== variable));
    const isTest = node.sort === "test";
    if (!node.free.includes(variable)) {
      const run = this.#scalars.run(node, variable);
      return whenChanged(cell, to, (n) => wasm.subsets_fill(n, to, isTest ? 1 : n, run()));
    }
    const [first, ...others] = node.parts.map((part) => this.planes(part, variable));
    const relations = this.#relationsOf();
    if (!(node.op in TABLES)) {
      const offset = 4 * (node.op === "ker" ? RELATIONS.up : RELATIONS.down);
      const meets = node.op === "int";
      return whenChanged(cell, to, (n) =>
        wasm.subsets_gather(n, to, n, relations(n) + offset, first(n), meets),
      );
    }
    const table = TABLES[node.op as keyof typeof TABLES];
    if (isTest && node.parts[0].sort !== "test") {
      // Sets compare point by point.
      const each = this.arena.register();
      return whenChanged(cell, to, (n) => {
        wasm.subsets_combine(n, each, n, table, first(n), others[0](n));
        wasm.subsets_gather(n, to, 1, relations(n) + 4 * RELATIONS.whole, each, true);
      });
    }
    const seconds = others.length > 0 ? others : [first];
    return whenChanged(cell, to, (n) => {
      for (let i = 0; i < seconds.length; i++)
        wasm.subsets_combine(n, to, isTest ? 1 : n, table, i === 0 ? first(n) : to, seconds[i](n));
    });
  }

  #relationsOf(): Planes {
    if (this.#relations) return this.#relations;
    const { frame } = this.#scalars;
    const address = this.arena.register();
    this.#relations = whenChanged(frame.cell, address, (n) => {
      const { words } = this.arena;
      const { up, down } = frame.unions;
      for (let x = 0; x < n; x++) {
        words[(address >> 2) + RELATIONS.down + x] = down.masks[x];
        words[(address >> 2) + RELATIONS.up + x] = up.masks[x];
      }
      words[(address >> 2) + RELATIONS.whole] = frame.whole;
    });
    return this.#relations;
  }
}
