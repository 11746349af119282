// Our layouts beside those of Graphviz's dot. The sheet goes to build/page/layouts.png.

import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { layOut } from "../../src/pictures/arrange.js";
import { dotDiagram } from "../../src/pictures/dot.js";
import { crossingsIn } from "../../src/pictures/geometry.js";
import { toSvg } from "../../src/pictures/index.js";
import { DRAWINGS, LARGER } from "../support/posets.js";
import { upTo } from "../support/reference.js";
import { launch } from "./chromium.js";

const browser = await launch();
const dot = (space, format) =>
  execFileSync("dot", [`-T${format}`], { input: dotDiagram(space).join("\n"), encoding: "utf8" });

/** Its edges are cubic Bézier curves, which are followed in short steps. */
function dotPaths(space) {
  return JSON.parse(dot(space, "json")).edges.map(({ pos }) => {
    const controls = pos.split(" ").map((pair) => pair.split(",").map(Number));
    const between = (points, t) =>
      points.length === 1
        ? points[0]
        : between(
            points
              .slice(1)
              .map((end, i) => end.map((to, axis) => points[i][axis] * (1 - t) + to * t)),
            t,
          );
    return upTo((controls.length - 4) / 3).flatMap((piece) =>
      upTo(7).map((step) => between(controls.slice(3 * piece, 3 * piece + 4), step / 7)),
    );
  });
}

test("our larger figures have no more crossings than dot's", async () => {
  const rows = [...LARGER, DRAWINGS[3]].map(([name, space]) => ({
    name,
    space,
    ours: crossingsIn(layOut(space).paths),
    theirs: crossingsIn(dotPaths(space)),
  }));
  const page = await browser.newPage({ viewport: { width: 1800, height: 600 } });
  const cell = (caption, svg) =>
    `<figure>${svg.slice(svg.indexOf("<svg"))}<p>${caption} crossings</p></figure>`;
  await page.setContent(
    `<style>body { display: grid; grid-template-columns: repeat(4, 1fr) } figure { margin: 8px } svg { width: 100%; height: 400px }</style>
    ${rows.map(({ name, space, ours, theirs }) => cell(`${name}: ${ours}`, toSvg(space)) + cell(`dot: ${theirs}`, dot(space, "svg"))).join("")}`,
  );
  await page.screenshot({ path: "build/page/layouts.png", fullPage: true });
  expect(rows.filter(({ ours, theirs }) => ours > theirs).map(({ name }) => name)).toEqual([]);
});
