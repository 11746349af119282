// A compiled plan, ready to run: the host's side of the module.

import type { Budget } from "../../spaces/budget.js";
import { type Frame, MAX_MASKED } from "../frame.js";
import type { Interpreter } from "../interpret.js";
import { TICKS_PER_STEP, type Value } from "../operations.js";
import { planFor } from "../plan/index.js";
import type { Node } from "../tree.js";
import { type Layout, tablesKernel } from "./memory.js";
import type { HOST_FUNCTIONS } from "./module.js";
import { moduleFor } from "./routines.js";

export interface Host {
  readonly frame: Frame;
  readonly budget: Budget;
  readonly interpreter: Interpreter;
}

type Exported = (...given: Value[]) => number;

/** A bigint crosses the module as this plus twice its place in a list, which a double still holds exactly. */
const FIRST_HANDLE = 2 ** 53;

/** For each region, the machine whose tables are in it. */
const owners: Machine[] = [];

export class Machine {
  readonly #host: Host;
  readonly #region: number;
  readonly #layout: Layout;
  readonly #closures: Int32Array;
  readonly #spent: Int32Array;
  readonly #enter: Exported;
  readonly #roots: readonly Exported[];
  #bigints: bigint[] = [];
  #entry = 0;

  /** For checked roots, on spaces of so many points. Throws a CompileError where the engine will not have it. */
  constructor(roots: readonly Node[], points: number, region: number, host: Host) {
    const written = moduleFor(planFor(roots, points), roots, points, region);
    const { layout, hosted } = written.module;
    const kernel = tablesKernel();
    this.#host = host;
    this.#region = region;
    this.#layout = layout;
    this.#closures = new Int32Array(kernel.memory.buffer, layout.masks.cl, MAX_MASKED);
    this.#spent = new Int32Array(kernel.memory.buffer, layout.spent, 2);
    const own: Record<keyof typeof HOST_FUNCTIONS, (...given: number[]) => unknown> = {
      applied: (i, a, b) =>
        this.#handle(host.interpreter.applied(hosted[i], this.#value(a), this.#value(b))),
      listed: (set) => host.frame.listener?.(set),
      listedRow: (row) => host.frame.listener?.(BigInt.asUintN(64, BigInt(row))),
      spend: (ticks) => this.#spend(ticks),
    };
    const compiled = new WebAssembly.Module(written.module.bytes());
    const { exports } = new WebAssembly.Instance(compiled, { env: { ...kernel, ...own } });
    this.#enter = exports[written.enter] as Exported;
    this.#roots = written.roots.map((index) => exports[index] as Exported);
  }

  /** The value of a root in the frame's present space, given those of its free variables. */
  value(root: number, given: readonly Value[]): Value {
    if (owners[this.#region] !== this) this.#moveIn();
    const { frame } = this.#host;
    if (this.#entry !== frame.entry) {
      frame.subject.closures(this.#closures);
      if (this.#bigints.length > 0) this.#bigints = [];
      this.#spent[0] = this.#spent[1] = 0;
      this.#enter();
      this.#entry = frame.entry;
    }
    const value = given.length === 0 ? this.#roots[root]() : this.#roots[root](...given);
    this.#spend(this.#spent[0]);
    return this.#value(value);
  }

  #moveIn(): void {
    owners[this.#region] = this;
    this.#entry = 0;
    for (const [address, words] of this.#layout.constants)
      new BigUint64Array(this.#closures.buffer, address).set(words);
  }

  #spend(ticks: number): void {
    this.#spent[0] = this.#spent[1] = 0;
    this.#host.budget.spend(Math.ceil(ticks / TICKS_PER_STEP));
  }

  #handle(value: Value): number {
    return typeof value === "number" ? value : FIRST_HANDLE + 2 * (this.#bigints.push(value) - 1);
  }

  #value(handle: number): Value {
    return handle < FIRST_HANDLE ? handle : this.#bigints[(handle - FIRST_HANDLE) / 2];
  }
}
