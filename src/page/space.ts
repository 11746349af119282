// The first part of the page: one space, as text, as a drawing and as an answer. This keeps them in step.

import type { SpaceFormat } from "../index.js";
import { Actions } from "./actions.js";
import { Analyst } from "./analyst.js";
import { clearAnswer, showAnswer } from "./answer.js";
import {
  focusedVertex,
  forgetView,
  holder,
  light,
  showDrawing,
  showMessage,
  showSelection,
} from "./canvas.js";
import { byId } from "./dom.js";
import { Editor, isBlank, type Work } from "./editor/editor.js";
import { fromLink, toLink } from "./editor/link.js";
import { offer, startExports } from "./exports.js";
import { startGestures } from "./gestures.js";
import type { Reply } from "./messages.js";
import { fresh, held, showText, startTextBox, THREE_DIFFER } from "./text-box.js";
import { showToolbar, startToolbar } from "./toolbar.js";
import { typeset } from "./typeset.js";
import { sentence } from "./words.js";

const TYPING_MS = 120;
const HINT =
  "Click to add a point. Drag a point to move it, or onto another to join them. Click points to select them.";

const section = byId("space");
const dual = byId<HTMLInputElement>("dual");
const analyst = new Analyst();
const linked = fromLink(location.hash);
const editor = new Editor({
  dual: false,
  ...linked?.work,
  input: held(linked?.work.input ?? THREE_DIFFER),
});

/** What the worker was last asked about. */
let asked: Work | undefined;
let said = "";
let json: string | undefined;
let doubt = linked?.doubt;
let timer: ReturnType<typeof setTimeout> | undefined;

function say(text = doubt ?? HINT): void {
  if (text !== said) byId("pointed").replaceChildren(...typeset(text));
  said = text;
}

function choose(from?: SpaceFormat, dual?: boolean): void {
  write(dual ? { from, dual, positions: undefined } : { from });
  byId("text").focus();
}

function showFigure(): void {
  const { drawing, selection, work } = editor;
  if (drawing) showDrawing(drawing);
  showSelection(selection);
  showToolbar(editor);
  offer(drawing, json);
  say(light(holder.querySelector(":focus-visible") ? focusedVertex() : undefined));
  const link = toLink(drawing && !drawing.isByHand ? { ...work, positions: undefined } : work);
  // Browsers limit how often a page may do this.
  if (link !== location.hash) history.replaceState(null, "", link);
}

function receive(reply: Reply): void {
  section.className = { refused: "stale", read: "busy", drawn: "" }[reply.kind];
  if (reply.kind !== "drawn") {
    showAnswer(reply, editor.work.from, choose);
    return;
  }
  json = reply.json;
  if (typeof reply.drawable === "string") showMessage(sentence(reply.drawable));
  else if (reply.drawable) {
    editor.drawn(reply.drawable);
    if (!editor.drawing?.isByHand) forgetView();
  }
  showFigure();
}

function ask(delay: number): void {
  const { input, from, dual } = editor.work;
  const question = { input, from, dual };
  asked = editor.work;
  json = undefined;
  analyst.withdraw();
  clearTimeout(timer);
  section.className = isBlank(question) ? "" : "busy";
  if (isBlank(question)) clearAnswer();
  else
    timer = setTimeout(() => analyst.ask({ question, arranges: !editor.drawing }, receive), delay);
}

function refresh(refits = false, delay = 0): void {
  const { work, drawing } = editor;
  if (refits) forgetView();
  showText(work.input);
  dual.checked = work.dual;
  dual.ariaChecked = String(work.dual);
  const isAsked =
    asked?.input === work.input && asked.from === work.from && asked.dual === work.dual;
  if (!isAsked || (!drawing && asked !== work)) ask(delay);
  showFigure();
}

function write(changes: Partial<Work>, isTyped = false): void {
  doubt = undefined;
  editor.write(changes, isTyped ? "typing" : undefined);
  refresh(!isTyped, isTyped ? TYPING_MS : 0);
}

/** Shows another space, which undo leaves again. */
export function openSpace(text: string): void {
  write({ ...fresh(text), dual: false });
  section.scrollIntoView();
  holder.focus({ preventScroll: true });
}

export function startSpace(): void {
  const actions = new Actions({ editor, refresh, say });
  startExports();
  startTextBox(write);
  startToolbar(actions);
  startGestures(actions);
  dual.addEventListener("change", () => actions.start(() => editor.toggleDual()));
  addEventListener("hashchange", () => {
    const link = fromLink(location.hash);
    if (link) write({ ...link.work, input: held(link.work.input) });
    doubt = link?.doubt;
  });
  new ResizeObserver(() => {
    forgetView();
    showFigure();
  }).observe(holder);
  refresh();
}
