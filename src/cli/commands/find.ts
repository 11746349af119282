import { type Command, Option } from "commander";
import { show } from "../../base/check.js";
import { furtherIn } from "../../conditions/carriers.js";
import { explanation } from "../../conditions/plan/explain.js";
import { Condition } from "../../conditions/program.js";
import { exampleLatex } from "../../pictures/sentences.js";
import { findings, kindOfExample, type SearchOptions, searchFor } from "../../search/find.js";
import { DIMENSIONS, Reporter } from "../../search/match.js";
import type { Tuple } from "../../search/records.js";
import { formatDigraph6 } from "../../spaces/digraph6.js";
import { exampleJson } from "../../spaces/example.js";
import { opensText } from "../../spaces/open-sets.js";
import { spaceText } from "../../spaces/text.js";
import { contextOf, type DefineFlags, NAMES_HELP } from "../conditions.js";
import { addDrawingFlags, type Drawer, type DrawingFlags, drawerFor } from "../drawing.js";
import {
  addFormatFlags,
  defineOption,
  explainOption,
  t0Option,
  threadsOption,
  wholeNumber,
} from "../flags.js";
import { note, print, printUntil } from "../output.js";
import { supervise } from "../supervise.js";

const FORMATS = ["text", "json", "digraph6", "opens", "latex"] as const;

interface Flags extends SearchOptions, DrawingFlags, DefineFlags {
  readonly format: (typeof FORMATS)[number];
  readonly count?: boolean;
  readonly explain?: boolean;
}

function parsePoints(text: string): [number, number] {
  const [, from, to = from] = /^(\d{1,9})(?:\.\.(\d{1,9}))?$/.exec(text) ?? [];
  if (from === undefined) throw new RangeError(`--points must be N or A..B, got ${show(text)}`);
  return [Number(from), Number(to)];
}

/** `zdim dim` reads a line of text too, since its values are a comment. */
function lineWriter(
  condition: Condition,
  format: Flags["format"],
  draw?: Drawer,
): (match: Tuple) => string[] {
  if (format === "digraph6") {
    if (furtherIn([condition.root]).length > 0)
      throw new RangeError("digraph6 holds one space, and these examples have several; use --json");
    return ({ X }) => [formatDigraph6(X.lists())];
  }
  const asOpens = format === "opens" || format === "latex";
  const reporter = new Reporter(condition, asOpens ? "" : DIMENSIONS);
  let written = 0;
  return (match) => {
    const example = reporter.example(match);
    if (draw) return draw(example);
    if (format === "json") return [JSON.stringify(exampleJson(example))];
    if (format === "latex")
      return [...(written++ > 0 ? [""] : []), exampleLatex(example, reporter.numbers())];
    const remark = reporter.remark(example, asOpens);
    return [(asOpens ? opensText : spaceText)(example.X) + (remark && `  # ${remark}`)];
  };
}

const pointsText = (from: number, to: number) =>
  from < to ? `${from} to ${to} points` : `${to} point${to === 1 ? "" : "s"}`;

function summary(
  { t0, points, first }: SearchOptions,
  range: readonly [number, number],
  further: number,
  count: bigint,
  last: number,
): string {
  const kind = (isPlural: boolean) => kindOfExample(further, t0 ?? false, isPlural);
  const on = (from: number, to: number) =>
    `${further > 0 ? `with the ${further > 1 ? "largest" : "larger"} ` : ""}on ${pointsText(from, to)}`;
  if (count === 0n) return `no ${kind(false)} ${on(...range)} meets the condition`;
  const number =
    count !== BigInt(first ?? -1) ? count : count === 1n ? "the first" : `the first ${count}`;
  const spaces = `${number} ${kind(count !== 1n)}`;
  if (points !== undefined) return `${spaces} ${on(...range)}, up to homeomorphism`;
  return `${spaces} ${on(last, last)}, up to homeomorphism; there is none smaller`;
}

async function find(text: string, flags: Flags): Promise<void> {
  const condition = new Condition(text, { ...(await contextOf(flags)), isSearch: true });
  const draw = await drawerFor(flags);
  const options = { ...flags, first: draw ? Math.min(1, flags.first ?? 1) : flags.first };
  const search = searchFor(condition, options);
  const { range } = search;
  if (flags.explain) return print(explanation(condition.root, range[1]));
  const linesOf = lineWriter(condition, flags.format, draw);
  function* lines(matches: Iterable<Tuple>): Generator<string> {
    for (const match of matches) yield* linesOf(match);
  }
  let [total, last] = [0n, 0];
  await supervise(flags, "spaces", async (run, bar) => {
    for await (const { points, count, matches } of findings(
      search,
      { ...options, ...run },
      flags.count,
    )) {
      [total, last] = [total + count, points];
      await printUntil(run.signal as AbortSignal, lines(matches), () => bar.clear());
    }
  });
  if (flags.count) await print([String(total)]);
  if (options.first === 0) return;
  const said = summary(options, range, furtherIn([condition.root]).length, total, last);
  if (flags.format === "text" && !flags.count && !draw) await print([`# ${said}`]);
  else if (flags.points === undefined || (total === 0n && !flags.count)) note(said);
}

export function findCommand(program: Command): void {
  const command = addFormatFlags(program.command("find"), FORMATS)
    .description("find the smallest spaces that meet a condition, each once up to homeomorphism")
    .argument("<CONDITION>", "such as 'connected and not contractible and dim = 1'")
    .addOption(t0Option())
    .option("--points <N|A..B>", "give every match of these sizes", parsePoints)
    .addOption(
      new Option(
        "--up-to <N>",
        "look so far for the smallest (default: 10, less with variables; at most 11, 12 with --t0, 13 for minimal)",
      )
        .argParser(wholeNumber("--up-to", 1))
        .conflicts("points"),
    )
    .option("--first <K>", "stop after so many", wholeNumber("--first"))
    .option("--count", "print only their number")
    .addOption(threadsOption())
    .addOption(defineOption())
    .addOption(explainOption())
    .addHelpText("after", NAMES_HELP);
  addDrawingFlags(command, ["json", "format", "count"]).action(find);
}
