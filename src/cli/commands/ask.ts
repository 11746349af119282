import type { Command } from "commander";
import type { Answer } from "../../conditions/answer.js";
import { answerLines } from "../../conditions/answer-text.js";
import { Asker } from "../../conditions/ask.js";
import { checkSyntax } from "../../conditions/program.js";
import { checkedLine, nameLatex, valueLatex } from "../../pictures/sentences.js";
import type { FiniteSpace } from "../../spaces/finite-space.js";
import type { AnyWitnesses } from "../../spaces/witnesses.js";
import { type DefineFlags, definitionsOf, jsonOf, NAMES_HELP } from "../conditions.js";
import { addFormatFlags, addSpaceInput, defineOption, explainOption } from "../flags.js";
import { print, warn } from "../output.js";
import { addTextInput, inputsOf, readSpaces, type SpaceFlags } from "../spaces.js";

/** A formula for the value, and one for each witness. */
function latexLines({ value, witnesses }: Answer<AnyWitnesses>, points: number): string[] {
  const formula = (of: AnyWitnesses[string]) => checkedLine(valueLatex(of, points));
  const isMembers = typeof value === "string" || typeof value === "object";
  return [
    typeof value === "boolean" ? String(value) : `$${isMembers ? formula(value) : value}$`,
    ...Object.entries(witnesses).map(([name, of]) => `$${nameLatex(name)} = ${formula(of)}$`),
  ];
}

const WRITERS = {
  text: answerLines,
  json: (answer: Answer<AnyWitnesses>) => [jsonOf(answer)],
  latex: latexLines,
};

interface Flags extends SpaceFlags, DefineFlags {
  readonly format: keyof typeof WRITERS;
  readonly explain?: boolean;
}

async function ask(
  expression: string,
  _path: string,
  flags: Flags,
  command: Command,
): Promise<void> {
  const define = await definitionsOf(flags);
  checkSyntax(expression, "expression");
  const asker = new Asker(expression, define, warn);
  let answered = 0;
  function linesFor(space: FiniteSpace): string[] {
    return flags.explain
      ? asker.explanation(space)
      : WRITERS[flags.format](asker.answer(space), space.pointCount);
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
    .addOption(explainOption().conflicts(["json", "format"]))
    .addHelpText("after", NAMES_HELP)
    .action(ask);
}
