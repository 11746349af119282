// A list of pairs in any brackets, as Sage, networkx and textbooks print a relation.

import { OrderBuilder } from "../../spaces/builder.js";
import { doubt, type Notation, type Warning } from "../notation.js";
import { generatingSets, isEmptySet } from "./family.js";
import { statementOf } from "./statement.js";
import { isAtom, isEntry, isList, type Term, wordOf } from "./terms.js";

const isTruthValue = (word = "") => word.length > 3 && /^(true|false)$/i.test(word);

/** Sage adds an edge's missing label, and networkx its attributes. */
function isPair(term: Term): boolean {
  if (!isList(term) || term.head.length < 2 || term.head.length > 3) return false;
  const [low, , extra] = term.head;
  if (isEntry(low) || isTruthValue(wordOf(low))) return false;
  if (!extra || wordOf(extra) === "None") return true;
  return (
    term.bracket === "(" && isList(extra) && extra.bracket === "{" && extra.head.every(isEntry)
  );
}

/** Where the two readings differ, the input is refused before anyone sees this. */
const OR_SETS: Warning = {
  kind: "ambiguous",
  finding: "these may be pairs or a subbasis, which here give the same space",
  advice: [{ from: "pairs" }, { from: "subbasis" }],
};

const isSquarePair = (term: Term) => isList(term) && term.bracket === "[" && isPair(term);

const OR_SEVERAL = doubt(
  "each list of two is read as one point, though these may be several spaces of two pairs each",
  "pairs",
);

export const pairs: Notation = {
  example: "[(a, b), (a, c)]",
  kind: "pairs",
  read(source, named) {
    const statement = statementOf(source);
    if (!statement) return undefined;
    const { body, points, ordered, skipped } = statement;
    const isLone = /[([]/.test(body.bracket) && isPair(body) && body.head.every(isAtom);
    const items = isLone ? [body] : body.head;
    const likely =
      items.length === 0
        ? ordered || (points && body.bracket !== "{")
        : 2 * items.filter(isPair).length > items.length && !items.some(isEmptySet);
    if (!named && !likely) return undefined;

    const order = source.at(points?.at, () => new OrderBuilder(points?.names()));
    let mayBeSeveral = !named && items.length > 0;
    (isLone ? body.with({ head: items }) : body).each((pair) => {
      if (!isList(pair) || !isPair(pair)) return body.refuse(pair, "a pair");
      // Without brackets around them, [(1,2),(1,3)] and [(1,2),(2,3)] may be two spaces.
      if (!named && !body.bracket && pair.bracket !== "(" && isPair(pair.head[0]))
        throw new SyntaxError("expected one list of pairs, got several");
      const [low, high] = pair.head;
      mayBeSeveral &&= pair.bracket === "[" && isSquarePair(low) && isSquarePair(high);
      order.pair(pair.nameOf(low, true), pair.nameOf(high, true));
    });
    const mayBeSets =
      !named &&
      items.every((pair) => isList(pair) && pair.bracket === "{") &&
      generatingSets(source, false);
    const warning = mayBeSets ? OR_SETS : mayBeSeveral ? OR_SEVERAL : undefined;
    return { space: order.build(), words: "(x, y) means x ≤ y", skipped, warning };
  },
};
