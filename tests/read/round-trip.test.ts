import fc from "fast-check";
import { expect, test } from "vitest";
import { FiniteSpace, parseSpaces } from "../../src/index.js";
import { dotDiagram } from "../../src/pictures/dot.js";
import { spaceText, wholeText } from "../../src/spaces/text.js";

const AWKWARD = [
  ..."a b ab A X and or 0 1 10 1. -1 −1 x_1 x₁ x_{1} x_{10} \\alpha α \\hat{0} \\mathbb{Z}_2 ℤ₂ \\top φ ∅ {} {a,b} {b,a} (a,b) a' a′".split(
    " ",
  ),
  ...[
    "a b",
    "",
    " ",
    '"',
    "\\",
    "\\N",
    "a<b",
    "#",
    "# dual",
    "*a*",
    "$a$",
    "&amp;",
    "…",
    "null",
    "🙂",
    "a\nb",
  ],
  ...[
    "closed",
    "inclusion",
    "facets",
    "facets = ",
    "divisibility",
    "|",
    "source",
    "target",
    "Points: a",
    "X = {",
    "a;b",
    "，",
    "\u00a0",
    "x".repeat(300),
  ],
];

const spaces = fc.uniqueArray(fc.constantFrom(...AWKWARD), { maxLength: 5 }).chain((points) =>
  fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: points.length && 5 }).map((pairs) =>
    FiniteSpace.fromOrder(
      points,
      pairs.map((pair) => pair.map((x) => points[x % points.length])),
    ),
  ),
);

const meaning = (space) =>
  space.points.map((x) => JSON.stringify([x, space.closure([x]).sort()])).sort();
const hasText = (space) => wholeText(space).startsWith("X");
const remarked = (space) => `${spaceText(space)}  # dim 0, ind 1, Ind 0, dual.Ind 2`;

test("a declaration with quotes, zeros and ones is no row of a matrix", () => {
  const spaces = parseSpaces('X = {a, b}; a < b\nX = {"p q", 0, 1, "r s"}');
  expect(spaces.at(-1).points).toEqual(["p q", "0", "1", "r s"]);
});

test.each([
  ["make and list", JSON.stringify, () => true],
  ["--dot", (space) => dotDiagram(space).join("\n"), () => true],
  ["find and the report", remarked, hasText],
  ["the page", wholeText, hasText],
  ["the page, with names that need JSON", wholeText, (space) => !hasText(space)],
])("what %s writes reads back in silence", (_, write, applies) => {
  const streams = fc.array(spaces.filter(applies), { minLength: 1, maxLength: 3 });
  const property = fc.property(streams, (written) => {
    const warnings = [];
    const text = written.map((space) => write(space)).join("\n");
    const back = parseSpaces(text, { onWarning: (warning) => warnings.push(warning) });
    expect([text, back.map(meaning), warnings]).toEqual([text, written.map(meaning), []]);
  });
  fc.assert(property, { seed: 23, numRuns: 400 });
});
