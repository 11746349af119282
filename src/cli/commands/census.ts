import type { Command } from "commander";
import type { CensusSpec } from "../../census/census.js";
import { CENSUS_METHODS, type CensusOptions, censusFor } from "../../census/query.js";
import { DIMENSIONS } from "../../count/greatest.js";
import { run } from "../../run/runner.js";
import {
  addFormatFlags,
  addRunFlags,
  addShardFlags,
  choiceOption,
  type FormatFlags,
  pointsArgument,
  type RunFlags,
  t0Option,
} from "../flags.js";
import { print } from "../output.js";
import { printShard, supervise } from "../supervise.js";
import { formatTable, type Table, type TableFormat } from "../table.js";

type Flags = RunFlags & FormatFlags & Pick<CensusOptions, "t0" | "unlabeled" | "by" | "method">;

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

async function census(n: number, flags: Flags): Promise<void> {
  const job = await censusFor(n, flags, flags.shard);
  if (flags.shard) return printShard(job, flags.shard, flags, "seeds");
  const counts = await supervise(flags, "seeds", (options) => run(job, options));
  await printCensus(job.spec as CensusSpec, counts, flags.format);
}

export function censusCommand(program: Command): void {
  addFormatFlags(addShardFlags(addRunFlags(program.command("census"))))
    .description("count the spaces on N points by dimension")
    .addArgument(pointsArgument())
    .addOption(t0Option())
    .option("--unlabeled", "count up to homeomorphism")
    .addOption(choiceOption("--by <D>", "the dimension", DIMENSIONS).default("dim"))
    .addOption(choiceOption("--method <M>", "for dim, the algorithm", CENSUS_METHODS))
    .action(census);
}
