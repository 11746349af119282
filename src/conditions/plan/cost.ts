// The one model of cost. Compiled code counts its steps by it, and a search plans its reach and its tasks.

import { orderSteps } from "../../spaces/budget.js";
import { MAX_SMALL } from "../../spaces/limits.js";
import type { Property } from "../../spaces/properties/property.js";
import { type Sizes, sizesAt } from "../carriers.js";
import { OPERATIONS, TICKS_PER_STEP } from "../operations.js";
import { type Elsewhere, hasNode, type Loop, type Node, type Variable } from "../tree.js";
import { planFor, routinesOf } from "./index.js";
import { countOf, filterOf, keepingOf, RANGES, roundsOf, testsOf } from "./ranges.js";

/** To look a routine's value up, and to enter one. */
export const TICKS = { lookup: 6, entry: 40 };
/** To make a subspace, for each of its points; to make a derived space, and a second topology; and a property that states no cost. */
const STEPS = { point: 5, derived: 50, topology: 300, property: 20 };

const propertySteps = ({ cost }: Property) => cost ?? STEPS.property;

/** The work of the node itself. That of a loop or a routine is counted where it runs. */
function ownTicks(node: Node): number {
  switch (node.op) {
    case "constant":
    case "variable":
    case "space":
    case "loop":
      return 0;
    case "point":
      return TICKS.lookup;
    case "call":
      return node.isCostly ? TICKS.lookup : OPERATIONS.cl.ticks;
    case "property":
      return TICKS_PER_STEP * propertySteps(node.property);
    case "of":
      return node.parts.length > 0
        ? TICKS.entry
        : TICKS_PER_STEP * (STEPS.derived + hostSteps(node.inner));
    case "homeomorphic":
      return TICKS.entry;
    default: {
      const ticks = OPERATIONS[node.op].ticks + (node.isHosted ? TICKS.entry : 0);
      return ticks * Math.max(1, node.parts.length - 1);
    }
  }
}

/** The nodes that are worked out with these, each once. */
function partsOf(nodes: readonly Node[], within?: Variable): Set<Node> {
  const isOwn = (node: Node) => !within || node.free.includes(within);
  const all = new Set(nodes.filter(isOwn));
  for (const { parts } of all) for (const part of parts) if (isOwn(part)) all.add(part);
  return all;
}

/** One pass through some nodes. With `within`, only through what depends on that variable. */
export function ticksOf(nodes: readonly Node[], within?: Variable): number {
  return [...partsOf(nodes, within)].reduce((sum, node) => sum + ownTicks(node), 0);
}

/** To make the hulls of all sets, by vectors. */
export const transformTicks = (n: number) => Math.ceil((n * 2 ** n) / 4);

const bodyOf = (loop: Loop) => [...testsOf(loop).tests, loop.parts[1]];

export const roundTicks = (loop: Loop) =>
  RANGES[loop.range].ticks + ticksOf(bodyOf(loop), loop.variable);

/** The steps of a checked tree without its loops and subspaces, which pay for themselves. */
export const hostSteps = (node: Node): number => Math.ceil(ticksOf([node]) / TICKS_PER_STEP);

export const subspaceSteps = (points: number) =>
  points > MAX_SMALL ? orderSteps(points) : STEPS.point * points;

/** To make the topology that so many sets generate. */
export const familySteps = (points: number, sets: number) => STEPS.topology + points * sets;

function elsewhereSteps(node: Elsewhere, sizes: Sizes): number {
  const isBuilt = (part: Node) => part.op === "space" && part.shape.kind === "built";
  // A subspace has about 0.6n points.
  const points =
    node.spaces.length > 0 ? sizes(node.spaces[0]) : Math.ceil(0.6 * sizes(node.parts[0].carrier));
  if (node.op === "homeomorphic") return 2 * orderSteps(points);
  const making = node.spaces.some((space) => hasNode(space, isBuilt))
    ? orderSteps(points)
    : subspaceSteps(points);
  const isGenerated = (space: Node) => hasNode(space, ({ sort }) => sort === "family");
  const generating = node.spaces.some(isGenerated) ? familySteps(points, 2 ** points) : 0;
  return making + generating + stepsFor([node.inner], points);
}

/** Roughly the steps of some checked trees where each space that is searched has n points, if no loop ends early. */
export function stepsFor(checked: readonly Node[], n: number): number {
  const sizes = sizesAt(n);
  const roots = planFor(checked, sizes);
  const calls = new Map<Node, number>();
  const call = (routine: Node, times: number) =>
    calls.set(routine, times + (calls.get(routine) ?? 0));
  let ticks = 0;
  function run(nodes: readonly Node[], times: number, within?: Variable): void {
    for (const node of partsOf(nodes, within)) {
      ticks += times * ownTicks(node);
      if (node.op === "call") call(node.routine, times);
      if (node.op === "of" || node.op === "homeomorphic")
        ticks += times * TICKS_PER_STEP * elsewhereSteps(node, sizes);
    }
  }
  run(roots, 1);
  for (const routine of routinesOf(roots).reverse()) {
    const keeping = keepingOf(routine, sizes);
    const most = routine.free.reduce((product, variable) => product * countOf(variable, sizes), 1);
    const asked = calls.get(routine) ?? 0;
    const times = keeping === "last" || keeping === "never" ? asked : Math.min(asked, most);
    if (routine.op !== "loop") {
      run([routine], times);
      continue;
    }
    const points = sizes(routine.variable.carrier);
    if (routine.range === "list") call(filterOf(routine), 2 ** points);
    if (keeping === "hull") ticks += transformTicks(points);
    else {
      const rounds = times * roundsOf(routine, sizes);
      ticks += times * TICKS.entry + rounds * RANGES[routine.range].ticks;
      run(routine.parts, times);
      run(bodyOf(routine), rounds, routine.variable);
    }
  }
  return Math.ceil(ticks / TICKS_PER_STEP);
}
