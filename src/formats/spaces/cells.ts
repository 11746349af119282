// One line of a matrix, cut into its cells.

import { BRACKETED, QUOTED, unquote, wordUntil } from "./source.js";

const SEPARATORS = ["\t", ";", ",", "\\s"].map((separator) => ({
  separator,
  found: new RegExp(separator),
  cell: new RegExp(`(?:${QUOTED}|${wordUntil(separator)}|")+`, "g"),
}));

const PROTECTED = new RegExp(`${QUOTED}|${BRACKETED}`, "g");

export interface Cells {
  readonly separator: string;
  /** Empty ones are left out: they are a corner, or a spreadsheet's margin. */
  readonly cells: string[];
}

/** 0 or 1, also as spreadsheets and NumPy write them; undefined for anything else. */
export function bitOf(cell: string): number | undefined {
  if (cell === "0") return 0;
  return cell === "1" || /^[01]([.,]0*)?(e\+?0+)?$/i.test(cell) ? Number(cell[0]) : undefined;
}

export const isBit = (cell: string) => bitOf(cell) !== undefined;
export const isNumber = (cell: string) => /^-?\d[\d.,]*(e[+-]?\d+)?$/i.test(cell);

/** A line without its decorations, and the separator that it uses. */
function layoutOf(line: string): { text: string; separator: string; cell: RegExp } {
  // Sage and NumPy print brackets around rows, and MATLAB ends them with a semicolon.
  const text = line.replace(/^\[+([\d\s.,]+)\]+,?$/, "$1").replace(/;$/, "");
  const bare = text.replace(PROTECTED, "");
  return { text, ...(SEPARATORS.find(({ found }) => found.test(bare)) ?? SEPARATORS[3]) };
}

function addCells(cells: string[], match: string): void {
  const content = match.length === 1 ? match.trim() : unquote(match.trim());
  // A tab may set off the label alone.
  if (content.length > 2 && /^[01]( +[01])+$/.test(content)) cells.push(...content.split(/ +/));
  else if (content !== "") cells.push(content);
}

export function splitCells(line: string): Cells {
  const { text, separator, cell } = layoutOf(line);
  const cells: string[] = [];
  for (const match of text.match(cell) ?? []) addCells(cells, match);
  return { separator, cells };
}

/** The first of a line's cells, without cutting up the rest; "" when it has none. */
export function firstCell(line: string): string {
  const { text, cell } = layoutOf(line);
  const cells: string[] = [];
  for (const [match] of text.matchAll(cell)) {
    addCells(cells, match);
    if (cells.length > 0) return cells[0];
  }
  return "";
}
