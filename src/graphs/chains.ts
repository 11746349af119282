// Longest chains, in an order whose arcs all lead to lower numbers. Cost: O(arcs).
// Both inductive dimensions are such a length; they differ in which arcs count as a step.

import { type Digraph, perVertex } from "./digraph.js";

export type IsStep = (low: number, high: number) => boolean;

/** For ind, every arc is a step. */
const EVERY_ARC: IsStep = () => true;

/** For Ind, a step leaves a maximal class behind. */
export function losesMaximum(maximaAbove: Int32Array): IsStep {
  return (low, high) => maximaAbove[high] < maximaAbove[low];
}

/** For each vertex, the most steps on a path up from it. */
export function longestPaths(up: Digraph, isStep = EVERY_ARC): Int32Array {
  const steps = perVertex(up);
  up.eachArc((low, high) => {
    steps[low] = Math.max(steps[low], steps[high] + Number(isStep(low, high)));
  });
  return steps;
}

/** −1 when there are none. */
export function greatest(values: Int32Array): number {
  return values.reduce((most, value) => Math.max(most, value), -1);
}

/** The start of a path with the most steps, and the vertex after each of them. */
export function longestChain(up: Digraph, isStep = EVERY_ARC): number[] {
  const steps = longestPaths(up, isStep);
  const start = steps.indexOf(greatest(steps));
  const chain = start < 0 ? [] : [start];
  for (let at = start; steps[at] > 0; ) {
    const low = at;
    at = up
      .list(low)
      .find((high) => steps[high] + Number(isStep(low, high)) === steps[low]) as number;
    if (isStep(low, at)) chain.push(at);
  }
  return chain;
}
