// The page's worker. All that may take time runs here, so the page can drop a slow answer for a new question.

import { cardFromJson } from "./card.js";
import { compare, count, errata, experiment, find } from "./jobs.js";
import { ask, measure, subsets } from "./measure.js";
import { problemOf, type Request, type RequestFor, reply } from "./messages.js";

const TASKS: { [Task in Request["task"]]: (request: RequestFor<Task>) => unknown } = {
  measure,
  ask,
  subsets,
  card: (request) => reply({ kind: "card", card: cardFromJson(request) }),
  find,
  compare,
  count,
  errata,
  experiment,
};

addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  try {
    await TASKS[data.task](data as never);
    reply({ kind: "done" });
  } catch (error) {
    reply({ kind: "refused", problem: problemOf(error) });
  }
});
