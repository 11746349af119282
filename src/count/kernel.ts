// The host's side of the counting module's second level (docs/embedding.md).

import { SCALAR_WASM, SIMD_WASM } from "../generated/wasm.js";
import { foldWords, instantiate } from "../run/wasm.js";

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

interface Views {
  readonly weights: BigUint64Array;
  readonly prefix: Uint8Array;
  readonly sum: BigUint64Array;
  readonly leaves: BigUint64Array;
}

class Counter {
  readonly #wasm = instantiate<Exports>(SIMD_WASM, SCALAR_WASM);
  #weights: readonly bigint[] | undefined;
  #cached: Views | undefined;

  /** Any call may grow the memory, which empties the old views. */
  #views(): Views {
    if (this.#cached?.prefix.length) return this.#cached;
    const wasm = this.#wasm;
    const { buffer } = wasm.memory;
    this.#cached = {
      weights: new BigUint64Array(buffer, wasm.zdim_weights_ptr(), KERNEL_POINTS * WORDS),
      prefix: new Uint8Array(buffer, wasm.zdim_prefix_ptr(), KERNEL_POINTS),
      sum: new BigUint64Array(buffer, wasm.zdim_sum_ptr(), WORDS),
      leaves: new BigUint64Array(buffer, wasm.zdim_leaves_ptr(), 1),
    };
    return this.#cached;
  }

  /** Loads w(1), w(2), …, each below 2^KERNEL_BITS, unless they are loaded. */
  load(weights: readonly bigint[]): void {
    const loaded = this.#weights;
    if (weights.length === loaded?.length && weights.every((w, i) => w === loaded[i])) return;
    this.#weights = undefined;
    const words = this.#views().weights;
    for (let i = 0; i < weights.length * WORDS; i++) {
      words[i] = weights[Math.floor(i / WORDS)] >> BigInt(64 * (i % WORDS));
    }
    expectOk(this.#wasm.zdim_load_weights(weights.length));
    this.#weights = weights;
  }

  /** The sum of the terms of the partitions of n points below a prefix, and their number. */
  sumBelow(walk: Walk, n: number, letters: readonly number[]): { sum: bigint; leaves: bigint } {
    this.#views().prefix.set(letters);
    expectOk(this.#wasm[walk](n, letters.length));
    const views = this.#views();
    return { sum: foldWords(views.sum), leaves: views.leaves[0] };
  }
}

let shared: Counter | undefined;

/** This thread's kernel, with the given weights. Use it before the next `await`: jobs share it. */
export function counterFor(weights: readonly bigint[]): Pick<Counter, "sumBelow"> {
  shared ??= new Counter();
  shared.load(weights);
  return shared;
}
