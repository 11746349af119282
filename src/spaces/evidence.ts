// The proofs of the dimensions. The smallest open sets of the maximal points form a cover that
// refines every other, and no set of it can be spared. So dim + 1 is the most of them at one point.

import { longestChain, losesMaximum } from "../graphs/chains.js";
import { searcher } from "../graphs/paths.js";
import type { Order } from "./order.js";
import { widestAbove } from "./properties/dimq.js";
import { firstOf, maximalClasses } from "./quotient.js";

/** A cover can have quadratically many members, even for a sparse order. */
const MAX_COVER_MEMBERS = 2_000_000;

export interface Evidence {
  /** One point of each maximal class. */
  readonly tops: string[];
  /** The finest open cover: each top's neighbourhood. Null when it has over 2,000,000 members. */
  readonly cover: string[][] | null;
  /** A point that lies in dim + 1 sets of that cover, and their tops. Null for the empty space. */
  readonly witness: { readonly point: string; readonly tops: string[] } | null;
  /** For dimension zero, each component with its greatest points. Otherwise null. */
  readonly components: { readonly points: string[]; readonly greatest: string[] }[] | null;
  /** A longest chain of classes, from below: ind + 1 points. */
  readonly indChain: string[];
  /** A longest chain in which each point has fewer tops above it than the last: Ind + 1 points. */
  readonly largeIndChain: string[];
}

export interface DimqEvidence {
  /** A minimal point. */
  readonly point: string;
  /** dimq + 1 points at or above it, no two of them comparable. With it, they are a subspace of that dim. */
  readonly antichain: string[];
}

export function dimqEvidenceFor(names: readonly string[], order: Order): DimqEvidence | null {
  const found = order.once(widestAbove);
  if (!found) return null;
  const firsts = found.antichain.map((own) => firstOf(order.quotient, own)).sort((a, b) => a - b);
  return {
    point: names[firstOf(order.quotient, found.low)],
    antichain: firsts.map((x) => names[x]),
  };
}

export function evidenceFor(names: readonly string[], order: Order): Evidence {
  const { arcs, quotient, maximaAbove } = order;
  const { classOf, up } = quotient;
  const named = (points: readonly number[]) => points.map((x) => names[x]);
  const first = (own: number) => names[firstOf(quotient, own)];
  const isMaximal = (x: number) => up.degree(classOf[x]) === 0;
  const tops = maximalClasses(up)
    .map((top) => firstOf(quotient, top))
    .sort((a, b) => a - b);

  const setsAt = classOf.map((own) => maximaAbove[own]);
  const members = setsAt.reduce((sum, count) => sum + count, 0);
  const most = setsAt.reduce((best, count) => Math.max(best, count), 0);
  const point = setsAt.indexOf(most);
  const topsAbove = (x: number) =>
    searcher(arcs)([x]).filter((y) => isMaximal(y) && firstOf(quotient, classOf[y]) === y);
  const below = searcher(order.derived("dual").arcs);

  return {
    tops: named(tops),
    cover: members > MAX_COVER_MEMBERS ? null : tops.map((top) => named(below([top]))),
    witness: point < 0 ? null : { point: names[point], tops: named(topsAbove(point)) },
    components:
      most === 1
        ? order.components.lists().map((part) => ({
            points: named(part),
            greatest: named(part.filter(isMaximal)),
          }))
        : null,
    indChain: longestChain(up).map(first),
    largeIndChain: longestChain(up, losesMaximum(maximaAbove)).map(first),
  };
}
