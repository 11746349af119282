// A list of pairs in any brackets, as Sage, networkx and textbooks print a relation.

import { atPlace } from "../../base/fault.js";
import { OrderBuilder } from "../../spaces/builder.js";
import type { Notation, Warning } from "../notation.js";
import { generatingSets, isEmptySet } from "./family.js";
import { statementOf } from "./statement.js";
import {
  describe,
  isAtom,
  isEntry,
  isList,
  itemsOf,
  offsetOf,
  pointName,
  pointNames,
  type Term,
  wordOf,
} from "./terms.js";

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

    let at = points?.at ?? body.at;
    const build = () => {
      const order = new OrderBuilder(points && pointNames(source, points));
      for (const pair of isLone ? items : itemsOf(body)) {
        at = offsetOf(source, pair, body);
        if (!isList(pair) || !isPair(pair)) {
          throw new SyntaxError(`expected a pair, got ${describe(pair)}`);
        }
        // Without brackets around them, [(1,2),(1,3)] and [(1,2),(2,3)] may be two spaces.
        if (!named && !body.bracket && pair.bracket !== "(" && isPair(pair.head[0])) {
          throw new SyntaxError("expected one list of pairs, got several");
        }
        order.pair(pointName(source, pair.head[0], pair), pointName(source, pair.head[1], pair));
      }
      return order.build();
    };
    const space = atPlace(() => source.place(at), build);
    const mayBeSets =
      !named &&
      items.every((pair) => isList(pair) && pair.bracket === "{") &&
      generatingSets(source, false);
    return {
      space,
      words: "(x, y) means x ≤ y",
      skipped,
      warning: mayBeSets ? OR_SETS : undefined,
    };
  },
};
