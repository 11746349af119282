// `zdim count --where` and `zdim table --where`, and the merge of their shards.

import { Condition } from "../conditions/program.js";
import { tidyText } from "../conditions/tokens.js";
import { run } from "../run/runner.js";
import { type WhereSpec, whereJob, whereSpec } from "../search/where.js";
import { formatTable, type TableFormat } from "../writers/table.js";
import { contextOf } from "./conditions.js";
import type { MethodFlags } from "./flags.js";
import { print } from "./output.js";
import { printShard, supervise } from "./supervise.js";

export type CountWhere = typeof countWhere;

export function printWhere(
  spec: WhereSpec,
  counts: readonly bigint[],
  format: TableFormat,
): Promise<void> {
  const { n, t0, unlabeled, definitions } = spec;
  const where = tidyText(spec.condition);
  if (!spec.table) {
    const count = String(counts[0]);
    return print([format === "json" ? JSON.stringify({ n, t0, unlabeled, where, count }) : count]);
  }
  const spaces = `${unlabeled ? "unlabeled" : "labeled"} ${t0 ? "T0 " : ""}spaces`;
  const table = {
    comments: [
      `${spaces} on n points where ${where}`,
      ...definitions.map((line) => `${tidyText(line)};`),
    ],
    headings: ["n", spaces],
    latexHeadings: ["$n$", spaces],
    counts,
    json: counts.map((count, size) => ({ n: size, count: String(count) })),
  } as const;
  return print(formatTable(table, format));
}

/** If one space is refused, a table still gives its rows below that size. They take far less than it. */
async function printCounts(
  spec: WhereSpec,
  flags: MethodFlags,
  format: TableFormat,
): Promise<void> {
  try {
    const counts = await supervise(flags, "units", (options) => run(whereJob(spec), options));
    await printWhere(spec, counts, format);
  } catch (error) {
    const { points = 0 } = error as { points?: number };
    if (spec.table && points > 0)
      await printCounts({ ...spec, n: points - 1 }, { ...flags, checkpoint: undefined }, format);
    throw error;
  }
}

export async function countWhere(
  n: number,
  flags: MethodFlags,
  format: TableFormat,
  table: boolean,
): Promise<void> {
  const condition = new Condition(flags.where ?? "", await contextOf(flags));
  const spec = whereSpec(condition, n, flags, table);
  if (flags.shard) return printShard(whereJob(spec), flags.shard, flags, "units");
  await printCounts(spec, flags, format);
}
