// The view Measure: one space, as text, as a drawing and as an answer. This keeps them in step.

import type { SpaceFormat, Witnesses } from "../../index.js";
import { button, byId } from "../dom.js";
import { Editor, isBlank, type Work } from "../editor/editor.js";
import { fromLink } from "../link.js";
import { typeset } from "../typeset.js";
import { showView, updateAddress } from "../views.js";
import { membersWords, sentence } from "../words.js";
import { Analyst } from "../worker/analyst.js";
import type { Reply } from "../worker/messages.js";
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
} from "./canvas.js";
import { offer, startExports } from "./exports.js";
import { startGestures } from "./gestures.js";
import { fresh, held, showText, startTextBox, THREE_DIFFER } from "./text-box.js";
import { showToolbar, startToolbar } from "./toolbar.js";

const TYPING_MS = 120;
const HINT =
  "Click to add a point or to select one. Drag it to move it, or onto another to join them.";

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
/** Those of a search's result, until its drawing has come. */
let opened: Witnesses | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function say(text = HINT): void {
  if (text !== said) byId("pointed").replaceChildren(...typeset(text));
  said = text;
}

/** Without a text, the notice is that the drawing has written over what was typed, if it has. */
function tell(text?: string): void {
  const restore = () => {
    editor.restore();
    refresh(true);
    byId("text").focus({ preventScroll: true });
  };
  const standing = editor.hasRewritten
    ? ["The drawing has rewritten your text. ", button("Restore my text", restore)]
    : [];
  const notice = byId("notice");
  const parts = text ? typeset(text) : standing;
  if (text || parts.length === 0 || !notice.querySelector("button"))
    notice.replaceChildren(...parts);
}

function selectWitnesses(witnesses: Witnesses): void {
  const points = Object.values(witnesses).flat();
  const classes = editor.drawing?.space.classes() ?? [];
  const names = classes
    .filter((members) => members.some((point) => points.includes(point)))
    .map(([first]) => first);
  editor.selection = { names, points };
  tell(
    `Selected: ${Object.entries(witnesses)
      .map(([name, value]) => `${name} = ${membersWords(value)}`)
      .join(", ")}.`,
  );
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
  updateAddress(
    drawing ? { ...work, positions: drawing.isByHand ? drawing.positions : undefined } : work,
  );
}

function receive(reply: Reply): void {
  if (reply.kind === "measured") showRows("further", reply.rows);
  if (reply.kind === "read" || reply.kind === "refused") {
    section.className = reply.kind === "read" ? "busy" : "stale";
    showAnswer(reply, editor.work.from, choose);
    const { input, from, dual } = editor.work;
    if (reply.kind === "read") askOf({ input, from, dual });
  }
  if (reply.kind !== "drawn") return;
  section.className = "";
  json = reply.json;
  if (typeof reply.drawable === "string") showMessage(sentence(reply.drawable));
  else if (reply.drawable) {
    editor.drawn(reply.drawable);
    asked = editor.work;
    if (!editor.drawing?.isByHand) forgetView();
    if (opened) selectWitnesses(opened);
    opened = undefined;
  }
  showFigure();
}

function ask(delay: number): void {
  const { input, from, dual } = editor.work;
  const given = { input, from, dual };
  asked = editor.work;
  json = undefined;
  analyst.withdraw();
  askOf(undefined);
  clearTimeout(timer);
  section.className = isBlank(given) ? "" : "busy";
  if (isBlank(given)) clearAnswer();
  else
    timer = setTimeout(
      () => analyst.ask({ task: "measure", given, arranges: !editor.drawing }, receive),
      delay,
    );
}

function refresh(refits = false, delay = 0): void {
  const { work, drawing } = editor;
  if (refits) forgetView();
  showText(work.input);
  opened = undefined;
  tell();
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

/** Shows another space, which undo leaves again. */
export function openSpace(text: string, witnesses?: Witnesses): void {
  showView("measure");
  write({ ...fresh(text), dual: false });
  opened = witnesses;
  scrollTo(0, 0);
  holder.focus({ preventScroll: true });
}

function follow(link: ReturnType<typeof fromLink>): void {
  showView(link?.query?.view ?? "measure", link?.query);
  if (link?.doubt) tell(link.doubt);
}

export function startMeasure(): void {
  const actions = new Actions({ editor, refresh, say, tell });
  const redraw = () => {
    forgetView();
    showFigure();
  };
  startExports();
  startAsker();
  startTextBox(write, (input, run, keeps) => {
    editor.type(input, run, keeps);
    refresh(false, TYPING_MS);
  });
  startToolbar(actions);
  startGestures(actions);
  dual.addEventListener("change", () => actions.start(() => editor.toggleDual()));
  byId("plain").addEventListener("change", redraw);
  addEventListener("hashchange", () => {
    const link = fromLink(location.hash);
    if (!link) return;
    write({ ...link.work, input: held(link.work.input) });
    follow(link);
  });
  new ResizeObserver(redraw).observe(holder);
  refresh();
  follow(linked);
}
