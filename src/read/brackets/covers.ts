// The points above each key: a dictionary as Sage's Poset takes it, lines, or lists by position.

import { show } from "../../base/check.js";
import { Arcs } from "../../graphs/digraph.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import { type Notation, symmetryWarning } from "../notation.js";
import { blanked, replaced } from "../text/patterns.js";
import type { Source } from "../text/source.js";
import { type Dictionary, dictionaryOf, numbered } from "./dictionary.js";
import { BY_POSITION, originsOf, positionRows } from "./rows.js";
import { statementOf } from "./statement.js";
import { isList } from "./terms.js";

/** Only Sage's call says that lists stand for points by their positions. Without it, the user must. */
function byPosition(source: Source, named: boolean): Dictionary | undefined {
  const statement = statementOf(source);
  if (!statement) return undefined;
  const { body, ordered } = statement;
  if (!named && body.head.every((item) => isList(item) && item.head.length === 2)) return undefined;
  const origins = originsOf(source);
  if (origins.length === 0) return undefined;
  if (!named && !(ordered && origins[0] === 0)) {
    const advice = [{ from: "covers" }];
    throw source.fault(body.at, `these lists ${BY_POSITION}`, { kind: "ambiguous", advice });
  }
  const either = "these lists may be counted from 0 or from 1";
  if (origins.length > 1 && !ordered)
    throw body.fault(`${either}; write a dictionary such as {1: [2], 2: []}`);
  return numbered(source, positionRows(body, origins[0]));
}

const GAP_CALL = /\bDigraph *\((?=\s*\[)|\)(?=[\s;]*$)/g;

/** GAP's Digraph([[2, 3], [], []]) counts from 1. */
function gapDigraph(source: Source, named: boolean): Dictionary | undefined {
  const at = source.text.slice(0, 200).search(/\bDigraph *\(\s*\[/);
  if (at < 0 || !named) return undefined;
  const bare = source.withText(replaced(source.text, GAP_CALL, ([call]) => blanked(call)));
  const statement = statementOf(bare);
  if (!statement || !originsOf(bare).includes(1))
    throw source.fault(at, "expected the out-neighbours of 1, 2, …, as in Digraph([[2], []])");
  return numbered(bare, positionRows(statement.body, 1));
}

function isForeign({ form, rows }: Dictionary): boolean {
  return form === "equations" || (form !== "positions" && rows.every(({ holdsKey }) => holdsKey));
}

export const covers: Notation = {
  example: "{a: [b, c], b: [d]}",
  kind: "lists",
  read(source, named) {
    const dictionary =
      gapDigraph(source, named) ?? dictionaryOf(source, named) ?? byPosition(source, named);
    if (!dictionary || (!named && isForeign(dictionary))) return undefined;
    const { form, rows, lists, points, skipped } = dictionary;
    const loop = rows.find(({ holdsKey }) => holdsKey);
    if (!named && loop && form !== "positions") {
      const finding = `${show(points[loop.key])} is in its own list, but not every key is; for smallest open sets add the others`;
      const advice = [{ from: "covers", purpose: "for the points above each key" }];
      throw source.fault(loop.at, finding, { advice });
    }
    const arcs = new Arcs();
    lists.eachArc((row, member) => arcs.add(rows[row].key, member));
    const space = FiniteSpace.fromArcs(points, arcs.digraph(points.length));
    const words =
      form === "positions"
        ? `list i holds the points above i, counted from ${points[rows[0].key]}`
        : "each key is below the points in its list";
    return { space, words, skipped, warning: named ? undefined : symmetryWarning(space) };
  },
};
