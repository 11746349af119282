// Spaces to draw.

import { FiniteSpace } from "../../src/index.js";
import { upTo } from "./reference.js";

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
