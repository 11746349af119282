// The standard examples of homology, symmetry and lattices, at any size. The tests use them too.

import { span } from "../src/base/integers.js";
import { FiniteSpace, parseSpaces } from "../src/index.js";

const below = (n: number) => span(0, n - 1);

function byPairs(pairs: readonly (readonly (string | number)[])[]): FiniteSpace {
  return FiniteSpace.fromOrder(new Set(pairs.flat()), pairs);
}

export const complex = (facets: readonly (readonly number[])[]) =>
  parseSpaces(`facets = ${JSON.stringify(facets)}`)[0];

/** The minimal model, on 2n + 2 points. */
export const sphere = (n: number) =>
  byPairs(below(2 * n).flatMap((x) => [2, 3].map((step) => [x, (x & ~1) + step])));

/** The faces are the sets of disjoint edges of a graph. */
function matchings(edges: readonly (readonly number[])[]): FiniteSpace {
  const extended = (face: number[], free: number[]): number[][] =>
    free.length === 0
      ? [face]
      : free.flatMap((edge) =>
          extended(
            [...face, edge],
            free.filter(
              (other) => other > edge && !edges[other].some((x) => edges[edge].includes(x)),
            ),
          ),
        );
  return complex(extended([], below(edges.length)));
}

export const matchingComplex = (n: number) =>
  matchings(below(n).flatMap((x) => below(x).map((y) => [x, y])));

export const chessboardComplex = (rows: number, columns: number) =>
  matchings(below(rows).flatMap((x) => below(columns).map((y) => [x, rows + y])));

/** A square of side n, cut into triangles and glued. It has 6n² faces. */
export function torus(n: number): FiniteSpace {
  const at = (x: number, y: number) => (x % n) * n + (y % n);
  return complex(
    below(n).flatMap((x) =>
      below(n).flatMap((y) =>
        [at(x + 1, y), at(x, y + 1)].map((corner) => [at(x, y), corner, at(x + 1, y + 1)]),
      ),
    ),
  );
}

/** The subsets of n letters. */
export const cube = (n: number) =>
  byPairs(
    below(2 ** n).flatMap((set) =>
      below(n).flatMap((i) => ((set >> i) & 1 ? [] : [[set, set | (1 << i)]])),
    ),
  );

/** The points and lines of the projective plane of a prime order. */
export function plane(order: number): FiniteSpace {
  const vectors = below(order ** 3)
    .map((code) => [1, order, order ** 2].map((unit) => Math.floor(code / unit) % order))
    .filter((vector) => vector.find((entry) => entry > 0) === 1);
  const meets = (a: number[], b: number[]) =>
    (a[0] * b[0] + a[1] * b[1] + a[2] * b[2]) % order === 0;
  return byPairs(
    vectors.flatMap((point, i) =>
      vectors.flatMap((line, j) => (meets(point, line) ? [[`p${i}`, `l${j}`]] : [])),
    ),
  );
}

/** Copies of a < b. */
export const copies = (n: number) => byPairs(below(n).map((i) => [`a${i}`, `b${i}`]));
