// The partition sums as a job. A unit is a leaf that the kernel visits.
//
// The job is a row of subtrees. `backtrack` and `iterative` have the whole tree for each number of
// points. `merged` has one subtree for each shape of prefix, and weighs it by its multiplicity.

import { span, zeros } from "../base/integers.js";
import { expectEqual } from "../run/expect.js";
import { type Job, overlap } from "../run/job.js";
import { counterFor, KERNEL_BITS, KERNEL_POINTS } from "./kernel.js";
import { recurrence } from "./recurrence.js";
import { type Shape, shapes } from "./shapes.js";
import { bell } from "./stirling.js";
import { cover, EMPTY_PREFIX, leavesBelow, nextBoundary } from "./tree.js";

export type KernelMethod = "merged" | "backtrack" | "iterative";

export interface CountSpec {
  readonly kind: "count";
  readonly n: number;
  /** zdimT0(n) needs the sum for n points alone, zdim(n) those for 0 to n. */
  readonly t0: boolean;
  readonly method: KernelMethod;
  /** Only for `merged`, whose units depend on it. */
  readonly depth?: number;
  /** w(1) to w(n), in decimal. */
  readonly weights: readonly string[];
}

export interface T0Counts {
  /** zdimT0 for 0 to n points, or for n alone. */
  readonly counts: readonly bigint[];
  /** The partitions that the kernel visited. */
  readonly partitions: bigint;
}

interface Subtree extends Shape {
  readonly points: number;
  readonly start: bigint;
  readonly size: bigint;
}

/**
 * Unless a depth is given, prefixes end so many levels above the leaves.
 * The depth of `merged` is part of its spec, so stored results rely on that entry.
 */
const LEVELS: Record<KernelMethod, number> = { merged: 2, backtrack: 7, iterative: 4 };

/** On one core, a task takes from a millisecond to a fifth of a second. */
const FAST = { grain: { min: 1n << 24n, max: 1n << 31n }, brief: 1n << 28n };
const PACE = {
  merged: FAST,
  backtrack: FAST,
  iterative: { grain: { min: 1n << 14n, max: 1n << 20n }, brief: 1n << 18n, sequential: true },
};

export function defaultDepth(method: KernelMethod, n: number): number {
  return Math.max(0, n - LEVELS[method]);
}

/** Refuses what the kernel cannot hold. Otherwise gives the totals for 0 to n points. */
export function refuseWide(weights: readonly bigint[]): bigint[] {
  const n = weights.length;
  const advice = "use the method recurrence, which has no such limit";
  if (n > KERNEL_POINTS) {
    throw new RangeError(`the kernel takes up to ${KERNEL_POINTS} points, got ${n}; ${advice}`);
  }
  // As w(1) = 1, no weight, term or sum on fewer points exceeds the total for n. With a huge weight,
  // even finding that total would take long.
  const isHuge = weights.some((weight) => weight >> BigInt(2 * KERNEL_BITS) > 0n);
  const totals = isHuge ? [] : recurrence(weights);
  const bits = totals[n]?.toString(2).length;
  if (isHuge || bits > KERNEL_BITS) {
    const size = isHuge ? `over ${2 * KERNEL_BITS}` : bits;
    throw new RangeError(`the total has ${size} bits, the kernel holds ${KERNEL_BITS}; ${advice}`);
  }
  return totals;
}

/** Tasks end between prefixes of `depth` letters. Trees on fewer points are cut at the same height. */
export function countJob(
  spec: CountSpec,
  depth = spec.depth ?? defaultDepth(spec.method, spec.n),
): Job<T0Counts> {
  const { n, method } = spec;
  const weights = spec.weights.map(BigInt);
  const expected = refuseWide(weights);

  const first = spec.t0 ? n : 0;
  const sizes = span(first, n);
  const depthAt = (points: number) => Math.max(0, depth - (n - points));
  const subtrees: Subtree[] = [];
  let units = 0n;
  for (const points of sizes) {
    const roots =
      method === "merged" ? shapes(depthAt(points)) : [{ prefix: EMPTY_PREFIX, multiplicity: 1n }];
    for (const { prefix, multiplicity } of roots) {
      const size = leavesBelow(prefix.blocks, points - prefix.letters.length);
      subtrees.push({ prefix, multiplicity, points, start: units, size });
      units += size;
    }
  }

  // The sums: the leaves visited, then for each number of points its total and its partitions.
  const width = 1 + 2 * sizes.length;
  const slot = (points: number) => 1 + 2 * (points - first);
  const walk = method === "iterative" ? "zdim_iterate" : "zdim_backtrack";

  return {
    spec,
    size: units,
    width,
    ...PACE[method],

    boundary(unit) {
      const { prefix, points, start } = subtrees.findLast((tree) => tree.start <= unit) as Subtree;
      // A merged prefix stands for many, so it may be cut as finely as `backtrack` would be.
      const letters = method === "merged" ? defaultDepth("backtrack", points) : depthAt(points);
      return start + nextBoundary(prefix, points, letters, unit - start);
    },

    sum(range) {
      const counter = counterFor(weights);
      const sums = zeros(width);
      for (const { prefix, multiplicity, points, start, size } of subtrees) {
        const part = overlap(range, start, size);
        if (!part) continue;
        cover(prefix, points, part[0], part[1], ({ letters }) => {
          const { sum, leaves } = counter.sumBelow(walk, points, letters);
          sums[0] += leaves;
          sums[slot(points)] += multiplicity * sum;
          sums[slot(points) + 1] += multiplicity * leaves;
        });
      }
      return sums;
    },

    finish(sums) {
      const counts = sizes.map((points) => {
        const [count, leaves] = sums.slice(slot(points));
        expectEqual(`the partitions of ${points} points`, leaves, `Bell(${points})`, bell(points));
        expectEqual(`zdimT0(${points})`, count, "the recurrence", expected[points]);
        return count;
      });
      return { counts, partitions: sums[0] };
    },
  };
}
