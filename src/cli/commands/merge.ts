import type { Command } from "commander";
import { linesOf } from "../../formats/lines.js";
import { countJob } from "../../jobs/count.js";
import type { AnySpec } from "../../jobs/specs.js";
import { censusJob, posetsJob } from "../../jobs/sweep.js";
import { decodeRecord } from "../../run/record.js";
import { mergeShards, type Part } from "../../run/shards.js";
import { addFormatFlags, type FormatFlags } from "../flags.js";
import { inputName, readInput } from "../input.js";
import { print } from "../output.js";
import { printCensus } from "./census.js";
import { countLine } from "./count.js";
import { printDerived } from "./posets.js";

/** A file holds a result on each line, or one result spread over its lines. */
async function readParts(path: string): Promise<Part[]> {
  const name = inputName(path);
  const lines = await readInput(path, linesOf);
  const filled = lines.flatMap((text, i) => (text.trim() ? [{ text, line: i + 1 }] : []));
  if (filled.length === 0) throw new SyntaxError(`${name} is empty: its shard has not finished`);
  const records =
    filled.length > 1 && filled[0].text.trim().endsWith("}")
      ? filled.map(({ text, line }) => ({ text, source: `${name} line ${line}` }))
      : [{ text: lines.join("\n"), source: name }];
  return records.map(({ text, source }) => ({ ...decodeRecord("shard", text, source), source }));
}

async function merge(paths: string[], { format }: FormatFlags): Promise<void> {
  const parts: Part[][] = [];
  for (const path of paths) parts.push(await readParts(path));
  const { spec: stored, sums } = mergeShards(parts.flat());
  const spec = stored as AnySpec;
  if (spec.kind === "census") return printCensus(spec, censusJob(spec).finish(sums), format);
  if (format !== "text" && format !== "json") {
    throw new RangeError(`--format ${format} is for a census; these parts give one number`);
  }
  const json = format === "json";
  if (spec.kind === "posets") return printDerived(spec.n, posetsJob(spec).finish(sums), json);
  if (spec.kind !== "count") throw new RangeError("these parts are of a job that this zdim lacks");
  return print([countLine(spec, countJob(spec).finish(sums), json)]);
}

export function mergeCommand(program: Command): void {
  addFormatFlags(program.command("merge"))
    .description("add up the results of --shard runs, and check the total")
    .argument("<FILE...>", 'shard results, or "-" for standard input')
    .action(merge);
}
