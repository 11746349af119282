// In the view Count: the table beside the paper's, and the exhaustive run.

import { byId, make } from "../dom.js";
import { Job } from "../jobs/job.js";
import { settings, watch } from "../state.js";
import { showTable } from "../table.js";
import { counted, pointsWords } from "../words.js";
import { Analyst } from "../worker/analyst.js";
import type { Reply, RequestFor } from "../worker/messages.js";

type Question = RequestFor<"experiment">;

const analyst = new Analyst();
let filledFor: boolean | undefined;

function withWrongDigits(printed: bigint, right: bigint): HTMLElement {
  const digits = String(right);
  return make(
    "span",
    ...[...String(printed)].map((digit, i) => (digit === digits[i] ? digit : make("mark", digit))),
  );
}

function fillTable(): void {
  const t0 = settings["paper-t0"];
  if (settings.view !== "count" || filledFor === t0) return;
  filledFor = t0;
  analyst.ask({ task: "errata", t0 }, (reply) => {
    analyst.close();
    if (reply.kind !== "errata") return;
    showTable(byId("errata"), {
      caption: `Labeled ${t0 ? "T₀ " : ""}spaces of dimension zero`,
      headings: ["n", "Exact", "In the paper"],
      rows: reply.rows.map(([right, printed], i) => [
        String(i + 1),
        String(right),
        printed === undefined ? "" : withWrongDigits(printed, right),
      ]),
    });
  });
}

const on = (n: number) => `on ${pointsWords(n)}`;

export function startPaper(): void {
  watch(() => [settings.view, settings["paper-t0"]], fillTable);
  let began = 0;
  const seconds = () => (performance.now() - began) / 1000;
  const partitions = (count: bigint) => counted(count, "partition", "partitions");
  function receive(reply: Reply, { n, t0 }: Question): void {
    if (reply.kind === "progress" && reply.share > 0) {
      const left = Math.ceil((seconds() * (1 - reply.share)) / reply.share);
      job.say(`${reply.done.toLocaleString("en")} of ${partitions(reply.total)}, ${left} s left`);
    }
    if (reply.kind !== "experiment") return;
    const spaces = `${reply.count} ${t0 ? "T₀ " : ""}space${reply.count === 1n ? "" : "s"}`;
    job.say(
      `${spaces} ${on(n)}, from ${partitions(reply.partitions)} in ${seconds().toFixed(1)} s.`,
    );
  }
  const job = new Job<Question>(byId("experiment"), {
    fields: [],
    question: () => ({
      task: "experiment",
      n: Number(settings["paper-n"]),
      t0: settings["paper-t0"],
    }),
    subject: ({ n, t0 }) => `the ${t0 ? "T₀ " : ""}spaces ${on(n)}`,
    clear() {
      began = performance.now();
    },
    receive,
  });
}
