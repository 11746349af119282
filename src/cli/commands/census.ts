import type { Command } from "commander";
import type { CensusSpec } from "../../census/census.js";
import { CENSUS_METHODS, type CensusOptions, censusFor } from "../../census/query.js";
import { Condition, Quantity } from "../../conditions/program.js";
import { tidyText } from "../../conditions/tokens.js";
import { DIMENSIONS } from "../../count/greatest.js";
import { latexRuns } from "../../pictures/latex-text.js";
import { run } from "../../run/runner.js";
import { type ByValueSpec, byValueJob, byValueSpec, type ValueRow } from "../../search/by-value.js";
import { formatTable, type Table, type TableFormat } from "../../writers/table.js";
import { jsonOf, valueText } from "../../writers/values.js";
import { contextOf, type DefineFlags } from "../conditions.js";
import {
  addFormatFlags,
  addRunFlags,
  addShardFlags,
  choiceOption,
  defineOption,
  type FormatFlags,
  pointsArgument,
  type RunFlags,
  t0Option,
} from "../flags.js";
import { print } from "../output.js";
import { printShard, supervise } from "../supervise.js";

interface Flags extends RunFlags, FormatFlags, DefineFlags, Pick<CensusOptions, "method"> {
  readonly t0?: boolean;
  readonly unlabeled?: boolean;
  readonly by: string;
  readonly where?: string;
}

export function printCensus(
  spec: CensusSpec,
  counts: bigint[],
  format: TableFormat,
): Promise<void> {
  const prefix = spec.unlabeled ? "unlabeled " : "";
  const table: Table = {
    headings: [spec.by ?? "dim", `${prefix}${spec.t0 ? "T0 " : ""}spaces`],
    latexHeadings: [
      spec.by ? `$\\mathrm{${spec.by}}$` : "$\\dim$",
      `${prefix}${spec.t0 ? "$T_0$ " : ""}spaces`,
    ],
    counts,
    json: { n: spec.n, by: spec.by, unlabeled: spec.unlabeled, counts: counts.map(String) },
  };
  return print(formatTable(table, format));
}

export function printByValue(
  spec: ByValueSpec,
  rows: readonly ValueRow[],
  format: TableFormat,
): Promise<void> {
  const { n, t0, unlabeled, definitions, byDefinitions } = spec;
  const [by, where] = [spec.by, spec.condition].map(tidyText);
  const spaces = (t0Name: string) => `${unlabeled ? "unlabeled " : ""}${t0 ? t0Name : ""}spaces`;
  const table: Table = {
    comments: [
      `${spaces("T0 ")} on ${n} points where ${where}, by ${by}`,
      ...[...new Set([...definitions, ...byDefinitions])].map((line) => `${tidyText(line)};`),
    ],
    headings: [by, spaces("T0 ")],
    latexHeadings: [latexRuns([by]), spaces("$T_0$ ")],
    // A b-file has only numbers.
    labels: rows.map(({ value }) => valueText(format === "bfile" ? BigInt(value) : value)),
    counts: rows.map(({ count }) => count),
    json: JSON.parse(jsonOf({ n, t0, unlabeled, by, where, rows })),
  };
  return print(formatTable(table, format));
}

async function byValue(n: number, by: Quantity, where: Condition, flags: Flags): Promise<void> {
  if (flags.method) throw new RangeError("--method is for a census by dim, without --where");
  const spec = byValueSpec(by, where, n, flags);
  const job = byValueJob(spec);
  if (flags.shard) return printShard(job, flags.shard, flags, "units");
  const rows = await supervise(flags, "units", (options) => run(job, options));
  await printByValue(spec, rows, flags.format);
}

async function census(n: number, flags: Flags): Promise<void> {
  const context = await contextOf(flags);
  const quantity = new Quantity(flags.by, context);
  // A file of definitions may give one of these names another meaning.
  const isBuiltIn = quantity.standalone().definitions.length === 0;
  const by = DIMENSIONS.find((name) => isBuiltIn && name === flags.by);
  if (!by || flags.where !== undefined)
    return byValue(n, quantity, new Condition(flags.where ?? "true", context), flags);
  const job = await censusFor(n, { ...flags, by }, flags.shard);
  if (flags.shard) return printShard(job, flags.shard, flags, "seeds");
  const counts = await supervise(flags, "seeds", (options) => run(job, options));
  await printCensus(job.spec as CensusSpec, counts, flags.format);
}

export function censusCommand(program: Command): void {
  addFormatFlags(addShardFlags(addRunFlags(program.command("census"))))
    .description("count the spaces on N points by dimension, or by any test or number")
    .addArgument(pointsArgument())
    .addOption(t0Option())
    .option("--unlabeled", "count up to homeomorphism")
    .option("--by <EXPRESSION>", "dim, ind, Ind, or any other test or number", "dim")
    .option("--where <CONDITION>", "count only the spaces that meet a condition")
    .addOption(defineOption())
    .addOption(choiceOption("--method <M>", "for dim, the algorithm", CENSUS_METHODS))
    .action(census);
}
