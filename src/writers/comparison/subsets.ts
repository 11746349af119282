// The table of a user's own space: a row for each subset, and a tick under each notion that it has.

import { pointer } from "../../base/pointers.js";
import { Notions } from "../../compare/notions.js";
import { membersText } from "../../conditions/answer-text.js";
import { compareSets } from "../../conditions/domains.js";
import { membersOf } from "../../conditions/frame.js";
import { namedPoints, typedIn } from "../../conditions/given.js";
import type { Context } from "../../conditions/program.js";
import { valueLatex } from "../../pictures/sentences.js";
import type { FiniteSpace } from "../../spaces/finite-space.js";
import type { AnyValue } from "../../spaces/properties/property.js";
import { csvText } from "../table.js";
import { jsonOf, valueText } from "../values.js";
import { TICK, tableLatex } from "./latex.js";

/** That makes 65,536 rows. */
const MAX_POINTS = 16;
/** A tabular does not break across pages, so a longer table is cut into several. */
const LATEX_ROWS = 32;

export interface SubsetTable {
  readonly notions: readonly string[];
  /** Tests of a space, and numbers, have the one row of the whole space. */
  readonly rows: readonly {
    readonly set: readonly string[];
    readonly values: readonly AnyValue[];
  }[];
}

export function subsetTable(
  list: string,
  define: Context["define"],
  space: FiniteSpace,
): SubsetTable {
  const { points, order } = space;
  const notions = new Notions(list, typedIn({ define, points: namedPoints(points) }), 1);
  if (notions.kind === "map")
    throw new RangeError(`tests of a map are compared in a search; ${pointer("givenMap")}`);
  notions.enter(order, points);
  if (notions.kind !== "set")
    return { notions: notions.names, rows: [{ set: points, values: notions.values() }] };
  if (points.length > MAX_POINTS)
    throw new RangeError(
      `a row for each subset needs a space of at most ${MAX_POINTS} points, and this one has ${points.length}; ${pointer("singleSets")}`,
    );
  const bySet = notions.rowsByValue() as [number, bigint][];
  const rows = bySet
    .sort(([a], [b]) => compareSets(a, b))
    .map(([set, row]) => ({
      set: membersOf(set).map((x) => points[x]),
      values: notions.bits.map((bit) => (row & bit) !== 0n),
    }));
  return { notions: notions.names, rows };
}

const cellFor = (tick: string, number: (value: AnyValue) => string) => (value: AnyValue) =>
  typeof value === "boolean" ? (value ? tick : "") : number(value);

function text({ notions, rows }: SubsetTable): string[] {
  const cells = rows.map(({ set, values }) => [
    membersText(set),
    ...values.map(cellFor("✓", String)),
  ]);
  const all = [["set", ...notions], ...cells];
  const widths = all[0].map((_, i) => all.reduce((most, row) => Math.max(most, row[i].length), 0));
  const padded = (cell: string, i: number) =>
    (i === 0 ? cell : cell.padStart((widths[i] + cell.length) >> 1)).padEnd(widths[i]);
  return all.map((row) => row.map(padded).join("  ").trimEnd());
}

function latex({ notions, rows }: SubsetTable): string[] {
  const cells = rows.map(({ set, values }) => [
    `$${valueLatex(set)}$`,
    ...values.map(cellFor(TICK, (value) => `$${value}$`)),
  ]);
  const starts = [...cells.keys()].filter((i) => i % LATEX_ROWS === 0);
  return starts.flatMap((at) => tableLatex("$A$", notions, cells.slice(at, at + LATEX_ROWS)));
}

export const SUBSET_WRITERS = {
  text,
  json: (table: SubsetTable) => [jsonOf(table)],
  csv: ({ notions, rows }: SubsetTable) => [
    ["set", ...notions].map(csvText).join(","),
    ...rows.map(({ set, values }) =>
      [csvText(membersText(set)), ...values.map(valueText)].join(","),
    ),
  ],
  latex,
};
