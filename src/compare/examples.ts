// The choice of counterexamples: for each failure a smallest one, and few in all.

import type { Pair } from "./relation.js";

export interface Candidate {
  readonly points: number;
  /** For each notion, the bits of those that it does not imply in this space. */
  readonly refuted: readonly bigint[];
}

export function refutedBy(rows: readonly bigint[], bits: readonly bigint[]): bigint[] {
  return bits.map((bit) => rows.reduce((all, row) => (row & bit ? all | ~row : all), 0n));
}

/**
 * For each failure, its example among candidates that come by size. It serves the groups of failures in turn, each
 * from the examples that it has, and then greedily from the candidate that refutes the most.
 */
export function chosen<Own extends Candidate>(
  candidates: readonly Own[],
  bits: readonly bigint[],
  groups: readonly (readonly Pair[])[],
): { readonly examples: Own[]; exampleFor(failure: Pair): number } {
  const refutes = ({ refuted }: Own, [a, b]: Pair) => (refuted[a] & bits[b]) !== 0n;
  const least = bits.map((_, a) =>
    bits.map((_, b) => candidates.find((one) => refutes(one, [a, b]))?.points),
  );
  const serves = (one: Own, pair: Pair) =>
    one.points === least[pair[0]][pair[1]] && refutes(one, pair);
  const examples: Own[] = [];
  const exampleFor = (pair: Pair) => examples.findIndex((one) => serves(one, pair));
  for (const failures of groups) {
    const added: Own[] = [];
    for (let left = failures.filter((pair) => exampleFor(pair) < 0); left.length > 0; ) {
      const scores = candidates.map((one) => left.filter((pair) => serves(one, pair)).length);
      const best = candidates[scores.reduce((top, score, i) => (score > scores[top] ? i : top), 0)];
      added.push(best);
      left = left.filter((pair) => !serves(best, pair));
    }
    examples.push(...added.sort((a, b) => a.points - b.points));
  }
  return { examples, exampleFor };
}
