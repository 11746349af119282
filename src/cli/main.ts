#!/usr/bin/env node
// The command line: registers the commands, and turns every failure into a line and a status.

import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { show } from "../check.js";
import { censusCommand } from "./commands/census.js";
import { countCommand } from "./commands/count.js";
import { dimCommand } from "./commands/dim.js";
import { listCommand } from "./commands/list.js";
import { mergeCommand } from "./commands/merge.js";
import { partitionsCommand } from "./commands/partitions.js";
import { posetsCommand } from "./commands/posets.js";
import { tableCommand } from "./commands/table.js";
import { verifyCommand } from "./commands/verify.js";
import { note, write } from "./output.js";
import { Interrupt } from "./supervise.js";

const FAILED = 1;
const BAD_INPUT = 2;

const COMMANDS = [
  countCommand,
  tableCommand,
  verifyCommand,
  partitionsCommand,
  dimCommand,
  listCommand,
  posetsCommand,
  censusCommand,
  mergeCommand,
];

async function main(args: string[]): Promise<void> {
  const program = new Command("zdim")
    .description("Count zero-dimensional finite spaces, exactly. `zdim N` is `zdim count N`.")
    .version(manifest.version)
    .helpCommand(true)
    .exitOverride()
    .configureOutput({
      writeOut: write,
      outputError: (text) => note(text.replace(/^error: /, "")),
    });
  for (const register of COMMANDS) register(program);

  const [first = "--help"] = args;
  const names = ["help", ...program.commands.map((command) => command.name())];
  if (/^[a-z]/i.test(first) && !names.includes(first)) {
    throw new RangeError(`${show(first)} is not a whole number or a command (${names.join(", ")})`);
  }
  await program.parseAsync([first, ...args.slice(1)], { from: "user" });
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  note(error instanceof Error ? error.message : String(error));
  if (error instanceof Interrupt) return error.status;
  const refusals = [RangeError, SyntaxError, TypeError];
  return refusals.some((kind) => error instanceof kind) ? BAD_INPUT : FAILED;
}

main(process.argv.slice(2)).catch((error) => {
  process.exitCode = report(error);
});
