// The mouse and the finger on the drawing. There are no modes: a drag that ends on another point joins the two, and
// any other drag moves its point. A drag from an empty place moves an enlarged drawing.

import type { Position } from "../../pictures/geometry.js";
import { drawingOf } from "../editor/editor.js";
import { edgeAt, vertexAt } from "../editor/hits.js";
import { joined, moved } from "../editor/sketch.js";
import { isApart, isRepeat } from "../taps.js";
import type { Actions } from "./actions.js";
import {
  holder,
  isZoomed,
  light,
  pan,
  positionOf,
  showDrawing,
  showSelection,
  vertexDrawnAt,
} from "./canvas.js";

interface Press {
  readonly event: PointerEvent;
  readonly name?: string;
  /** Whether it ends a rename, and so means nothing more. */
  readonly dismisses: boolean;
  isDrag: boolean;
  last: PointerEvent;
}

export function listenToPointer(actions: Actions): void {
  const { page } = actions;
  const { editor } = page;
  let press: Press | undefined;
  /** The last click. The second half of a double click adds no point. */
  let clicked: Press | undefined;
  function vertexUnder(event: { clientX: number; clientY: number }, except?: string) {
    // In the journal style, a name stands beside its dot.
    const drawn = vertexDrawnAt(event.clientX, event.clientY);
    if (drawn !== undefined && drawn !== except && editor.drawing?.names.includes(drawn))
      return drawn;
    return editor.drawing && vertexAt(editor.drawing, positionOf(event), except);
  }

  /** Where the dragged point would go, if it is not grasped at its centre. */
  function target(name: string, from: PointerEvent, event: PointerEvent): Position {
    const [own, start, now] = [
      editor.drawing?.positions.get(name) ?? [0, 0],
      positionOf(from),
      positionOf(event),
    ];
    return [own[0] + now[0] - start[0], own[1] + now[1] - start[1]];
  }

  function preview({ name, event: from }: Press, event: PointerEvent): void {
    const { drawing } = editor;
    if (!drawing || name === undefined) return;
    const other = vertexUnder(event, name);
    const ends = [name, other].map((end) => drawing.positions.get(end as string)) as [
      Position,
      Position,
    ];
    if (other === undefined)
      showDrawing(
        drawingOf(moved(drawing, name, target(name, from, event)), drawing.planned),
        true,
      );
    else showDrawing(drawing, true, ends);
    light();
    showSelection(editor.selection);
    page.say(
      other === undefined
        ? "Drop it on another point to join the two."
        : `Let go to join ${name} and ${other}.`,
    );
  }

  function click(own: Press): void {
    const { event, name, dismisses } = own;
    const { drawing, selection } = editor;
    if (!drawing) return;
    const edge = edgeAt(drawing, positionOf(event));
    const isSecond = isRepeat(event, clicked?.event);
    const isDoubleTap = isSecond && name !== undefined && name === clicked?.name;
    clicked = own;
    if (name !== undefined) editor.toggle(name);
    else if (edge) editor.selection = { names: [], edge };
    else if (selection.edge || selection.names.length > 0 || dismisses)
      editor.selection = { names: [] };
    else if (!isSecond) actions.add(positionOf(event));
    page.refresh();
    if (event.pointerType !== "touch") return;
    // A finger cannot hover, and its taps on a point make no double click.
    if (isDoubleTap) actions.rename(name);
    else if (editor.selection.names.length === 1) page.say(light(name));
  }

  // A drag from a point must not scroll the page, while one from elsewhere should.
  holder.addEventListener(
    "touchstart",
    (event) => vertexUnder(event.changedTouches[0]) !== undefined && event.preventDefault(),
    { passive: false },
  );
  holder.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    page.tell("");
    // First, since a point that is pressed may get another name by it.
    const dismisses = actions.endRenaming();
    press = { event, last: event, name: vertexUnder(event), dismisses, isDrag: false };
    holder.setPointerCapture(event.pointerId);
  });
  holder.addEventListener("pointermove", (event) => {
    if (!event.isPrimary) return;
    if (!press) return page.say(light(vertexUnder(event)));
    press.isDrag ||= isApart(event, press.event);
    if (!press.isDrag) return;
    const [from, to] = [positionOf(press.last), positionOf(event)];
    press.last = event;
    if (press.name === undefined && isZoomed()) pan([from[0] - to[0], from[1] - to[1]]);
    else preview(press, event);
  });
  holder.addEventListener("pointerup", (event) => {
    if (!press || !event.isPrimary) return;
    const ended = press;
    const { name, isDrag, event: from } = ended;
    press = undefined;
    const other = vertexUnder(event, name);
    if (!isDrag) click(ended);
    else if (name !== undefined) {
      actions.edit((sketch) =>
        other === undefined
          ? moved(sketch, name, target(name, from, event))
          : joined(sketch, name, other),
      );
    }
  });
  holder.addEventListener("pointercancel", () => {
    press = undefined;
    page.refresh();
  });
  holder.addEventListener(
    "pointerleave",
    (event) => event.pointerType !== "touch" && page.say(light()),
  );
  holder.addEventListener("dblclick", (event) => {
    const name = vertexUnder(event);
    if (name !== undefined) actions.rename(name);
  });
}
