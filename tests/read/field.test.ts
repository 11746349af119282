// What papers and programs write, beside the forms that have a writer in support/notations.ts.

import fc from "fast-check";
import { expect, test } from "vitest";
import { FiniteSpace } from "../../src/index.js";
import { spaceText } from "../../src/spaces/text.js";
import { samples } from "../support/notations.js";
import { outline, read } from "../support/read.js";
import { upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

test.each([
  ["{U_a = {a,b,c}, U_b = {b,c}, U_c = {c}}", "b<a c<b"],
  ["U1 = {x1}, U2 = {x1,x2}", "x1<x2"],
  ["$U_{x_1} = \\{x_1\\}$ and $U_{x_{2}} = \\{x_1, x_2\\}$.", "x_1<x_2"],
  ["U₁ = {1}; U₂ = {1,2}", "1<2"],
  ["N(a) = {a}\nN(b) = {a,b}", "a<b"],
  ["U_a = {a}; U_b = U_c = {a,b,c}; U_d = X", "a<b b<c b<d c<b"],
  ["U_a &= \\{a\\}, & U_b &= \\{a,b\\} \\\\", "a<b"],
  ["B_1 = {a}, B_2 = {a,b}", "a<b"],
  ["τ = {∅, U = {a}, X = {a,b}}", "a<b"],
  ["{A = {x}, B = {x,y}}", "x<y"],
  ["{A = {B}, B = {C}}", "A<B B<C"],
  ["**a < b**, *a < c*", "a<b a<c"],
  ["* {a}\n* {a,b}\n* ∅", "a<b"],
  ["\\begin{itemize}\n\\item $a<b$\n\\end{itemize}", "a<b"],
  ["# A tibble: 1 × 2\n  from  to\n  <chr> <chr>\n1 a     b", "a<b"],
  ['{"source":"a","target":"b"}\n{"source":"a","target":"c"}', "a<b a<c"],
  ["[{'target': 1, 'source': 2, 'value': 3}]", "2<1"],
  ["a: b c", "a<b a<c"],
  ["a: a\nb: a b", "a<b"],
  ["Poset([[1,2],[3,4],[],[],[]])", "0<1 0<2 1<3 1<4"],
  ["[1,2,3], [[1,2]]", "1<2 3"],
  ["{a,b,c}\n{(a,b)}", "a<b c"],
])("%j is read in silence", (text, expected) => {
  const { space, warnings } = read(text);
  expect([outline(space), warnings]).toEqual([expected, []]);
});

test.each([
  ["U_a = {b,c}, U_b = {c}, U_c = {}", '"a" is not in its own set'],
  ["U_1 = {2,3}, U_2 = {3}, U_3 = ∅", '"1" is not in its own set'],
  ["U_a = {a}, U_c = {a,b,c}", 'the smallest open set of "b" is not given'],
  ["U_a = {a,b}, U_b = {a,b,c}, U_c = {a,b,c}", 'the set of "a" holds "b"'],
  ["F_a = {a,b}\nF_b = {b}", "--from neighbourhoods --dual"],
  ["*Vertices 2\n*Arcs\n1 2", "Pajek"],
  ["\\xymatrix{a \\ar[r] & b}", "xymatrix"],
  ["%%MatrixMarket matrix coordinate pattern general\n1 2\n1 3", "Matrix Market"],
  ["New York < Boston", "quote a name"],
  ["nothing of the kind", /no notation fits.*zdim reads basis, covers/],
])("%j is refused", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test("GAP's successors are read as the advice says", () => {
  expect(outline(read("[ [ 1, 3 ], [ 2, 3 ], [ 3 ] ]", "covers").space)).toBe("1<3 2<3");
});

test("the space in a report reads back as itself, whatever its names", SLOW, () => {
  const odd = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string(),
    fc.constantFrom(
      "and",
      "x_{10}",
      "\\alpha_1",
      "x^{-1}",
      "x_1^2",
      "(a,0)",
      "((1,2),3)",
      "(1)(2)",
      "X",
      "-1",
      "a.",
      "*a*",
      "1. x",
      "∅",
    ),
  );
  fc.assert(
    fc.property(
      samples,
      fc.uniqueArray(odd, { selector: (name) => name.normalize(), minLength: 6 }),
      fc.nat(6),
      ({ leq }, names, size) => {
        const space = FiniteSpace.fromMatrix(
          names.slice(0, Math.min(size, leq.length)),
          leq.slice(0, size).map((row) => row.slice(0, size)),
        );
        expect(read(spaceText(space)).space.toJSON(), spaceText(space)).toEqual(space.toJSON());
      },
    ),
    { numRuns: 500 },
  );
});

test("that of a large space is short, and is not taken for the whole", () => {
  const text = spaceText(
    FiniteSpace.fromOrder(
      upTo(999),
      upTo(998).map((i) => [i, i + 1]),
    ),
  );
  expect(text).toMatch(/^X = \{0, 1, .{20,60} 988 more\}; 0 < 1; 1 < 2;.{1,40}; …$/);
  expect(() => read(text)).toThrow('"…" is not read as a name');
});
