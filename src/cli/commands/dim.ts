import { type Command, Option } from "commander";
import { Decoder } from "../../formats/lines.js";
import { SPACE_FORMATS, type SpaceFormat } from "../../formats/read/notations/index.js";
import { SpaceReader } from "../../formats/read/reader.js";
import { dotDiagram } from "../../formats/write/dot.js";
import { jsonReport, textReport } from "../../formats/write/report.js";
import type { FiniteSpace } from "../../spaces/finite-space.js";
import { addSpaceInput, choiceOption } from "../flags.js";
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
  const onWarning = (message: string) => warn(`${inputName(path)}: ${message}`);
  const decoder = new Decoder(onWarning);
  const reader = new SpaceReader({ from: flags.from, onWarning });
  let reported = 0;

  function* lines(spaces: Iterable<FiniteSpace>): Generator<string> {
    for (const given of spaces) {
      const space = flags.dual ? given.dual().described(`${given.readAs}; then reversed`) : given;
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
}

export function dimCommand(program: Command): void {
  addSpaceInput(program.command("dim"))
    .description("give the dimensions of your own finite spaces, with evidence")
    .addOption(choiceOption("--from <F>", "the notation, in place of detection", SPACE_FORMATS))
    .option("--json", "print a line of JSON for each space")
    .addOption(new Option("--dot", "print the Hasse diagram for Graphviz").conflicts("json"))
    .action(dim);
}
