// The keys on the drawing, and those that undo and redo.

import type { Position } from "../../pictures/geometry.js";
import { byId } from "../dom.js";
import { vertexBeside } from "../editor/hits.js";
import { STEP } from "../editor/sketch.js";
import type { Actions } from "./actions.js";
import { focusedVertex, holder, light, reveal, vertexElement } from "./canvas.js";

const ARROWS: Readonly<Record<string, Position>> = {
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowLeft: [-1, 0],
  ArrowDown: [0, -1],
};

/** In lower case. A letter of another alphabet counts as the Latin one in its place on the keyboard. */
function keyOf({ key, code }: KeyboardEvent): string {
  return (/^[^ -~]$/u.test(key) && code.startsWith("Key") ? code.slice(3) : key).toLowerCase();
}

export function listenToKeys(actions: Actions): void {
  const { page } = actions;
  const { editor } = page;
  /** Whether the keys have brought the focus to a point, and nothing was selected or deselected since. Only then does Delete take it. */
  let isAimed = false;
  const select = (change: () => void) => {
    isAimed = false;
    change();
    page.refresh();
  };
  const remove = (name?: string) => actions.remove(isAimed ? name : undefined);
  const keys: Readonly<Record<string, (focused?: string) => void>> = {
    " ": (name) => name !== undefined && select(() => editor.toggle(name)),
    enter: (name) => name !== undefined && select(() => editor.toggle(name)),
    escape: () => select(() => Object.assign(editor, { selection: { names: [] } })),
    n: () => actions.add(),
    j: (name) => actions.join([...editor.selection.names, ...(name === undefined ? [] : [name])]),
    f2: (name) => actions.rename(name),
    delete: remove,
    backspace: remove,
  };

  function move(name: string | undefined, arrow: Position): void {
    const { drawing } = editor;
    const next =
      drawing && (name === undefined ? drawing.names[0] : vertexBeside(drawing, name, arrow));
    reveal(next);
    vertexElement(next)?.focus({ preventScroll: true });
  }

  holder.addEventListener("keydown", (event) => {
    const [name, arrow, action] = [focusedVertex(), ARROWS[event.key], keys[keyOf(event)]];
    if (event.ctrlKey || event.metaKey || event.altKey || !(arrow || action)) return;
    event.preventDefault();
    page.tell("");
    isAimed ||= Boolean(arrow) || action === keys.n;
    if (!arrow) action(name);
    else if (event.shiftKey && name !== undefined)
      actions.nudge(name, [arrow[0] * STEP, arrow[1] * STEP]);
    else move(name, arrow);
  });
  holder.addEventListener("keyup", ({ key }) => {
    isAimed ||= key === "Tab";
  });
  holder.addEventListener("pointerdown", () => {
    isAimed = false;
  });
  holder.addEventListener(
    "focusin",
    ({ target }) =>
      (target as Element).matches(":focus-visible") && page.say(light(focusedVertex())),
  );
  holder.addEventListener("focusout", () => page.say(light()));
  // The text of the space shares the one history. Any other field has an undo of its own.
  addEventListener("keydown", (event) => {
    const key = keyOf(event);
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    const isField = (event.target as Element).matches(
      "input:not([type=checkbox]), .field textarea",
    );
    if (isField || holder.clientWidth === 0) return;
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
