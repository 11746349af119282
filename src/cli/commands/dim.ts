import { type Command, Option } from "commander";
import { LineDecoder } from "../../formats/lines.js";
import { dotDiagram } from "../../formats/spaces/dot.js";
import { SPACE_FORMATS, type SpaceFormat, SpaceReader } from "../../formats/spaces/reader.js";
import { jsonReport, textReport } from "../../formats/spaces/report.js";
import type { FiniteSpace } from "../../spaces/finite-space.js";
import { choiceOption } from "../flags.js";
import { inputName, withInput } from "../input.js";
import { note, print, warn } from "../output.js";

interface Flags {
  readonly from?: SpaceFormat;
  readonly json?: boolean;
  readonly dot?: boolean;
  readonly dual?: boolean;
}

async function dim(path: string, flags: Flags): Promise<void> {
  if (path === "-" && process.stdin.isTTY) note("type a space, such as a < b, then Ctrl-D");
  const decoder = new LineDecoder();
  const reader = new SpaceReader(flags.from);
  let reported = 0;

  function* lines(spaces: Iterable<FiniteSpace>): Generator<string> {
    for (const given of spaces) {
      const space = flags.dual ? given.dual() : given;
      if (flags.json) {
        yield jsonReport(space);
        continue;
      }
      if (reported++ > 0) yield "";
      yield* flags.dot ? dotDiagram(space) : textReport(space);
    }
  }

  await withInput(path, async (chunks) => {
    for await (const chunk of chunks) await print(lines(reader.push(decoder.push(chunk))));
    await print(lines(reader.push(decoder.push())));
    await print(lines(reader.end()));
  });
  if (decoder.legacyLine) {
    warn(
      `${inputName(path)}: line ${decoder.legacyLine} is not UTF-8, and was read as Windows-1252`,
    );
  }
}

export function dimCommand(program: Command): void {
  program
    .command("dim")
    .description("give the dimensions of your own finite spaces, with evidence")
    .argument("[FILE]", 'a file, or "-" for standard input', "-")
    .addOption(
      choiceOption("--from <F>", "the input's format, if it is not detected", SPACE_FORMATS),
    )
    .option("--json", "print a line of JSON for each space")
    .addOption(new Option("--dot", "print the Hasse diagram for Graphviz").conflicts("json"))
    .option("--dual", "reverse the order first")
    .action(dim);
}
