import type { Command } from "commander";
import { concat } from "../../base/lines.js";
import { Condition } from "../../conditions/program.js";
import { Reporter } from "../../search/match.js";
import { MeasuredStream } from "../../search/stream.js";
import { jsonOf } from "../../writers/values.js";
import { contextOf, type DefineFlags, NAMES_HELP } from "../conditions.js";
import { addSpaceInput, defineOption, wholeNumber } from "../flags.js";
import { withInput } from "../input.js";
import { print, write } from "../output.js";

interface Flags extends DefineFlags {
  readonly dual?: boolean;
  readonly first?: number;
  readonly json?: boolean;
}

/** In JSON, before those that the condition names. */
const ALWAYS_SHOWN = "points,dim,ind,Ind,components,t0";

async function pick(text: string, path: string, flags: Flags): Promise<void> {
  const condition = new Condition(text, await contextOf(flags));
  const reporter = flags.json && new Reporter(condition, ALWAYS_SHOWN, true, ["witnesses", "line"]);
  let wanted = flags.first ?? Infinity;
  if (wanted === 0) return;
  // Neighbouring lines are passed on as one run of bytes.
  let runs: { bytes: Uint8Array; start: number; end: number }[] = [];
  let reports: string[] = [];
  const stream = new MeasuredStream(flags.dual ?? false, (space, bytes, start, end, names) => {
    if (!condition.holds(space)) return false;
    const last = runs[runs.length - 1];
    if (reporter) {
      const line = new TextDecoder().decode(bytes.subarray(start, end)).trim();
      const measures = reporter.enter(space, names).measures();
      const values = Object.fromEntries(measures.map(({ key, value }) => [key, value ?? null]));
      const witnesses = reporter.witnesses();
      reports.push(
        jsonOf({ ...values, ...(Object.keys(witnesses).length > 0 && { witnesses }), line }),
      );
    } else if (last?.end === start) last.end = end;
    else runs.push({ bytes, start, end });
    return --wanted === 0;
  });

  /** If a line is bad, the picks before it stand. */
  async function pass(chunk?: Uint8Array): Promise<boolean> {
    try {
      return stream.push(chunk);
    } finally {
      await write(concat(runs.map(({ bytes, start, end }) => bytes.subarray(start, end))));
      await print(reports);
      [runs, reports] = [[], []];
    }
  }
  await withInput(path, async (chunks) => {
    for await (const chunk of chunks) if (await pass(chunk)) return;
    await pass();
  });
}

export function pickCommand(program: Command): void {
  const command = program
    .command("pick")
    .description("pass on the spaces of a stream, one to a line, that meet a condition")
    .argument("<CONDITION>", "such as 'Ind < dim and (ind = 2 or not t0)'");
  addSpaceInput(command)
    .option("--first <K>", "stop after so many", wholeNumber("--first"))
    .option("--json", "print each one's measures and line as JSON")
    .addOption(defineOption())
    .addHelpText("after", NAMES_HELP)
    .action(pick);
}
