// The sizes of the spaces in a tree, as far as they are known before any work, and the limits on them.

import { refusal } from "../base/check.js";
import { DOMAINS } from "./domains.js";
import { MAX_MASKED } from "./frame.js";
import { type Carrier, carriersOf, hasNode, type Node, type Searched, type Space } from "./tree.js";

/** The number of points of each carrier. */
export type Sizes = (carrier: Carrier) => number;

/** The number of points of a space, or undefined if the sizes of X and of the further spaces do not fix it. */
function exactSize(space: Carrier, own: number, further: number): number | undefined {
  if (!space) return own;
  const { shape, parts } = space as Space;
  switch (shape.kind) {
    case "searched":
      return shape.name === "X" ? own : further;
    case "given":
      return shape.space.pointCount;
    case "derived":
      return shape.name === "dual" ? exactSize(parts[0], own, further) : undefined;
    case "on":
      return shape.name === "subspace" ? undefined : exactSize(parts[0], own, further);
    case "built": {
      const sizes = parts.map((part) => exactSize(part, own, further) ?? Number.NaN);
      const size = sizes.reduce((a, b) => (shape.name === "product" ? a * b : a + b));
      return Number.isNaN(size) ? undefined : size;
    }
  }
}

/** For estimates, where every space that is searched has n points. */
export const sizesAt =
  (n: number): Sizes =>
  (space) =>
    exactSize(space, n, n) ?? n;

/** Which of the spaces Y and Z the trees name. */
export function furtherIn(roots: readonly Node[]): Searched[] {
  const isNamed = (name: Searched) => (node: Node) =>
    node.op === "space" && node.shape.kind === "searched" && node.shape.name === name;
  return (["Y", "Z"] as const).filter((name) => roots.some((root) => hasNode(root, isNamed(name))));
}

/** The carriers that an engine needs for some roots, without X. */
export function carriersIn(roots: Iterable<Node>): Node[] {
  const all = new Set(roots);
  for (const { parts } of all) for (const part of parts) all.add(part);
  return [...new Set([...all].flatMap(carriersOf))];
}

/** Why a tree cannot be worked out, if a set or a variable in it is of a space that is too large. */
function excessIn(root: Node, sizeOf: (space: Carrier) => number | undefined): string | undefined {
  const all = new Set([root]);
  for (const node of all) {
    for (const part of node.parts) all.add(part);
    const { carrier } = node.op === "loop" ? node.variable : node;
    const [n = 0, isOfSets] = [sizeOf(carrier), node.op === "loop" || node.sort === "set"];
    const { plural, maxPoints } = DOMAINS[node.op === "loop" ? node.variable.domain : "set"];
    if (isOfSets && n > maxPoints) {
      const what = maxPoints < MAX_MASKED ? `a variable over all ${plural} needs` : "sets need";
      return `${what} a space of at most ${maxPoints} points, and not one of ${n}`;
    }
    const size = node.op === "of" && node.spaces.length > 0 ? sizeOf(node.spaces[0]) : undefined;
    if (node.op !== "of" || size === undefined) continue;
    const excess = excessIn(node.inner, (space) => exactSize(space, size, 1));
    if (excess) return excess;
  }
  return undefined;
}

/** For a search, in which each space has up to n points. A subspace or a core is checked when it is met. */
export const excessAt = (root: Node, n: number) =>
  excessIn(root, (space) => exactSize(space, n, n));

export function checkSizes(root: Node, sizes: number | Sizes): void {
  const carriers = carriersIn([root]);
  const excess =
    typeof sizes === "number"
      ? excessAt(root, sizes)
      : excessIn(root, (space) => (!space || carriers.includes(space) ? sizes(space) : undefined));
  if (excess) throw refusal(excess);
}
