// `zdim count --where` and `zdim table --where`, and the merge of their shards.

import { typedText } from "../conditions/parse.js";
import { Condition } from "../conditions/program.js";
import { tokensOf } from "../conditions/tokens.js";
import { run } from "../run/runner.js";
import { type WhereSpec, whereJob, whereSpec } from "../search/where.js";
import { definitionsOf } from "./conditions.js";
import type { MethodFlags } from "./flags.js";
import { print } from "./output.js";
import { printShard, supervise } from "./supervise.js";
import { formatTable, type TableFormat } from "./table.js";

export type CountWhere = typeof countWhere;

/** `where` is the condition as it is shown. */
export function printWhere(
  spec: WhereSpec,
  counts: readonly bigint[],
  format: TableFormat,
  where = spec.condition,
): Promise<void> {
  const { n, t0, unlabeled, definitions } = spec;
  if (!spec.table) {
    const count = String(counts[0]);
    return print([format === "json" ? JSON.stringify({ n, t0, unlabeled, where, count }) : count]);
  }
  const spaces = `${unlabeled ? "unlabeled" : "labeled"} ${t0 ? "T0 " : ""}spaces`;
  const table = {
    comments: [`${spaces} on n points where ${where}`, ...definitions.map((line) => `${line} ;`)],
    headings: ["n", spaces],
    latexHeadings: ["$n$", spaces],
    counts,
    json: counts.map((count, size) => ({ n: size, count: String(count) })),
  } as const;
  return print(formatTable(table, format));
}

export async function countWhere(
  n: number,
  flags: MethodFlags,
  format: TableFormat,
  table: boolean,
): Promise<void> {
  const text = flags.where ?? "";
  const condition = new Condition(text, { define: await definitionsOf(flags) });
  const spec = whereSpec(condition, n, flags, table);
  const job = whereJob(spec);
  if (flags.shard) return printShard(job, flags.shard, flags, "units");
  const counts = await supervise(flags, "units", (options) => run(job, options));
  return printWhere(spec, counts, format, typedText(tokensOf({ name: "", text }).slice(0, -1)));
}
