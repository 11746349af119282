// po(n + p) ≡ po(n + 1) (mod p) for every prime p and every n ≥ 0: a test for any poset table.

import { span } from "./integers.js";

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
export function brokenCongruences(table: readonly bigint[]): Congruence[] {
  const primes = span(2, table.length - 1).filter(isPrime);
  return table.flatMap((value, k) =>
    primes
      .filter((prime) => prime <= k)
      .map((prime) => ({ k, prime, base: ((k - 1) % (prime - 1)) + 1 }))
      .filter(({ prime, base }) => (value - table[base]) % BigInt(prime) !== 0n),
  );
}
