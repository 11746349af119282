// The view Find: the smallest spaces that meet a condition.

import { Condition } from "../../conditions/program.js";
import { byId } from "../dom.js";
import { Field } from "../fields/field.js";
import { context } from "../fields/names.js";
import { cardElement } from "../jobs/card.js";
import { Job } from "../jobs/job.js";
import { settings } from "../state.js";
import { counted, pointsWords, withSubscript } from "../words.js";
import type { Reply, RequestFor } from "../worker/messages.js";

const EXAMPLES = {
  "A hole": "connected and not contractible",
  "All three differ": "dim != ind and ind != Ind and Ind != dim",
  "Ind above dim": "Ind > dim",
  "A subspace of greater dim": "some set A: A.dim > dim",
  "Two semiopen sets meet badly": "some semiopen A, B: not semiopen(A & B)",
  "Fixed points, yet not contractible": "fixed_point_property and not contractible",
  "A bijection that is no homeomorphism":
    "some continuous f: X -> Y: bijective(f) and not homeomorphism(f)",
};

type Question = RequestFor<"find">;

const gallery = byId("gallery");
let job: Job<Question>;
/** What is known of the present search. */
let known: { ruledOut: number; kind: readonly string[]; total?: bigint };

const noneSoFar = () =>
  `No ${known.kind[0]} on up to ${pointsWords(known.ruledOut)} meets the condition.`;
const rest = (question: Question): Question => ({
  ...question,
  least: known.ruledOut + 1,
  skip: gallery.children.length,
  counts: known.total === undefined,
});

function finish(question: Question): void {
  const { kind, ruledOut, total } = known;
  const shown = gallery.children.length;
  if (!total) {
    known.total = undefined;
    job.say(noneSoFar());
    job.offer(`Try ${pointsWords(ruledOut + 1)}`, { ...rest(question), upTo: ruledOut + 1 });
    return;
  }
  const all = `${counted(total, kind[0], kind[1])} on ${kind[0].includes(" of ") ? "at most " : ""}${pointsWords(ruledOut + 1)}`;
  const part = shown < total ? ` The first ${shown} are shown.` : "";
  job.say(`${all}, up to homeomorphism. There is none smaller.${part}`);
  if (shown < total) job.offer("Show more", rest(question));
}

function receive(reply: Reply, question: Question): void {
  if (reply.kind === "searching") known.kind = reply.names.map(withSubscript);
  if (reply.kind === "ruled out") known.ruledOut = reply.points;
  if (reply.kind === "card") gallery.append(cardElement(reply.card));
  if (reply.kind === "total") known.total = reply.total;
  if (reply.kind === "progress")
    job.say(`Tried ${counted(reply.done, known.kind[0], known.kind[1])}…`);
  if (reply.kind === "done") finish(question);
}

function ended(question: Question) {
  const some = gallery.children.length > 0 ? "There may be more examples than these. " : "";
  return { settled: some + (known.ruledOut > 0 ? noneSoFar() : ""), next: rest(question) };
}

export function startFind(): void {
  job = new Job<Question>(byId("find"), {
    fields: [new Field("condition", { check: (text) => new Condition(text, context(true)) })],
    question: () => ({
      task: "find",
      condition: settings.find,
      define: settings.define,
      t0: settings["find-t0"],
    }),
    subject: ({ condition }) => condition,
    clear() {
      gallery.replaceChildren();
      known = { ruledOut: 0, kind: [] };
    },
    receive,
    ended,
  });
  for (const [name, find] of Object.entries(EXAMPLES)) job.addExample(name, { find });
}
