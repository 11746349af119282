// Sets, families and examples as LaTeX that needs no package, and that breaks across lines.

import { pointer } from "../base/pointers.js";
import { type Example, furtherOf } from "../spaces/example.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { listedOpenSets, type SpaceName, TOPOLOGY_NAMES } from "../spaces/open-sets.js";
import { isTuple } from "../spaces/points.js";
import { type AnyWitnesses, isMap, type MapWitness } from "../spaces/witnesses.js";
import { latexRuns } from "./latex-text.js";
import { runsOf } from "./symbols.js";

/** A line may break within a set whose names have more letters in all. */
const MAX_UNBROKEN = 3;
/** TeX reads no longer line, as it is commonly built. */
const MAX_LINE = 199_000;

/** A name within a formula. What is no symbol is set as text. */
export function nameLatex(name: string): string {
  if (/^-?\d+$/.test(name) || (isTuple(name) && !/[^(),a-z\d]|[a-z\d][a-z]|[a-z]\d/.test(name)))
    return name;
  const runs = runsOf([name]);
  const latex = latexRuns(runs);
  return runs.length === 1 && typeof runs[0] !== "string" ? latex.slice(1, -1) : `\\mbox{${latex}}`;
}

/** Whether zdim's reader knows the name again. It knows no fallback for a font, and no escaped sign. */
export function isReadBack(name: string): boolean {
  return !/\\ifdefined|\\mbox\{(?![A-Za-z\d .]+\}$)/.test(nameLatex(name));
}

function setLatex(set: readonly string[]): string {
  const comma = set.join("").length > MAX_UNBROKEN ? ",\\allowbreak " : ", ";
  return set.length > 0 ? `\\{${set.map(nameLatex).join(comma)}\\}` : "\\emptyset";
}

/** The formula is closed and opened again between two sets, which gives TeX a space to stretch. */
function familyLatex(sets: readonly (readonly string[])[], points: number, name = "X"): string {
  const texts = sets.map((set) => (set.length === points && points > 0 ? name : setLatex(set)));
  return sets.length > 0 ? `\\{${texts.join(",$ $")}\\}` : "\\emptyset";
}

/** A point, a set or a family, to stand between dollar signs. In a family, a set with just `points` is X. */
export function valueLatex(
  value: Exclude<AnyWitnesses[string], MapWitness>,
  points: readonly string[] = [],
): string {
  if (typeof value === "string") return nameLatex(value);
  if (value.every((member) => typeof member === "string")) return setLatex(value);
  const sets = value as readonly (readonly string[])[];
  return familyLatex(sets, sets.flat().every((name) => points.includes(name)) ? points.length : 0);
}

/** Each as a formula, or for a map a phrase. */
export function witnessesLatex(witnesses: AnyWitnesses, points: readonly string[]): string[] {
  return Object.entries(witnesses).map(([typed, value]) => {
    const name = nameLatex(typed);
    if (!isMap(value)) return `$${name} = ${valueLatex(value, points)}$`;
    const pairs = Object.entries(value.images).map((pair) =>
      pair.map(nameLatex).join(" \\mapsto "),
    );
    return `$${name}\\colon ${nameLatex(value.from)} \\to ${nameLatex(value.to)}$ be $\\{${pairs.join(",$ $")}\\}$`;
  });
}

export function checkedLine(line: string): string {
  if (line.length <= MAX_LINE) return line;
  throw new RangeError(
    `this is longer than the ${MAX_LINE} letters that TeX takes; ${pointer("json")}`,
  );
}

/** Joins items as a sentence does, as in "a, b and c". */
export const inProse = (items: readonly string[], last = "and") =>
  [items.slice(0, -1).join(", "), ...items.slice(-1)].filter(Boolean).join(` ${last} `);

/** "Let X = … and τ = …, and let A = …", and then any numbers. read/written.ts knows this form. */
export function exampleLatex(
  example: Example,
  numbers: readonly { name: string; value: unknown }[] = [],
): string {
  function spaceLatex(name: SpaceName, space: FiniteSpace, joint: string): string {
    const { points } = space;
    const topology = familyLatex(listedOpenSets(space), points.length, name);
    const whole = points.length > 0 ? setLatex(points) : "\\{\\}";
    return `$${name} = ${whole}$ ${joint} $${nameLatex(TOPOLOGY_NAMES[name])} = ${topology}$`;
  }
  const lets = [
    ...furtherOf(example).map(([name, space]) => spaceLatex(name, space, "with")),
    ...witnessesLatex(example.witnesses, example.X.points),
  ];
  const facts = numbers.map(({ name, value }) => `$\\mbox{${latexRuns([name])}} = ${value}$`);
  return checkedLine(
    `Let ${spaceLatex("X", example.X, "and")}${lets.length > 0 ? `, and let ${inProse(lets)}` : ""}.` +
      (facts.length > 0 ? ` Then ${inProse(facts)}.` : ""),
  );
}
