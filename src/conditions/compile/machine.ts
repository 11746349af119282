// A compiled plan, ready to run: the host's side of the module.

import type { Budget } from "../../spaces/budget.js";
import type { Sizes } from "../carriers.js";
import type { Frame } from "../frame.js";
import type { Interpreter, Surroundings } from "../interpret.js";
import { TICKS_PER_STEP, type Value } from "../operations.js";
import { planFor } from "../plan/index.js";
import { type Carrier, type Elsewhere, type Node, sortIn } from "../tree.js";
import { type Layout, MASKS_BYTES, tablesKernel } from "./memory.js";
import type { HOST_FUNCTIONS } from "./module.js";
import { moduleFor } from "./routines.js";

export interface Host extends Pick<Surroundings, "frameOf" | "elsewhere"> {
  readonly frame: Frame;
  readonly budget: Budget;
  readonly interpreter: Interpreter;
}

type Exported = (...given: Value[]) => number;

/** A bigint crosses the module as this plus twice its place in a list, which a double still holds exactly. */
const FIRST_HANDLE = 2 ** 53;

/** For each region, the machine whose tables are in it. */
const owners: Machine[] = [];

const unsigned = (table: Value) => BigInt.asUintN(64, table as bigint);

export class Machine {
  readonly #host: Host;
  readonly #region: number;
  readonly #layout: Layout;
  /** All the memory. */
  readonly #words: Int32Array;
  /** Where the module wants the closures of each carrier's points. */
  readonly #closures: readonly (readonly [Carrier, Int32Array])[];
  readonly #enter: Exported;
  readonly #roots: readonly Exported[];
  #bigints: bigint[] = [];
  #entry = 0;

  /** For checked roots. Throws a CompileError where the engine will not have it. */
  constructor(roots: readonly Node[], sizes: Sizes, region: number, host: Host) {
    const written = moduleFor(planFor(roots, sizes), roots, sizes, region);
    const { layout, hosted } = written.module;
    const kernel = tablesKernel();
    this.#host = host;
    this.#region = region;
    this.#layout = layout;
    this.#words = new Int32Array(kernel.memory.buffer);
    this.#closures = [...written.closures].map(([carrier, { masks }]) => [
      carrier,
      this.#masksAt(masks.cl),
    ]);
    const compiled = new WebAssembly.Module(written.module.bytes());
    const env = { ...kernel, ...this.#imports(hosted, sizes) };
    const { exports } = new WebAssembly.Instance(compiled, { env });
    this.#enter = exports[written.enter] as Exported;
    this.#roots = written.roots.map((index, i) =>
      this.#takingMaps(exports[index] as Exported, roots[i]),
    );
  }

  /** The value of a root in the frame's present space, given those of its free variables. */
  value(root: number, given: readonly Value[]): Value {
    if (owners[this.#region] !== this) this.#moveIn();
    const { frame, frameOf } = this.#host;
    if (this.#entry !== frame.entry) {
      for (const [carrier, masks] of this.#closures) frameOf(carrier).subject.closures(masks);
      if (this.#bigints.length > 0) this.#bigints = [];
      this.#spend(0);
      this.#enter();
      this.#entry = frame.entry;
    }
    const value = given.length === 0 ? this.#roots[root]() : this.#roots[root](...given);
    this.#spend(this.#words[this.#layout.spent >> 2]);
    return this.#value(value);
  }

  #imports(
    hosted: readonly Node[],
    sizes: Sizes,
  ): Record<keyof typeof HOST_FUNCTIONS, (...given: number[]) => unknown> {
    const { frame, interpreter, elsewhere } = this.#host;
    const stack: Value[] = [];
    const operand = (part: Node, value: Value) =>
      part.sort === "map"
        ? [...this.#masksAt(value as number).subarray(0, sizes(part.carrier))]
        : value;
    return {
      applied: (i, a, b) =>
        this.#handle(interpreter.applied(hosted[i], this.#value(a), this.#value(b))),
      subspace: (i, set) => this.#handle(elsewhere(hosted[i] as Elsewhere, [set])),
      pushed: (value) => stack.push(value),
      pushedTable: (table) => stack.push(unsigned(table)),
      elsewhere: (i) => {
        const { parts } = hosted[i];
        const given = stack
          .splice(stack.length - parts.length)
          .map((value, k) => operand(parts[k], value));
        return this.#handle(elsewhere(hosted[i] as Elsewhere, given));
      },
      listed: (set) => frame.listener?.(set),
      listedRow: (row) => frame.listener?.(unsigned(row)),
      spend: (ticks) => this.#spend(ticks),
    };
  }

  /** A map that is an argument is first written to a place of its own. */
  #takingMaps(run: Exported, { free }: Node): Exported {
    const places = free.map(({ domain }) =>
      sortIn(domain) === "map" ? this.#layout.reserved(MASKS_BYTES) : 0,
    );
    if (!places.some(Boolean)) return run;
    return (...given) => {
      for (const [i, map] of given.entries())
        if (typeof map === "object") this.#words.set(map, places[i] >> 2);
      return run(...given.map((value, i) => places[i] || value));
    };
  }

  #masksAt(address: number): Int32Array {
    return this.#words.subarray(address >> 2, (address + MASKS_BYTES) >> 2);
  }

  #moveIn(): void {
    owners[this.#region] = this;
    this.#entry = 0;
    for (const [address, words] of this.#layout.constants)
      new BigUint64Array(this.#words.buffer, address).set(words);
  }

  #spend(ticks: number): void {
    const at = this.#layout.spent >> 2;
    this.#words[at] = this.#words[at + 1] = 0;
    this.#host.budget.spend(Math.ceil(ticks / TICKS_PER_STEP));
  }

  #handle(value: Value): number {
    return typeof value === "bigint"
      ? FIRST_HANDLE + 2 * (this.#bigints.push(value) - 1)
      : (value as number);
  }

  #value(handle: number): Value {
    return handle < FIRST_HANDLE ? handle : this.#bigints[(handle - FIRST_HANDLE) / 2];
  }
}
