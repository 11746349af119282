// What Math and Array lack for exact integers.

export function min(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function max(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

export function sumOf(values: readonly bigint[]): bigint {
  return values.reduce((sum, value) => sum + value, 0n);
}

export function zeros(length: number): bigint[] {
  return new Array<bigint>(length).fill(0n);
}

/** The numbers from `first` to `last`, both included. */
export function span(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** By halves, so that a long product stays quick. */
export function productOf(values: readonly bigint[]): bigint {
  const half = values.length >> 1;
  return half === 0
    ? (values[0] ?? 1n)
    : productOf(values.slice(0, half)) * productOf(values.slice(half));
}

export function factorial(n: number): bigint {
  return productOf(span(1, n).map(BigInt));
}

/** A number where that is exact, so that equal values are of one type. */
export function narrowed(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

export function binomial(n: number, k: number): bigint {
  let result = 1n;
  for (let i = 0; i < k; i++) result = (result * BigInt(n - i)) / BigInt(i + 1);
  return result;
}

/** The lexicographic order. */
export function compareLists(a: ArrayLike<number>, b: ArrayLike<number>): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}
