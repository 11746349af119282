// The Smith normal form of a sparse integer matrix.

import type { Budget } from "../budget.js";

/** Its entries that are not zero, by row. */
export type Column = Map<number, bigint>;

/** The cost of an entry, against that of a step over flat arrays. */
const ENTRY_STEPS = 20;

const abs = (value: bigint) => (value < 0n ? -value : value);

function subtract(
  column: Column,
  factor: bigint,
  other: Iterable<readonly [number, bigint]>,
): void {
  for (const [row, entry] of other) {
    const value = (column.get(row) ?? 0n) - factor * entry;
    if (value === 0n) column.delete(row);
    else column.set(row, value);
  }
}

/** Euclid's algorithm on columns and on rows in turn. Each round leaves a smaller pivot, or a lone one. */
function diagonal(columns: Column[], budget: Budget): bigint[] {
  const entries: bigint[] = [];
  for (let column = columns.pop(); column; column = columns.pop()) {
    if (column.size === 0) continue;
    const [row, pivot] = [...column].reduce((best, next) =>
      abs(next[1]) < abs(best[1]) ? next : best,
    );
    const others = columns.filter((other) => other.has(row));
    budget.spend(
      4 * columns.length + ENTRY_STEPS * column.size * (others.length + 1) * String(pivot).length,
    );
    for (const other of others) subtract(other, (other.get(row) as bigint) / pivot, column);
    const smaller = others.find((other) => other.has(row));
    if (smaller) {
      columns[columns.indexOf(smaller)] = column;
      columns.push(smaller);
      continue;
    }
    // The pivot is alone in its row, so operations on rows change only this column.
    subtract(
      column,
      1n,
      [...column].map(([at, entry]) => [at, at === row ? 0n : entry - (entry % pivot)]),
    );
    if (column.size > 1) columns.push(column);
    else entries.push(abs(pivot));
  }
  return entries;
}

function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? a : gcd(b, a % b);
}

/** The invariant factors: as many as the rank, each dividing the next. It destroys the columns. */
export function invariantFactors(columns: Column[], budget: Budget): bigint[] {
  const factors = diagonal(columns, budget).sort((a, b) => Number(a - b));
  for (let next = 1; next < factors.length; next++) {
    for (let i = next; i > 0 && factors[i] % factors[i - 1] !== 0n; i--) {
      budget.spend(ENTRY_STEPS);
      const common = gcd(factors[i], factors[i - 1]);
      [factors[i - 1], factors[i]] = [common, (factors[i] * factors[i - 1]) / common];
    }
  }
  return factors;
}
