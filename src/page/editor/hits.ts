// What lies under a pointer, in the drawing's own coordinates.

import { NODE_HEIGHT, type Position } from "../../pictures/geometry.js";
import type { Drawing } from "./editor.js";

/** A finger misses by about so much. */
const SLACK = 7;

export function vertexAt(
  { names, positions, layout }: Drawing,
  [x, y]: Position,
  except?: string,
): string | undefined {
  return names.find((name, i) => {
    const [ownX, ownY] = positions.get(name) as Position;
    return (
      name !== except &&
      Math.abs(x - ownX) <= layout.widths[i] / 2 + SLACK &&
      Math.abs(y - ownY) <= NODE_HEIGHT / 2 + SLACK
    );
  });
}

function distance([x, y]: Position, [fromX, fromY]: Position, [toX, toY]: Position): number {
  const [dx, dy] = [toX - fromX, toY - fromY];
  const along = Math.max(
    0,
    Math.min(1, ((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy)),
  );
  return Math.hypot(x - fromX - along * dx, y - fromY - along * dy);
}

export function edgeAt({ names, layout }: Drawing, [x, y]: Position): [string, string] | undefined {
  const at: Position = [x - layout.origin[0], y - layout.origin[1]];
  const edge = layout.edges.find((_, i) =>
    layout.paths[i].slice(1).some((end, k) => distance(at, layout.paths[i][k], end) <= SLACK),
  );
  return edge && [names[edge.low], names[edge.high]];
}

/** Where an arrow key leads: up and down to the next row, and sideways within the row if that goes on. */
export function vertexBeside(
  { names, positions }: Drawing,
  name: string,
  [dx, dy]: Position,
): string | undefined {
  const [x, y] = positions.get(name) as Position;
  const ahead = names.flatMap((other) => {
    const [ownX, ownY] = positions.get(other) as Position;
    const isAhead = (ownX - x) * dx + (ownY - y) * dy > 0;
    return isAhead ? [{ other, rise: Math.abs(ownY - y), run: Math.abs(ownX - x) }] : [];
  });
  return ahead.sort((a, b) => a.rise - b.rise || a.run - b.run)[0]?.other;
}
