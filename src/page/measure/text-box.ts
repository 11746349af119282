// The ways in which a text arrives: typed, pasted, dropped, opened, or as an example.

import { textOf } from "../../base/lines.js";
import { button, byId } from "../dom.js";
import type { Editor, Work } from "../editor/editor.js";

export const THREE_DIFFER = "a < b < c < x, y, z";
const EXAMPLES = {
  "Sierpiński space": "{∅, {0}, {0,1}}",
  Pseudocircle: "{∅, {a}, {b}, {a,b}, {a,b,c}, {a,b,d}, X}",
  "Three dimensions differ": THREE_DIFFER,
};

/** A text area that holds more than this makes the browser slow. */
const MAX_SHOWN = 50_000;

/** After such a pause, typing is a new step to undo. After the second, the picture that it made is one to keep. */
const PAUSE_MS = { step: 1000, picture: 2500 };

const area = byId<HTMLTextAreaElement>("text");
const picker = byId<HTMLInputElement>("file");

/** A large text is kept out of the text area, and out of the address. */
export const held = (input: string | Blob) =>
  typeof input === "string" && input.length > MAX_SHOWN ? new Blob([input]) : input;

/** Another space, of which nothing is known but its text. */
export const fresh = (input: string | Blob): Partial<Work> => ({
  input: held(input),
  from: undefined,
  positions: undefined,
});

export function showText(input: string | Blob): void {
  const text = typeof input === "string" ? input : "";
  // Setting the same text again would move the cursor.
  const [old, now] = [area.value, text.replace(/\r\n?/g, "\n")];
  if (old !== now) {
    // The cursor goes to the end of what has changed.
    let same = 0;
    while (same < Math.min(old.length, now.length) && old.at(-1 - same) === now.at(-1 - same))
      same++;
    const cursor = old.startsWith(now) || now.startsWith(old) ? now.length : now.length - same;
    area.value = now;
    if (document.activeElement === area) area.setSelectionRange(cursor, cursor);
  }
  area.placeholder =
    typeof input === "string"
      ? ""
      : `${Math.round(input.size / 1000)} kB of text, too long to show here or to put in a link. Type to replace it.`;
}

async function contentOf(file: File): Promise<string | Blob> {
  try {
    return file.size > MAX_SHOWN ? file : textOf(new Uint8Array(await file.arrayBuffer()));
  } catch {
    // The worker will say why this is no text.
    return file;
  }
}

type Write = (changes: Partial<Work>) => void;

/** `type` is as the editor's. */
function listenToTyping(write: Write, type: Editor["type"]): void {
  let before = { text: "", isWhole: false };
  let last = { time: -Infinity, inputType: "", cursor: -1, endsStep: true };
  let run = 0;
  /** While a space is typed from nothing, each picture is laid out afresh. */
  let isComposing = false;
  area.addEventListener("beforeinput", ({ timeStamp, inputType }) => {
    const { value: text, selectionStart: start, selectionEnd: end } = area;
    const pause = timeStamp - last.time;
    before = { text, isWhole: start === 0 && end === text.length };
    isComposing = before.isWhole || (isComposing && pause < PAUSE_MS.picture);
    if (
      last.endsStep ||
      pause > PAUSE_MS.step ||
      inputType !== last.inputType ||
      end !== last.cursor
    )
      run++;
  });
  area.addEventListener("input", (event) => {
    const { timeStamp: time, inputType = "", data } = event as InputEvent;
    const { value } = area;
    const isKey =
      inputType.startsWith("delete") ||
      inputType === "insertCompositionText" ||
      /^[^;,]$/u.test(data ?? "");
    last = { time, inputType, cursor: area.selectionEnd, endsStep: !isKey };
    const isExtended = before.text.trim() !== "" && value.startsWith(before.text);
    if (value === "" || (before.isWhole && !isExtended && inputType === "insertFromPaste"))
      write(fresh(value));
    else type(held(value), run, !isComposing || (before.isWhole && isExtended));
    // A whole text that came at once is finished.
    if (before.isWhole && value.length > 1) isComposing = false;
  });
  area.addEventListener("blur", () => {
    isComposing = false;
  });
  area.addEventListener("paste", (event) => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    const { value, selectionStart: start, selectionEnd: end } = area;
    if (pasted.length <= MAX_SHOWN) return;
    event.preventDefault();
    write(fresh(value.slice(0, start) + pasted + value.slice(end)));
  });
}

export function startTextBox(write: Write, type: Editor["type"]): void {
  listenToTyping(write, type);
  byId("open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", async () => {
    if (picker.files?.[0]) write(fresh(await contentOf(picker.files[0])));
    picker.value = "";
  });
  // Text that is dropped anywhere else is the browser's business, as within a field.
  const isOurs = ({ dataTransfer, target }: DragEvent) =>
    dataTransfer?.types.includes("Files") || (target as Element).closest?.("#diagram");
  addEventListener("dragover", (event) => isOurs(event) && event.preventDefault());
  addEventListener("drop", async (event) => {
    if (!isOurs(event)) return;
    event.preventDefault();
    const [file, text] = [event.dataTransfer?.files[0], event.dataTransfer?.getData("text/plain")];
    if (file || text) write(fresh(file ? await contentOf(file) : (text as string)));
  });
  for (const [name, text] of Object.entries(EXAMPLES)) {
    byId("examples").append(button(name, () => write({ ...fresh(text), dual: false })));
  }
}
