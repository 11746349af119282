// What the buttons, the keys and the pointer do to the drawing.

import type { Position } from "../../pictures/geometry.js";
import { byId } from "../dom.js";
import type { Editor } from "../editor/editor.js";
import {
  added,
  edgeBetween,
  joined,
  moved,
  pointsOf,
  reduced,
  removed,
  renamed,
  restricted,
  type Sketch,
  unjoined,
} from "../editor/sketch.js";
import { sentence } from "../words.js";
import { holder, vertexElement } from "./canvas.js";

/** How the page catches up with the editor. */
export interface Page {
  readonly editor: Editor;
  /** After any change. With `refits`, the drawing is another one, and gets a view of its own. */
  refresh(refits?: boolean): void;
  /** The line below the diagram, which follows the pointer. */
  say(text?: string): void;
  /** A notice, which stays until the text changes or the diagram is used again. */
  tell(text: string): void;
}

const field = byId<HTMLInputElement>("name");

export class Actions {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  /** Whether the change was made. */
  edit(change: (sketch: Sketch) => Sketch, kind?: string): boolean {
    let refusal: string | undefined;
    try {
      this.page.editor.edit(change, kind);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      refusal = error.message;
    }
    this.page.refresh();
    if (refusal) this.page.tell(sentence(refusal));
    return !refusal;
  }

  add(at?: Position): void {
    this.edit((sketch) => added(sketch, at));
    if (!at) vertexElement(this.page.editor.drawing?.names.at(-1))?.focus({ preventScroll: true });
  }

  /** Two that have an edge lose it. */
  join([a, b] = this.page.editor.selection.names): void {
    if (a === undefined || b === undefined || a === b) return;
    this.edit((sketch) => {
      const edge = edgeBetween(sketch, a, b);
      return edge ? unjoined(sketch, edge) : joined(sketch, a, b);
    });
  }

  remove(fallback?: string): void {
    const { names, edge } = this.page.editor.selection;
    const doomed = names.length > 0 || fallback === undefined ? names : [fallback];
    if (edge) this.edit((sketch) => unjoined(sketch, edge));
    else if (doomed.length > 0) this.edit((sketch) => removed(sketch, doomed));
  }

  nudge(name: string, [dx, dy]: Position): void {
    const [x, y] = this.page.editor.drawing?.positions.get(name) ?? [0, 0];
    this.edit((sketch) => moved(sketch, name, [x + dx, y + dy]), `nudge ${name}`);
  }

  /** Takes the name that is being typed, and says whether there was one. */
  endRenaming(): boolean {
    const wasOpen = !field.hidden;
    field.blur();
    return wasOpen;
  }

  /** Opens a field over the vertex. */
  rename(name = this.page.editor.selection.names[0]): void {
    const vertex = vertexElement(name)?.getBoundingClientRect();
    if (!vertex) return;
    const frame = holder.getBoundingClientRect();
    field.style.left = `${holder.offsetLeft + vertex.left + vertex.width / 2 - frame.left}px`;
    field.style.top = `${holder.offsetTop + vertex.top + vertex.height / 2 - frame.top}px`;
    Object.assign(field, { value: name, hidden: false });
    field.focus();
    field.select();
    const close = (keeps: boolean) => {
      field.onblur = null;
      const typed = field.value.trim().normalize();
      const isRenamed =
        keeps && typed !== name && this.edit((sketch) => renamed(sketch, name, typed));
      const hadFocus = document.activeElement === field;
      field.hidden = true;
      if (hadFocus) vertexElement(isRenamed ? typed : name)?.focus({ preventScroll: true });
    };
    field.onblur = () => close(true);
    field.onkeydown = (event) => {
      if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
      event.preventDefault();
      close(event.key === "Enter");
    };
  }

  subspace(): void {
    const { names, points } = this.page.editor.selection;
    this.edit((sketch) => restricted(sketch, points ?? pointsOf(sketch, names)));
  }

  core(): void {
    const space = this.page.editor.drawing?.space;
    if (space?.core().pointCount === space?.pointCount)
      this.page.tell("This space is its own core.");
    else this.edit(reduced);
  }

  step(by: -1 | 1): void {
    this.page.editor.step(by);
    this.page.refresh();
  }

  /** Takes another text, or another view of this one. */
  start(change: (editor: Editor) => void): void {
    change(this.page.editor);
    this.page.refresh(true);
  }
}
