import type { Command } from "commander";
import { concat } from "../../base/lines.js";
import { parseCondition } from "../../search/condition.js";
import { MeasuredStream } from "../../search/stream.js";
import { parseTerms } from "../../search/terms.js";
import { addSpaceInput, wholeNumber } from "../flags.js";
import { withInput } from "../input.js";
import { print, write } from "../output.js";
import { propertiesHelp, valuesByKey } from "../properties.js";

interface Flags {
  readonly dual?: boolean;
  readonly first?: number;
  readonly json?: boolean;
}

/** In JSON, before those that the condition names. */
const ALWAYS_SHOWN = "points,dim,ind,Ind,components,t0";

async function pick(text: string, path: string, flags: Flags): Promise<void> {
  const { holds, terms } = parseCondition(text);
  const shown = [...parseTerms(ALWAYS_SHOWN), ...terms];
  let wanted = flags.first ?? Infinity;
  if (wanted === 0) return;
  // Neighbouring lines are passed on as one run of bytes.
  let runs: { bytes: Uint8Array; start: number; end: number }[] = [];
  let reports: string[] = [];
  const stream = new MeasuredStream(flags.dual ?? false, (space, bytes, start, end) => {
    if (!holds(space)) return false;
    const last = runs[runs.length - 1];
    if (flags.json) {
      const line = new TextDecoder().decode(bytes.subarray(start, end)).trim();
      reports.push(JSON.stringify({ ...valuesByKey(shown, space), line }));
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
    .description("pass on the spaces of a digraph6 or JSON-lines stream that meet a condition")
    .argument("<CONDITION>", "such as 'Ind < dim and (ind = 2 or not t0)'");
  addSpaceInput(command)
    .option("--first <K>", "stop after so many", wholeNumber("--first"))
    .option("--json", "print each one's measures and line as JSON")
    .addHelpText("after", propertiesHelp)
    .action(pick);
}
