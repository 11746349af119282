// The names that a condition may use: those that are built in, and the library's.

import { LIBRARY } from "../generated/library.js";
import { DERIVATIONS } from "../spaces/derivations.js";
import { fixedPointProperty } from "../spaces/properties/fixed-point.js";
import { acyclic, betti, euler, minimal, torsion } from "../spaces/properties/homology.js";
import { allProperties } from "../spaces/properties/index.js";
import type { Property } from "../spaces/properties/property.js";
import { automorphisms, selfDual } from "../spaces/properties/symmetry.js";
import { type DefinitionSyntax, Parser } from "./parse.js";
import { type Token, typedText } from "./tokens.js";

/** With those that are no getters of FiniteSpace, which they would make large. */
function builtIn(): Property[] {
  return [
    ...allProperties(),
    euler,
    acyclic,
    torsion,
    minimal,
    fixedPointProperty,
    automorphisms,
    selfDual,
  ];
}

export function propertyNamed(word: string): Property | undefined {
  return builtIn().find(({ name, key }) => word === name || word === key);
}

/** The built-in functions of one set. */
export const OF_SET = {
  cl: "the closure",
  int: "the interior",
  bd: "the boundary",
  ker: "the least open set around it",
  open: "is its own interior",
  closed: "is its own closure",
};

let parsed: readonly DefinitionSyntax[] | undefined;

export function library(): readonly DefinitionSyntax[] {
  parsed ??= new Parser({ name: "the library", text: LIBRARY }).definitions();
  return parsed;
}

export interface Entry {
  readonly name: string;
  /** With its parameters. */
  readonly usage: string;
  readonly group: string;
  readonly help: string;
  /** Unless it is built in. */
  readonly definition?: string;
}

/** Without what a terminal would act on. */
const shown = (text: string) => text.replace(/\p{Cc}+/gu, " ").trim();

/** Its help is the comment on the line before, and its group the last heading. */
export function entryFor({ name, parameters, tokens }: DefinitionSyntax): Entry {
  const before = name.source.text.slice(0, tokens[0].at);
  const list = parameters.map(({ raw }) => raw).join(", ");
  return {
    name: name.word,
    usage: list ? `${name.word}(${list})` : name.word,
    group: shown([...before.matchAll(/^## (.*)/gm)].at(-1)?.[1] ?? name.source.name),
    help: shown(/^# (.*)\r?\n\s*$/.exec(before.slice(before.lastIndexOf("\n#") + 1))?.[1] ?? ""),
    definition: shown(typedText(tokens)),
  };
}

export function allEntries(): Entry[] {
  const entry = (group: string, name: string, help: string, suffix = "") => ({
    name,
    usage: name + suffix,
    group,
    help,
  });
  const listed = (group: string, tests: boolean) =>
    builtIn()
      .filter(({ isTest = false }) => isTest === tests)
      .map(({ name, help }) => entry(group, name, help));
  return [
    ...listed("Numbers", false),
    entry("Numbers", "betti", betti(0).help, "(k)"),
    ...listed("Tests", true),
    ...Object.entries(DERIVATIONS).map(([name, help]) =>
      entry("Before a name, as in core.points", name, help, "."),
    ),
    ...Object.entries(OF_SET).map(([name, help]) => entry("A set", name, help, "(A)")),
    ...library().map(entryFor),
  ];
}

const NOT_COMPUTED = "zdim does not compute it; acyclic and betti(1) come nearest";

/** Names that get no meaning. */
const HINTS = new Map([
  [
    "height",
    "authors differ on it; write ind for the steps in a longest chain, or ind + 1 for its points",
  ],
  [
    "zerodimensional",
    "authors differ on it; write dim = 0, as in the paper, or ind = 0, as in pi-base",
  ],
  ["simplyconnected", NOT_COMPUTED],
  ["weaklycontractible", NOT_COMPUTED],
  ["t2", "write hausdorff"],
]);

const flattened = (name: string) =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[-_\s]/g, "");

/** Levenshtein's. */
function distance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

const MAX_SUGGESTED = 3;

/** What to say of a name that is not known. `others` are the user's own. */
export function unknownName(typed: string, others: Iterable<string> = []): string {
  const flat = flattened(typed).slice(0, 60);
  const hint = HINTS.get(flat);
  if (hint) return `${typed} has no meaning here: ${hint}`;
  const scored = [...new Set([...others, ...allEntries().map(({ name }) => name)])].map((name) => {
    const own = flattened(name).slice(0, 60);
    const isPart =
      Math.min(flat.length, own.length) > 2 && (own.includes(flat) || flat.startsWith(own));
    return { name, score: Math.min(distance(flat, own), isPart ? 1.5 : Infinity) };
  });
  const best = Math.min(
    Math.max(flat.length / 3, Number(flat.length > 1)),
    ...scored.map(({ score }) => score),
  );
  const near = scored.filter(({ score }) => score <= best).slice(0, MAX_SUGGESTED);
  const advice =
    near.length > 0
      ? `did you mean ${near.map(({ name }) => name).join(" or ")}?`
      : "zdim properties lists all names";
  return `${typed.slice(0, 60)} is not known; ${advice}`;
}

/** With what hyphens join to it, as in semi-open. */
export function hyphenated({ raw, at, source: { text } }: Token): string {
  const before = /(?:\p{L}+-)+$/u.exec(text.slice(Math.max(0, at - 40), at))?.[0] ?? "";
  const after =
    /^(?:-\p{L}{2,})+/u.exec(text.slice(at + raw.length, at + raw.length + 40))?.[0] ?? "";
  return before + raw + after;
}
