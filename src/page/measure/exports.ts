// The buttons that take the present space away.

import type { Position } from "../../pictures/geometry.js";
import { layoutOf, sized } from "../../pictures/layout.js";
import { separated } from "../../pictures/route.js";
import { svgOf } from "../../pictures/svg.js";
import { printedWidth, tikzOf } from "../../pictures/tikz.js";
import { byId, make } from "../dom.js";
import type { Drawing } from "../editor/editor.js";

const note = byId("copied");
const plain = byId<HTMLInputElement>("plain");
let offered: { drawing?: Drawing; json?: string } = {};

export function offer(drawing?: Drawing, json?: string): void {
  if (drawing !== offered.drawing) note.textContent = "";
  offered = { drawing, json };
  for (const id of ["svg", "tikz"]) byId<HTMLButtonElement>(id).disabled = !drawing?.names.length;
  byId<HTMLButtonElement>("json").disabled = !json;
}

/** pdfLaTeX prints some letters as their codes, for which the vertices must make room. */
function tikzFor({ space, names, positions, layout }: Drawing): string {
  const diagram = sized(space, printedWidth);
  if (String(diagram.widths) === String(layout.widths)) return tikzOf(layout, plain.checked);
  const centres = separated(
    names.map((name) => positions.get(name) as Position),
    diagram.widths,
  );
  return tikzOf(layoutOf(diagram, { centres }), plain.checked);
}

function download(name: string, type: string, text = ""): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(make("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function copy(
  what: string,
  fileName: string,
  text = "",
  status = note,
): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    status.textContent = `Copied the ${what}.`;
  } catch {
    download(fileName, "text/plain", text);
    status.textContent = `The clipboard is not available, so the ${what} is saved as ${fileName}.`;
  }
}

export function startExports(): void {
  byId("svg").addEventListener("click", () =>
    download(
      "space.svg",
      "image/svg+xml",
      offered.drawing && svgOf(offered.drawing.layout, plain.checked),
    ),
  );
  byId("tikz").addEventListener("click", () =>
    copy("TikZ", "space.tex", offered.drawing && tikzFor(offered.drawing)),
  );
  byId("json").addEventListener("click", () => copy("JSON", "space.json", offered.json));
}
