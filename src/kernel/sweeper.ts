// The host's side of the poset sweep (assembly/sweep).

import { SWEEP_WASM } from "../generated/sweep-wasm.js";
import { decode, foldWords, instantiate } from "./wasm.js";

export type Measure = "antichains" | "dim" | "ind" | "Ind";

interface Exports
  extends Record<`sweep_${Measure}`, (m: number, from: number, to: number) => void> {
  readonly memory: WebAssembly.Memory;
  histogram_ptr(): number;
  seed_count(m: number): number;
}

let shared: Exports | undefined;

function kernel(): Exports {
  shared ??= instantiate<Exports>(decode(SWEEP_WASM));
  return shared;
}

/**
 * The seeds on 0 to 9 points: the posets up to isomorphism, a few of them twice. Building them takes
 * too long for the calling thread, so the kernel checks these numbers when it gets there.
 */
const SEEDS = [1, 1, 2, 5, 16, 63, 318, 2045, 17_000, 183_285];

/** The number of seeds that the posets on m points grow from. */
export function seedCount(m: number): number {
  return SEEDS[Math.max(0, Math.min(m - 4, SEEDS.length - 1))];
}

/** For each value of a measure, the labeled posets on m points that grow from a range of seeds. */
export function sweep(measure: Measure, m: number, from: number, to: number): Map<number, bigint> {
  const wasm = kernel();
  if (wasm.seed_count(m) !== seedCount(m))
    throw new Error("the kernel has other seeds than planned");
  wasm[`sweep_${measure}`](m, from, to);
  const words = new BigUint64Array(wasm.memory.buffer, wasm.histogram_ptr(), 2 * (2 ** m + 1));
  const histogram = new Map<number, bigint>();
  for (let at = 0; at < words.length; at += 2) {
    if (words[at] || words[at + 1]) histogram.set(at / 2, foldWords(words.subarray(at, at + 2)));
  }
  return histogram;
}
