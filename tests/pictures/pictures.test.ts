import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FiniteSpace, parseSpaces } from "../../src/index.js";
import { layOut } from "../../src/pictures/arrange.js";
import { NODE_HEIGHT } from "../../src/pictures/geometry.js";
import { toSvg, toTikz } from "../../src/pictures/index.js";
import { DRAWINGS, ordered } from "../support/posets.js";
import { upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

function expectTidy(space) {
  const { centres, widths, paths, edges, width, height } = layOut(space);
  const isIn = (i, [x, y], dx = 0, dy = 0) =>
    Math.abs(x - centres[i][0]) < widths[i] / 2 + dx &&
    Math.abs(y - centres[i][1]) < NODE_HEIGHT / 2 + dy;
  const vertices = [...centres.keys()];
  const faults = [];
  for (const [i, [x, y]] of centres.entries()) {
    if (x < widths[i] / 2 || x + widths[i] / 2 > width || y < 0 || y > height)
      faults.push(`${i} is outside`);
    if (vertices.some((j) => j !== i && isIn(j, [x, y], widths[i] / 2 + 7, NODE_HEIGHT / 2 + 7)))
      faults.push(`${i} overlaps`);
  }
  for (const [i, path] of paths.entries()) {
    const { low, high } = edges[i];
    if (!isIn(low, path[0]) || !isIn(high, path.at(-1))) faults.push(`edge ${i} is loose`);
    for (const [k, [x, y]] of path.slice(1).entries()) {
      if (y < path[k][1]) faults.push(`edge ${i} does not rise`);
      const samples = upTo(20).map((t) => [
        x + ((path[k][0] - x) * t) / 20,
        y + ((path[k][1] - y) * t) / 20,
      ]);
      if (vertices.some((j) => j !== low && j !== high && samples.some((spot) => isIn(j, spot))))
        faults.push(`edge ${i} is hidden`);
    }
  }
  expect(faults).toEqual([]);
  expect(paths).toHaveLength(space.hasse().length);
}

test.each(DRAWINGS)("in %s every edge rises, and nothing overlaps", (_, space) =>
  expectTidy(space),
);

test("so it is in random spaces, and in a large one", SLOW, () => {
  const pairs = fc.array(
    fc.tuple(fc.nat(19), fc.nat(19)).map((ends) => ends.sort((a, b) => a - b)),
    { maxLength: 40, size: "max" },
  );
  fc.assert(
    fc.property(fc.array(fc.nat(12), { minLength: 20, maxLength: 20 }), pairs, (lengths, order) => {
      const names = lengths.map((length, i) => i + "m".repeat(length));
      expectTidy(
        FiniteSpace.fromOrder(
          names,
          order.map((pair) => pair.map((x) => names[x])),
        ),
      );
    }),
    { numRuns: 30 },
  );
  expectTidy(ordered(upTo(127), (x, y) => (x & y) === x));
});

test("both pictures mark what --dot marks", () => {
  const [space, flat] = ["a < b < c, d; e < d, f; e < g < e", "a < b; c"].map(
    (text) => parseSpaces(text)[0],
  );
  const marks = [
    ...toSvg(space).matchAll(/<g class="point ?([^"]*)".*?<text[^>]*>(.*)<\/text>/g),
  ].map(([, kind, name]) => `${name.replace(/<.*?>/g, "")}: ${kind}`);
  expect(marks).toEqual([
    "a: witness",
    "b: ",
    "c: maximal marked",
    "d: maximal marked",
    "e, g: ",
    "f: maximal",
  ]);
  expect([
    toSvg(space).match(/edge marked/g).length,
    toTikz(space).match(/\[zdim marked edge\]/g).length,
  ]).toEqual([3, 3]);
  expect(toTikz(space)).toMatch(/\\node\[zdim point, zdim witness\] \(p0\) at \(\d,0\) \{\$a\$\};/);
  expect([
    toSvg(flat).match(/"component"/g).length,
    toTikz(flat).match(/\[zdim component\]/g).length,
  ]).toEqual([2, 2]);
});

test("names stay text", () => {
  const space = Object.fromEntries(DRAWINGS)["odd names"];
  expect(toSvg(space)).toContain(">&lt;script&gt;alert(1)&lt;/script&gt;<");
  expect(toSvg(space)).not.toMatch(/<script|\]\]>|[^\P{Cc}\n]|\p{Cs}/u);
  expect(toTikz(space)).toContain("{$\\backslash$input$\\{$x$\\}$}");
});

test("a count loads no layout", () => {
  const holdsLayout = (name) => readFileSync(`dist/${name}`, "utf8").includes("passes a layer");
  expect(["pictures.js", "index.js", "browser.js", "cli.cjs"].map(holdsLayout)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
