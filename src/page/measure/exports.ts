// The buttons that take the present space away.

import type { Position } from "../../pictures/geometry.js";
import { layoutOf, sized } from "../../pictures/layout.js";
import { separated } from "../../pictures/route.js";
import { svgOf } from "../../pictures/svg.js";
import { printedWidth, tikzOf } from "../../pictures/tikz.js";
import { byId } from "../dom.js";
import type { Drawing } from "../editor/editor.js";
import { copy, download } from "../files.js";
import { editor, settings } from "../state.js";

const note = byId("copied");
let offered: { drawing?: Drawing; json?: string } = {};

export function offer(drawing?: Drawing, json?: string): void {
  if (drawing !== offered.drawing) note.textContent = "";
  offered = { drawing, json };
  for (const id of ["svg", "tikz"]) byId<HTMLButtonElement>(id).disabled = !drawing?.names.length;
  byId<HTMLButtonElement>("json").disabled = !json;
}

/** pdfLaTeX prints some letters as their codes, for which the vertices must make room. */
function tikzFor({ space, names, positions, layout }: Drawing): string {
  const diagram = sized(space, printedWidth, editor.marks);
  if (String(diagram.widths) === String(layout.widths)) return tikzOf(layout, settings.plain);
  const centres = separated(
    names.map((name) => positions.get(name) as Position),
    diagram.widths,
  );
  return tikzOf(layoutOf(diagram, { centres }), settings.plain);
}

export function startExports(): void {
  byId("svg").addEventListener("click", () =>
    download("space.svg", offered.drawing && svgOf(offered.drawing.layout, settings.plain)),
  );
  byId("tikz").addEventListener("click", () =>
    copy("TikZ", "space.tex", offered.drawing && tikzFor(offered.drawing), note),
  );
  byId("json").addEventListener("click", () => copy("JSON", "space.json", offered.json, note));
}
