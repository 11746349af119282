import fc from "fast-check";
import { expect, test } from "vitest";
import { FiniteSpace, parseSpaces } from "../../src/index.js";
import { layOut } from "../../src/pictures/arrange.js";
import { toSvg, toTikz } from "../../src/pictures/index.js";
import { journalFigure } from "../../src/pictures/journal.js";
import { DRAWINGS, grid, WELL_KNOWN } from "../support/posets.js";
import { upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const labelOf = (name) =>
  /\(p0\) at \(0,0\) \{(.*)\};/.exec(toTikz(FiniteSpace.fromOrder([name], [])))[1];

test.each([
  ["x_1", "$x_{1}$"],
  ["x_{10}", "$x_{10}$"],
  ["x₁₀", "$x_{10}$"],
  ["\\alpha", "$\\alpha$"],
  ["Ω_\\beta", "$\\Omega_{\\beta}$"],
  ["a'", "$a'$"],
  ["x_{i+1}^2′", "$x'^{2}_{i+1}$"],
  ["y⁻¹", "$y^{-1}$"],
  ["\\hat{0}", "$\\hat{0}$"],
  ["\\bar x_1", "$\\bar{x}_{1}$"],
  ["\\widetilde{\\alpha}", "$\\tilde{\\alpha}$"],
  ["𝒜", "$\\mathcal{A}$"],
  ["\\hat{\\top}", "$\\hat{\\top}$"],
  [
    "\\mathbb{k}",
    "$" + "{\\ifdefined\\Bbbk\\Bbbk\\else\\mbox{\\usefont{U}{msb}{m}{n}\\char124}\\fi}$",
  ],
  ["ℤ₂", "$" + "{\\ifdefined\\mathbb\\mathbb{Z}\\else\\mbox{\\usefont{U}{msb}{m}{n}Z}\\fi}_{2}$"],
  ["\\bot", "$\\bot$"],
  ["∅", "$\\emptyset$"],
  ["\\hat{\\input{x}}", "$\\backslash$hat$\\{$$\\backslash$input$\\{$x$\\}$$\\}$"],
  ["my_file", "my\\_file"],
  ["a_file", "a\\_file"],
  ["x_1_2", "x\\_1\\_2"],
  ["12", "12"],
])("%s is set as %s", (name, expected) => {
  expect(labelOf(name)).toBe(expected);
});

test(
  "nothing of a name reaches a formula or the markup but letters, digits and signs",
  SLOW,
  () => {
    const unit = fc.constantFrom(..."x1_^{}'$%<&\\ α₁", "\\alpha", "\\input", "_{");
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 5 }), (rest) => {
        const formulas = labelOf(`x${rest}`)
          .split("$")
          .filter((_, i) => i % 2 === 1);
        for (const formula of formulas)
          expect(formula).toMatch(/^(?:\\(?:backslash|alpha ?|[{}])|[x1'_^{}])*$/);
        expect(toSvg(FiniteSpace.fromOrder([`x${rest}`], []))).not.toMatch(
          /<(?!\/?(?:svg|rect|g|text|tspan)\b)|&(?!lt;|amp;)/,
        );
      }),
      { numRuns: 500 },
    );
  },
);

test("the pentagon stands upright, with c halfway up", () => {
  const { centres } = layOut(WELL_KNOWN[0][1]);
  const [x, y] = centres[0];
  expect(centres.map((centre) => [centre[0] - x, centre[1] - y])).toEqual([
    [0, 0],
    [-40, 80],
    [-40, 160],
    [0, 240],
    [40, 120],
  ]);
});

test.each(WELL_KNOWN.filter(([, , isMirrored]) => isMirrored))(
  "%s is its own mirror image",
  (_, space) => {
    const { centres, paths } = layOut(space);
    const across = Math.min(...centres.map(([x]) => x)) + Math.max(...centres.map(([x]) => x));
    expect(paths.map((path) => String(path.map(([x, y]) => [across - x, y]))).sort()).toEqual(
      paths.map(String).sort(),
    );
  },
);

test.each([...WELL_KNOWN, ...DRAWINGS.slice(0, 3)])(
  "the plain names of %s keep clear of the edges and of one another",
  (_, space) => {
    const { labels, paths } = journalFigure(layOut(space));
    const isIn = ([x, y], { box }) =>
      x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height;
    const along = ([x, y], [toX, toY]) =>
      upTo(50).map((t) => [x + ((toX - x) * t) / 50, y + ((toY - y) * t) / 50]);
    const ink = paths.flatMap((path) => path.slice(1).flatMap((end, i) => along(path[i], end)));
    for (const label of labels) {
      const others = labels
        .filter((other) => other !== label)
        .flatMap(({ box }) =>
          [0, box.height].flatMap((dy) =>
            along([box.x, box.y + dy], [box.x + box.width, box.y + dy]),
          ),
        );
      expect([...ink, ...others].filter((spot) => isIn(spot, label))).toEqual([]);
    }
  },
);

test("TikZ has named nodes at round coordinates, and edges between names", SLOW, () => {
  for (const [, space] of [WELL_KNOWN[0], ...DRAWINGS.slice(2, 5)]) {
    for (const plain of [false, true]) {
      const lines = toTikz(space, { plain }).split("\n");
      expect(
        lines.filter((line) =>
          /\(p\d+\) at \(\d+(\.25|\.5|\.75)?,\d+(\.25|\.5|\.75)?\)/.test(line),
        ),
      ).toHaveLength(space.classes().length);
      expect(
        lines.filter((line) => /edge\] \(p\d+\) -- (\(\[shift.*\) -- )?\(p\d+\);/.test(line)),
      ).toHaveLength(space.hasse().length);
    }
  }
});

test("a plain figure has no marks, no colour and no caption", () => {
  const [, space] = WELL_KNOWN[3];
  expect(toSvg(space, { plain: true }) + toTikz(space, { plain: true })).not.toMatch(
    /dim \d|marked|witness|#c2|orange/,
  );
  expect([space].map(toSvg)).toEqual([toSvg(space)]);
  expect(() => toSvg(space, { plane: true })).toThrow("unknown option");
});

test.each([
  [4, 5],
  [3, 8],
  [7, 7],
])("a %i × %i grid has two directions of edges, all of one length", (rows, columns) => {
  const steps = layOut(grid(rows, columns)).paths.map(
    ([[x, y], [toX, toY]]) => `${toX - x} ${toY - y}`,
  );
  expect(new Set(steps)).toEqual(new Set(["40 60", "-40 60"]));
});

test("a witness is marked point by point, also within a class", () => {
  const [space] = parseSpaces("a ≤ b ≤ a; b < c, d");
  const witnesses = { A: ["a", "c"], B: ["c"], x: "d" };
  for (const plain of [false, true]) {
    expect(toSvg(space, { plain, witnesses }).replace(/<.*?>/g, "")).toContain(
      "a ∈ A; b\nc ∈ A∩B\nd = x",
    );
    expect(toTikz(space, { plain, witnesses })).toContain("$a$ $\\in$ $A$; $b$");
  }
});

test.each([toSvg, toTikz])("no control character in a witness's name reaches a picture", (draw) => {
  const picture = draw(FiniteSpace.fromOrder(["a"], []), {
    witnesses: { "A\u0001\u001bB": ["a"] },
  });
  expect(picture.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  expect(picture).toMatch(/A +B/);
});
