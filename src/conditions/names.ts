// The names that a condition may use: those that are built in, and the library's.

import { LIBRARY } from "../generated/library.js";
import { DERIVATIONS } from "../spaces/derivations.js";
import { width } from "../spaces/properties/dimq.js";
import { fixedPointProperty } from "../spaces/properties/fixed-point.js";
import { acyclic, euler, minimal, torsion } from "../spaces/properties/homology.js";
import { allProperties } from "../spaces/properties/index.js";
import { distributive, lattice } from "../spaces/properties/lattice.js";
import type { Property } from "../spaces/properties/property.js";
import { automorphisms, selfDual } from "../spaces/properties/symmetry.js";
import { Parser } from "./parse.js";
import type { DefinitionSyntax } from "./syntax.js";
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
    distributive,
  ];
}

export function propertyNamed(word: string): Property | undefined {
  return builtIn().find(({ name, key }) => word === name || word === key);
}

const [SET, FAMILY, SPACES, MAPS] = ["A set", "A family", "Spaces", "A map"];

/** The built-in functions, each with its group, its arguments and its help. */
export const FUNCTIONS = {
  betti: ["Numbers", "(k)", "rank of a homology group; betti(0) counts the components"],
  cl: [SET, "(A)", "the closure"],
  int: [SET, "(A)", "the interior"],
  bd: [SET, "(A)", "the boundary"],
  ker: [SET, "(A)", "the least open set around it"],
  open: [SET, "(A)", "is its own interior"],
  closed: [SET, "(A)", "is its own closure"],
  hull: [FAMILY, "(M, A)", "the intersection of the members that contain A, or X if there is none"],
  inner: [FAMILY, "(M, A)", "the union of the members that lie in A"],
  space: [
    SPACES,
    "(M)",
    'the topology that a family generates; or a given space, as in space("p < q")',
  ],
  product: [SPACES, "(S, T)", "the product"],
  sum: [SPACES, "(S, T)", "the two side by side"],
  join: [SPACES, "(S, T)", "the first below the second"],
  homeomorphic: [SPACES, "(S, T)", "there is a homeomorphism between them"],
  homotopy_equivalent: [SPACES, "(S, T)", "their cores are homeomorphic"],
  preimage: [MAPS, "(f, B)", "the points whose images lie in B"],
  compose: [MAPS, "(g, f)", "g after f"],
} as const;

let parsed: readonly DefinitionSyntax[] | undefined;

export function library(): readonly DefinitionSyntax[] {
  parsed ??= new Parser({ name: "the library", text: LIBRARY }).definitions();
  return parsed;
}

/** It goes by the text, since a stored job has its own copy of the library. The definition must use no other. */
function isOurs({ name, tokens }: DefinitionSyntax): boolean {
  const ours = library().find((definition) => definition.name.word === name.word);
  return ours !== undefined && definitionText(ours.tokens) === definitionText(tokens);
}

/** The domain of the values that pass a test, where that has an enumerator. */
export function domainDefinedBy(definition: DefinitionSyntax): Domain | undefined {
  const domain = (["topology", "ideal", "continuous"] as const).find(
    (word) => word === definition.name.word,
  );
  return domain && isOurs(definition) ? domain : undefined;
}

/** The algorithm that stands in for a definition. The library keeps the definition, since stored jobs hold its text. */
export function propertyDefinedBy(definition: DefinitionSyntax): Property | undefined {
  const property = [lattice, width].find(({ name }) => name === definition.name.word);
  return property && isOurs(definition) ? property : undefined;
}

export interface Entry {
  readonly name: string;
  /** With its parameters. */
  readonly usage: string;
  readonly group: string;
  readonly help: string;
  /** Its text in the language. A built-in name has none. */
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
    ...listed("Tests", true),
    ...Object.entries(DERIVATIONS).map(([name, help]) =>
      entry("Before a name, as in core.points", name, help, "."),
    ),
    ...Object.entries(FUNCTIONS).map(([name, [group, suffix, help]]) =>
      entry(group, name, help, suffix),
    ),
    ...library().map(entryFor),
  ];
}
