// The standard examples, each at its usual size and at about ten times that.

import { factorial } from "../../src/base/integers.js";
import { ask, FiniteSpace, homology } from "../../src/index.js";
import { homologyText } from "../../src/spaces/homology/index.js";
import {
  chessboardComplex,
  copies,
  cube,
  matchingComplex,
  plane,
  sphere,
  torus,
} from "../examples.js";
import { type Case, measure, type Row, ratio, type Section, type Settings } from "../measure.js";

type Example = readonly [name: string, make: () => FiniteSpace, expected: bigint | string];

const TORUS = "H0 = Z, H1 = Z^2, H2 = Z";
/** The order of PGL(3, q). */
const collineations = (q: bigint) => q ** 3n * (q ** 3n - 1n) * (q ** 2n - 1n);

/** The groups of the matching and chessboard complexes are from Shareshian and Wachs, Adv. Math. 212 (2007). */
const KINDS: readonly (readonly [question: string, usual: Example, larger: Example])[] = [
  [
    "homology",
    [
      "the matching complex M9",
      () => matchingComplex(9),
      "H0 = Z, H1 = 0, H2 = Z^42 + (Z/3)^8, H3 = Z^70",
    ],
    [
      "the chessboard complex M6,7",
      () => chessboardComplex(6, 7),
      "H0 = Z, H1 = 0, H2 = 0, H3 = Z/3, H4 = Z^1092, H5 = Z",
    ],
  ],
  ["homology", ["a torus", () => torus(41), TORUS], ["a torus", () => torus(129), TORUS]],
  [
    "betti(ind)",
    ["the 12-sphere", () => sphere(12), 1n],
    ["the 129-sphere", () => sphere(129), 1n],
  ],
  [
    "automorphisms",
    ["the plane of order 7", () => plane(7), collineations(7n)],
    ["the plane of order 23", () => plane(23), collineations(23n)],
  ],
  [
    "automorphisms",
    ["80 copies of a < b", () => copies(80), factorial(80)],
    ["800 copies of a < b", () => copies(800), factorial(800)],
  ],
  ["width", ["the subsets of 5", () => cube(5), 10n], ["the subsets of 9", () => cube(9), 126n]],
  [
    "distributive",
    ["the subsets of 9", () => cube(9), "true"],
    ["the subsets of 12", () => cube(12), "true"],
  ],
];

function caseFor(question: string, [name, make, expected]: Example): Case {
  const { points, order } = make().toJSON();
  return {
    name: `${question}, ${name}`,
    n: points.length,
    expected,
    run() {
      // A space keeps its answers, so each run builds its own.
      const space = FiniteSpace.fromOrder(points, order);
      const result =
        question === "homology" ? homologyText(homology(space)) : ask(question, space).value;
      return { result: String(result) };
    },
  };
}

export async function standard({ tiny }: Settings): Promise<Section> {
  const pairs: Row[][] = [];
  for (const [question, ...examples] of KINDS) {
    const cases = examples.slice(0, tiny ? 1 : 2).map((example) => caseFor(question, example));
    pairs.push(await measure(cases, tiny ? 1 : 3));
  }
  const ratios = pairs.flatMap(([usual, larger]) =>
    ratio(`time for the larger example: ${usual.name}`, larger?.seconds, usual.seconds),
  );
  return { title: "The standard examples", rows: pairs.flat(), ratios };
}
