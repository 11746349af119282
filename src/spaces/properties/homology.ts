// The properties that come from homology, and being minimal.

import { lowestBit } from "../../base/bits.js";
import { narrowed } from "../../base/integers.js";
import { searcher } from "../../graphs/paths.js";
import { Budget, MAX_STEPS } from "../budget.js";
import { type HomologyGroup, largeHomology, smallHomology } from "../homology/index.js";
import { MAX_SMALL } from "../limits.js";
import { pointCount } from "./counts.js";
import { contractible } from "./homotopy.js";
import type { Property } from "./property.js";

function fromGroups<Value extends number | boolean>(
  read: (groups: readonly HomologyGroup[]) => Value,
) {
  return {
    cost: 400,
    isOfQuotient: true,
    of: (order, budget) => read(order.once(largeHomology, budget)),
    small: (order, budget) => read(order.once(smallHomology, budget)),
  } satisfies Partial<Property<Value>>;
}

const bettis = new Map<number, Property<number>>();

export function betti(k: number): Property<number> {
  const property = bettis.get(k) ?? {
    name: `betti(${k})`,
    help: "rank of a homology group; betti(0) counts the components",
    ...fromGroups((groups) => groups[k]?.rank ?? 0),
  };
  bettis.set(k, property);
  return property;
}

export const acyclic: Property<boolean> = {
  name: "acyclic",
  help: "has the integral homology of a point",
  isTest: true,
  ...fromGroups((groups) => groups.length === 1 && groups[0].rank === 1),
};

export const torsion: Property<boolean> = {
  name: "torsion",
  help: "some integral homology group has torsion",
  isTest: true,
  ...fromGroups((groups) => groups.some((group) => group.torsion.length > 0)),
};

const terms = new Int32Array(MAX_SMALL);

/** The sum over the classes of e(x) = 1 − Σ e(y), for y > x. It needs no complex. */
export const euler: Property<number | bigint> = {
  name: "euler",
  isOfQuotient: true,
  help: "Euler characteristic",
  isWide: true,
  of(order, outer) {
    if (order.value(contractible, outer)) return 1;
    const budget = new Budget(MAX_STEPS, "the Euler characteristic", outer);
    const { arcs } = order.core(outer);
    const above = searcher(arcs);
    const own: bigint[] = [];
    for (let x = 0; x < arcs.length; x++) {
      const highs = above(arcs.list(x));
      budget.spend(highs.reduce((steps, y) => steps + 20 + arcs.degree(y), 0));
      own.push(highs.reduce((term, y) => term - own[y], 1n));
    }
    return narrowed(own.reduce((sum, term) => sum + term, 0n));
  },
  small(order) {
    const above = order.above();
    let sum = 0;
    for (let left = (1 << order.size) - 1; left !== 0; ) {
      for (let rest = left; rest !== 0; rest &= rest - 1) {
        const x = lowestBit(rest);
        if ((above[x] & left) !== 0) continue;
        terms[x] = 1;
        for (let highs = above[x]; highs !== 0; highs &= highs - 1)
          terms[x] -= terms[lowestBit(highs)];
        sum += terms[x];
        left ^= 1 << x;
      }
    }
    return sum;
  },
};

export const minimal: Property<boolean> = {
  name: "minimal",
  help: "T0, with no beat point",
  isTest: true,
  cost: 100,
  of: (order, budget) => order.core(budget).kept.length === order.value(pointCount),
  small: (order) => order.size === order.points && order.derived("core").size === order.points,
};
