// The view Compare: which notion implies which.

import { Notions } from "../../compare/notions.js";
import { Condition } from "../../conditions/program.js";
import { byId } from "../dom.js";
import { Field } from "../fields/field.js";
import { context, startNotionMenu } from "../fields/names.js";
import { Job } from "../jobs/job.js";
import { settings } from "../state.js";
import { counted } from "../words.js";
import type { Reply, RequestFor } from "../worker/messages.js";
import { clearComparison, showComparison } from "./results.js";

const EXAMPLES = {
  "Nearly open sets": "open, alpha_open, semiopen, preopen, b_open, beta_open",
  "Generalised closed sets":
    "closed, g_closed, sg_closed, gs_closed, ag_closed, gp_closed, gsp_closed",
  "Separation axioms": "t0, t_half, t1, door, regular, normal",
  Dimensions: "dim, ind, Ind, dimq",
  "Kinds of continuity": "continuous, semicontinuous, precontinuous, g_continuous",
};

type Question = RequestFor<"compare">;

export function startCompare(): void {
  const notions = new Field("notions", {
    isList: true,
    check: (text) => new Notions(text, context(true)),
  });
  const where = new Field("among", { check: (text) => new Condition(text, context(true)) });
  startNotionMenu(byId("add-notion"), notions, ["set", "space", "map", "number"]);
  function receive(reply: Reply): void {
    if (reply.kind === "progress") job.say(`Tried ${counted(reply.done, "case", "cases")}…`);
    if (reply.kind !== "compared") return;
    job.say("");
    showComparison(reply.compared);
  }
  const job = new Job<Question>(byId("compare"), {
    fields: [notions, where],
    question: () => ({
      task: "compare",
      notions: settings.compare,
      where: settings["compare-where"].trim() ? settings["compare-where"] : undefined,
      define: settings.define,
      upTo: settings["compare-n"] ? Number(settings["compare-n"]) : undefined,
      t0: settings["compare-t0"],
    }),
    subject: (question) => question.notions + (question.where ? `, where ${question.where}` : ""),
    clear: clearComparison,
    receive,
  });
  for (const [name, compare] of Object.entries(EXAMPLES))
    job.addExample(name, { compare, "compare-where": "" });
}
