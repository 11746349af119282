// The arguments and flags that several commands share.

import { resolve } from "node:path";
import { Argument, type Command, Option } from "commander";
import { checkChoice, show } from "../base/check.js";
import { parsePosets } from "../count/bfile.js";
import { type CountOptions, METHODS, type Method } from "../count/query.js";
import type { Shard } from "../run/job.js";
import { MAX_SHARDS } from "../run/shards.js";
import { TABLE_FORMATS, type TableFormat } from "../writers/table.js";
import { readInput } from "./input.js";
import { warn } from "./output.js";

export interface RunFlags {
  readonly threads?: number;
  readonly checkpoint?: string;
  readonly shard?: Shard;
  readonly output?: string;
}

export interface MethodFlags extends RunFlags {
  readonly t0?: boolean;
  readonly unlabeled?: boolean;
  readonly method: Method;
  readonly depth?: number;
  readonly posets?: string;
  readonly where?: string;
  readonly define: readonly string[];
}

export interface FormatFlags {
  readonly format: TableFormat;
}

export function wholeNumber(name: string, least = 0): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < least) {
      throw new RangeError(`${name} must be a whole number, ${least} or more, got ${show(text)}`);
    }
    if (text.length > 15) throw new RangeError(`${name} is far too large, got ${show(text)}`);
    return Number(text);
  };
}

export function pointsArgument(): Argument {
  return new Argument("<N>", "the number of points").argParser(wholeNumber("N"));
}

export function choiceOption(flags: string, help: string, choices: readonly string[]): Option {
  const option = new Option(flags, `${help}: ${choices.join(", ")}`);
  return option.argParser((text) => {
    checkChoice(`--${option.name()}`, text, choices);
    return text;
  });
}

export function listOption(flags: string, help: string): Option {
  return new Option(flags, `${help}; may be repeated`)
    .argParser((value, values: string[]) => [...values, value])
    .default([], "none");
}

function parseShard(text: string): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index < count && count <= MAX_SHARDS) return { index, count };
  throw new RangeError(`--shard must be I/M with 0 ≤ I < M ≤ ${MAX_SHARDS}, got ${show(text)}`);
}

export function addShardFlags(command: Command): Command {
  return command
    .option(
      "--shard <I/M>",
      "run part I of M, from 0, and print its result for `zdim merge`",
      parseShard,
    )
    .option("--output <FILE>", "put a shard's result there, atomically, and never over another")
    .hook("preAction", () => {
      const { output, shard, checkpoint }: RunFlags = command.opts();
      if (output === undefined) return;
      if (!shard) throw new RangeError("--output needs --shard");
      if (output === "" || (checkpoint && resolve(output) === resolve(checkpoint))) {
        throw new RangeError(`--output must be a file of its own, got ${show(output)}`);
      }
    });
}

export function addSpaceInput(command: Command): Command {
  return command
    .argument("[FILE]", 'a file, or "-" for standard input', "-")
    .option("--dual", "reverse the order first");
}

export function explainOption(): Option {
  return new Option("--explain", "print how it would be worked out, and at what cost");
}

export function defineOption(): Option {
  return listOption("--define <FILE>", "your own definitions, for the condition");
}

/** `zdim count` and `zdim table` take these. */
export function addWhereFlags(command: Command): Command {
  const where = new Option(
    "--where <CONDITION>",
    "count the spaces that meet it, in place of those with dim 0",
  );
  return command
    .addOption(where.conflicts(["method", "depth", "posets", "greatest"]))
    .addOption(defineOption())
    .hook("preAction", () => {
      const flags = command.opts();
      if (flags.where !== undefined) return;
      const needs = (flag: string) => new RangeError(`${flag} needs --where`);
      if (flags.define.length > 0) throw needs("--define");
      if (flags.shard && command.name() === "table") throw needs("in a table, --shard");
      const stray = ["threads", "checkpoint", "shard"].find((name) => flags[name] !== undefined);
      if (flags.unlabeled && stray)
        throw new RangeError(`--unlabeled cannot be used with --${stray}, except with --where`);
    });
}

export function t0Option(): Option {
  return new Option("--t0", "only T0 spaces");
}

export function threadsOption(): Option {
  const help = "the most worker threads (default: one per core, where they pay)";
  return new Option("--threads <K>", help).argParser(wholeNumber("--threads", 1));
}

export function addRunFlags(command: Command): Command {
  return command
    .addOption(threadsOption())
    .option("--checkpoint <FILE>", "save progress there, and resume from it");
}

export function addMethodFlags(command: Command): Command {
  return addRunFlags(command)
    .addOption(t0Option())
    .addOption(
      new Option("--unlabeled", "count up to homeomorphism").conflicts([
        "method",
        "depth",
        "posets",
      ]),
    )
    .addOption(choiceOption("--method <M>", "the algorithm", METHODS).default("merged"))
    .option("--depth <D>", "cut the recursion at this depth", wholeNumber("--depth"))
    .option("--posets <paper|FILE>", "take po(k) from the paper's Figure 1, or from a b-file");
}

/** The first format is the default. */
export function addFormatFlags(
  command: Command,
  formats: readonly string[] = TABLE_FORMATS,
): Command {
  const json = new Option("--json", "short for --format json");
  return command
    .addOption(choiceOption("--format <F>", "the output", formats).default(formats[0]))
    .addOption(json.implies({ format: "json" }))
    .hook("preAction", () => {
      const { json, format } = command.opts();
      if (json && format !== "json")
        throw new RangeError(`--json and --format ${format} ask for two formats`);
    });
}

/** The API's options for the flags, less those of the run itself. */
export async function methodOptions(flags: MethodFlags): Promise<CountOptions> {
  if (flags.unlabeled) return { unlabeled: true };
  const { method, depth, posets = "corrected" } = flags;
  const named = posets === "corrected" || posets === "paper";
  const table = named ? posets : await readInput(posets, parsePosets);
  return { method, depth, posets: table, onWarning: warn };
}
