import type { Command } from "commander";
import { typedIn } from "../../conditions/given.js";
import { allEntries, type Entry, entryFor, propertyNamed } from "../../conditions/names.js";
import { Parser } from "../../conditions/parse.js";
import { Condition } from "../../conditions/program.js";
import { unknownName } from "../../conditions/suggestions.js";
import { tokensOf } from "../../conditions/tokens.js";
import { printable } from "../../spaces/points.js";
import { type DefineFlags, definitionsOf } from "../conditions.js";
import { defineOption } from "../flags.js";
import { print } from "../output.js";

function listing(entries: readonly Entry[]): string[] {
  const width = entries.reduce((most, { usage }) => Math.max(most, usage.length + 2), 0);
  return [...new Set(entries.map(({ group }) => group))].flatMap((title, i) => [
    `${i > 0 ? "\n" : ""}${title}:`,
    ...entries
      .filter(({ group }) => group === title)
      .map(({ usage, help }) => `  ${usage.padEnd(width)}${help}`.trimEnd()),
  ]);
}

async function properties(
  typed: string | undefined,
  flags: DefineFlags & { readonly json?: boolean },
): Promise<void> {
  const define = await definitionsOf(flags);
  // This finds their mistakes.
  new Condition("true", typedIn({ define }));
  const own = define.flatMap((file) => new Parser(file).definitions().map(entryFor));
  const entries = [
    ...new Map([...allEntries(), ...own].map((entry) => [entry.name, entry])).values(),
  ];
  if (typed === undefined) return print(flags.json ? entries.map(printable) : listing(entries));
  const [{ word }] = tokensOf({ name: "", text: typed });
  const entry =
    entries.find(({ name, usage }) => typed === name || typed === usage) ??
    entries.find(
      ({ name }) => /^[\p{L}\p{N}]+$/u.test(typed) && name === propertyNamed(word)?.name,
    );
  if (!entry)
    throw new RangeError(
      unknownName(
        typed,
        own.map(({ name }) => name),
      ),
    );
  await print(
    flags.json
      ? [printable(entry)]
      : [`# ${entry.usage}: ${entry.help}`, entry.definition ?? "# built in"],
  );
}

export function propertiesCommand(program: Command): void {
  program
    .command("properties")
    .description("list the names that a condition may use, or show one with its definition")
    .argument("[NAME]")
    .addOption(defineOption())
    .option("--json", "print a line of JSON for each name")
    .action(properties);
}
