import type { Command } from "commander";
import { show } from "../../base/check.js";
import type { Answer } from "../../conditions/answer.js";
import { answerLines } from "../../conditions/answer-text.js";
import { Asker } from "../../conditions/ask.js";
import { checkSyntax } from "../../conditions/program.js";
import { isFreeName, tokensOf } from "../../conditions/tokens.js";
import { checkedLine, valueLatex, witnessesLatex } from "../../pictures/sentences.js";
import type { FiniteSpace } from "../../spaces/finite-space.js";
import type { AnyWitnesses } from "../../spaces/witnesses.js";
import { jsonOf } from "../../writers/values.js";
import { type DefineFlags, definitionsOf, NAMES_HELP } from "../conditions.js";
import {
  addFormatFlags,
  addSpaceInput,
  defineOption,
  explainOption,
  listOption,
} from "../flags.js";
import { print, warn } from "../output.js";
import { addTextInput, inputsOf, readSpaces, type SpaceFlags } from "../spaces.js";

/** A formula for the value, and one for each witness. */
function latexLines(
  { value, witnesses }: Answer<AnyWitnesses>,
  points: readonly string[],
): string[] {
  const isMembers = typeof value === "string" || typeof value === "object";
  const first =
    typeof value === "boolean"
      ? String(value)
      : `$${isMembers ? valueLatex(value, points) : value}$`;
  return [first, ...witnessesLatex(witnesses, points)].map(checkedLine);
}

const WRITERS = {
  text: answerLines,
  json: (answer: Answer<AnyWitnesses>) => [jsonOf(answer)],
  latex: latexLines,
};

interface Flags extends SpaceFlags, DefineFlags {
  readonly format: keyof typeof WRITERS;
  readonly explain?: boolean;
  readonly with: readonly string[];
}

/** Each is read as X is, with the same warnings. */
async function furtherSpaces(flags: Flags): Promise<Record<string, FiniteSpace>> {
  const named = new Map<string, FiniteSpace>();
  for (const text of flags.with) {
    const [, name = "", path] = /^([^=]*)=(.+)$/s.exec(text) ?? [];
    const [token, end] = tokensOf({ name: "--with", text: name });
    if (!isFreeName(token) || end.word !== "")
      throw new RangeError(`--with takes a name and a file, as in Y=space.txt, got ${show(text)}`);
    if (named.has(token.word)) throw new RangeError(`--with gives ${name} twice`);
    await readSpaces([{ path }], flags, (spaces) => {
      for (const space of spaces) {
        if (named.has(token.word))
          throw new RangeError(`${name} must be one space, and there are several`);
        if (space.standIn) warn(space.standIn);
        named.set(token.word, space);
      }
    });
    if (!named.has(token.word)) throw new RangeError(`there is no space for ${name} in ${path}`);
  }
  return Object.fromEntries(named);
}

async function ask(
  expression: string,
  _path: string,
  flags: Flags,
  command: Command,
): Promise<void> {
  const define = await definitionsOf(flags);
  checkSyntax(expression, "expression");
  const asker = new Asker(expression, { define, spaces: await furtherSpaces(flags) }, warn);
  let answered = 0;
  function linesFor(space: FiniteSpace): string[] {
    return flags.explain
      ? asker.explanation(space)
      : WRITERS[flags.format](asker.answer(space), space.points);
  }
  function* lines(spaces: Iterable<FiniteSpace>): Generator<string> {
    for (const space of spaces) {
      const own = linesFor(space);
      if (answered++ > 0 && flags.format !== "json") yield "";
      yield* own;
    }
  }
  await readSpaces(inputsOf(command, command.args.slice(1)), flags, (spaces) =>
    print(lines(spaces)),
  );
}

export function askCommand(program: Command): void {
  const command = program
    .command("ask")
    .description("give the value of any expression in your own space")
    .argument("<EXPRESSION>", "such as 'cl(int({a, c}))', 'all set A: preopen(A)' or '{open U}'");
  addFormatFlags(addTextInput(addSpaceInput(command)), Object.keys(WRITERS))
    .addOption(defineOption())
    .addOption(listOption("--with <NAME=FILE>", "a further space, such as Y=other.txt"))
    .addOption(explainOption().conflicts(["json", "format"]))
    .addHelpText("after", NAMES_HELP)
    .action(ask);
}
