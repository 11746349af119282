// `npm run bench`. Every figure and ratio comes from this one run; docs/performance.md explains them.

import { writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { Command, Option } from "commander";
import { chart } from "./chart.js";
import type { Section, Settings } from "./measure.js";
import { OUTPUT, prepareRuns, skipped } from "./programs.js";
import { ratiosText, sectionText } from "./report.js";
import { manyCalls } from "./sections/calls.js";
import { conditions } from "./sections/conditions.js";
import { byDepth, bySize, byThreads } from "./sections/counting.js";
import { notions } from "./sections/notions.js";
import { filters, search, spaces, sweeps } from "./sections/posets.js";
import { processes } from "./sections/processes.js";
import { reading } from "./sections/reading.js";
import { shapes } from "./sections/shapes.js";
import { wideShard } from "./sections/shard.js";
import { standard } from "./sections/standard.js";

const SECTIONS: Record<string, (settings: Settings) => Promise<Section>> = {
  size: bySize,
  threads: byThreads,
  depth: byDepth,
  shard: wideShard,
  processes,
  calls: manyCalls,
  spaces,
  shapes,
  standard,
  filters,
  search,
  conditions,
  notions,
  sweeps,
  reading,
};

interface Flags {
  readonly json?: boolean;
  readonly tiny?: boolean;
  readonly only?: string[];
  readonly svg: string;
}

async function main(flags: Flags): Promise<void> {
  const chosen = Object.keys(SECTIONS).filter((name) => flags.only?.includes(name) ?? true);
  const say = (text: string) => flags.json || console.log(text);
  const cores = availableParallelism();
  const settings: Settings = {
    tiny: flags.tiny ?? false,
    threads: [...new Set([1, 2, cores])],
    cores,
  };
  const machine = { cpu: cpus()[0]?.model.trim(), cores, node: process.version };
  prepareRuns();
  say(`${machine.cpu}, ${cores} cores, Node ${machine.node}.`);
  say("Medians after a warm-up; every result is checked. Rates count partitions, or spaces.\n");

  const sections: Section[] = [];
  for (const measureSection of chosen.map((name) => SECTIONS[name])) {
    const section = await measureSection(settings);
    sections.push(section);
    say(sectionText(section, measureSection === bySize));
  }
  const ratios = sections.flatMap((section) => section.ratios);
  say(settings.tiny ? "These sizes are too small for ratios.\n" : ratiosText(ratios));
  for (const [name, reason] of skipped) say(`Skipped: ${name}, which ${reason}.`);
  if (flags.json) {
    console.log(
      JSON.stringify({ machine, sections, skipped: Object.fromEntries(skipped) }, null, 2),
    );
  }
  if (!chosen.includes("size")) return;
  writeFileSync(flags.svg, chart(sections[0].rows, cores));
  say(`Chart: ${flags.svg}`);
}

await new Command("npm run bench --")
  .description("Time zdim against other programs. Takes about twenty minutes.")
  .option("--json", "print JSON in place of tables")
  .option("--svg <FILE>", "where to write the chart", `${OUTPUT}/time-by-n.svg`)
  .option("--tiny", "use sizes that only check the results")
  .addOption(new Option("--only <SECTION...>", "run only these").choices(Object.keys(SECTIONS)))
  .action(main)
  .parseAsync()
  .catch((error: Error) => {
    console.error(`bench: ${error.message}`);
    process.exitCode = 1;
  });
