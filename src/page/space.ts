// The first half of the page: the text of a space, and what zdim says about it.

import { textOf } from "../base/lines.js";
import type { SpaceFormat } from "../index.js";
import { fromAddress, toAddress } from "./address.js";
import { ask, withdraw } from "./analyst.js";
import { showDiagram } from "./diagram.js";
import { button, byId, make } from "./dom.js";
import { offer, startExports } from "./exports.js";
import type { Question, Reply } from "./messages.js";
import { showProblems } from "./problems.js";

const THREE_DIFFER = "a < b < c < x, y, z";
const EXAMPLES = {
  "Sierpiński space": "{∅, {0}, {0,1}}",
  Pseudocircle: "{∅, {a}, {b}, {a,b}, {a,b,c}, {a,b,d}, X}",
  "Three dimensions differ": THREE_DIFFER,
};

/** A text area that holds more than this makes the browser slow. */
const MAX_SHOWN = 50_000;
const TYPING_MS = 120;

const section = byId("space");
const area = byId<HTMLTextAreaElement>("text");
const dual = byId<HTMLInputElement>("dual");
const picker = byId<HTMLInputElement>("file");

let question: Question = fromAddress() ?? { input: THREE_DIFFER, dual: false };
let timer: ReturnType<typeof setTimeout> | undefined;

function choose(from?: SpaceFormat): void {
  change({ from });
  area.focus();
}

function show(reply: Reply): void {
  section.className = { refused: "stale", read: "busy", drawn: "" }[reply.kind];
  area.ariaInvalid = String(reply.kind === "refused");
  if (reply.kind === "drawn") {
    const { picture, tikz, json } = reply;
    showDiagram(picture);
    offer({ svg: typeof picture === "string" ? undefined : picture.svg, tikz, json });
    return;
  }
  const isRead = reply.kind === "read";
  showProblems(isRead ? reply.warnings : [reply.problem], choose);
  if (question.from)
    byId("problem").append(
      make(
        "p",
        `You chose ${question.from}. `,
        button("Detect again", () => choose()),
      ),
    );
  byId("read-as").textContent = isRead ? `Read as ${reply.readAs}.` : "";
  byId("space-text").textContent = isRead ? reply.text : "";
  byId("facts").textContent = isRead ? reply.facts : "";
  // Dimensions beside a text that they do not belong to would mislead.
  const rows = (isRead ? reply.dimensions : []).map(({ symbol, name, value, reason }) =>
    make(
      "div",
      make("dt", `${symbol} = `, make("b", String(value).replace("-", "−"))),
      make("dd", make("strong", name), reason),
    ),
  );
  byId("dimensions").replaceChildren(...rows);
}

function update(): void {
  toAddress(question);
  if (typeof question.input !== "string" || question.input.trim() !== "") {
    ask(question, show);
    return;
  }
  withdraw();
  section.className = "";
  area.ariaInvalid = "false";
  for (const id of ["problem", "read-as", "space-text", "dimensions", "facts"])
    byId(id).replaceChildren();
  showDiagram("The Hasse diagram appears here.");
}

function change(changes: Partial<Question>, delay = 0): void {
  question = { ...question, ...changes };
  dual.checked = question.dual;
  dual.ariaChecked = String(question.dual);
  section.classList.add("busy");
  withdraw();
  offer({});
  clearTimeout(timer);
  timer = setTimeout(update, delay);
}

/** Replaces the text. A large one is kept out of the text area, and out of the address. */
function load(given: string | Blob, changes: Partial<Question> = { from: undefined }): void {
  const input = typeof given === "string" && given.length > MAX_SHOWN ? new Blob([given]) : given;
  const isShown = typeof input === "string";
  area.value = isShown ? input : "";
  area.placeholder = isShown
    ? ""
    : `${Math.round(input.size / 1000)} kB of text, too long to show here or to put in a link. Type to replace it.`;
  change({ ...changes, input });
}

async function loadFile(file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    load(file.size > MAX_SHOWN ? file : textOf(new Uint8Array(await file.arrayBuffer())));
  } catch {
    // The worker will say why this is no text.
    load(file);
  }
}

export function startSpace(): void {
  startExports();
  area.addEventListener("input", () => {
    area.placeholder = "";
    if (area.value.length > MAX_SHOWN) load(area.value);
    else
      change({ input: area.value, from: area.value === "" ? undefined : question.from }, TYPING_MS);
  });
  area.addEventListener("paste", (event) => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    const { value, selectionStart: start, selectionEnd: end } = area;
    if (start === 0 && end === value.length) question = { ...question, from: undefined };
    if (pasted.length <= MAX_SHOWN) return;
    event.preventDefault();
    load(value.slice(0, start) + pasted + value.slice(end));
  });
  dual.addEventListener("change", () => change({ dual: dual.checked }));
  byId("open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", async () => {
    await loadFile(picker.files?.[0]);
    picker.value = "";
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    const [file, text] = [event.dataTransfer?.files[0], event.dataTransfer?.getData("text/plain")];
    if (file) loadFile(file);
    else if (text) load(text);
  });
  addEventListener("hashchange", () => {
    const linked = fromAddress();
    if (linked) load(linked.input, linked);
  });

  for (const [name, text] of Object.entries(EXAMPLES)) {
    byId("examples").append(button(name, () => load(text, { from: undefined, dual: false })));
  }
  load(question.input, question);
}
