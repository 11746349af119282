// The view Measure: one space, as text, as a drawing and as an answer. This keeps them in step.

import type { SpaceFormat, Witnesses } from "../../index.js";
import { byId } from "../dom.js";
import { isBlank, type Work } from "../editor/editor.js";
import { change, editor, settings, watch } from "../state.js";
import { typeset } from "../typeset.js";
import { sentence } from "../words.js";
import { Analyst } from "../worker/analyst.js";
import type { Reply, SpaceInput } from "../worker/messages.js";
import { Actions } from "./actions.js";
import { clearAnswer, showAnswer, showRows } from "./answer.js";
import { askOf, startAsker } from "./asker.js";
import {
  focusedVertex,
  forgetView,
  holder,
  light,
  showDrawing,
  showMessage,
  showSelection,
  zoom,
} from "./canvas.js";
import { offer, startExports } from "./exports.js";
import { listenToKeys } from "./keys.js";
import { listenToPointer } from "./pointer.js";
import { startSubsets, tabulate } from "./subsets.js";
import { showText, startTextBox } from "./text-box.js";
import { showToolbar, startToolbar } from "./toolbar.js";

const TYPING_MS = 120;
const HINT =
  "Click to add a point or to select one. Drag it to move it, or onto another to join them.";

const section = byId("space");
const dual = byId<HTMLInputElement>("dual");
const analyst = new Analyst();

/** What the view shows, what the worker was last asked about, and what the notice is about. */
let shown: Work | undefined;
let asked: Work | undefined;
let noticed: Work["input"] | undefined;
let said = "";
let json: string | undefined;

function say(text = HINT): void {
  if (text !== said) byId("pointed").replaceChildren(...typeset(text));
  said = text;
}

/** A notice stays until the text changes. */
export function tell(text: string): void {
  noticed = editor.work.input;
  byId("notice").replaceChildren(...typeset(text));
}

/** A single witness is selected. Several are named in the diagram instead. */
function selectWitness(witnesses: Witnesses): void {
  const [first, second] = Object.entries(witnesses);
  if (!first || second) return;
  const points = [first[1]].flat();
  const classes = editor.drawing?.space.classes() ?? [];
  const names = classes
    .filter((members) => members.some((point) => points.includes(point)))
    .map(([first]) => first);
  editor.selection = { names, points };
}

function choose(from?: SpaceFormat, dual?: boolean): void {
  write(dual ? { from, dual, positions: undefined } : { from });
  byId("text").focus();
}

function showFigure(): void {
  const { drawing, selection } = editor;
  if (drawing) showDrawing(drawing);
  showSelection(selection);
  showToolbar(editor);
  offer(drawing, json);
  say(light(holder.querySelector(":focus-visible") ? focusedVertex() : undefined));
  shown = editor.work;
  change();
}

/** Passes the space on to Ask and to the table of subsets, or clears both while the text is unread. */
function askAbout(given?: SpaceInput): void {
  askOf(given);
  tabulate(given);
}

function receive(reply: Reply): void {
  if (reply.kind === "measured") showRows("further", reply.rows);
  if (reply.kind === "read" || reply.kind === "refused") {
    section.className = reply.kind === "read" ? "busy" : "stale";
    showAnswer(reply, editor.work.from, choose);
    const { input, from, dual } = editor.work;
    if (reply.kind === "read") askAbout({ input, from, dual });
  }
  if (reply.kind !== "drawn") return;
  section.className = "";
  json = reply.json;
  if (typeof reply.drawable === "string") showMessage(sentence(reply.drawable));
  else if (reply.drawable) {
    editor.drawn(reply.drawable);
    asked = editor.work;
    if (!editor.drawing?.isByHand) forgetView();
    selectWitness(reply.witnesses);
  }
  showFigure();
}

function ask(delay: number): void {
  const { input, from, dual } = editor.work;
  const given = { input, from, dual };
  asked = editor.work;
  json = undefined;
  analyst.withdraw();
  askAbout();
  section.className = isBlank(given) ? "" : "busy";
  if (isBlank(given)) clearAnswer();
  else
    analyst.later(delay, () =>
      analyst.ask({ task: "measure", given, arranges: !editor.drawing }, receive),
    );
}

function refresh(refits = false, delay = 0): void {
  const { work, drawing } = editor;
  if (refits) forgetView();
  showText(work.input);
  if (noticed !== work.input) tell("");
  byId("restore").hidden = !editor.typed;
  dual.checked = work.dual;
  dual.ariaChecked = String(work.dual);
  const isAsked =
    asked?.input === work.input && asked.from === work.from && asked.dual === work.dual;
  if (!isAsked || (!drawing && asked !== work)) ask(delay);
  showFigure();
}

function write(changes: Partial<Work>): void {
  editor.write(changes);
  refresh(true);
}

export function startMeasure(): void {
  const actions = new Actions({ editor, refresh, say, tell });
  const redraw = () => {
    forgetView();
    showFigure();
  };
  startExports();
  startAsker();
  startSubsets();
  startTextBox(
    (changes) => {
      write(changes);
      change({ view: "measure" });
    },
    (input, run, keeps) => {
      editor.type(input, run, keeps);
      refresh(false, TYPING_MS);
    },
  );
  startToolbar(actions);
  listenToPointer(actions);
  listenToKeys(actions);
  dual.addEventListener("change", () => actions.start(() => editor.toggleDual()));
  byId("restore").addEventListener("click", () => {
    actions.start(() => editor.restore());
    byId("text").focus({ preventScroll: true });
  });
  byId("zoom-in").addEventListener("click", () => zoom(1));
  byId("zoom-out").addEventListener("click", () => zoom(-1) || redraw());
  // A link, or a result of another view, has put a space in.
  watch(
    () => [editor.work],
    () => editor.work !== shown && refresh(true),
  );
  watch(() => [settings.plain], redraw);
  new ResizeObserver(redraw).observe(holder);
}
