// The searches, comparisons and counts. Each hands on its results as they come, so a stop loses little.

import { comparisonOf, outcomeOf } from "../../compare/query.js";
import { furtherIn } from "../../conditions/carriers.js";
import { typedIn } from "../../conditions/given.js";
import { Condition, Quantity } from "../../conditions/program.js";
import { type Progress, zdim, zdimT0 } from "../../index.js";
import { IMPLICATION_PICTURES } from "../../pictures/implications.js";
import { run } from "../../run/runner.js";
import { byValueJob, byValueSpec } from "../../search/by-value.js";
import { findings, kindOfExample, searchFor } from "../../search/find.js";
import { DIMENSIONS, Reporter } from "../../search/match.js";
import { whereJob, whereSpec } from "../../search/where.js";
import { implicationsOf } from "../../writers/comparison/claims.js";
import { comparisonLatex } from "../../writers/comparison/latex.js";
import { comparisonText } from "../../writers/comparison/text.js";
import { cardOf } from "./card.js";
import { type RequestFor, reply } from "./messages.js";

/** The number of examples that are shown at a time. */
const PAGE = 24;
const PROGRESS_MS = 100;
/** The last rows of our table, and of the paper's. */
const LAST = { ours: 20, paper: 19 };

let toldAt = -Infinity;

function onProgress({ done, total }: Progress): void {
  if (performance.now() - toldAt < PROGRESS_MS) return;
  toldAt = performance.now();
  reply({ kind: "progress", done, total, share: Number(done) / Number(total) || 0 });
}

export async function find(request: RequestFor<"find">): Promise<void> {
  const { define, t0, least, upTo, skip = 0, counts = true } = request;
  const condition = new Condition(request.condition, typedIn({ define, isSearch: true }));
  const further = furtherIn([condition.root]).length;
  const reporter = new Reporter(condition, DIMENSIONS);
  reply({
    kind: "searching",
    names: [false, true].map((isPlural) => kindOfExample(further, t0, isPlural)),
  });
  const onRuledOut = (points: number) => reply({ kind: "ruled out", points });
  const first = counts ? undefined : skip + PAGE;
  let [seen, total] = [0, 0n];
  const options = { t0, least, upTo, first, onProgress, onRuledOut };
  for await (const found of findings(searchFor(condition, options), options)) {
    total += found.count;
    for (const match of found.matches) {
      if (seen === skip + PAGE) break;
      if (seen++ >= skip)
        reply({ kind: "card", card: cardOf(reporter.example(match), reporter.numbers()) });
    }
  }
  if (counts) reply({ kind: "total", total });
}

export async function compare({ notions, ...options }: RequestFor<"compare">): Promise<void> {
  const outcome = await outcomeOf(notions, { ...options, onProgress });
  const implications = implicationsOf(outcome);
  const compared = {
    comparison: comparisonOf(outcome),
    scope: outcome.scope,
    leaders: outcome.relation.groups.map(([leader]) => leader),
    values:
      outcome.notions.kind === "number" ? outcome.examples.map(({ values }) => values) : undefined,
    svg: IMPLICATION_PICTURES.svg(implications),
    bareSvg: IMPLICATION_PICTURES.svg({ ...implications, caption: [] }),
    caption: implications.caption.join(" "),
    text: comparisonText(outcome).join("\n"),
    latex: `${comparisonLatex(outcome).join("\n")}\n`,
  };
  reply({ kind: "compared", compared });
}

export async function count(request: RequestFor<"count">): Promise<void> {
  const { define, first = 0, last } = request;
  const where = new Condition(request.where || "true", typedIn({ define }));
  const by = request.by ? new Quantity(request.by, typedIn({ define })) : undefined;
  const specFor = (n: number) =>
    by ? byValueSpec(by, where, n, request) : whereSpec(where, n, request, false);
  try {
    specFor(last);
  } catch (error) {
    throw Object.assign(error as Error, { isOfSize: true });
  }
  for (let n = first; n <= last; n++) {
    const spec = specFor(n);
    const row =
      spec.kind === "values"
        ? await run(byValueJob(spec), { onProgress })
        : [{ value: true, count: (await run(whereJob(spec), { onProgress }))[0] }];
    reply({ kind: "row", row });
  }
}

export async function errata({ t0 }: RequestFor<"errata">): Promise<void> {
  const counter = t0 ? zdimT0 : zdim;
  const rows: [bigint, bigint?][] = [];
  for (let n = 1; n <= LAST.ours; n++) {
    // The paper's table of poset counts gives the paper's results, digit for digit.
    const printed =
      n <= LAST.paper ? await counter(n, { posets: "paper", onWarning() {} }) : undefined;
    rows.push([await counter(n), printed]);
  }
  reply({ kind: "errata", rows });
}

export async function experiment({ n, t0 }: RequestFor<"experiment">): Promise<void> {
  let partitions = 0n;
  const count = await (t0 ? zdimT0 : zdim)(n, {
    method: "backtrack",
    onProgress(progress) {
      partitions = progress.done;
      onProgress(progress);
    },
  });
  reply({ kind: "experiment", count, partitions });
}
