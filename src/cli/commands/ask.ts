import type { Command } from "commander";
import { answerLines } from "../../conditions/answer-text.js";
import { Asker } from "../../conditions/ask.js";
import { checkSyntax } from "../../conditions/program.js";
import type { FiniteSpace } from "../../spaces/finite-space.js";
import { type DefineFlags, definitionsOf, jsonOf, NAMES_HELP } from "../conditions.js";
import { addSpaceInput, defineOption, explainOption } from "../flags.js";
import { print, warn } from "../output.js";
import { addTextInput, inputsOf, readSpaces, type SpaceFlags } from "../spaces.js";

interface Flags extends SpaceFlags, DefineFlags {
  readonly json?: boolean;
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
    if (flags.explain) return asker.explanation(space);
    const answer = asker.answer(space);
    return flags.json ? [jsonOf(answer)] : answerLines(answer);
  }
  function* lines(spaces: Iterable<FiniteSpace>): Generator<string> {
    for (const space of spaces) {
      const own = linesFor(space);
      if (answered++ > 0 && !flags.json) yield "";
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
  addTextInput(addSpaceInput(command))
    .addOption(defineOption())
    .option("--json", "print a line of JSON for each space")
    .addOption(explainOption().conflicts("json"))
    .addHelpText("after", NAMES_HELP)
    .action(ask);
}
