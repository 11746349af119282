// The table of properties, as the commands show it.

import type { Term } from "../search/terms.js";
import { allProperties } from "../spaces/properties/index.js";
import { DERIVATIONS, type Subject } from "../spaces/properties/property.js";

const NAME_WIDTH = 14;

const rows = (title: string, entries: readonly (readonly [string, string])[]) =>
  `\n${title}:\n${entries.map(([name, help]) => `  ${name.padEnd(NAME_WIDTH)}${help}\n`).join("")}`;

export function propertiesHelp(): string {
  const listed = (tests: boolean) =>
    allProperties()
      .filter(({ isTest = false }) => isTest === tests)
      .map(({ name, help }) => [name, help] as const);
  const derived = Object.entries(DERIVATIONS).map(([name, help]) => [`${name}.`, help] as const);
  return (
    rows("Numbers", listed(false)) +
    rows("Tests", listed(true)) +
    rows("Before a name, as in core.points", derived)
  ).trimEnd();
}

export function valuesByKey(
  terms: readonly Term[],
  space: Subject,
): Record<string, number | boolean> {
  return Object.fromEntries(terms.map(({ key, of }) => [key, of(space)]));
}

export function valueText(value: number | boolean): string {
  return typeof value === "boolean" ? (value ? "yes" : "no") : String(value);
}
