// A list of a space's points as a user types it: a,c or {a, c} or (a,0),"New York".

import { splitList } from "../base/brackets.js";
import { show } from "../base/check.js";
import { meaningOf } from "../base/spelling.js";
import { displayList } from "../spaces/points.js";
import { unquote } from "./text/quotes.js";

export function parseSubset(text: string, points: readonly string[]): string[] {
  const known = new Set(points);
  function pointFor(piece: string): string | undefined {
    const literal = unquote(piece).normalize();
    if (known.has(literal) || known.has(piece)) return known.has(piece) ? piece : literal;
    const alike = points.filter((name) => meaningOf(name) === meaningOf(piece));
    return alike.length === 1 ? alike[0] : undefined;
  }
  const pieces = splitList(text).items.map((item) => item.trim());
  // Braces around the whole are a set's, unless they belong to a point's name.
  if (pieces.length === 1 && pointFor(pieces[0]) === undefined) {
    if (pieces[0] === "" || pieces[0] === "∅") return [];
    if (/^\{.*\}$/s.test(pieces[0])) return parseSubset(pieces[0].slice(1, -1), points);
  }
  return pieces.map((piece) => {
    const point = pointFor(piece);
    if (point !== undefined) return point;
    const all = displayList(points);
    throw new RangeError(`in the subset, ${show(piece)} is not one of the points (${all})`);
  });
}
