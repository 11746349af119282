import type { Command } from "commander";
import { type Partition, partitions } from "../../count/partitions.js";
import { pointsArgument } from "../flags.js";
import { print } from "../output.js";

interface Flags {
  readonly blocks?: boolean;
  readonly sizes?: boolean;
  readonly json?: boolean;
}

function* lines(all: Iterable<Partition>, flags: Flags): Generator<string> {
  for (const { codeword, blocks, sizes } of all) {
    if (flags.json) {
      yield JSON.stringify({ codeword, blocks, sizes });
      continue;
    }
    let line = codeword.join(" ");
    if (flags.blocks) line += `\t${blocks.map((block) => `{${block.join(",")}}`).join(" ")}`;
    if (flags.sizes) line += `\t${sizes.join(" ")}`;
    yield line;
  }
}

export function partitionsCommand(program: Command): void {
  program
    .command("partitions")
    .description("stream the codewords of the partitions of N points")
    .addArgument(pointsArgument())
    .option("--blocks", "add a column with the blocks")
    .option("--sizes", "add a column with the block sizes")
    .option("--json", "print a line of JSON for each, with its codeword, blocks and sizes")
    .action((n: number, flags: Flags) => print(lines(partitions(n), flags)));
}
