// The values of the outermost variables on which an answer rests: those of a "some" that holds, or of an "all" that fails.

import { bitCount, lowestBit } from "../base/bits.js";
import { isRefusal } from "../base/check.js";
import type { AnyWitnesses } from "../spaces/witnesses.js";
import { compareSets, DOMAINS } from "./domains.js";
import type { Evaluator } from "./evaluator.js";
import { type Frame, membersOf } from "./frame.js";
import type { Value } from "./operations.js";
import type { Side } from "./plan/algebra.js";
import { sideOf } from "./plan/index.js";
import {
  type Carrier,
  isVariable,
  type Loop,
  type Node,
  type Nodes,
  type Variable,
} from "./tree.js";

type Found = Map<Variable, Value>;
type Search = (found: Found) => void;

/** What it costs the host to try one value. */
const TRY_STEPS = 10;

const highestBit = (set: number) => 31 - Math.clz32(set);

/**
 * Of two witnesses with as many points, the one without the highest point in which they differ is shown. Outside
 * these sizes, an open or closed variable goes by the lowest. Users have these witnesses in print.
 */
const BY_HIGHEST = { least: 5, most: 13 };

const isPlainlySided = (test: Node, variable: Variable) =>
  test.op === "same" &&
  isVariable(test.parts[0], variable) &&
  (test.parts[1].op === "int" || test.parts[1].op === "cl") &&
  test.parts[1].parts[0] === test.parts[0];

/** With as many primes as make it new. */
export function primed(name: string, taken: { has(name: string): boolean }): string {
  return taken.has(name) ? primed(`${name}'`, taken) : name;
}

/** Whether a search would find a named variable in it. */
function hasWitnesses(test: Node): boolean {
  if (test.sort !== "test") return false;
  return test.op === "loop"
    ? test.variable.name !== ""
    : test.op !== "of" && test.parts.some(hasWitnesses);
}

/** By the names of its points. Nothing for a family that is too large to write out. */
export function witnessOf(
  { spaces }: Evaluator,
  variable: Variable,
  value: Value,
): AnyWitnesses[string] | undefined {
  const { domain, carrier, target, arrow } = variable;
  const namesIn = (space: Carrier, set: number) =>
    membersOf(set).map((x) => spaces.frameOf(space).names?.[x] as string);
  if (typeof value === "object") {
    const pairs = value.flatMap((image, x) =>
      image ? [[...namesIn(carrier, 1 << x), ...namesIn(target, image)]] : [],
    );
    return { from: "X", to: "X", ...arrow, images: Object.fromEntries(pairs) };
  }
  const { sets } = DOMAINS[domain];
  if (sets)
    return sets(value)
      ?.sort(compareSets)
      .map((set) => namesIn(carrier, set));
  const members = namesIn(carrier, Number(value));
  return domain === "point" ? members[0] : members;
}

export class WitnessFinder {
  readonly #evaluator: Evaluator;
  readonly #nodes: Nodes;
  readonly #search: Search;

  /** For a test that has no free variables. */
  constructor({ evaluator, nodes }: { evaluator: Evaluator; nodes: Nodes }, test: Node) {
    this.#evaluator = evaluator;
    this.#nodes = nodes;
    this.#search = this.#searchFor(test);
  }

  /**
   * In the evaluator's present space, whose points must have names. Where the search is refused, it gives what it has by then. Two variables of one
   * name are told apart by a prime.
   */
  named(): AnyWitnesses {
    const found: Found = new Map();
    this.#evaluator.budget.renew();
    try {
      this.#search(found);
    } catch (error) {
      if (!isRefusal(error)) throw error;
    }
    const named = new Map<string, AnyWitnesses[string]>();
    for (const [variable, value] of found) {
      const witness = witnessOf(this.#evaluator, variable, value);
      if (witness !== undefined) named.set(primed(variable.name, named), witness);
    }
    return Object.fromEntries(named);
  }

  #searchFor(test: Node): Search {
    if (!hasWitnesses(test)) return () => {};
    if (test.op === "loop") {
      const [holds, search] = [this.#evaluator.functionFor(test), this.#smallest(test)];
      return (found) => holds() && search(found);
    }
    const searches = test.parts.map((part) => this.#searchFor(part));
    const isJunction = test.op === "and" || test.op === "or";
    const values = isJunction ? test.parts.map((part) => this.#evaluator.functionFor(part)) : [];
    return (found) => {
      // One part may decide an "and" or an "or" alone.
      const deciding = values.findIndex((value) => value() === Number(test.op === "or"));
      for (const search of deciding < 0 ? searches : [searches[deciding]]) search(found);
    };
  }

  /** The loop must hold. Its variable gets a value with the fewest members, and then so do those of the loops in it. */
  #smallest(loop: Loop): Search {
    const { spaces, budget } = this.#evaluator;
    const { variable, parts } = loop;
    const test = this.#nodes.all(parts);
    const passes = this.#evaluator.routineFor(test);
    const [side, next] = [sideOf(loop), parts[1]];
    const isPlain = this.#nodes.conjuncts(test).some((part) => isPlainlySided(part, variable));
    const inner = next.op === "loop" && hasWitnesses(next) ? this.#smallest(next) : undefined;
    return (found) => {
      const given = test.free.map((own) => found.get(own) ?? 0);
      const place = test.free.indexOf(variable);
      function tried(value: Value): boolean {
        budget.spend(TRY_STEPS);
        if (place >= 0) given[place] = value;
        if (!passes(given)) return false;
        found.set(variable, value);
        return true;
      }
      const frame = spaces.frameOf(variable.carrier);
      const n = frame.points;
      const byLowest = isPlain && (n < BY_HIGHEST.least || n > BY_HIGHEST.most);
      if (side) this.#trySided(frame, side, byLowest ? lowestBit : highestBit, tried);
      else for (const value of this.#evaluator.valuesOf(loop, found)) if (tried(value)) break;
      inner?.(found);
    };
  }

  /** Goes through the open sets, or the closed ones, and passes over those as large as one that has served. */
  #trySided(
    frame: Frame,
    side: Side,
    pick: (left: number) => number,
    tried: (set: number) => boolean,
  ): void {
    const { up, down } = frame.masks;
    const [inward, outward] = side === "open" ? [down, up] : [up, down];
    let fewest = Infinity;
    function visit(chosen: number, left: number): void {
      if (bitCount(chosen) >= fewest) return;
      if (left !== 0) {
        const x = pick(left);
        visit(chosen, left & ~outward[x]);
        visit(chosen | inward[x], left & ~inward[x]);
      } else if (tried(chosen)) fewest = bitCount(chosen);
    }
    visit(0, frame.whole);
  }
}
