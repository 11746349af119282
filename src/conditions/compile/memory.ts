// The memory that a thread's compiled conditions share with assembly/tables/, and a module's places in it.

import { SCALAR_WASM, SIMD_WASM } from "../../generated/tables-wasm.js";
import { instantiate } from "../../run/wasm.js";

/** The functions of assembly/tables/ that a module imports, with their numbers of arguments. */
export const TABLE_FUNCTIONS = {
  clear: 2,
  transpose: 3,
  unions: 3,
  interiors: 3,
  wide_unions: 3,
  meet_above: 2,
  join_below: 2,
  start_maps: 5,
};

type Kernel = Record<keyof typeof TABLE_FUNCTIONS, (...given: number[]) => void> & {
  readonly memory: WebAssembly.Memory;
  tables_start(): number;
  next_map(record: number): number;
};

/** A space has one region, its subspaces the next, and so on. Only the pages that are touched take room. */
export const REGIONS = 4;
const REGION_BYTES = 16 << 20;
const PAGE_BYTES = 1 << 16;
/** A mask for each point. */
export const MASKS_BYTES = 32 * 4;
/** The bytes of a SIMD vector. */
const ALIGNMENT = 16;

let kernel: Kernel | undefined;

/** Its memory grows once, so views of it stay good. */
export function tablesKernel(): Kernel {
  if (!kernel) {
    const loaded = instantiate<Kernel>(SIMD_WASM, SCALAR_WASM);
    loaded.memory.grow(1 + (REGIONS * REGION_BYTES) / PAGE_BYTES);
    kernel = loaded;
  }
  return kernel;
}

/** What is cleared for each space grows from the bottom of a region, and the rest from its top. */
export class Layout {
  /** The ticks that the budget has not yet been told of, in 64 bits. */
  readonly spent: number;
  readonly clearedFrom: number;
  clearedTo: number;
  /** What must be there before the module runs, by address. */
  readonly constants = new Map<number, BigUint64Array>();
  #top: number;

  constructor(region: number) {
    const start = tablesKernel().tables_start() + region * REGION_BYTES;
    this.spent = start;
    this.clearedFrom = this.clearedTo = this.spent + ALIGNMENT;
    this.#top = start + REGION_BYTES;
  }

  /** Whether there is room for what a module could do without. */
  canSpare(bytes: number): boolean {
    return this.#top - this.clearedTo - bytes > REGION_BYTES / 2;
  }

  /** The address of so many bytes, which are zero when a space is entered. */
  cleared(bytes: number): number {
    const address = this.clearedTo;
    this.clearedTo += this.#taken(bytes);
    return address;
  }

  reserved(bytes: number): number {
    this.#top -= this.#taken(bytes);
    return this.#top;
  }

  constant(words: BigUint64Array): number {
    for (const [address, known] of this.constants) if (known === words) return address;
    this.constants.set(this.reserved(words.byteLength), words);
    return this.#top;
  }

  #taken(bytes: number): number {
    const aligned = ALIGNMENT * Math.ceil(bytes / ALIGNMENT);
    if (aligned > this.#top - this.clearedTo)
      throw new WebAssembly.CompileError("its tables do not fit");
    return aligned;
  }
}
