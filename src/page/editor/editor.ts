// The state of the page's space: its text, its drawing and the selection. It knows neither the DOM nor the worker.
//
// A change to the drawing takes effect at once, and rewrites the text. A change to the text leaves the
// drawing behind until `drawn` brings its space.

import { FiniteSpace } from "../../index.js";
import type { Position } from "../../pictures/geometry.js";
import {
  type Arrangement,
  type Layout,
  layoutOf,
  type Sized,
  sized,
} from "../../pictures/layout.js";
import { wholeText } from "../../spaces/text.js";
import type { Drawable, Question } from "../messages.js";
import { History } from "./history.js";
import { EMPTY, flipped, type Positions, type Sketch, sketchOf, vertexNames } from "./sketch.js";

/** What a link holds, and what undo goes back to. Without positions, the layout is ours. */
export interface Work extends Question {
  readonly positions?: Positions;
}

export interface Drawing extends Sketch {
  /** Of the vertices, in the order of the layout. */
  readonly names: readonly string[];
  readonly layout: Layout;
  readonly isByHand: boolean;
}

export type Selection = {
  readonly names: readonly string[];
  readonly edge?: readonly [string, string];
};

const diagrams = new WeakMap<FiniteSpace, Sized>();

export function drawingOf(sketch: Sketch, paths?: Arrangement["paths"]): Drawing {
  const { space, positions } = sketch;
  const diagram = diagrams.get(space) ?? sized(space);
  diagrams.set(space, diagram);
  const names = vertexNames(space);
  const centres = names.map((name) => positions.get(name) as Position);
  return {
    space,
    positions,
    names,
    layout: layoutOf(diagram, { centres, paths }),
    isByHand: !paths,
  };
}

export const isBlank = ({ input }: Question) => typeof input === "string" && input.trim() === "";

interface State {
  readonly work: Work;
  /** Missing while the text is unread, refused or too large to draw. */
  drawing?: Drawing;
}

const stateOf = (work: Work): State => ({
  work,
  drawing: isBlank(work) ? drawingOf(EMPTY) : undefined,
});

export class Editor {
  readonly #history: History<State>;
  selection: Selection = { names: [] };

  constructor(work: Work) {
    this.#history = new History(stateOf(work));
  }

  get work(): Work {
    return this.#history.now.work;
  }

  get drawing(): Drawing | undefined {
    return this.#history.now.drawing;
  }

  get canUndo(): boolean {
    return this.#history.canUndo;
  }

  get canRedo(): boolean {
    return this.#history.canRedo;
  }

  /** A new text or reading. An arrangement stays for as long as it fits. */
  write(changes: Partial<Work>, kind?: string): void {
    this.#push(stateOf({ ...this.work, ...changes }), kind);
  }

  toggleDual(): void {
    const { dual, positions } = this.work;
    this.write({ dual: !dual, positions: positions && flipped(positions) });
  }

  /** Takes the space of the present text, with a layout for it. */
  drawn({ space: { points, order }, arrangement }: Drawable): void {
    const space = FiniteSpace.fromOrder(points, order);
    const own = this.work.positions && sketchOf(space, this.work.positions);
    const positions = new Map(vertexNames(space).map((name, i) => [name, arrangement.centres[i]]));
    this.#history.now.drawing = own
      ? drawingOf(own)
      : drawingOf({ space, positions }, arrangement.paths);
  }

  /** A move leaves the text as it was typed. If `change` throws, nothing has changed. */
  edit(change: (sketch: Sketch) => Sketch, kind?: string): void {
    const before = this.drawing;
    const after = before && change(before);
    if (!after || after === before) return;
    const { space, positions } = after;
    const text = space.points.length > 0 ? wholeText(space) : "";
    const work =
      space === before.space
        ? { ...this.work, positions }
        : { input: text, dual: false, positions };
    const { selection } = this;
    this.#push({ work, drawing: drawingOf(after) }, kind);
    // A move or a new point leaves the selection as it is, so that the keys can go on to join it.
    if (space === before.space || space.pointCount > before.space.pointCount)
      this.selection = selection;
  }

  step(by: -1 | 1): void {
    this.#history.step(by);
    this.selection = { names: [] };
  }

  toggle(name: string): void {
    const { names } = this.selection;
    this.selection = {
      names: names.includes(name) ? names.filter((other) => other !== name) : [...names, name],
    };
  }

  #push(state: State, kind?: string): void {
    this.#history.push(state, kind);
    this.selection = { names: [] };
  }
}
