import { type Command, Option } from "commander";
import type { CompareOptions } from "../../compare/comparison.js";
import { comparisonOf, listOf, type Outcome, outcomeOf } from "../../compare/query.js";
import type { Text } from "../../conditions/tokens.js";
import { IMPLICATION_PICTURES } from "../../pictures/implications.js";
import type { FiniteSpace } from "../../spaces/finite-space.js";
import { implicationsOf } from "../../writers/comparison/claims.js";
import { comparisonLatex } from "../../writers/comparison/latex.js";
import { SUBSET_WRITERS, subsetTable } from "../../writers/comparison/subsets.js";
import { comparisonText } from "../../writers/comparison/text.js";
import { type DefineFlags, definitionsOf, NAMES_HELP } from "../conditions.js";
import { addFormatFlags, defineOption, t0Option, threadsOption, wholeNumber } from "../flags.js";
import { print, warn } from "../output.js";
import { addTextInput, type Input, readSpaces, type SpaceFlags } from "../spaces.js";
import { supervise } from "../supervise.js";

type Picture = keyof typeof IMPLICATION_PICTURES;

interface Flags
  extends Omit<CompareOptions, "define">,
    DefineFlags,
    SpaceFlags,
    Partial<Record<Picture, boolean>> {
  readonly format: keyof typeof SUBSET_WRITERS;
  readonly in?: string;
}

const PICTURES = Object.keys(IMPLICATION_PICTURES) as Picture[];

const WRITERS = {
  text: comparisonText,
  json: (outcome: Outcome) => [JSON.stringify(comparisonOf(outcome))],
  latex: comparisonLatex,
};

/** The flags of a search, which have no meaning in a given space. */
const OF_SEARCH = {
  where: "where",
  t0: "t0",
  upTo: "up-to",
  threads: "threads",
  svg: "svg",
  tikz: "tikz",
  dot: "dot",
};

function inSpaces(
  list: string,
  define: Text[],
  inputs: readonly Input[],
  flags: Flags,
): Promise<void> {
  const stray = Object.entries(OF_SEARCH).find(([key]) => flags[key as keyof Flags] !== undefined);
  if (stray)
    throw new RangeError(
      `--${stray[1]} is for a search, and has no meaning with a space of your own`,
    );
  let written = 0;
  function* lines(spaces: Iterable<FiniteSpace>): Generator<string> {
    for (const space of spaces) {
      const table = subsetTable(list, define, space);
      if (space.standIn) warn(space.standIn);
      if (written++ > 0 && flags.format !== "json") yield "";
      yield* SUBSET_WRITERS[flags.format](table);
    }
  }
  return readSpaces(inputs, flags, (spaces) => print(lines(spaces)));
}

async function compare(texts: string[], flags: Flags): Promise<void> {
  const [list, define, { format }] = [listOf(texts), await definitionsOf(flags), flags];
  const inputs: Input[] = (flags.expression ?? []).map((text) => ({ text, name: "the text" }));
  if (flags.in !== undefined) inputs.push({ path: flags.in });
  if (inputs.length > 0) return inSpaces(list, define, inputs, flags);
  if (format === "csv" || flags.from || flags.dual) {
    const flag = flags.from ? "--from" : flags.dual ? "--dual" : "--format csv";
    throw new RangeError(`${flag} needs a space of your own, after -e or --in`);
  }
  const outcome = await supervise(flags, "spaces", (run) =>
    outcomeOf(list, { ...flags, ...run, define }),
  );
  const picture = PICTURES.find((name) => flags[name]);
  await print(
    picture ? [IMPLICATION_PICTURES[picture](implicationsOf(outcome))] : WRITERS[format](outcome),
  );
}

export function compareCommand(program: Command): void {
  const command = addFormatFlags(program.command("compare"), Object.keys(SUBSET_WRITERS))
    .description(
      "find which notions imply which, with a smallest counterexample where one does not",
    )
    .argument(
      "<NOTIONS...>",
      "tests of a space, tests of one set, or numbers, such as 'open, semiopen, preopen'",
    )
    .option("--where <CONDITION>", "only the spaces that meet it")
    .addOption(t0Option())
    .option(
      "--up-to <N>",
      "look so far (default: as far as takes some seconds)",
      wholeNumber("--up-to", 1),
    )
    .addOption(threadsOption())
    .addOption(defineOption());
  for (const name of PICTURES) {
    const rivals = ["json", "format", ...PICTURES.filter((other) => other !== name)];
    command.addOption(new Option(`--${name}`, "draw the diagram in this format").conflicts(rivals));
  }
  addTextInput(command)
    .option("--in <FILE>", "as -e: print the notions that each subset of this space has")
    .option("--dual", "reverse the order of that space first")
    .addHelpText("after", NAMES_HELP)
    .action(compare);
}
