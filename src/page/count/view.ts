// The view Count: a table of the spaces that meet a condition, and below it the paper's.

import { Condition, Quantity } from "../../conditions/program.js";
import { tidyText } from "../../conditions/tokens.js";
import type { ValueRow } from "../../search/by-value.js";
import { valueText } from "../../writers/values.js";
import { byId } from "../dom.js";
import { Field } from "../fields/field.js";
import { context } from "../fields/names.js";
import { Job } from "../jobs/job.js";
import { settings } from "../state.js";
import { showTable } from "../table.js";
import { pointsWords } from "../words.js";
import type { Reply, RequestFor } from "../worker/messages.js";
import { startPaper } from "./paper.js";

/** Each is a condition, what to count by, and whether the spaces are unlabeled. */
const EXAMPLES = {
  "Connected spaces": ["connected", "", false],
  Lattices: ["lattice", "", true],
  "By covering dimension": ["", "dim", false],
  "Connected posets by width": ["t0 and connected", "width", true],
} as const;

type Question = RequestFor<"count">;

const holder = byId("where-table");
let job: Job<Question>;
/** For each number of points so far. Without `by`, there is the one value true. */
let rows: (readonly ValueRow[])[] = [];

function subject({ where, by, t0, unlabeled }: Question): string {
  const spaces = `${unlabeled ? "Unlabeled" : "Labeled"} ${t0 ? "T₀ " : ""}spaces`;
  return `${spaces}${where ? ` where ${tidyText(where)}` : ""}${by ? `, by ${tidyText(by)}` : ""}`;
}

function show(question: Question): void {
  const { by } = question;
  const found = [...new Set(rows.flat().map(({ value }) => value))];
  const values = by ? found.sort((a, b) => (a < b ? -1 : 1)) : [true];
  showTable(holder, {
    caption: subject(question),
    headings: [
      "n",
      ...values.map((value) => (by ? `${tidyText(by)} = ${valueText(value)}` : "spaces")),
    ],
    rows: rows.map((row, n) => [
      String(n),
      ...values.map((value) => String(row.find((own) => own.value === value)?.count ?? 0)),
    ]),
  });
}

function receive(reply: Reply, question: Question): void {
  if (reply.kind === "row") {
    rows.push(reply.row);
    show(question);
    job.say(`Counting the spaces on ${pointsWords(rows.length)}…`);
  }
  if (reply.kind === "done") job.say("");
}

export function startCount(): void {
  startPaper();
  job = new Job<Question>(byId("counter"), {
    fields: [
      new Field("where", { check: (text) => new Condition(text, context()) }),
      new Field("by", { check: (text) => new Quantity(text, context()) }),
    ],
    question: () => ({
      task: "count",
      where: settings.count.trim() && settings.count,
      by: settings["count-by"].trim() && settings["count-by"],
      define: settings.define,
      last: Number(settings["count-n"]),
      t0: settings["count-t0"],
      unlabeled: settings["count-unlabeled"],
    }),
    subject,
    clear() {
      rows = [];
      holder.replaceChildren();
    },
    receive,
    ended: (question) => ({
      settled:
        rows.length > 0 ? `The rows up to ${pointsWords(rows.length - 1)} are complete.` : "",
      next: { ...question, first: rows.length },
    }),
  });
  for (const [name, [count, by, unlabeled]] of Object.entries(EXAMPLES))
    job.addExample(name, { count, "count-by": by, "count-unlabeled": unlabeled });
}
