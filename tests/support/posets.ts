// Spaces to draw.

import { FiniteSpace, parseSpaces } from "../../src/index.js";
import { CONDITIONS, upTo } from "./reference.js";

export const ordered = (points, below) =>
  FiniteSpace.fromOrder(
    points,
    points.flatMap((x) => points.filter((y) => below(x, y)).map((y) => [x, y])),
  );

export const ODD_NAMES = [
  "<script>alert(1)</script>",
  "&amp;",
  "]]>",
  "a_1",
  "50%",
  "\\input{x}",
  "{a,b}",
  "∅",
  "$#^~",
  "a--b",
  '"|`',
  "é œ α 漢 😀",
  "\\\\[",
  "\u0000\ud800\n",
  "",
  "WWWWWWWW",
];

export const DRAWINGS = Object.entries({
  "a crown": ordered(upTo(9), (x, y) => x < 5 && (y === x + 5 || y === 5 + ((x + 1) % 5))),
  "the subsets of a 4-set": ordered(upTo(15), (x, y) => (x & y) === x),
  "the divisors of 360": ordered(
    upTo(360).filter((d) => 360 % d === 0),
    (x, y) => y % x === 0,
  ),
  "40 scattered points": ordered(
    upTo(39),
    (x, y) => x < y && (x * 7919 + y * y * 104_729) % 97 < 9,
  ),
  "classes and components": ordered([..."abcdefgh"], (x, y) => "ab ba ac de fe".includes(x + y)),
  "odd names": ordered(
    ODD_NAMES,
    (x, y) => ODD_NAMES.indexOf(x) === (ODD_NAMES.indexOf(y) - 1) >> 2,
  ),
  "the empty space": ordered([], () => false),
});

/** Small posets that everyone draws alike, and whether that drawing has a mirror symmetry. */
export const WELL_KNOWN = [
  ["the pentagon", "0 < a < b < 1; 0 < c < 1", false],
  ["the diamond", "0 < a, b, c < 1", true],
  ["the cube", "0 < a, b, c; a < x_1, x_2; b < x_1, x_3; c < x_2, x_3; x_1, x_2, x_3 < 1", true],
  ["the pseudocircle", "a, b < c, d", true],
  ["the 2-sphere", "a, a' < b, b'; b, b' < c, c'", true],
  ["the letter N", "a < c; b < c, d", false],
  ["a fence", "x₁, x₃ < x₂; x₃, x₅ < x₄; x₅, x₇ < x₆", true],
  ["the crown", "a_1 < b_1, b_2; a_2 < b_2, b_3; a_3 < b_3, b_1", true],
  ["a tree", "r < s, t; s < \\alpha, \\beta; t < \\gamma, \\delta", true],
  ["the divisors of 36", "1 < 2, 3; 2 < 4, 6; 3 < 6, 9; 4, 6 < 12; 6, 9 < 18; 12, 18 < 36", true],
  ["the hexagon", "0 < a < b < 1; 0 < c < d < 1", true],
  ["a comb", "x_0 < x_1 < x_2; x_0 < t_0; x_1 < t_1; x_2 < t_2, t_3", false],
  ["the divisors of 12", "1 < 2, 3; 2 < 4, 6; 3 < 6; 4, 6 < 12", false],
  [
    "accents and alphabets",
    "\\hat{0} < \\mathbb{Z}_2, \\mathcal{A}, \\mathfrak{g}, \\bar{x}, \\tilde{\\alpha} < \\hat{1}; ⊥ < ∅ < \\top",
    false,
  ],
  ["the subgroups of S3", "e < x_{10}, x_1^2, x'_2, A_3; x_{10}, x_1^2, x'_2, A_3 < S_3", true],
].map(([name, text, isMirrored]) => [name, parseSpaces(text)[0], isMirrored]);

const orders = (items) =>
  items.length === 0
    ? [""]
    : items.flatMap((x, i) => orders(items.toSpliced(i, 1)).map((rest) => x + rest));
const inversions = (word) =>
  [...word].flatMap((x, i) => [...word.slice(i)].filter((y) => y < x).map((y) => x + y));

export const grid = (rows, columns) =>
  ordered(
    upTo(rows - 1).flatMap((i) => upTo(columns - 1).map((j) => `${i}${j}`)),
    (x, y) => x[0] <= y[0] && x[1] <= y[1],
  );

/** The figures that are compared with Graphviz's. */
export const LARGER = [
  DRAWINGS[2],
  [
    "the weak order on S4",
    ordered(orders([..."1234"]), (x, y) =>
      inversions(x).every((pair) => inversions(y).includes(pair)),
    ),
  ],
  ["a 4 × 5 grid", grid(4, 5)],
  DRAWINGS[1],
  ["the projective plane", parseSpaces(CONDITIONS.projectivePlane)[0]],
];
