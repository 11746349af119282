// po(n + p) ≡ po(n + 1) (mod p) for every prime p and every n ≥ 0: a test for any poset table.

import type { Steps } from "../run/steps.js";

/** The claim po(k) ≡ po(base) (mod prime). */
export interface Congruence {
  readonly k: number;
  readonly base: number;
  readonly prime: number;
}

function isPrime(n: number): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return true;
}

/** Compares each entry with the first one of its residue class, so a misprint blames only itself. */
function* checks(table: readonly bigint[]): Generator<Congruence | undefined, void> {
  const primes: number[] = [];
  for (let k = 2; k < table.length; k++) {
    if (isPrime(k)) primes.push(k);
    for (const prime of primes) {
      const base = ((k - 1) % (prime - 1)) + 1;
      yield (table[k] - table[base]) % BigInt(prime) === 0n ? undefined : { k, prime, base };
    }
  }
}

export function brokenCongruences(table: readonly bigint[]): Congruence[] {
  return [...checks(table)].filter((claim) => claim !== undefined);
}

export function* firstBrokenCongruence(table: readonly bigint[]): Steps<Congruence | undefined> {
  for (const broken of checks(table)) {
    if (broken) return broken;
    yield;
  }
  return undefined;
}
