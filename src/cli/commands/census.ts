import type { Command } from "commander";
import { formatTable, type Table, type TableFormat } from "../../formats/table.js";
import { type CensusSpec, censusJob } from "../../jobs/sweep.js";
import { run } from "../../run/runner.js";
import {
  addFormatFlags,
  addRunFlags,
  addShardFlags,
  type FormatFlags,
  pointsArgument,
  type RunFlags,
  t0Option,
} from "../flags.js";
import { print } from "../output.js";
import { printShard, supervise } from "../supervise.js";

interface Flags extends RunFlags, FormatFlags {
  readonly t0?: boolean;
}

export function printCensus(
  spec: CensusSpec,
  counts: bigint[],
  format: TableFormat,
): Promise<void> {
  const table: Table = {
    headings: ["dim", spec.t0 ? "T0 spaces" : "spaces"],
    latexHeadings: ["$\\dim$", spec.t0 ? "$T_0$ spaces" : "spaces"],
    counts,
    json: { n: spec.n, counts: counts.map(String) },
  };
  return print(formatTable(table, format));
}

async function census(n: number, flags: Flags): Promise<void> {
  const spec: CensusSpec = { kind: "census", n, t0: flags.t0 ?? false };
  const job = censusJob(spec);
  if (flags.shard) return printShard(job, flags.shard, flags, "seeds");
  const counts = await supervise(flags, "seeds", (options) => run(job, options));
  await printCensus(spec, counts, flags.format);
}

export function censusCommand(program: Command): void {
  addFormatFlags(addShardFlags(addRunFlags(program.command("census"))))
    .description("count the spaces on N labeled points by covering dimension")
    .addArgument(pointsArgument())
    .addOption(t0Option())
    .action(census);
}
