// The host's side of the counting module's second level (docs/embedding.md).

import { SCALAR_WASM, SIMD_WASM } from "../generated/wasm.js";
import { decode, instantiate } from "./wasm.js";

export const KERNEL_POINTS = 25;
export const KERNEL_BITS = 256;

const WORDS = KERNEL_BITS / 64;
const STATUS_NAMES = ["OK", "BAD_ARGUMENT", "BAD_PREFIX", "TOO_WIDE", "NO_WEIGHTS"];

export type Walk = "zdim_backtrack" | "zdim_iterate";

interface Exports extends Record<Walk, (n: number, depth: number) => number> {
  readonly memory: WebAssembly.Memory;
  zdim_weights_ptr(): number;
  zdim_prefix_ptr(): number;
  zdim_sum_ptr(): number;
  zdim_leaves_ptr(): number;
  zdim_load_weights(count: number): number;
}

function expectOk(status: number): void {
  if (status !== 0) throw new Error(`the kernel answered ${STATUS_NAMES[status]}`);
}

class Counter {
  readonly #wasm: Exports;
  #weights: readonly bigint[] | undefined;
  #view: DataView;

  constructor() {
    const simd = decode(SIMD_WASM);
    this.#wasm = instantiate(WebAssembly.validate(simd) ? simd : decode(SCALAR_WASM));
    this.#view = new DataView(this.#wasm.memory.buffer);
  }

  /** Any call may grow the memory, which detaches the old view. */
  #memory(): DataView {
    const { buffer } = this.#wasm.memory;
    if (this.#view.buffer !== buffer) this.#view = new DataView(buffer);
    return this.#view;
  }

  /** Loads w(1), w(2), …, each below 2^KERNEL_BITS, unless this very array is loaded. */
  load(weights: readonly bigint[]): void {
    if (weights === this.#weights) return;
    this.#weights = undefined;
    const memory = this.#memory();
    let at = this.#wasm.zdim_weights_ptr();
    for (const weight of weights) {
      for (let word = 0; word < WORDS; word++, at += 8) {
        memory.setBigUint64(at, weight >> BigInt(64 * word), true);
      }
    }
    expectOk(this.#wasm.zdim_load_weights(weights.length));
    this.#weights = weights;
  }

  /** The sum of the terms of the partitions of n points below a prefix, and their number. */
  sumBelow(walk: Walk, n: number, letters: readonly number[]): { sum: bigint; leaves: bigint } {
    const wasm = this.#wasm;
    new Uint8Array(wasm.memory.buffer).set(letters, wasm.zdim_prefix_ptr());
    expectOk(wasm[walk](n, letters.length));
    const memory = this.#memory();
    const limbs = wasm.zdim_sum_ptr();
    let sum = 0n;
    for (let word = WORDS - 1; word >= 0; word--) {
      sum = (sum << 64n) | memory.getBigUint64(limbs + 8 * word, true);
    }
    return { sum, leaves: memory.getBigUint64(wasm.zdim_leaves_ptr(), true) };
  }
}

let shared: Counter | undefined;

/** This thread's kernel, with the given weights. Use it before the next `await`: jobs share it. */
export function counterFor(weights: readonly bigint[]): Pick<Counter, "sumBelow"> {
  shared ??= new Counter();
  shared.load(weights);
  return shared;
}
