import type { Command } from "commander";
import { derivation } from "../../census/query.js";
import { PRINTED_POSETS } from "../../count/paper.js";
import { posetCount } from "../../count/posets.js";
import { expectEqual } from "../../run/expect.js";
import { run } from "../../run/runner.js";
import { addRunFlags, addShardFlags, pointsArgument, type RunFlags } from "../flags.js";
import { note, print } from "../output.js";
import { printShard, supervise } from "../supervise.js";

interface Flags extends RunFlags {
  readonly compute?: boolean;
  readonly json?: boolean;
}

function printCount(n: number, count: bigint, json = false): Promise<void> {
  return print([json ? JSON.stringify({ n, count: String(count) }) : String(count)]);
}

/** Prints a derived po(n), and how it compares with the stored and the printed value. */
export async function printDerived(n: number, count: bigint, json?: boolean): Promise<void> {
  expectEqual(`the derived po(${n})`, count, "the stored table", posetCount(n));
  await printCount(n, count, json);
  const printed = PRINTED_POSETS[n] ?? count;
  const erratum = printed === count ? "" : `; the paper's Figure 1 misprints it as ${printed}`;
  note(`the derived po(${n}) equals the stored value${erratum}`);
}

async function posets(n: number, flags: Flags): Promise<void> {
  if (!flags.compute) {
    const stray = (["threads", "checkpoint", "shard"] as const).find((name) => name in flags);
    if (stray) throw new RangeError(`--${stray} needs --compute`);
    return printCount(n, posetCount(n), flags.json);
  }
  const job = derivation(n, flags.shard);
  if (flags.shard) return printShard(job, flags.shard, flags, "seeds");
  await printDerived(
    n,
    await supervise(flags, "seeds", (options) => run(job, options)),
    flags.json,
  );
}

export function posetsCommand(program: Command): void {
  addShardFlags(addRunFlags(program.command("posets")))
    .description("print po(N), the number of partial orders on N labeled points")
    .addArgument(pointsArgument())
    .option("--compute", "derive it without the table, then compare the two")
    .option("--json", "print n and the count as JSON")
    .action(posets);
}
