// The counts of zero-dimensional spaces.

import { type CountOptions, count, countSync, type SyncCountOptions } from "./query.js";

/** The number of topologies of covering dimension zero on n labeled points. */
export async function zdim(n: number, options: CountOptions = {}): Promise<bigint> {
  return (await count({ n, t0: false }, options)).counts[0];
}

/** The number of T0 topologies of covering dimension zero on n labeled points. */
export async function zdimT0(n: number, options: CountOptions = {}): Promise<bigint> {
  return (await count({ n, t0: true }, options)).counts[0];
}

/** `zdim` on the calling thread. */
export function zdimSync(n: number, options: SyncCountOptions = {}): bigint {
  return countSync({ n, t0: false }, options).counts[0];
}

/** `zdimT0` on the calling thread. */
export function zdimT0Sync(n: number, options: SyncCountOptions = {}): bigint {
  return countSync({ n, t0: true }, options).counts[0];
}
