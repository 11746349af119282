// The integral homology of a space, which is that of its order complex (McCord, 1966).

import { lowestBit } from "../../base/bits.js";
import { show, wrongType } from "../../base/check.js";
import { Budget, MAX_STEPS } from "../budget.js";
import type { FiniteSpace } from "../finite-space.js";
import { MAX_SMALL } from "../limits.js";
import type { Order } from "../order.js";
import { componentCount } from "../properties/counts.js";
import { contractible } from "../properties/homotopy.js";
import type { SmallOrder } from "../small-order.js";
import { Boundaries } from "./boundaries.js";
import { OrderComplex } from "./complex.js";
import { shrunk } from "./shrink.js";

/** Z to the power `rank`, plus a cyclic group for each invariant factor. Each factor divides the next. */
export interface HomologyGroup {
  readonly rank: number;
  readonly torsion: readonly bigint[];
}

/** A poset with no more classes cannot pass the limit on simplices. */
const MAX_UNCOUNTED = 19;

/** To make room for a complex and its boundary maps, however small they are. */
const SETUP_STEPS = 50_000;

const budgetIn = (outer?: Budget) => new Budget(MAX_STEPS, "the homology", outer);

function groupsOf(
  complex: OrderComplex,
  maps: Boundaries,
  components: number,
  budget: Budget,
): HomologyGroup[] {
  const { levels, faces } = complex;
  const groups: HomologyGroup[] = [];
  budget.spend(2 * faces.length);
  maps.start(complex);
  let above = { rank: 0, torsion: [] as bigint[] };
  for (let k = levels.length - 2; k >= 0; k--) {
    // The edges span all but one point of each component, with no torsion.
    const own =
      k > 1 ? maps.reduce(complex, k, budget) : { rank: k * (levels[1] - components), torsion: [] };
    const rank = levels[k + 1] - levels[k] - own.rank - above.rank;
    if (groups.length > 0 || rank > 0 || above.torsion.length > 0)
      groups.push({ rank, torsion: above.torsion });
    above = own;
  }
  return groups.reverse();
}

export function largeHomology(order: Order, outer: Budget): HomologyGroup[] {
  if (order.value(contractible, outer)) return [{ rank: 1, torsion: [] }];
  const budget = budgetIn(outer);
  budget.spend(SETUP_STEPS);
  const { length, starts, heads } = shrunk(order, budget);
  const complex = new OrderComplex();
  complex.build(length, starts, heads);
  return groupsOf(complex, new Boundaries(), order.value(componentCount), budget);
}

let shared:
  | { complex: OrderComplex; maps: Boundaries; starts: Int32Array; heads: Int32Array }
  | undefined;

export function smallHomology(order: SmallOrder, outer?: Budget): HomologyGroup[] {
  const core = order.derived("core");
  if (core.size > MAX_UNCOUNTED) return core.large(outer).once(largeHomology, outer);
  shared ??= {
    complex: new OrderComplex(),
    maps: new Boundaries(),
    starts: new Int32Array(MAX_SMALL + 1),
    heads: new Int32Array(MAX_SMALL ** 2),
  };
  const { complex, maps, starts, heads } = shared;
  // The arcs of a core are all its pairs.
  for (let x = 0, end = 0; x < core.size; x++) {
    for (let rest = core.up[x]; rest !== 0; rest &= rest - 1) heads[end++] = lowestBit(rest);
    starts[x + 1] = end;
  }
  complex.build(core.size, starts, heads);
  return groupsOf(complex, maps, core.value(componentCount), budgetIn(outer));
}

/** The integral homology groups, by degree, without the zero groups at the end. They are not reduced. */
export function homology(space: FiniteSpace): HomologyGroup[] {
  if (!space?.order?.arcs) throw wrongType(`expected a FiniteSpace, got ${show(space)}`);
  return space.order
    .once(largeHomology)
    .map(({ rank, torsion }) => ({ rank, torsion: [...torsion] }));
}

/** Such as "H0 = Z, H1 = Z^2 + Z/2". */
export function homologyText(groups: readonly HomologyGroup[]): string {
  const texts = groups.map(({ rank, torsion }, k) => {
    const cyclic = [...new Set(torsion)].map((order) => {
      const times = torsion.lastIndexOf(order) - torsion.indexOf(order) + 1;
      return times > 1 ? `(Z/${order})^${times}` : `Z/${order}`;
    });
    const free = rank > 1 ? [`Z^${rank}`] : rank > 0 ? ["Z"] : [];
    return `H${k} = ${[...free, ...cyclic].join(" + ") || 0}`;
  });
  return texts.join(", ") || "all groups are 0";
}
