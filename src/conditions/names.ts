// The names that a condition may use: those that are built in, and the library's.

import { LIBRARY } from "../generated/library.js";
import { DERIVATIONS } from "../spaces/derivations.js";
import { fixedPointProperty } from "../spaces/properties/fixed-point.js";
import { acyclic, betti, euler, minimal, torsion } from "../spaces/properties/homology.js";
import { allProperties } from "../spaces/properties/index.js";
import type { Property } from "../spaces/properties/property.js";
import { automorphisms, selfDual } from "../spaces/properties/symmetry.js";
import { type DefinitionSyntax, Parser } from "./parse.js";
import { definitionText, typedText } from "./tokens.js";
import type { Domain } from "./tree.js";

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

/** The built-in functions of a family and a set. */
export const OF_FAMILY = {
  hull: "the intersection of the members that contain A, or X if there is none",
  inner: "the union of the members that lie in A",
};

let parsed: readonly DefinitionSyntax[] | undefined;

export function library(): readonly DefinitionSyntax[] {
  parsed ??= new Parser({ name: "the library", text: LIBRARY }).definitions();
  return parsed;
}

/**
 * The domain of the families that pass a test, where that has an enumerator. It goes by the text, since a stored job
 * has its own copy of the library. These two definitions use no other name, so their text fixes their meaning.
 */
export function domainDefinedBy({ name, tokens }: DefinitionSyntax): Domain | undefined {
  const domain = (["topology", "ideal"] as const).find((word) => word === name.word);
  const ours = domain && library().find((definition) => definition.name.word === domain);
  return ours && definitionText(ours.tokens) === definitionText(tokens) ? domain : undefined;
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
    ...Object.entries(OF_FAMILY).map(([name, help]) => entry("A family", name, help, "(M, A)")),
    ...library().map(entryFor),
  ];
}
