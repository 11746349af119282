// The spaces that a tree names, made from X and the further spaces.

import { bitCount, lowestBit } from "../base/bits.js";
import { refusal } from "../base/check.js";
import { span } from "../base/integers.js";
import { orderSteps } from "../spaces/budget.js";
import { FiniteSpace } from "../spaces/finite-space.js";
import type { Order } from "../spaces/order.js";
import type { Subject } from "../spaces/properties/property.js";
import { transpose } from "../spaces/small-order.js";
import { arcsOn, Frame, MAX_MASKED, type Masks, membersOf, type NamedSubject } from "./frame.js";
import { type Bindings, NO_BINDINGS } from "./interpret.js";
import { familySteps, subspaceSteps } from "./plan/cost.js";
import type { Carrier, Node, Searched, Space } from "./tree.js";

/** What the spaces need of an engine. */
export interface Operands {
  set(node: Node, bindings: Bindings): number;
  family(node: Node, bindings: Bindings): readonly number[];
  spend(steps: number): void;
}

/** An order on the points of a carrier, and those of them that count. */
interface Part extends Masks {
  readonly frame: Frame;
  readonly whole: number;
}

const ITSELF = { of: (order: Order) => order };

export const orderOf = (subject: Subject) => subject.value(ITSELF);

/** Whether a space has the points of its first part. */
export const sharesPoints = ({ shape }: Space) => shape.kind === "on" || shape.name === "dual";

export class Spaces {
  readonly #home: Frame;
  readonly #operands: Operands;
  readonly #frames = new Map<Node, { readonly frame: Frame; entry: number }>();

  constructor(home: Frame, operands: Operands) {
    this.#home = home;
    this.#operands = operands;
  }

  /** For the space that the home frame holds now. */
  frameOf(carrier: Carrier): Frame {
    if (!carrier) return this.#home;
    const known = this.#frames.get(carrier) ?? { frame: new Frame(), entry: 0 };
    if (known.entry !== this.#home.entry) {
      this.#frames.set(carrier, known);
      const { subject, names } = this.#named(carrier as Space, NO_BINDINGS);
      known.frame.enter(subject, names);
      known.entry = this.#home.entry;
    }
    return known.frame;
  }

  /** Valid until the next call. */
  subjectOf(space: Node, bindings: Bindings): Subject {
    const { shape, parts } = space as Space;
    if (shape.kind === "derived") return this.subjectOf(parts[0], bindings).derived(shape.name);
    if (shape.kind !== "on") return this.#named(space as Space, bindings).subject;
    const part = this.#partOf(space as Space, bindings);
    this.#operands.spend(subspaceSteps(bitCount(part.whole)));
    return part.frame.subspace(part.whole, part);
  }

  #named(space: Space, bindings: Bindings): NamedSubject {
    if (space.shape.kind === "searched") return this.#searched(space.shape.name);
    const { order, points } = this.#finite(space, bindings);
    return { subject: order, names: points };
  }

  #searched(name: Searched): NamedSubject {
    return name === "X" ? this.#home : (this.#home.further?.[name] as NamedSubject);
  }

  #finite(space: Space, bindings: Bindings): FiniteSpace {
    const { shape } = space;
    const parts = () => space.parts.map((part) => this.#finite(part as Space, bindings));
    const numbered = (count: number) => span(0, count - 1).map(String);
    switch (shape.kind) {
      case "given":
        return shape.space;
      case "searched": {
        const { subject, names } = this.#searched(shape.name);
        const { arcs } = orderOf(subject);
        return FiniteSpace.fromArcs(names?.slice(0, arcs.length) ?? numbered(arcs.length), arcs);
      }
      case "derived":
        return parts()[0][shape.name]();
      case "built": {
        const [first, ...others] = parts();
        const built = first[shape.name](...others);
        // A large one has limits of its own.
        this.#operands.spend(orderSteps(Math.min(built.pointCount, MAX_MASKED)));
        return built;
      }
      case "on": {
        const { frame, whole, up } = this.#partOf(space, bindings);
        const names = membersOf(whole).map((x) => frame.names?.[x] ?? String(x));
        return FiniteSpace.fromArcs(names, arcsOn(whole, up));
      }
    }
  }

  #partOf(space: Space, bindings: Bindings): Part {
    const { shape, parts } = space;
    if (!sharesPoints(space)) {
      const frame = this.frameOf(
        shape.name === "X" && shape.kind === "searched" ? undefined : space,
      );
      return { ...frame.masks, frame, whole: frame.whole };
    }
    const base = this.#partOf(parts[0] as Space, bindings);
    if (shape.name === "dual") return { ...base, up: base.down, down: base.up };
    if (shape.name === "subspace")
      return { ...base, whole: base.whole & this.#operands.set(parts[1], bindings) };
    const { frame, whole } = base;
    const sets = this.#operands.family(parts[1], bindings);
    const [up, down] = [new Int32Array(frame.points), new Int32Array(frame.points).fill(whole)];
    this.#operands.spend(familySteps(frame.points, sets.length));
    for (const set of sets)
      for (let rest = set; rest !== 0; rest &= rest - 1) down[lowestBit(rest)] &= set;
    if (shape.name === "topology") checkTopology(sets, down, whole);
    transpose(down, up, frame.points);
    return { up, down, frame, whole };
  }
}

/** A family is the topology that it generates if it has ∅, and with any set its union with any least neighbourhood. */
function checkTopology(sets: readonly number[], least: Int32Array, whole: number): void {
  const members = new Set(sets);
  const isClosed = (set: number) => membersOf(whole).every((x) => members.has(set | least[x]));
  if (members.has(0) && sets.every((set) => (set & ~whole) === 0 && isClosed(set))) return;
  throw refusal(
    "a family stands for a space here, and is no topology; space(M) is the topology that M generates",
  );
}
