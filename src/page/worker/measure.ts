// Reads, measures and lays out the space of the view Measure, and answers questions about it.

import { membersText } from "../../conditions/answer-text.js";
import { Asker } from "../../conditions/ask.js";
import type { FiniteSpace, Witnesses } from "../../index.js";
import { arrange } from "../../pictures/arrange.js";
import { sized } from "../../pictures/layout.js";
import { spacesIn } from "../../read/api.js";
import { spaceText } from "../../spaces/text.js";
import { SUBSET_WRITERS, subsetTable } from "../../writers/comparison/subsets.js";
import { entriesOf } from "../fields/suggestions.js";
import { dimensionsOf, factsOf, furtherRows } from "../words.js";
import {
  type Drawable,
  type Problem,
  problemOf,
  type RequestFor,
  reply,
  type SpaceInput,
} from "./messages.js";

/** More than one space can draw. A stream of many may have more. */
const MAX_WARNINGS = 30;
/** The most sets of a family that are shown. */
const MAX_SETS = 200;
/** The subsets of eight points. The files have all rows. */
const MAX_ROWS = 256;

async function read({ input, from, dual }: SpaceInput) {
  const warnings: Problem[] = [];
  const text = typeof input === "string" ? input : new Uint8Array(await input.arrayBuffer());
  const spaces = spacesIn(text, from, (warning) => warnings.push(problemOf(warning)));
  if (spaces.length === 0) throw new SyntaxError("there is no space to read");
  if (spaces.length > 1)
    warnings.unshift({ finding: `this is the first of ${spaces.length} spaces` });
  const readAs = `${spaces[0].readAs}${dual ? "; then reversed" : ""}`;
  return { space: dual ? spaces[0].dual() : spaces[0], readAs, warnings };
}

/** Of the names that the text's remark defines, those that are sets or points of the space. */
function witnessesIn(space: FiniteSpace, names: readonly string[]): Witnesses {
  const entries = names.flatMap((name) => {
    try {
      const { sort, value } = new Asker(name, {}, () => {}).answer(space);
      if (sort !== "set" && sort !== "point") return [];
      return [value].flat().every((point) => space.points.includes(point)) ? [[name, value]] : [];
    } catch {
      // It is a map, or has a mistake that Ask will show.
      return [];
    }
  });
  return Object.fromEntries(entries);
}

/** Several witnesses are named in the vertices. A single one is selected instead. */
function drawableOf(space: FiniteSpace, witnesses: Witnesses): Drawable | string {
  const marks = Object.keys(witnesses).length > 1 ? witnesses : undefined;
  try {
    return { arrangement: arrange(sized(space, undefined, marks)), space: space.toJSON(), marks };
  } catch (error) {
    return problemOf(error).finding;
  }
}

export async function measure({ given, arranges }: RequestFor<"measure">): Promise<void> {
  const { space, readAs, warnings } = await read(given);
  const defined = entriesOf(space.remark ?? "").map(({ name }) => name);
  reply({
    kind: "read",
    readAs,
    text: spaceText(space),
    warnings: warnings.slice(0, MAX_WARNINGS),
    dimensions: dimensionsOf(space),
    facts: factsOf(space),
    defined,
  });
  const { dim, ind, largeInd } = space;
  const json = JSON.stringify({ ...space.toJSON(), dim, ind, largeInd });
  const witnesses = witnessesIn(space, defined);
  reply({
    kind: "drawn",
    drawable: arranges ? drawableOf(space, witnesses) : undefined,
    json,
    witnesses,
  });
  reply({ kind: "measured", rows: furtherRows(space) });
}

export async function ask({ given, expression, define }: RequestFor<"ask">): Promise<void> {
  const { space } = await read(given);
  const doubts: string[] = [];
  const answer = new Asker(expression, { define }, (doubt) => doubts.push(doubt)).answer(space);
  if (answer.sort !== "family") return reply({ kind: "answered", answer, omitted: 0, doubts });
  const value = answer.value.slice(0, MAX_SETS);
  const omitted = answer.value.length - value.length;
  reply({ kind: "answered", answer: { ...answer, value }, omitted, doubts });
}

export async function subsets({ given, notions, define }: RequestFor<"subsets">): Promise<void> {
  const { space } = await read(given);
  const table = subsetTable(notions, define, space);
  const [CSV, LaTeX] = [SUBSET_WRITERS.csv, SUBSET_WRITERS.latex].map(
    (write) => `${write(table).join("\n")}\n`,
  );
  const part =
    table.rows.length > MAX_ROWS ? `. The first ${MAX_ROWS} are shown, and the files have all` : "";
  const rows = table.rows
    .slice(0, MAX_ROWS)
    .map(({ set, values }) => [
      set.length > 0 ? membersText(set) : "∅",
      ...values.map((value) => (value === true ? "✓" : value === false ? "" : String(value))),
    ]);
  const caption = `The subsets of this space${part}${space.standIn ? `. Warning: ${space.standIn}` : ""}`;
  reply({
    kind: "subsets",
    table: { caption, headings: ["A", ...table.notions], rows, files: { CSV, LaTeX } },
  });
}
