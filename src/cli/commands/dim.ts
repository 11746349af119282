import { type Command, Option } from "commander";
import { Decoder } from "../../base/lines.js";
import { dotDiagram } from "../../pictures/dot.js";
import { SPACE_FORMATS, type SpaceFormat } from "../../read/notations/index.js";
import { SpaceReader } from "../../read/reader.js";
import type { FiniteSpace } from "../../spaces/finite-space.js";
import { addSpaceInput, choiceOption } from "../flags.js";
import { inputName, withInput } from "../input.js";
import { note, print, warn } from "../output.js";
import { jsonReport, textReport } from "../report.js";

interface Flags {
  readonly from?: SpaceFormat;
  readonly json?: boolean;
  readonly dot?: boolean;
  readonly svg?: boolean;
  readonly tikz?: boolean;
  readonly dual?: boolean;
}

async function writerFor({
  json,
  dot,
  svg,
  tikz,
}: Flags): Promise<(space: FiniteSpace) => string[]> {
  if (json) return (space) => [jsonReport(space)];
  if (!svg && !tikz) return dot ? dotDiagram : textReport;
  const { toSvg, toTikz } = await import("../../pictures/index.js");
  return (space) => [svg ? toSvg(space) : toTikz(space)];
}

async function dim(path: string, flags: Flags): Promise<void> {
  if (path === "-" && process.stdin.isTTY) note("type a space, such as a < b, then Ctrl-D");
  const onWarning = (message: string) => warn(`${inputName(path)}: ${message}`);
  const decoder = new Decoder(onWarning);
  const reader = new SpaceReader({ from: flags.from, onWarning });
  const write = await writerFor(flags);
  let reported = 0;

  function* lines(spaces: Iterable<FiniteSpace>): Generator<string> {
    for (const given of spaces) {
      const space = flags.dual ? given.dual().described(`${given.readAs}; then reversed`) : given;
      if (reported++ > 0 && !flags.json) {
        if (flags.svg)
          throw new RangeError(
            "an SVG holds one space, and only the first is drawn; choose one with zdim pick",
          );
        yield "";
      }
      yield* write(space);
    }
  }

  await withInput(path, async (chunks) => {
    for await (const chunk of chunks) await print(lines(reader.push(decoder.push(chunk))));
    await print(lines(reader.push(decoder.push())));
    await print(lines(reader.end()));
  });
}

export function dimCommand(program: Command): void {
  addSpaceInput(program.command("dim"))
    .description("give the dimensions of your own finite spaces, with evidence")
    .addOption(choiceOption("--from <F>", "the notation, in place of detection", SPACE_FORMATS))
    .option("--json", "print a line of JSON for each space")
    .addOption(
      new Option("--dot", "print the Hasse diagram for Graphviz").conflicts([
        "json",
        "svg",
        "tikz",
      ]),
    )
    .addOption(new Option("--svg", "draw the Hasse diagram").conflicts(["json", "tikz"]))
    .addOption(new Option("--tikz", "draw the Hasse diagram for LaTeX").conflicts("json"))
    .action(dim);
}
