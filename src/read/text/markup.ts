// Markdown's lists and emphasis. Their marks are also names, as in "- < 0" and "0* < **", so they are
// taken off only where the whole text shows that they are marks.

import { blanked, replaced } from "./patterns.js";
import { GREATER, HAS_SIGN, LESS } from "./symbols.js";

const SIGNS = LESS + GREATER;
const BULLET = "[-*+•‣◦▪–]";
const NUMBER = "\\d{1,6}[.)]|[a-z]\\)";
/** "(1)" may also be the first end of an edge. */
const ENCLOSED = "\\((?:\\d{1,6}|[a-z]|[ivx]+)\\)";
/** An item starts with a name or a bracket. After a name, a sign or a separator would come. */
const GAP = `[ \\t\\u00a0]+(?=[^\\s,;:=&|${SIGNS}])(?!\\\\(?:[lg]e|prec|succ|sub|sup))`;

const MARKER = new RegExp(`^[ \\t]*(?:${BULLET}|${NUMBER}|${ENCLOSED})(?=${GAP})`, "gm");
/** An item that no other notation has: it holds a sign or a bracket, or two names after a bullet. */
const TELLING_ITEM = new RegExp(
  `^[ \\t]*(?:(?:${BULLET}|${NUMBER})${GAP}.{0,200}?(?:[${SIGNS}=:(\\[∅$]|\\{[^}'])` +
    `|${ENCLOSED}${GAP}.{0,200}?[${SIGNS}=$]` +
    `|(?:${BULLET}|\\d{1,6}[.)])${GAP}\\p{L}[\\p{L}\\p{N}_]*(?:, ?| )\\p{L}[\\p{L}\\p{N}_]* *$` +
    `|${BULLET}${GAP}\\d+, ?\\d+ *$)`,
  "mu",
);

/** Quotes are matched only to be passed over. */
const EMPHASIS =
  /"[^"\n]*"|(?<![\p{L}\p{N}])'[^'\n]*'|(?<![\p{L}\p{N}*\\^_])(\*\*|\*(?=[\p{L}{[($`∅]))(?=\S)[^*\n]+(?<=\S)\1(?![\p{L}\p{N}*])/gu;

/** `span` gets each stretch of emphasis, with spaces in place of its marks. */
export function withoutMarkup(text: string, span: (inner: string) => string): string {
  const items = TELLING_ITEM.test(text)
    ? replaced(text, MARKER, ([marker]) => blanked(marker))
    : text;
  if (!items.includes("*")) return items;
  const hasSigns = HAS_SIGN.test(items);
  const stressed = new Set<string>();
  const rest = replaced(items, EMPHASIS, ([text, mark]) => {
    if (mark) stressed.add(mark === "**" && hasSigns ? "" : text.replaceAll("*", ""));
    return mark ? " " : text;
  });
  // Beside a, *a* may be another point; only bold in a relation is surely a mark.
  if (stressed.size === 0 || rest.includes("*")) return items;
  for (const [word] of rest.matchAll(/[\p{L}\p{N}_']+/gu)) if (stressed.has(word)) return items;
  return replaced(items, EMPHASIS, ([text, mark]) =>
    mark ? span(text.replaceAll("*", " ")) : text,
  );
}
