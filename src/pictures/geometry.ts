// Points, boxes and lines in the plane. The unit is a pixel for a font of 15, and y runs upward.

export const NODE_HEIGHT = 30;
/** Every vertex stands on a multiple of this, so that TikZ gets round numbers. */
export const GRID = 10;

export type Position = readonly [x: number, y: number];
export type Path = readonly Position[];
export type Edges = readonly (readonly [low: number, high: number])[];

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export function boxAround([x, y]: Position, width: number, height: number): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** The least box around some, with a margin. */
export function hull(boxes: readonly Box[], margin = 0): Box {
  if (boxes.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const [x, y] = [
    Math.min(...boxes.map((box) => box.x)) - margin,
    Math.min(...boxes.map((box) => box.y)) - margin,
  ];
  const width = Math.max(...boxes.map((box) => box.x + box.width)) + margin - x;
  return { x, y, width, height: Math.max(...boxes.map((box) => box.y + box.height)) + margin - y };
}

/** Whether a straight line meets a box: whether the parts of it within the box's two ranges overlap. */
export function meets([fromX, fromY]: Position, [toX, toY]: Position, box: Box): boolean {
  const [dx, dy] = [toX - fromX || 1e-9, toY - fromY || 1e-9];
  const [x1, x2] = [(box.x - fromX) / dx, (box.x + box.width - fromX) / dx];
  const [y1, y2] = [(box.y - fromY) / dy, (box.y + box.height - fromY) / dy];
  return (
    Math.max(0, Math.min(x1, x2), Math.min(y1, y2)) <
    Math.min(1, Math.max(x1, x2), Math.max(y1, y2))
  );
}

export function snapped(value: number, step = GRID): number {
  // Adding 0 turns −0 into 0.
  return Math.round(value / step) * step + 0;
}

/** A coordinate, to a tenth. */
export function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}

export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function segmentsOf(path: Path): [Position, Position][] {
  return path.slice(1).map((end, i) => [path[i], end]);
}

/** Lines that only touch do not count. */
export function crossingsIn(paths: readonly Path[]): number {
  const side = ([a, b]: readonly Position[], c: Position) =>
    (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
  const parts = (line: readonly Position[], [c, d]: readonly Position[]) =>
    side(line, c) * side(line, d) < 0;
  const lines = paths.flatMap(segmentsOf);
  return lines.reduce(
    (sum, line, i) =>
      sum + lines.slice(0, i).filter((other) => parts(line, other) && parts(other, line)).length,
    0,
  );
}

/** The number of straight lines that stand for a curve. */
const CURVE_STEPS = 24;

/** A quadratic Bézier curve. */
export function curveOf(from: Position, bend: Position, to: Position): Position[] {
  return Array.from({ length: CURVE_STEPS + 1 }, (_, step): Position => {
    const t = step / CURVE_STEPS;
    const mixed = (axis: number) =>
      (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * bend[axis] + t * t * to[axis];
    return [mixed(0), mixed(1)];
  });
}
