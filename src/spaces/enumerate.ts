// Every zero-dimensional space on n labeled points, built as in the paper's Theorems 3.1 to 3.3:
// split the points into classes, split the classes into components, give each component a greatest
// class, and order the rest of it in any way. Nothing is filtered, and nothing is stored.

import { lowestBit } from "../base/bits.js";
import { checkInteger, checkOptions } from "../base/check.js";
import { span } from "../base/integers.js";
import { blocksOf, codewords } from "../count/partitions.js";
import { Digraph } from "../graphs/digraph.js";
import { FiniteSpace } from "./finite-space.js";

/** Sets of classes are 32-bit masks. */
const MAX_POINTS = 30;

type Lists = readonly (readonly number[])[];

/** For each class, the mask of the classes at or above it, or at or below it. */
type Masks = readonly number[];

/** The subsets of `open` that are closed under `closure`. `opposite` is the reverse order. */
function* closedSets(open: number, closure: Masks, opposite: Masks, chosen = 0): Generator<number> {
  if (open === 0) {
    yield chosen;
    return;
  }
  const x = lowestBit(open);
  yield* closedSets(open & ~opposite[x], closure, opposite, chosen);
  yield* closedSets(open & ~closure[x], closure, opposite, chosen | closure[x]);
}

/** Every way to order the set `waiting` among the set `placed`, which `up` and `down` order. */
function* posets(waiting: number, placed: number, up: Masks, down: Masks): Generator<Masks> {
  if (waiting === 0) {
    yield up;
    return;
  }
  const x = lowestBit(waiting);
  const bit = 1 << x;
  const adding = (order: Masks, own: number, others: number) =>
    order.map((set, y) => (y === x ? own | bit : (others >> y) & 1 ? set | bit : set));
  for (const below of closedSets(placed, down, up)) {
    // x can go below only what lies above all that is below x.
    const bounds = up.reduce(
      (set, row, y) => ((below >> y) & 1 ? set & row : set),
      placed & ~below,
    );
    for (const above of closedSets(bounds, up, down)) {
      yield* posets(
        waiting ^ bit,
        placed | bit,
        adding(up, above, below),
        adding(down, below, above),
      );
    }
  }
}

/** Every way to make each of `components` an order with a greatest class. */
function* withGreatest(components: Lists, up: Masks): Generator<Masks> {
  if (components.length === 0) {
    yield up;
    return;
  }
  const [component, ...others] = components;
  const whole = component.reduce((set, x) => set | (1 << x), 0);
  for (const top of component) {
    for (const order of posets(whole ^ (1 << top), 0, up, up)) {
      const topped = order.map((set, x) => ((whole >> x) & 1 ? set | (1 << top) : set));
      yield* withGreatest(others, topped);
    }
  }
}

function* preorders(n: number, t0: boolean): Generator<Lists> {
  const points = span(0, n - 1);
  for (const classOf of t0 ? [span(1, n)] : codewords(n)) {
    const classes = span(0, Math.max(0, ...classOf) - 1);
    const unordered = classes.map(() => 0);
    for (const componentOf of codewords(classes.length)) {
      for (const up of withGreatest(blocksOf(componentOf, classes), unordered)) {
        const isBelow = (x: number, y: number) => (up[classOf[x] - 1] >> (classOf[y] - 1)) & 1;
        yield points.map((x) => points.filter((y) => y !== x && isBelow(x, y)));
      }
    }
  }
}

/** For each space, all pairs x ≤ y of different points, which are numbered from 0. */
export function zeroDimensionalPreorders(n: number, t0: boolean): Generator<Lists> {
  checkInteger("n", n, 0, MAX_POINTS);
  return preorders(n, t0);
}

/** The zdim(n), or zdimT0(n), spaces on the points "1" to "n", made one at a time. */
export function zeroDimensionalSpaces(
  n: number,
  options: { readonly t0?: boolean } = {},
): Generator<FiniteSpace, void> {
  checkOptions(options, { t0: "boolean" });
  const all = zeroDimensionalPreorders(n, options.t0 ?? false);
  const names = span(1, n).map(String);
  return (function* () {
    for (const arcs of all) yield FiniteSpace.fromArcs(names, Digraph.fromLists(arcs));
  })();
}
