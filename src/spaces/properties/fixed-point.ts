// The fixed point property: every continuous map of the space to itself fixes a point.
//
// A space that is not T0 lacks it, and a T0 space has it just when its core has. That lacks it just when some
// order-preserving map sends each point to an incomparable one. The search for such a map keeps for each point
// the set of images that are still possible, and narrows those along the order after every choice.

import { bitCount, lowestBit } from "../../base/bits.js";
import { refusal } from "../../base/check.js";
import { type Digraph, reversed } from "../../graphs/digraph.js";
import { searcher } from "../../graphs/paths.js";
import { Budget, ifQuick, MAX_STEPS } from "../budget.js";
import { largeHomology } from "../homology/index.js";
import { ind } from "./dimensions.js";
import { connected, contractible } from "./homotopy.js";
import type { Property, Subject } from "./property.js";
import { t0 } from "./separation.js";

/** The sets take the square of this, in bits. */
const MAX_CLASSES = 2000;

function hasFreeMap(up: Digraph, budget: Budget): boolean {
  const size = up.length;
  if (size > MAX_CLASSES)
    throw refusal(`the fixed point property needs a core of at most ${MAX_CLASSES} points`);
  const words = (size + 31) >> 5;
  const sides = [up, reversed(up)].map((arcs) => {
    const [reach, beyond] = [searcher(arcs), new Int32Array(size * words)];
    for (let x = 0; x < size; x++)
      for (const y of reach([x])) beyond[x * words + (y >> 5)] |= 1 << y;
    return { arcs, beyond };
  });
  const allowed = new Int32Array(words);

  function members(images: Int32Array, x: number): number[] {
    const found: number[] = [];
    for (let word = 0; word < words; word++)
      for (let rest = images[x * words + word]; rest !== 0; rest &= rest - 1)
        found.push(32 * word + lowestBit(rest));
    return found;
  }

  /** False if some point is left without an image. */
  function narrow(images: Int32Array, changed: Set<number>): boolean {
    for (const x of changed) {
      changed.delete(x);
      const own = members(images, x);
      if (own.length === 0) return false;
      for (const { arcs, beyond } of sides) {
        budget.spend(20 + (own.length + arcs.degree(x)) * words);
        allowed.fill(0);
        for (const image of own)
          for (let word = 0; word < words; word++) allowed[word] |= beyond[image * words + word];
        for (const y of arcs.list(x)) {
          for (let word = 0; word < words; word++) {
            if ((images[y * words + word] & ~allowed[word]) !== 0) changed.add(y);
            images[y * words + word] &= allowed[word];
          }
        }
      }
    }
    return true;
  }

  /** Chooses for the point with the fewest images left. */
  function search(images: Int32Array): boolean {
    let [best, fewest] = [-1, Infinity];
    for (let x = 0; x < size; x++) {
      let count = 0;
      for (let word = 0; word < words; word++) count += bitCount(images[x * words + word]);
      if (count > 1 && count < fewest) [best, fewest] = [x, count];
    }
    if (best < 0) return true;
    return members(images, best).some((image) => {
      // This charges more than the copy costs, so that the budget bounds the memory too.
      budget.spend(16 * images.length);
      const chosen = images.slice().fill(0, best * words, (best + 1) * words);
      chosen[best * words + (image >> 5)] = 1 << image;
      return narrow(chosen, new Set([best])) && search(chosen);
    });
  }

  const lastWord = -1 >>> (32 * words - size);
  const images = sides[0].beyond.map(
    (above, at) => ~(above | sides[1].beyond[at]) & (at % words === words - 1 ? lastWord : -1),
  );
  return narrow(images, new Set(Array(size).keys())) && search(images);
}

/** A connected core of height one holds a crown, onto which it retracts (Rival, 1976). */
function decide(space: Subject, outer: Budget | undefined, coreArcs: () => Digraph): boolean {
  if (!space.value(t0) || !space.value(connected)) return false;
  if (space.value(contractible, outer)) return true;
  if (space.derived("core").value(ind) === 1) return false;
  return !hasFreeMap(coreArcs(), new Budget(MAX_STEPS, "the fixed point property", outer));
}

export const fixedPointProperty: Property<boolean> = {
  name: "fixed_point_property",
  help: "every continuous map to itself fixes a point",
  isTest: true,
  cost: 500,
  of(order, budget) {
    // By Lefschetz's theorem, the rational homology of a point is enough. That spares the longest searches.
    const groups = order.value(t0)
      ? ifQuick((quick) => order.once(largeHomology, quick))
      : undefined;
    const isLikeAPoint = groups?.reduce((sum, { rank }) => sum + rank, 0) === 1;
    return isLikeAPoint || decide(order, budget, () => order.core().arcs);
  },
  small: (order, budget) => decide(order, budget, () => order.derived("core").arcs()),
};
