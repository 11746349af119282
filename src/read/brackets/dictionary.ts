// A list of points for each point, in whichever form it is written, with the points numbered.

import { show } from "../../base/check.js";
import { atPlace } from "../../base/fault.js";
import { type Digraph, Rows as RowWriter } from "../../graphs/digraph.js";
import { checkEntryCount } from "../../spaces/limits.js";
import { PointIndex } from "../../spaces/points.js";
import { once, type Skipped, type Source } from "../text/source.js";
import { equationsOf } from "./equations.js";
import { namesSets } from "./family.js";
import { isDescription } from "./objects.js";
import { entryRows, lineRows, type Rows } from "./rows.js";
import { statementOf } from "./statement.js";

export interface Dictionary {
  readonly form: Rows["form"];
  readonly at: number;
  /** Those that are listed apart, or else all that are named, in the order of the text. */
  readonly points: readonly string[];
  readonly arePointsListed: boolean;
  readonly rows: readonly { at: number; key: number; holdsKey: boolean }[];
  /** The members of each row. */
  readonly lists: Digraph;
  readonly skipped: readonly Skipped[];
}

export function numbered(source: Source, given: Rows): Dictionary {
  const statement = given.form === "lines" ? undefined : statementOf(source);
  const start = statement?.body.at ?? 0;
  const rows: Dictionary["rows"][number][] = [];
  const lists = new RowWriter();
  const keys = new Set<number>();
  const lastRow: number[] = [];
  let at = start;
  function read(): PointIndex {
    const index = new PointIndex(statement?.points?.names());
    for (const row of given.rows) {
      at = row.at;
      const key = index.numberOf(row.key);
      if (keys.has(key)) throw new SyntaxError(`the key ${show(row.key)} is given twice`);
      keys.add(key);
      for (const name of row.members) {
        const member = index.numberOf(name);
        if (lastRow[member] === rows.length)
          throw new SyntaxError(`a point is listed twice for the key ${show(row.key)}`);
        lastRow[member] = rows.length;
        lists.add(member);
        checkEntryCount(lists.heads.length);
      }
      lists.endRow();
      rows.push({ at, key, holdsKey: lastRow[key] === rows.length });
    }
    return index;
  }
  const { names } = atPlace(() => source.place(at), read);
  return {
    form: given.form,
    at: start,
    points: names,
    arePointsListed: statement?.points !== undefined,
    rows,
    lists: lists.digraph(),
    skipped: [...(statement?.skipped ?? []), ...(given.skipped ?? [])],
  };
}

function dictionaryIn(source: Source, named: boolean): Dictionary | undefined {
  let rows = lineRows(source) ?? equationsOf(source);
  const body = rows ? undefined : statementOf(source)?.body;
  if (body && (named || !(isDescription(body.keys) || namesSets(body)))) rows = entryRows(body);
  return rows && numbered(source, rows);
}

const detected = once((source) => dictionaryIn(source, false));

export function dictionaryOf(source: Source, named: boolean): Dictionary | undefined {
  return named ? dictionaryIn(source, true) : detected(source);
}
