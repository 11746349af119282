// The spaces that `dim` and `make` are given: in files, on standard input, or as text after -e.

import type { Command } from "commander";
import { type Problem, withFlags } from "../base/fault.js";
import { Decoder } from "../base/lines.js";
import { SPACE_FORMATS, type SpaceFormat } from "../read/notations.js";
import { SpaceReader } from "../read/reader.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { choiceOption, listOption } from "./flags.js";
import { inputName, withInput, withName } from "./input.js";
import { note, warn } from "./output.js";

export interface SpaceFlags {
  readonly expression?: readonly string[];
  readonly from?: SpaceFormat;
  readonly dual?: boolean;
}

export type Input = { readonly path: string } | { readonly text: string; readonly name: string };

export function addTextInput(command: Command): Command {
  return command
    .addOption(listOption("-e, --expression <TEXT>", "a space as text"))
    .addOption(choiceOption("--from <F>", "the notation, in place of detection", SPACE_FORMATS));
}

/** In the order of the command line, which the parser does not keep between options and files. */
export function inputsOf(command: Command, paths: readonly string[]): Input[] {
  const { expression: texts = [] }: SpaceFlags = command.opts();
  const words = command.parent?.args.slice(1) ?? [];
  const operands = command.args.length - paths.length;
  const inputs: Input[] = [];
  for (let at = 0, text = 0, operand = 0, isLiteral = false; at < words.length; at++) {
    const word = words[at];
    if (!isLiteral && word === "--") isLiteral = true;
    else if (isLiteral || word === "-" || !word.startsWith("-")) {
      if (operand++ >= operands) inputs.push({ path: word });
    } else {
      if (/^(-e|--expression)/.test(word))
        inputs.push({ text: texts[text++], name: texts.length > 1 ? `text ${text}` : "the text" });
      if (
        command.options.some(
          ({ short, long, required }) => required && (word === short || word === long),
        )
      )
        at++;
    }
  }
  return inputs.length > 0 ? inputs : [{ path: "-" }];
}

/** Gives `take` the spaces as they arrive. It must go through each batch. */
export async function readSpaces(
  inputs: readonly Input[],
  flags: SpaceFlags,
  take: (spaces: Iterable<FiniteSpace>) => Promise<void> | void,
): Promise<void> {
  function* turned(spaces: Iterable<FiniteSpace>): Generator<FiniteSpace> {
    for (const space of spaces)
      yield flags.dual ? space.dual().described(`${space.readAs}; then reversed`) : space;
  }
  for (const input of inputs) {
    const name = "path" in input ? inputName(input.path) : input.name;
    const onWarning = (warning: Problem) => warn(`${name}: ${withFlags(warning)}`);
    const decoder = new Decoder((finding) => onWarning({ finding }));
    const reader = new SpaceReader({ from: flags.from, onWarning });
    async function read(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<void> {
      for await (const chunk of chunks) await take(turned(reader.push(decoder.push(chunk))));
      await take(turned(reader.push(decoder.push())));
      await take(turned(reader.end()));
    }
    if ("text" in input) await withName(name, () => read([Buffer.from(input.text)]));
    else {
      if (input.path === "-" && process.stdin.isTTY)
        note("type a space, such as a < b, then Ctrl-D");
      await withInput(input.path, read);
    }
  }
}
