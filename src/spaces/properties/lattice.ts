// Whether the order is a lattice, and whether it is a distributive one.
//
// Call j irreducible if it has exactly one lower cover. A poset with a least and a greatest point is a lattice if every
// x has a join with every irreducible j, since by induction any other point is the join of two of its lower covers. It is
// distributive if, for each such j, the points that are not above j have a greatest one (Birkhoff).
// Cost: irreducible points × covers, and a bit for each pair of points.

import { lowestBit } from "../../base/bits.js";
import { refusal } from "../../base/check.js";
import { type Digraph, perVertex, reversed, verticesWhere } from "../../graphs/digraph.js";
import { coveringArcs } from "../../graphs/reach.js";
import { Budget, MAX_STEPS } from "../budget.js";
import type { Order } from "../order.js";
import type { SmallOrder } from "../small-order.js";
import { maxima, minima } from "./counts.js";
import type { Property } from "./property.js";
import { t0 } from "./separation.js";

/** The bits for their pairs take 200 MB. */
const MAX_POINTS = 40_000;

/** Gives the test x ≤ y. Every arc leads to a lower number. */
function comparer(up: Digraph, budget: Budget): (x: number, y: number) => boolean {
  if (up.length > MAX_POINTS)
    throw refusal(`the test for a lattice is limited to ${MAX_POINTS} points`);
  const words = (up.length + 31) >> 5;
  budget.spend((up.heads.length * words) >> 2);
  const rows = new Int32Array(up.length * words);
  for (let x = 0; x < up.length; x++) {
    rows[x * words + (x >> 5)] = 1 << x;
    for (const y of up.list(x))
      for (let word = 0; word <= y >> 5; word++) rows[x * words + word] |= rows[y * words + word];
  }
  return (x, y) => ((rows[x * words + (y >> 5)] >>> y) & 1) === 1;
}

const isBounded = (order: Order | SmallOrder) =>
  order.value(t0) && order.value(minima) === 1 && order.value(maxima) === 1;

function kindOf(order: Order, outer: Budget): "no lattice" | "lattice" | "distributive" {
  if (!isBounded(order)) return "no lattice";
  const budget = new Budget(MAX_STEPS, "the test for a lattice", outer);
  const up = coveringArcs(order.quotient.up);
  const { starts, heads } = up;
  const down = reversed(up);
  const isBelow = comparer(up, budget);
  const joins = perVertex(up);
  let isDistributive = true;
  for (const j of verticesWhere(down, (x) => down.degree(x) === 1)) {
    budget.spend(up.length + heads.length);
    let maximalOutside = 0;
    for (let x = 0; x < up.length; x++) {
      joins[x] = x;
      if (isBelow(j, x)) continue;
      // Any bound of x and j is above a cover of x, so the join is the least of the covers' joins.
      let least = 0;
      let isMaximal = true;
      for (let arc = starts[x]; arc < starts[x + 1]; arc++) {
        least = Math.max(least, joins[heads[arc]]);
        isMaximal &&= joins[heads[arc]] === heads[arc];
      }
      for (let arc = starts[x]; arc < starts[x + 1]; arc++)
        if (!isBelow(least, joins[heads[arc]])) return "no lattice";
      joins[x] = least;
      if (isMaximal) maximalOutside++;
    }
    isDistributive &&= maximalOutside === 1;
  }
  return isDistributive ? "distributive" : "lattice";
}

/** Any two classes that are not comparable have a least one among those above both. */
function isSmallLattice(order: SmallOrder): boolean {
  if (!isBounded(order)) return false;
  const above = order.above();
  for (let x = 0; x < order.size; x++) {
    for (let y = 0; y < x; y++) {
      if ((above[x] >> y) & 1 || (above[y] >> x) & 1) continue;
      let least = above[x] & above[y];
      for (let rest = least; rest !== 0; rest &= rest - 1) least &= ~above[lowestBit(rest)];
      if ((least & (least - 1)) !== 0) return false;
    }
  }
  return true;
}

export const lattice: Property<boolean> = {
  name: "lattice",
  help: "T0 and not empty, and any two points have a join and a meet",
  isTest: true,
  of: (order, budget) => order.once(kindOf, budget) !== "no lattice",
  small: isSmallLattice,
};

export const distributive: Property<boolean> = {
  name: "distributive",
  help: "a lattice in which meets distribute over joins",
  isTest: true,
  cost: 100,
  of: (order, budget) => order.once(kindOf, budget) === "distributive",
  small: (order, budget) =>
    isSmallLattice(order) && order.large(budget).value(distributive, budget),
};
