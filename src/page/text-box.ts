// The ways in which a text arrives: typed, pasted, dropped, opened, or as an example.

import { textOf } from "../base/lines.js";
import { button, byId } from "./dom.js";
import type { Work } from "./editor/editor.js";

export const THREE_DIFFER = "a < b < c < x, y, z";
const EXAMPLES = {
  "Sierpiński space": "{∅, {0}, {0,1}}",
  Pseudocircle: "{∅, {a}, {b}, {a,b}, {a,b,c}, {a,b,d}, X}",
  "Three dimensions differ": THREE_DIFFER,
};

/** A text area that holds more than this makes the browser slow. */
const MAX_SHOWN = 50_000;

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
  if (area.value !== text.replace(/\r\n?/g, "\n")) area.value = text;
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

export function startTextBox(write: (changes: Partial<Work>, isTyped?: boolean) => void): void {
  let isReplaced = false;
  area.addEventListener("input", () => {
    write(isReplaced || area.value === "" ? fresh(area.value) : { input: held(area.value) }, true);
    isReplaced = false;
  });
  area.addEventListener("paste", (event) => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    const { value, selectionStart: start, selectionEnd: end } = area;
    isReplaced = pasted.length <= MAX_SHOWN && start === 0 && end === value.length;
    if (pasted.length <= MAX_SHOWN) return;
    event.preventDefault();
    write(fresh(value.slice(0, start) + pasted + value.slice(end)));
  });
  byId("open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", async () => {
    if (picker.files?.[0]) write(fresh(await contentOf(picker.files[0])));
    picker.value = "";
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", async (event) => {
    event.preventDefault();
    const [file, text] = [event.dataTransfer?.files[0], event.dataTransfer?.getData("text/plain")];
    if (file || text) write(fresh(file ? await contentOf(file) : (text as string)));
  });
  for (const [name, text] of Object.entries(EXAMPLES)) {
    byId("examples").append(button(name, () => write({ ...fresh(text), dual: false })));
  }
}
