// The symmetries that a drawing could show as a mirror image.

import type { Edges } from "./geometry.js";

/** The search gives up after so many steps, and keeps what it has. */
const MAX_STEPS = 20_000;

/**
 * Automorphisms of order two, with the fewest fixed points first. Those all stand on the axis, so no two
 * of them may be at one height.
 */
export function mirrorsOf(heights: readonly number[], edges: Edges): number[][] {
  const size = heights.length;
  const pairs = new Set(edges.map(([low, high]) => low * size + high));
  const joins = (low: number, high: number) => pairs.has(low * size + high);
  const image = heights.map(() => -1);
  const found: number[][] = [];
  let steps = 0;

  const fits = (x: number) =>
    image.every(
      (other, y) =>
        other < 0 ||
        (joins(x, y) === joins(image[x], other) && joins(y, x) === joins(other, image[x])),
    );

  function extend(): void {
    const x = image.indexOf(-1);
    if (x < 0) found.push([...image]);
    for (let y = size - 1; x >= 0 && y >= x && steps++ < MAX_STEPS; y--) {
      if (image[y] >= 0 || heights[y] !== heights[x]) continue;
      if (y === x && image.some((other, z) => other === z && heights[z] === heights[x])) continue;
      [image[x], image[y]] = [y, x];
      if (fits(x) && fits(y)) extend();
      image[x] = image[y] = -1;
    }
  }
  extend();
  const fixed = (mirror: number[]) => mirror.filter((y, x) => y === x).length;
  return found.sort((a, b) => fixed(a) - fixed(b));
}
