// A smaller poset with the same homology, as the lists of all that is above each class. Every arc leads to a
// lower number. Its chains are counted on the way, so that too many are never made.

import { refusal } from "../../base/check.js";
import { Arcs, Digraph, perVertex, reversed } from "../../graphs/digraph.js";
import { searcher } from "../../graphs/paths.js";
import { eachCoverAmong } from "../../graphs/reach.js";
import type { Budget } from "../budget.js";
import { Order } from "../order.js";
import { contractible } from "../properties/homotopy.js";

export const MAX_SIMPLICES = 1_000_000;
/** Weak points are sought only in a core of up to so many classes, since each costs two cores. */
const MAX_SEARCHED = 300;

/** Nothing, if there are too many chains. */
function closureOf(up: Digraph): Digraph | undefined {
  const lists: number[][] = [];
  const [chains, metFrom] = [perVertex(up), perVertex(up, -1)];
  let total = 0;
  for (let low = 0; low < up.length; low++) {
    const above: number[] = [];
    let count = 1;
    for (const cover of up.list(low)) {
      for (const high of [cover, ...lists[cover]]) {
        if (metFrom[high] === low) continue;
        metFrom[high] = low;
        above.push(high);
        count += chains[high];
      }
    }
    total += count;
    if (total > MAX_SIMPLICES) return undefined;
    chains[low] = count;
    lists.push(above.sort((a, b) => a - b));
  }
  return Digraph.fromLists(lists);
}

/** For rising classes. */
function induced(up: Digraph, classes: readonly number[]): Order {
  const [kept, places] = [new Uint8Array(up.length), perVertex(up)];
  for (const [place, x] of classes.entries()) [kept[x], places[x]] = [1, place];
  const arcs = new Arcs();
  eachCoverAmong(up, kept, (low, high) => arcs.add(places[low], places[high]));
  return new Order(arcs.digraph(classes.length));
}

/** One pass, which takes out each class whose strict up-set or down-set is contractible. */
function withoutWeakPoints(up: Digraph, budget: Budget): Order {
  const sides = [searcher(up), searcher(reversed(up))];
  const kept = new Set(perVertex(up).keys());
  for (let x = 0; x < up.length; x++) {
    kept.delete(x);
    const isWeak = sides.some((side) =>
      induced(
        up,
        side([x]).filter((y) => kept.has(y)),
      ).value(contractible, budget),
    );
    if (!isWeak) kept.add(x);
  }
  return induced(
    up,
    [...kept].sort((a, b) => a - b),
  );
}

export function shrunk(order: Order, budget: Budget): Digraph {
  let core = order.core(budget).arcs;
  for (let before = Infinity; ; ) {
    const closure = closureOf(core);
    if (closure) return closure;
    if (core.length === before || core.length > MAX_SEARCHED) {
      throw refusal(
        `homology is limited to ${MAX_SIMPLICES} simplices, and the core of this space has more chains than that`,
      );
    }
    before = core.length;
    core = withoutWeakPoints(core, budget).core(budget).arcs;
  }
}
