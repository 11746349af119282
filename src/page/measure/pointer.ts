// The mouse, the finger and the keys on the drawing. There are no modes: a drag that ends on another
// point joins the two, and any other drag moves its point.

import type { Position } from "../../pictures/geometry.js";
import { byId } from "../dom.js";
import { drawingOf } from "../editor/editor.js";
import { edgeAt, vertexAt } from "../editor/hits.js";
import { joined, moved, STEP } from "../editor/sketch.js";
import type { Actions } from "./actions.js";
import {
  focusedVertex,
  holder,
  light,
  positionOf,
  showDrawing,
  showSelection,
  vertexElements,
} from "./canvas.js";

/** A pointer that moves less than this, in pixels of the screen, only clicks. */
const CLICK_PIXELS = 6;
/** Within so long, a second click belongs to the first. */
const DOUBLE_CLICK_MS = 400;
const ARROWS: Readonly<Record<string, Position>> = {
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowLeft: [-1, 0],
  ArrowDown: [0, -1],
};

interface Press {
  readonly event: PointerEvent;
  readonly name?: string;
  /** Whether it ends a rename, and so means nothing more. */
  readonly dismisses: boolean;
  isDrag: boolean;
}

const isApart = (a: PointerEvent, b: PointerEvent) =>
  Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) > CLICK_PIXELS;

function listenToPointer(actions: Actions): void {
  const { page } = actions;
  const { editor } = page;
  let press: Press | undefined;
  /** The last click that cleared something. The second half of its double click adds no point either. */
  let clearing: PointerEvent | undefined;
  const isRepeat = (event: PointerEvent) =>
    clearing && event.timeStamp - clearing.timeStamp < DOUBLE_CLICK_MS && !isApart(event, clearing);
  const vertexUnder = (event: { clientX: number; clientY: number }, except?: string) =>
    editor.drawing && vertexAt(editor.drawing, positionOf(event), except);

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

  function click({ event, name, dismisses }: Press): void {
    const { drawing, selection } = editor;
    if (!drawing) return;
    const edge = edgeAt(drawing, positionOf(event));
    if (name !== undefined) editor.toggle(name);
    else if (edge) editor.selection = { names: [], edge };
    else if (selection.edge || selection.names.length > 0 || dismisses) {
      editor.selection = { names: [] };
      clearing = event;
    } else if (!isRepeat(event)) actions.add(positionOf(event));
    page.refresh();
    // A finger cannot hover.
    if (event.pointerType === "touch" && editor.selection.names.length === 1) page.say(light(name));
  }

  // A drag from a point must not scroll the page, while one from elsewhere should.
  holder.addEventListener(
    "touchstart",
    (event) => vertexUnder(event.changedTouches[0]) !== undefined && event.preventDefault(),
    { passive: false },
  );
  holder.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    press = { event, name: vertexUnder(event), dismisses: actions.isRenaming, isDrag: false };
    holder.setPointerCapture(event.pointerId);
  });
  holder.addEventListener("pointermove", (event) => {
    if (!event.isPrimary) return;
    if (!press) return page.say(light(vertexUnder(event)));
    press.isDrag ||= isApart(event, press.event);
    if (press.isDrag) preview(press, event);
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

function listenToKeys(actions: Actions): void {
  const { page } = actions;
  const { editor } = page;
  const select = (change: () => void) => {
    change();
    page.refresh();
  };
  const keys: Readonly<Record<string, (focused?: string) => void>> = {
    " ": (name) => name !== undefined && select(() => editor.toggle(name)),
    enter: (name) => name !== undefined && select(() => editor.toggle(name)),
    escape: () => select(() => Object.assign(editor, { selection: { names: [] } })),
    n: () => actions.add(),
    j: (name) => actions.join([...editor.selection.names, ...(name === undefined ? [] : [name])]),
    f2: (name) => actions.rename(name),
    delete: (name) => actions.remove(name),
    backspace: (name) => actions.remove(name),
  };
  holder.addEventListener("keydown", (event) => {
    const [name, arrow, action] = [
      focusedVertex(),
      ARROWS[event.key],
      keys[event.key.toLowerCase()],
    ];
    if (event.ctrlKey || event.metaKey || event.altKey || !(arrow || action)) return;
    event.preventDefault();
    if (!arrow) action(name);
    else if (event.shiftKey && name !== undefined)
      actions.nudge(name, [arrow[0] * STEP, arrow[1] * STEP]);
    else {
      const points = vertexElements();
      points
        .at(
          (points.indexOf(document.activeElement as SVGElement) + arrow[0] + arrow[1]) %
            points.length,
        )
        ?.focus();
    }
  });
  holder.addEventListener(
    "focusin",
    ({ target }) =>
      (target as Element).matches(":focus-visible") && page.say(light(focusedVertex())),
  );
  holder.addEventListener("focusout", () => page.say(light()));
  // The text of the space shares the one history. Any other field has an undo of its own.
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    if ((event.target as Element).matches("input:not([type=checkbox])") || holder.clientWidth === 0)
      return;
    event.preventDefault();
    actions.step(key === "y" || event.shiftKey ? 1 : -1);
  });
  // A menu and a phone's gesture undo without a key.
  byId("text").addEventListener("beforeinput", (event) => {
    if (!event.inputType.startsWith("history")) return;
    event.preventDefault();
    actions.step(event.inputType === "historyUndo" ? -1 : 1);
  });
}

export function startGestures(actions: Actions): void {
  listenToPointer(actions);
  listenToKeys(actions);
}
