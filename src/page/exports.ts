// The buttons that take the present space away.

import { byId, make } from "./dom.js";

type Kind = "svg" | "tikz" | "json";

const note = byId("copied");
let offered: Partial<Record<Kind, string>> = {};

export function offer(texts: typeof offered): void {
  offered = texts;
  note.textContent = "";
  for (const kind of ["svg", "tikz", "json"] as const)
    byId<HTMLButtonElement>(kind).disabled = !texts[kind];
}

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
  byId("svg").addEventListener("click", () => download("space.svg", "image/svg+xml", offered.svg));
  byId("tikz").addEventListener("click", () => copy("TikZ", "space.tex", offered.tikz));
  byId("json").addEventListener("click", () => copy("JSON", "space.json", offered.json));
}
