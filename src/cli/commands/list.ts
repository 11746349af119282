import type { Command } from "commander";
import { formatDigraph6 } from "../../spaces/digraph6.js";
import { zeroDimensionalPreorders, zeroDimensionalSpaces } from "../../spaces/enumerate.js";
import { addFormatFlags, pointsArgument, t0Option } from "../flags.js";
import { print } from "../output.js";

const FORMATS = ["digraph6", "json"] as const;

interface Flags {
  readonly t0?: boolean;
  readonly format: (typeof FORMATS)[number];
}

function* lines(n: number, { t0 = false, format }: Flags): Generator<string> {
  if (format === "json") {
    for (const space of zeroDimensionalSpaces(n, { t0 })) yield JSON.stringify(space);
  } else {
    for (const arcs of zeroDimensionalPreorders(n, t0)) yield formatDigraph6(arcs);
  }
}

export function listCommand(program: Command): void {
  addFormatFlags(program.command("list"), FORMATS)
    .description("stream every zero-dimensional space on N labeled points")
    .addArgument(pointsArgument())
    .addOption(t0Option())
    .action((n: number, flags: Flags) => print(lines(n, flags)));
}
