// The state of the page's space: its text, its drawing and the selection. It knows neither the DOM nor the worker.
//
// A change to the drawing takes effect at once, and rewrites the text. A change to the text leaves the
// drawing behind until `drawn` brings its space.

import { FiniteSpace, type Witnesses } from "../../index.js";
import type { Path, Position } from "../../pictures/geometry.js";
import { type Layout, layoutOf } from "../../pictures/layout.js";
import { wholeText } from "../../spaces/text.js";
import type { Drawable, SpaceInput } from "../worker/messages.js";
import { fitted } from "./fit.js";
import { History } from "./history.js";
import { diagramFor, EMPTY, flipped, type Positions, type Sketch, vertexNames } from "./sketch.js";

/** What a link holds, and what undo goes back to. Without positions, the layout is ours. */
export interface Work extends SpaceInput {
  readonly positions?: Positions;
  /** From a link: the edges that bend as our layout once chose. */
  readonly paths?: readonly Path[];
}

export interface Drawing extends Sketch {
  /** The names of the vertices, in the order of the layout. */
  readonly names: readonly string[];
  readonly layout: Layout;
  readonly isByHand: boolean;
  /** The paths that our layout chose, by their ends. An edge keeps its own for as long as those stay. */
  readonly planned: ReadonlyMap<string, Path>;
}

export type Selection = {
  readonly names: readonly string[];
  /** Where the selection is a witness, its points, which may be only part of a class. */
  readonly points?: readonly string[];
  readonly edge?: readonly [string, string];
};

const endsOf = (path: Path) => `${path[0]} ${path.at(-1)}`;

const byEnds = (paths: readonly Path[]) => new Map(paths.map((path) => [endsOf(path), path]));

export function drawingOf(
  sketch: Sketch,
  planned: Drawing["planned"] = new Map(),
  isByHand = true,
): Drawing {
  const { space, positions } = sketch;
  const diagram = diagramFor(space);
  const names = vertexNames(space);
  const centres = names.map((name) => positions.get(name) as Position);
  const paths = diagram.edges.map(({ low, high }) =>
    planned.get(endsOf([centres[low], centres[high]])),
  );
  return {
    space,
    positions,
    names,
    layout: layoutOf(diagram, { centres, paths }),
    isByHand,
    planned,
  };
}

export const isBlank = ({ input }: SpaceInput) => typeof input === "string" && input.trim() === "";

interface State {
  work: Work;
  /** The last state with a text that was typed, if the drawing has written over that since. */
  readonly typed?: State;
  /** The paths of the drawing that was there before the typing, or those from a link. */
  readonly planned?: Drawing["planned"];
  /** Missing while the text is unread, refused or too large to draw. */
  drawing?: Drawing;
  /** The witnesses that the vertices name, for as long as the text stays. */
  marks?: Witnesses;
}

const stateOf = ({ paths, ...work }: Work): State => ({
  work,
  planned: paths && byEnds(paths),
  drawing: isBlank(work) ? drawingOf(EMPTY) : undefined,
});

/** All that it takes to draw the same picture again. */
function linkedOf({ work, drawing, planned = new Map() }: State): Work {
  if (!drawing) return { ...work, paths: [...planned.values()] };
  if (!drawing.isByHand) return { ...work, positions: undefined };
  const { layout, names, positions } = drawing;
  const at = (vertex: number) => positions.get(names[vertex]) as Position;
  const paths = layout.edges.map(({ low, high }) =>
    drawing.planned.get(endsOf([at(low), at(high)])),
  );
  return {
    ...work,
    positions,
    paths: paths.filter((path): path is Path => (path?.length ?? 0) > 2),
  };
}

export class Editor {
  #history: History<State>;
  selection: Selection = { names: [] };

  constructor(work: Work) {
    this.#history = new History([stateOf(work)]);
  }

  /** Starts again from stored works, of which the last is the present one. */
  reset(works: readonly Work[], typed?: Work): void {
    const states = works.map(stateOf);
    this.#history = new History(
      states.with(-1, { ...states[states.length - 1], typed: typed && stateOf(typed) }),
    );
    this.selection = { names: [] };
  }

  get linked(): Work {
    return linkedOf(this.#history.now);
  }

  /** What Undo goes back to, with the oldest first. */
  get earlier(): Work[] {
    return this.#history.earlier.map(({ work }) => work);
  }

  get marks(): Witnesses | undefined {
    return this.#history.now.marks;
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

  /** The text that was typed, if the drawing has written over it. */
  get typed(): Work | undefined {
    return this.#history.now.typed?.work;
  }

  /** Another text, reading or arrangement, in one step. */
  write(changes: Partial<Work>): void {
    const typed = changes.input === undefined ? this.#history.now.typed : undefined;
    this.#push({ ...stateOf({ ...this.work, ...changes }), typed });
  }

  /**
   * The text after a keystroke. Those of one `run` are undone together. An arrangement by hand stays, and
   * with `keeps` also one of ours.
   */
  type(input: Work["input"], run: number, keeps: boolean): void {
    const { work, drawing, planned = drawing?.planned } = this.#history.now;
    const positions =
      work.positions ?? (keeps && drawing?.names.length ? drawing.positions : undefined);
    this.#push({ ...stateOf({ ...work, input, positions }), planned }, `typing ${run}`);
  }

  /** Goes back to the text that was typed. That is a step too, so the drawing is not lost either. */
  restore(): void {
    const { typed } = this.#history.now;
    if (typed) this.#push(typed);
  }

  toggleDual(): void {
    const { dual, positions } = this.work;
    this.write({ dual: !dual, positions: positions && flipped(positions) });
  }

  /** Takes the space of the present text, with a layout for it. */
  drawn({ space: { points, order }, arrangement, marks }: Drawable): void {
    const space = FiniteSpace.fromOrder(points, order);
    const state = this.#history.now;
    state.marks = marks;
    diagramFor(space, marks);
    const { positions: old } = state.work;
    const own = old && fitted(space, old);
    if (own) {
      // A point that is gone keeps its place, since the next keystroke may bring it back.
      state.work = { ...state.work, positions: new Map([...old, ...own.positions]) };
      state.drawing = drawingOf(own, state.planned);
      return;
    }
    const positions = new Map(vertexNames(space).map((name, i) => [name, arrangement.centres[i]]));
    const planned = byEnds(arrangement.paths);
    state.work = old ? { ...state.work, positions: undefined } : state.work;
    state.drawing = drawingOf({ space, positions }, planned, false);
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
    const { now } = this.#history;
    const overwrites =
      space !== before.space && !isBlank(now.work) && now.work.input !== wholeText(before.space);
    const typed = now.typed ?? (overwrites ? now : undefined);
    const marks = space === before.space ? now.marks : undefined;
    this.#push({ work, typed, marks, drawing: drawingOf(after, before.planned) }, kind);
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
