// The operations of any space, in terms of those of its carrier.
//
// A subspace, the dual and a second topology have the points of another space. So their closures are expressions
// in that one's sets, and no engine need know of them.

import { mistake } from "../mistakes.js";
import type { Closure } from "../operations.js";
import { sharesPoints } from "../spaces.js";
import type { Token } from "../tokens.js";
import { type Carrier, type Node, type Nodes, type Space, variablesOf } from "../tree.js";
import type { Checking } from "./scope.js";

/** The space whose points it has. */
export function baseOf(space: Node): Node {
  return sharesPoints(space as Space) ? baseOf(space.parts[0]) : space;
}

function carrierOf({ home }: Checking, space: Node, token: Token): Carrier {
  const base = baseOf(space);
  if (base.free.length === 0) return base === home ? undefined : base;
  throw mistake(
    token,
    "this space has new points for each value of a variable, so its sets cannot be named outside it; define a test of the whole space, and write that after the dot",
  );
}

/** The intersection of a family's sets around a set, or the union of those in it. */
export function hullOf(nodes: Nodes, name: "hull" | "inner", family: Node, set: Node): Node {
  const variable = nodes.fresh("", "set", { carrier: set.carrier });
  const member = nodes.variable(variable);
  const inclusion = nodes.make("subset", name === "hull" ? [set, member] : [member, set]);
  const test = nodes.all([nodes.member(member, family), inclusion]);
  return nodes.loop(name === "hull" ? "meet" : "union", variable, test, member);
}

/** A test or a number without free variables, in a space. */
export function inSpace({ nodes, home }: Checking, inner: Node, space: Node): Node {
  if (space === home) return inner;
  const [base, set] = space.parts;
  if ((space as Space).shape.name === "subspace" && baseOf(base) === base) {
    const isSize = inner.op === "property" && inner.property.name === "points";
    return nodes.make(isSize ? "size" : { op: "of", inner, spaces: [] }, [set]);
  }
  return nodes.make({ op: "of", inner, spaces: [space] }, operandsOf(nodes, [space]));
}

export const operandsOf = (nodes: Nodes, spaces: readonly Node[]) =>
  variablesOf(spaces).map((variable) => nodes.variable(variable));

export class Topology {
  readonly carrier: Carrier;
  readonly whole: Node;
  /** Whether it lacks some of its carrier's points. */
  readonly isPart: boolean;
  readonly #checking: Checking;
  readonly #space: Space;
  /** The topology of the space that this one is made from, if both have the same points. */
  readonly #base: Topology | undefined;

  /** An error points at the token. */
  constructor(checking: Checking, space: Node, token: Token) {
    const { nodes } = checking;
    this.#checking = checking;
    this.#space = space as Space;
    this.carrier = carrierOf(checking, space, token);
    this.#base = sharesPoints(this.#space)
      ? new Topology(checking, space.parts[0], token)
      : undefined;
    const isSubspace = this.#space.shape.name === "subspace";
    this.whole = isSubspace
      ? (this.#base as Topology).cut(space.parts[1])
      : (this.#base?.whole ?? nodes.whole(this.carrier));
    this.isPart = isSubspace || this.#base?.isPart === true;
  }

  /** The part of a set that lies in it. */
  cut(set: Node): Node {
    return this.isPart ? this.#checking.nodes.make("meet", [set, this.whole]) : set;
  }

  /** The tests that a set or a point lies in it, if any is needed. */
  holding(set: Node): Node[] {
    return this.isPart ? [this.#checking.nodes.make("subset", [set, this.whole])] : [];
  }

  outside(set: Node): Node {
    return this.#checking.nodes.make("minus", [this.whole, set]);
  }

  closure(which: Closure, set: Node): Node {
    const [{ nodes }, base, { shape, parts }] = [this.#checking, this.#base, this.#space];
    if (!base) return nodes.make(which, [set]);
    if (this.#isListed()) {
      if (which === "cl") return this.outside(this.closure("int", this.outside(set)));
      return this.cut(hullOf(nodes, which === "ker" ? "hull" : "inner", parts[1], set));
    }
    if (which === "int") return this.outside(this.closure("cl", this.outside(set)));
    if (shape.name === "dual") return base.closure(which === "cl" ? "ker" : "cl", set);
    return this.cut(
      shape.name === "subspace" ? base.closure(which, set) : this.#generated(which, set),
    );
  }

  has(side: "open" | "closed", set: Node): Node {
    const { nodes } = this.#checking;
    if (this.#space.shape.name === "dual")
      return (this.#base as Topology).has(side === "open" ? "closed" : "open", set);
    if (this.#isListed())
      return nodes.member(side === "open" ? set : this.outside(set), this.#space.parts[1]);
    const which = side === "closed" ? "cl" : this.#base ? "ker" : "int";
    return nodes.make("same", [set, this.closure(which, set)]);
  }

  /** Whether its family is known to have all its open sets. */
  #isListed(): boolean {
    return this.#checking.topologies.has(this.#space.parts[1]);
  }

  /** The least open set around a point is the hull of the point in the family. */
  #generated(which: "cl" | "ker", set: Node): Node {
    const { nodes } = this.#checking;
    const { carrier } = this;
    const [x, y] = [0, 1].map(() => nodes.fresh("", "point", { carrier }));
    const [own, member] = [x, y].map((variable) => nodes.variable(variable));
    const [high, low] = which === "cl" ? [own, member] : [member, own];
    const least = hullOf(nodes, "hull", this.#space.parts[1], nodes.make("union", [high]));
    const isNear = nodes.loop(
      "some",
      y,
      nodes.make("subset", [member, set]),
      nodes.make("subset", [low, least]),
    );
    // To make a space that must be a topology is to check that it is one.
    const checks =
      this.#space.shape.name === "topology"
        ? [inSpace(this.#checking, nodes.all([]), this.#space)]
        : [];
    return nodes.loop("union", x, nodes.all([...checks, isNear]), own);
  }
}
