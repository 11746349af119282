// Tells the formats apart.

import { isBit, isNumber, splitCells } from "./cells.js";
import { DIGRAPH6_HEADER } from "./digraph6.js";
import { HAS_RELATION } from "./relations.js";
import { type Line, outsideQuotes } from "./source.js";

/** The streamed formats show in their first line. A brace may also open a name, as in {a} < {a,b}. */
export function streamedFormat(text: string): "digraph6" | "json" | undefined {
  if (text.startsWith("&") || text.startsWith(DIGRAPH6_HEADER)) return "digraph6";
  return /^(\[\s*)?\{\s*(["']|\w+\s*:|\}?$)|^\[$/.test(text) ? "json" : undefined;
}

/** Rows of digits with nothing between them: n of them, or more than a name would have. */
export function isPacked(lines: readonly Line[]): boolean {
  const size = lines.at(-1)?.text.length ?? 0;
  const rows = lines.slice(-size);
  const isRow = ({ text }: Line) => text.length === size && /^[01]+$/.test(text);
  if (size > 32) return isRow(rows[rows.length - 1]);
  return size > 1 && rows.length === size && rows.every(isRow);
}

/** Lenient, because the rows of a faulty matrix must not pass for lists of isolated points. */
function isRowLike({ text }: Line): boolean {
  if (HAS_RELATION.test(outsideQuotes(text))) return false;
  const { cells } = splitCells(text);
  return cells.filter(isBit).length > 1 || (cells.length > 1 && cells.slice(1).every(isNumber));
}

/** Judges by the first lines of an input, or by all of them. A title may hold a sign such as ≤. */
export function looksLikeMatrix(lines: readonly Line[]): boolean {
  const last = lines[lines.length - 1];
  if (isPacked(lines)) return true;
  if (!lines.some(({ text }) => HAS_RELATION.test(text))) return lines.some(isRowLike);
  return isRowLike(last) && isBit(splitCells(last.text).cells.at(-1) ?? "");
}
