// A free chain complex with the reduced homology of a poset, and about one generator for each cell.
//
// It starts with one generator of degree −1, and takes the points from below. For a point x:
//
// 1. The generators of the points below x, with that first one, are a subcomplex C.
// 2. Cancelling pairs of generators on pivots of ±1 leaves a small complex M. Each m in it stands for a chain i(m) in C.
// 3. x gets a generator m′ for each m, of one degree more, with the boundary i(m) − (∂m)′.
//
// Step 3 attaches a cone, so the generators at or below any point are acyclic, as the order complex of a down-set with
// a greatest point is. For the face poset of a simplicial complex, this is the simplicial chain complex.

import { IntList } from "../../base/int-list.js";
import type { Budget } from "../budget.js";
import { CHAIN_SHIFT, Columns, NONE } from "./columns.js";
import { Reduction } from "./reduction.js";
import { type Column, invariantFactors } from "./smith.js";

/** Z to the power `rank`, plus a cyclic group for each invariant factor. Each factor divides the next. */
export interface HomologyGroup {
  readonly rank: number;
  readonly torsion: readonly bigint[];
}

const NO_FACTORS: readonly bigint[] = [];

/** One object serves many posets, so that a small one allocates nothing. */
export class Resolution {
  readonly #boundaries = new Columns();
  readonly #degrees = new IntList();
  /** For each point, and one past the last, its first generator. */
  readonly #firsts = new IntList();
  /** For each m, its m′. */
  readonly #cones = new IntList();
  readonly #reduction = new Reduction();

  constructor() {
    this.#endGenerator(-1);
    this.#firsts.push(1);
  }

  /** Goes back to the first so many points. */
  truncate(points: number): void {
    const generators = this.#firsts.items[points];
    this.#firsts.length = points + 1;
    this.#degrees.length = this.#cones.length = generators;
    this.#boundaries.truncate(generators);
    this.#reduction.truncate(generators);
  }

  /** Says that a point lies below the next one. Points are numbered as they are added, and are given here falling. */
  below(point: number): void {
    const firsts = this.#firsts.items;
    for (let generator = firsts[point + 1] - 1; generator >= firsts[point]; generator--)
      this.#reduction.take(generator, this.#degrees.items[generator]);
  }

  addPoint(budget: Budget): void {
    const boundaries = this.#boundaries;
    const { left, columnOf, reduced } = this.#reduction;
    this.#reduction.take(0, -1);
    this.#reduction.run(boundaries, true, budget);
    for (let i = 0; i < left.length; i++)
      this.#cones.items[left.items[i]] = this.#degrees.length + i;
    const { items } = reduced.numbers;
    for (let i = 0; i < left.length; i++) {
      const column = columnOf.items[left.items[i]];
      for (let at = reduced.starts.items[column]; at < reduced.starts.items[column + 1]; at += 2) {
        const row = items[at];
        if (row < 0) boundaries.add(row + CHAIN_SHIFT, items[at + 1]);
        else if (columnOf.items[row] !== NONE)
          boundaries.add(this.#cones.items[row], -items[at + 1]);
      }
      this.#endGenerator(this.#degrees.items[left.items[i]] + 1);
    }
    this.#firsts.push(this.#degrees.length);
  }

  /** The groups of the points so far, of which there must be some. They are not reduced, and the last is not zero. */
  groups(budget: Budget): HomologyGroup[] {
    const { left, columnOf, reduced } = this.#reduction;
    const degrees = this.#degrees.items;
    for (let generator = this.#degrees.length - 1; generator >= 0; generator--)
      this.#reduction.take(generator, degrees[generator]);
    this.#reduction.run(this.#boundaries, false, budget);
    const groups: HomologyGroup[] = [];
    let incoming = NO_FACTORS;
    for (let k = left.length > 0 ? degrees[left.items[0]] : 0, i = 0; k >= 0; k--) {
      let rank = k === 0 ? 1 : 0;
      const columns: Column[] = [];
      for (; i < left.length && degrees[left.items[i]] === k; i++, rank++) {
        const column = columnOf.items[left.items[i]];
        if (reduced.firstRow(column) !== NONE)
          columns.push(
            new Map(reduced.entries(column).filter(([row]) => columnOf.items[row] !== NONE)),
          );
      }
      const factors = columns.length > 0 ? invariantFactors(columns, budget) : NO_FACTORS;
      rank -= factors.length + incoming.length;
      const torsion = incoming.length > 0 ? incoming.filter((factor) => factor > 1n) : incoming;
      if (groups.length > 0 || rank > 0 || torsion.length > 0) groups.push({ rank, torsion });
      incoming = factors;
    }
    return groups.reverse();
  }

  #endGenerator(degree: number): void {
    this.#boundaries.end();
    this.#degrees.push(degree);
    this.#cones.push(NONE);
    this.#reduction.grow();
  }
}
