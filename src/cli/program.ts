// Parses the arguments, and turns every failure into a line and a status.

import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { isBadInput, show } from "../base/check.js";
import { withinAddressCap } from "./address-space.js";
import { FAILED, note, write } from "./output.js";
import { Interrupt } from "./supervise.js";

const BAD_INPUT = 2;

/** Adds one command to the program. */
export type Register = (program: Command) => void;

/** The parser would keep the last value alone. A flag whose values all count starts as an empty list. */
function refuseRepeats(command: Command): void {
  for (const option of command.options) {
    if (!option.required || Array.isArray(option.defaultValue)) continue;
    let first: string | undefined;
    command.on(`option:${option.name()}`, (value: string) => {
      first ??= value;
      if (value === first) return;
      throw new RangeError(`${option.long} takes one value, got ${show(first)} and ${show(value)}`);
    });
  }
}

async function parse(commands: readonly Register[], args: readonly string[]): Promise<void> {
  const program = new Command("zdim")
    .description(
      "Measure, find and count finite topological spaces, exactly. `zdim N` is `zdim count N`.",
    )
    .version(manifest.version)
    .helpCommand(true)
    .exitOverride()
    .configureOutput({
      writeOut: write,
      outputError: (text) => note(text.replace(/^error: /, "")),
    });
  for (const register of commands) register(program);
  for (const command of program.commands) refuseRepeats(command);

  const [first = "--help"] = args;
  const names = ["help", ...program.commands.map((command) => command.name())];
  if (/^[a-z]/i.test(first) && !names.includes(first)) {
    throw new RangeError(`${show(first)} is not a whole number or a command (${names.join(", ")})`);
  }
  await program.parseAsync([first, ...args.slice(1)], { from: "user" });
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  const message = error instanceof Error ? error.message : String(error);
  const isBug = error instanceof TypeError && !isBadInput(error);
  note(isBug ? `internal error, which is no fault of the input: ${message}` : message);
  if (error instanceof Interrupt) return error.status;
  return isBadInput(error) ? BAD_INPUT : FAILED;
}

/** An expression is the first argument of these. */
const TAKE_EXPRESSION = ["ask", "compare", "find", "pick"];

/** The parser takes an expression that starts with a minus for a flag, and -euler for -e uler. */
function noteMinus([command, ...args]: readonly string[]): void {
  const taken = args.find((arg, i) => /^-[^-]./.test(arg) && args[i - 1] !== "-e");
  if (taken && TAKE_EXPRESSION.includes(command) && !args.includes("--"))
    note(`if ${show(taken)} is an expression, put it after --, and the flags before that`);
}

export function runProgram(commands: readonly Register[]): void {
  withinAddressCap(() => parse(commands, process.argv.slice(2))).catch((error) => {
    process.exitCode = report(error);
    if (process.exitCode === BAD_INPUT) noteMinus(process.argv.slice(2));
    // Output that no reader takes would keep the process alive.
    if (error instanceof Interrupt && process.stdout.writableLength > 0) process.exit();
  });
}
