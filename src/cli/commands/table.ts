import type { Command } from "commander";
import { count } from "../../count/query.js";
import { formatTable, type Table } from "../../writers/table.js";
import {
  addFormatFlags,
  addMethodFlags,
  addShardFlags,
  addWhereFlags,
  type FormatFlags,
  type MethodFlags,
  methodOptions,
  pointsArgument,
} from "../flags.js";
import { print } from "../output.js";
import { supervise } from "../supervise.js";
import { countWhere } from "../where.js";

async function printTable(last: number, flags: MethodFlags & FormatFlags): Promise<void> {
  if (flags.where !== undefined) return countWhere(last, flags, flags.format, true);
  const options = await methodOptions(flags);
  const { counts } = await supervise(flags, "partitions", (run) =>
    count({ n: last, t0: flags.t0 ?? false, table: true }, { ...options, ...run }),
  );
  const prefix = flags.unlabeled ? "unlabeled " : "";
  const table: Table = {
    headings: ["n", `${prefix}${flags.t0 ? "zdimT0" : "zdim"}`],
    latexHeadings: ["$n$", `${prefix}$\\mathsf{zdim}${flags.t0 ? "_{T_0}" : ""}(n)$`],
    counts,
    json: counts.map((count, n) => ({ n, count: String(count) })),
  };
  await print(formatTable(table, flags.format));
}

export function tableCommand(program: Command): void {
  addFormatFlags(addShardFlags(addWhereFlags(addMethodFlags(program.command("table")))))
    .description("print the counts for 0 to N points")
    .addArgument(pointsArgument())
    .action(printTable);
}
