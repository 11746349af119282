import type { Command } from "commander";
import { sumOf } from "../../base/integers.js";
import { Terms } from "../../conditions/program.js";
import { MeasuredStream } from "../../search/stream.js";
import { Tally } from "../../search/tally.js";
import { align } from "../../writers/table.js";
import { jsonOf, valueText } from "../../writers/values.js";
import { contextOf, type DefineFlags, NAMES_HELP } from "../conditions.js";
import { addSpaceInput, defineOption } from "../flags.js";
import { withInput } from "../input.js";
import { print } from "../output.js";

interface Flags extends DefineFlags {
  readonly by: string;
  readonly dual?: boolean;
  readonly json?: boolean;
}

async function tally(path: string, flags: Flags): Promise<void> {
  const program = new Terms(flags.by, await contextOf(flags));
  const [terms, counter] = [program.list, new Tally(program)];
  const stream = new MeasuredStream(flags.dual ?? false, (space) => {
    counter.add(space);
    return false;
  });
  await withInput(path, async (chunks) => {
    for await (const chunk of chunks) stream.push(chunk);
    stream.push();
  });
  const rows = counter.rows();
  const spaces = sumOf(rows.map(({ count }) => count));
  if (flags.json) {
    // By hand, since JSON.stringify has no number for a bigint.
    const counts = rows.map(
      ({ values, count }) =>
        `{${terms.map(({ key }, i) => `${jsonOf(key)}:${jsonOf(values[i])}`)},"count":${count}}`,
    );
    return print([`{"spaces":${spaces},"counts":[${counts.join(",")}]}`]);
  }
  const cells = rows.map(({ values, count }) => [...values.map(valueText), String(count)]);
  const total = [...terms.map((_, i) => (i === 0 ? "all" : "")), String(spaces)];
  await print(align([[...terms.map(({ name }) => name), "spaces"], ...cells, total]));
}

export function tallyCommand(program: Command): void {
  addSpaceInput(program.command("tally"))
    .description("count the spaces of a stream, one to a line, by their properties")
    .option("--by <LIST>", "properties with commas between them", "dim,ind,Ind")
    .option("--json", "print the counts as JSON")
    .addOption(defineOption())
    .addHelpText("after", NAMES_HELP)
    .action(tally);
}
