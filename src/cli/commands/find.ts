import { type Command, Option } from "commander";
import { show } from "../../base/check.js";
import { explanation } from "../../conditions/plan/explain.js";
import { Condition } from "../../conditions/program.js";
import { exampleLatex } from "../../pictures/sentences.js";
import { findings, type SearchOptions, sizesFor } from "../../search/find.js";
import { DIMENSIONS, Reporter } from "../../search/match.js";
import { namedSpace } from "../../search/records.js";
import { formatDigraph6 } from "../../spaces/digraph6.js";
import { opensText } from "../../spaces/open-sets.js";
import type { SmallOrder } from "../../spaces/small-order.js";
import { spaceText } from "../../spaces/text.js";
import { markable } from "../../spaces/witnesses.js";
import { type DefineFlags, definitionsOf, NAMES_HELP } from "../conditions.js";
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
): (order: SmallOrder) => string[] {
  if (format === "digraph6") return (order) => [formatDigraph6(order.lists())];
  const isExample = format === "opens" || format === "latex";
  const reporter = new Reporter(condition, isExample ? "" : DIMENSIONS);
  let written = 0;
  return (order) => {
    const space = namedSpace(order);
    const witnesses = reporter.enter(order).witnesses(space.points);
    if (draw) return draw(space, markable(witnesses));
    if (format === "json") return [JSON.stringify({ ...space.toJSON(), witnesses })];
    if (format === "latex")
      return [...(written++ > 0 ? [""] : []), exampleLatex(space, witnesses, reporter.numbers())];
    const remark = reporter.remark(witnesses);
    return [(isExample ? opensText : spaceText)(space) + (remark && `  # ${remark}`)];
  };
}

const pointsText = (from: number, to: number) =>
  from < to ? `${from} to ${to} points` : `${to} point${to === 1 ? "" : "s"}`;

function summary(
  { t0, points, first }: SearchOptions,
  sizes: readonly number[],
  count: bigint,
  last: number,
): string {
  const kind = t0 ? "T0 space" : "space";
  const tried = pointsText(sizes[0], sizes[sizes.length - 1]);
  if (count === 0n) return `no ${kind} on ${tried} meets the condition`;
  const number =
    count !== BigInt(first ?? -1) ? count : count === 1n ? "the first" : `the first ${count}`;
  const spaces = `${number} ${kind}${count === 1n ? "" : "s"}`;
  if (points !== undefined) return `${spaces} on ${tried}, up to homeomorphism`;
  return `${spaces} on ${pointsText(last, last)}, up to homeomorphism; there is none smaller`;
}

async function find(text: string, flags: Flags): Promise<void> {
  const condition = new Condition(text, { define: await definitionsOf(flags) });
  const draw = await drawerFor(flags);
  const options = { ...flags, first: draw ? Math.min(1, flags.first ?? 1) : flags.first };
  const sizes = sizesFor(condition, options);
  if (flags.explain) return print(explanation(condition.root, sizes[sizes.length - 1]));
  const linesOf = lineWriter(condition, flags.format, draw);
  function* lines(orders: Iterable<SmallOrder>): Generator<string> {
    for (const order of orders) yield* linesOf(order);
  }
  let [total, last] = [0n, 0];
  await supervise(flags, "spaces", async (run, bar) => {
    for await (const { points, count, orders } of findings(
      condition,
      { ...options, ...run },
      flags.count,
    )) {
      [total, last] = [total + count, points];
      await printUntil(run.signal as AbortSignal, lines(orders), () => bar.clear());
    }
  });
  if (flags.count) await print([String(total)]);
  if (options.first === 0) return;
  const said = summary(options, sizes, total, last);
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
