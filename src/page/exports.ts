// The buttons that take the present space away.

import { svgOf } from "../pictures/svg.js";
import { tikzOf } from "../pictures/tikz.js";
import { byId, make } from "./dom.js";
import type { Drawing } from "./editor/editor.js";

const note = byId("copied");
const plain = byId<HTMLInputElement>("plain");
let offered: { drawing?: Drawing; json?: string } = {};

export function offer(drawing?: Drawing, json?: string): void {
  if (drawing !== offered.drawing) note.textContent = "";
  offered = { drawing, json };
  for (const id of ["svg", "tikz"]) byId<HTMLButtonElement>(id).disabled = !drawing?.names.length;
  byId<HTMLButtonElement>("json").disabled = !json;
}

const figure = (write: typeof svgOf) =>
  offered.drawing && write(offered.drawing.layout, plain.checked);

function download(name: string, type: string, text = ""): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(make("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function copy(what: string, fileName: string, text = ""): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    note.textContent = `Copied the ${what}.`;
  } catch {
    download(fileName, "text/plain", text);
    note.textContent = `The clipboard is not available, so the ${what} is saved as ${fileName}.`;
  }
}

export function startExports(): void {
  byId("svg").addEventListener("click", () =>
    download("space.svg", "image/svg+xml", figure(svgOf)),
  );
  byId("tikz").addEventListener("click", () => copy("TikZ", "space.tex", figure(tikzOf)));
  byId("json").addEventListener("click", () => copy("JSON", "space.json", offered.json));
}
