import { type Command, Option } from "commander";
import { parseSubset } from "../../read/subset.js";
import type { FiniteSpace } from "../../spaces/finite-space.js";
import { addDrawingFlags, type DrawingFlags, drawerFor } from "../drawing.js";
import { addSpaceInput } from "../flags.js";
import { print } from "../output.js";
import { jsonReport, textReport } from "../report.js";
import { addTextInput, inputsOf, readSpaces, type SpaceFlags } from "../spaces.js";

interface Flags extends SpaceFlags, DrawingFlags {
  readonly json?: boolean;
  readonly subset?: string;
  readonly homology?: boolean;
}

async function dim(_path: string, flags: Flags, command: Command): Promise<void> {
  const draw = await drawerFor(flags);
  let reported = 0;

  function* lines(spaces: Iterable<FiniteSpace>): Generator<string> {
    for (const space of spaces) {
      if (reported++ > 0 && !flags.json) {
        if (flags.svg)
          throw new RangeError(
            "an SVG holds one space, and only the first is drawn; choose one with zdim pick",
          );
        yield "";
      }
      const subset =
        flags.subset === undefined ? undefined : parseSubset(flags.subset, space.points);
      yield* draw?.({ X: space, witnesses: {} }) ??
        (flags.json
          ? [jsonReport(space, subset, flags.homology)]
          : textReport(space, subset, flags.homology));
    }
  }
  await readSpaces(inputsOf(command, command.args), flags, (spaces) => print(lines(spaces)));
}

export function dimCommand(program: Command): void {
  const command = addTextInput(addSpaceInput(program.command("dim")))
    .description("give the dimensions of your own finite spaces, with evidence")
    .addOption(
      new Option(
        "--subset <POINTS>",
        "add the closure, interior, boundary and dimensions of a set such as a,c",
      ).conflicts(["dot", "svg", "tikz"]),
    )
    .addOption(
      new Option("--homology", "add the integral homology and the Euler characteristic").conflicts([
        "dot",
        "svg",
        "tikz",
      ]),
    )
    .option("--json", "print a line of JSON for each space");
  addDrawingFlags(command, ["json"]).action(dim);
}
