// The buttons below the drawing, and what is said about a selection.

import { subsetFacts } from "../../spaces/facts.js";
import { byId } from "../dom.js";
import type { Editor } from "../editor/editor.js";
import { edgeBetween, pointsOf } from "../editor/sketch.js";
import { subsetWords } from "../words.js";
import type { Actions } from "./actions.js";
import { showRows } from "./answer.js";
import { holder } from "./canvas.js";

export function startToolbar(actions: Actions): void {
  const clicks: Record<string, () => void> = {
    new: () =>
      actions.start((editor) =>
        editor.write({ input: "", from: undefined, dual: false, positions: undefined }),
      ),
    add: () => actions.add(),
    undo: () => actions.step(-1),
    redo: () => actions.step(1),
    tidy: () => actions.start((editor) => editor.write({ positions: undefined })),
    core: () => actions.core(),
    flip: () => actions.start((editor) => editor.toggleDual()),
    join: () => actions.join(),
    rename: () => actions.rename(),
    delete: () => actions.remove(),
    subspace: () => actions.subspace(),
  };
  for (const [id, click] of Object.entries(clicks)) {
    const button = byId<HTMLButtonElement>(id);
    button.addEventListener("click", () => {
      click();
      // The keyboard's place must not be lost with the button.
      if (
        button.disabled &&
        [button, document.body].includes(document.activeElement as HTMLButtonElement)
      )
        holder.focus({ preventScroll: true });
    });
  }
}

export function showToolbar({
  drawing,
  selection: { names, points, edge },
  canUndo,
  canRedo,
}: Editor): void {
  const hasPoints = Boolean(drawing?.names.length);
  const enabled = {
    undo: canUndo,
    redo: canRedo,
    add: Boolean(drawing),
    core: hasPoints,
    flip: hasPoints,
    tidy: hasPoints && drawing?.isByHand,
    // These are never hidden, so that no button moves when a selection appears.
    join: names.length === 2,
    rename: names.length === 1,
    delete: names.length > 0 || edge,
    subspace: names.length > 0,
  };
  for (const [id, isOn] of Object.entries(enabled)) byId<HTMLButtonElement>(id).disabled = !isOn;
  byId("join").textContent =
    drawing && names.length === 2 && edgeBetween(drawing, names[0], names[1]) ? "Unjoin" : "Join";
  const rows =
    drawing && names.length > 0
      ? subsetWords(subsetFacts(drawing.space, points ?? pointsOf(drawing, names)))
      : [];
  showRows("subset", rows);
}
