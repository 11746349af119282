// A table on the screen, with the buttons that take it away as CSV or LaTeX.

import { latexRuns } from "../pictures/latex-text.js";
import { csvLines, tabularLines } from "../writers/table.js";
import { button, make, scrolling } from "./dom.js";
import { copy, download } from "./files.js";

export interface Table {
  readonly caption: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly (string | HTMLElement)[])[];
  /** What the buttons take away. A table of counts needs none, since they follow from its cells. */
  readonly files?: { readonly CSV: string; readonly LaTeX: string };
}

function filesOf({ headings, rows }: Table): NonNullable<Table["files"]> {
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === "string" ? cell : (cell.textContent ?? ""))),
  );
  const latex = headings.map((text) => (text === "n" ? "$n$" : latexRuns([text])));
  const file = (lines: string[]) => `${lines.join("\n")}\n`;
  return { CSV: file(csvLines(headings, cells)), LaTeX: file(tabularLines(latex, cells)) };
}

export function showTable(holder: HTMLElement, table: Table): void {
  const { caption, headings, rows, files = filesOf(table) } = table;
  const head = (scope: string, cell: string | HTMLElement) =>
    Object.assign(make("th", cell), { scope });
  const element = make(
    "table",
    make("caption", caption),
    make("thead", make("tr", ...headings.map((text) => head("col", text)))),
    make(
      "tbody",
      ...rows.map(([first, ...cells]) =>
        make("tr", head("row", first), ...cells.map((cell) => make("td", cell))),
      ),
    ),
  );
  const note = Object.assign(make("span"), { className: "muted", ariaLive: "polite" });
  const buttons = Object.entries(files).flatMap(([format, text]) => {
    const name = format === "CSV" ? "table.csv" : "table.tex";
    return [
      button(`Copy ${format}`, () => copy(format, name, text, note)),
      button(`Save ${format}`, () => download(name, text)),
    ];
  });
  holder.replaceChildren(
    scrolling(caption, element),
    Object.assign(make("p", ...buttons, note), { className: "row" }),
  );
}
