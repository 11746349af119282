// How the time for one space grows with its size, for the shapes that people build.

import { span } from "../../src/base/integers.js";
import { FiniteSpace } from "../../src/index.js";
import { dotDiagram } from "../../src/pictures/dot.js";
import { type Case, measure, type Row, ratio, type Section, type Settings } from "../measure.js";

interface Shape {
  /** The points directly below x, among n. */
  below(x: number, n: number): number[];
  dim(n: number): number;
  largeInd(n: number): number;
}

const SHAPES: Record<string, Shape> = {
  chain: { below: (x) => (x > 0 ? [x - 1] : []), dim: () => 0, largeInd: () => 0 },
  antichain: { below: () => [], dim: () => 0, largeInd: () => 0 },
  fan: { below: (x) => (x > 0 ? [0] : []), dim: (n) => n - 2, largeInd: () => 1 },
  crown: { below: (x, n) => (x % 2 ? [x - 1, (x + 1) % n] : []), dim: () => 1, largeInd: () => 1 },
  "binary tree": {
    below: (x) => (x > 0 ? [(x - 1) >> 1] : []),
    dim: (n) => n / 2 - 1,
    largeInd: (n) => Math.ceil(Math.log2(n / 2)),
  },
  comb: {
    below: (x) => (x > 0 ? [(x - 1) & ~1] : []),
    dim: (n) => n / 2 - 1,
    largeInd: (n) => n / 2 - 1,
  },
};

/** A short run catches a garbage collection or misses it, so it is timed as the mean of `repeats`. */
function casesFor(name: string, shape: Shape, n: number, repeats: number): Case[] {
  const points = span(0, n - 1);
  const pairs = points.flatMap((x) => shape.below(x, n).map((low) => [low, x]));
  const timed = (what: string, expected: number, ask: (space: FiniteSpace) => number): Case => ({
    name: `${what}, ${name}`,
    n,
    expected: String(expected),
    run() {
      const start = performance.now();
      const answers = span(1, repeats).map(() => ask(FiniteSpace.fromOrder(points, pairs)));
      const seconds = (performance.now() - start) / 1000 / repeats;
      return { result: [...new Set(answers)].join(), seconds };
    },
  });
  const arrows = (space: FiniteSpace) => dotDiagram(space).filter((line) => line.includes("->"));
  return [
    timed("dim", shape.dim(n), (space) => space.dim),
    timed("Ind", shape.largeInd(n), (space) => space.largeInd),
    timed("hasse()", pairs.length, (space) => space.hasse().length),
    timed("--dot", pairs.length, (space) => arrows(space).length),
  ];
}

export async function shapes({ tiny }: Settings): Promise<Section> {
  const n = tiny ? 10 : 10_000;
  const rows: Row[] = [];
  for (const [name, shape] of Object.entries(SHAPES)) {
    const cases = [...casesFor(name, shape, n, 10), ...casesFor(name, shape, 10 * n, 1)];
    rows.push(...(await measure(cases, tiny ? 1 : 3)));
  }
  const ratios = rows
    .filter((row) => row.n === n)
    .flatMap(({ name, seconds }) => {
      const large = rows.findLast((row) => row.name === name);
      return ratio(`time for 10 times the points: ${name}`, large?.seconds, seconds, {
        atMost: 25,
      });
    });
  return { title: "Building a space and asking it", rows, ratios };
}
