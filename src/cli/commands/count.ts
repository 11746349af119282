import type { Command } from "commander";
import { DIMENSIONS, type Dimension, greatestValue } from "../../count/greatest.js";
import { type Answer, count, jobToShard, KERNEL_ONLY, type Method } from "../../count/query.js";
import {
  addMethodFlags,
  addShardFlags,
  addWhereFlags,
  choiceOption,
  type MethodFlags,
  methodOptions,
  pointsArgument,
} from "../flags.js";
import { print } from "../output.js";
import { printShard, supervise } from "../supervise.js";
import type { CountWhere } from "../where.js";

interface Flags extends MethodFlags {
  readonly json?: boolean;
  readonly greatest?: Dimension;
}

interface AskedCount {
  readonly n: number;
  readonly t0: boolean;
  readonly method: Method;
  readonly unlabeled?: boolean;
}

/** The bare number, or a line of JSON. A merged count has no time of its own. */
export function countLine(
  asked: AskedCount,
  result: Answer,
  json = false,
  seconds?: number,
): string {
  const { n, t0, method, unlabeled } = asked;
  const count = String(result.counts[0]);
  const partitions = String(result.partitions);
  if (json && unlabeled) return JSON.stringify({ n, t0, unlabeled, count });
  return json ? JSON.stringify({ n, t0, count, method, partitions, seconds }) : count;
}

async function printGreatest(
  n: number,
  greatest: Dimension,
  { t0 = false, unlabeled, json }: Flags,
): Promise<void> {
  const [total] = (await count({ n, t0 }, { greatest, unlabeled })).counts.map(String);
  const value = greatestValue(greatest, n);
  await print([json ? JSON.stringify({ n, t0, unlabeled, greatest, value, count: total }) : total]);
}

async function printCount(n: number, flags: Flags): Promise<void> {
  if (flags.greatest) return printGreatest(n, flags.greatest, flags);
  const { t0 = false, method, shard } = flags;
  const options = await methodOptions(flags);
  if (shard) return printShard(jobToShard({ n, t0 }, options), shard, flags, "partitions");
  const start = performance.now();
  const result = await supervise(flags, "partitions", (run) =>
    count({ n, t0 }, { ...options, ...run }),
  );
  const seconds = Math.round(performance.now() - start) / 1000;
  await print([
    countLine({ n, t0, method, unlabeled: flags.unlabeled }, result, flags.json, seconds),
  ]);
}

/** The bundle that starts at once has no conditions, and so no `where`. */
export function countCommand(program: Command, where?: CountWhere): void {
  addShardFlags(addWhereFlags(addMethodFlags(program.command("count", { isDefault: true }))))
    .description(
      "count the zero-dimensional spaces on N labeled points, or those that meet a condition",
    )
    .addArgument(pointsArgument())
    .addOption(
      choiceOption(
        "--greatest <D>",
        "count those of greatest dimension instead",
        DIMENSIONS,
      ).conflicts([...KERNEL_ONLY, "shard", "output"]),
    )
    .option("--json", "print the count with its method, partitions visited and time")
    .action((n: number, flags: Flags) =>
      flags.where === undefined
        ? printCount(n, flags)
        : (where as CountWhere)(n, flags, flags.json ? "json" : "text", false),
    );
}
