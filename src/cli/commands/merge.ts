import type { Command } from "commander";
import { textOf } from "../../base/lines.js";
import { censusJob } from "../../census/job.js";
import { posetsJob } from "../../census/posets.js";
import { countFromShards } from "../../count/query.js";
import { JsonStream, type ObjectText } from "../../read/json-stream.js";
import { decodeRecord } from "../../run/record.js";
import { mergeShards, type Part } from "../../run/shards.js";
import { byValueJob } from "../../search/by-value.js";
import { whereJob } from "../../search/where.js";
import { type AnySpec, jobFor } from "../../worker/specs.js";
import { addFormatFlags, type FormatFlags } from "../flags.js";
import { inputName, readInput } from "../input.js";
import { print } from "../output.js";
import { printWhere } from "../where.js";
import { printByValue, printCensus } from "./census.js";
import { countLine } from "./count.js";
import { printDerived } from "./posets.js";

function objectsOf(bytes: Uint8Array): ObjectText[] {
  const text = textOf(bytes);
  const cutter = new JsonStream(1);
  try {
    const objects = [...cutter.push(text)];
    cutter.end();
    return objects;
  } catch (error) {
    throw new SyntaxError(`it is damaged, or holds no shard results: ${(error as Error).message}`);
  }
}

/** Results may follow one another or stand in an array, on one line each or indented. */
async function readParts(path: string): Promise<Part[]> {
  const name = inputName(path);
  const objects = await readInput(path, objectsOf);
  if (objects.length === 0) throw new SyntaxError(`${name} is empty: its shard has not finished`);
  return objects.map(({ text, line }) => {
    const source = objects.length > 1 ? `${name} line ${line}` : name;
    return { ...decodeRecord("shard", text, source), source };
  });
}

async function merge(paths: string[], { format }: FormatFlags): Promise<void> {
  const parts: Part[][] = [];
  for (const path of paths) parts.push(await readParts(path));
  const { spec: stored, sums } = mergeShards(parts.flat(), (spec) => jobFor(spec as AnySpec));
  const spec = stored as AnySpec;
  if (spec.kind === "census") return printCensus(spec, censusJob(spec).finish(sums), format);
  if (spec.kind === "values") return printByValue(spec, byValueJob(spec).finish(sums), format);
  if (spec.kind === "where" && (spec.table || format === "text" || format === "json"))
    return printWhere(spec, whereJob(spec).finish(sums), format);
  if (spec.kind === "where" || (format !== "text" && format !== "json")) {
    throw new RangeError(
      `--format ${format} is for a census or a table; these parts give one number`,
    );
  }
  const json = format === "json";
  if (spec.kind === "posets") return printDerived(spec.n, posetsJob(spec).finish(sums), json);
  return print([countLine(spec, countFromShards(spec, sums), json)]);
}

export function mergeCommand(program: Command): void {
  addFormatFlags(program.command("merge"))
    .description("add up the results of --shard runs, and check the total")
    .argument("<FILE...>", 'shard results, or "-" for standard input')
    .action(merge);
}
