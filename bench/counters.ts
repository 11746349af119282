// Every program that computes zdimT0(n), as a case.

import { blockWeights, CORRECTED_POSETS } from "../src/count/posets.js";
import { recurrence } from "../src/count/recurrence.js";
import { bell, type Method, partitions, zdimT0 } from "../src/index.js";
import type { Case } from "./measure.js";
import { compile, runPeer } from "./programs.js";

export const WEIGHTS = blockWeights(CORRECTED_POSETS, 20);
export const ZDIM_T0 = recurrence(WEIGHTS);

export const GMP = "C, GMP (the paper's)";
export const INT128 = "C, __int128";
export const NATIVE = "C, our walk";
const NATIVE_256 = "C, our walk, 256-bit";
export const NATIVE_128 = "C, our walk, 128-bit";

/** In the machine's widest vectors, in those of AVX2, and in those that wasm has. */
export const CEILINGS = [NATIVE, NATIVE_256, NATIVE_128] as const;

const PREFIX_PEERS = {
  [INT128]: ["int128.c"],
  [NATIVE]: ["native.c"],
  [NATIVE_256]: ["native.c", "-DVECTOR_BYTES=32"],
  [NATIVE_128]: ["native.c", "-DVECTOR_BYTES=16"],
} as const;

export type PrefixPeer = keyof typeof PREFIX_PEERS;

function exhaustive(n: number) {
  return { n, items: bell(n), expected: ZDIM_T0[n] };
}

export function ours(method: Method, n: number, threads?: number, depth?: number): Case {
  const visitsAll = method === "backtrack" || method === "iterative";
  return {
    ...exhaustive(n),
    name: method,
    threads,
    depth,
    items: visitsAll ? bell(n) : undefined,
    run: async () => ({ result: await zdimT0(n, { method, threads, depth }) }),
  };
}

/** Depth 9 is the paper's choice. */
export function gmp(n: number, threads: number, depth = 9): Case | undefined {
  const path = compile(GMP, "gmp.c", "-lgmp");
  if (!path) return undefined;
  const run = () => runPeer(path, [n, threads, depth, ...WEIGHTS.slice(0, n)]);
  return { ...exhaustive(n), name: GMP, threads, depth, run };
}

/** Sums below prefixes, given by their block sizes: by default all of some depth. */
export function prefixPeer(
  name: PrefixPeer,
  n: number,
  threads: number,
  prefixes = Array.from(partitions(Math.min(7, n - 1)), ({ sizes }) => sizes),
): Case | undefined {
  const [source, ...flags] = PREFIX_PEERS[name];
  const path = compile(name, source, ...flags);
  if (!path) return undefined;
  const input = prefixes.map((sizes) => [sizes.length, ...sizes].join(" ")).join("\n");
  const run = () => runPeer(path, [n, threads, ...WEIGHTS.slice(0, n)], input);
  return { ...exhaustive(n), name, threads, run };
}

export function plainBigInt(n: number): Case {
  const sizes = new Array<number>(n + 1).fill(0);
  function place(blocks: number, left: number): bigint {
    if (left === 0) {
      let term = 1n;
      for (let i = 0; i < blocks; i++) if (sizes[i] > 1) term *= WEIGHTS[sizes[i] - 1];
      return term;
    }
    let sum = 0n;
    for (let i = 0; i <= blocks; i++) {
      sizes[i]++;
      sum += place(Math.max(blocks, i + 1), left - 1);
      sizes[i]--;
    }
    return sum;
  }
  const run = () => ({ result: place(0, n) });
  return { ...exhaustive(n), name: "JavaScript, BigInt", threads: 1, run };
}
