// Reads, measures and lays out a space off the page's thread, which can then drop a slow answer for a new question.

import { Asker } from "../../conditions/ask.js";
import { typedIn } from "../../conditions/given.js";
import { Condition } from "../../conditions/program.js";
import type { FiniteSpace } from "../../index.js";
import { arrange, layOut } from "../../pictures/arrange.js";
import { sized } from "../../pictures/layout.js";
import { svgOf } from "../../pictures/svg.js";
import { spacesIn } from "../../read/api.js";
import { DIMENSIONS, Reporter } from "../../search/match.js";
import { spaceText } from "../../spaces/text.js";
import { markable } from "../../spaces/witnesses.js";
import { dimensionsOf, factsOf, furtherRows } from "../words.js";
import { type Drawable, type Problem, problemOf, type Reply, type Request } from "./messages.js";

const reply = (message: Reply) => postMessage(message);

function drawableOf(space: FiniteSpace): Drawable | string {
  try {
    return { arrangement: arrange(sized(space)), space: space.toJSON() };
  } catch (error) {
    return (error as Error).message;
  }
}

/** More than one space can draw. A stream of many may have more. */
const MAX_WARNINGS = 30;
/** Of a family, so many sets are shown. */
const MAX_SETS = 200;

function answered(space: FiniteSpace, expression: string): Reply {
  const doubts: string[] = [];
  const answer = new Asker(expression, {}, (doubt) => doubts.push(doubt)).answer(space);
  if (answer.sort !== "family") return { kind: "answered", answer, omitted: 0, doubts };
  const value = answer.value.slice(0, MAX_SETS);
  return {
    kind: "answered",
    answer: { ...answer, value },
    omitted: answer.value.length - value.length,
    doubts,
  };
}

function card(space: FiniteSpace, text: string): Reply {
  const reporter = new Reporter(new Condition(text, typedIn()), DIMENSIONS);
  const example = { X: space, witnesses: reporter.enter(space.order, space.points).witnesses() };
  const witnesses = markable(example.witnesses);
  const svg = svgOf(layOut(space, undefined, witnesses), true);
  return { kind: "card", svg, witnesses, remark: reporter.remark(example) };
}

async function answer(request: Request): Promise<void> {
  const { input, from, dual } = request.given;
  const warnings: Problem[] = [];
  const text = typeof input === "string" ? input : new Uint8Array(await input.arrayBuffer());
  const spaces = spacesIn(text, from, (warning) => warnings.push(problemOf(warning)));
  if (spaces.length === 0) throw new SyntaxError("there is no space to read");
  if (spaces.length > 1)
    warnings.unshift({ finding: `this is the first of ${spaces.length} spaces` });
  const space = dual ? spaces[0].dual() : spaces[0];
  if (request.task === "ask") return reply(answered(space, request.expression));
  if (request.task === "card") return reply(card(space, request.condition));
  const readAs = `${spaces[0].readAs}${dual ? "; then reversed" : ""}`;
  reply({
    kind: "read",
    readAs,
    text: spaceText(space),
    warnings: warnings.slice(0, MAX_WARNINGS),
    dimensions: dimensionsOf(space),
    facts: factsOf(space),
  });

  const { dim, ind, largeInd } = space;
  const json = JSON.stringify({ ...space.toJSON(), dim, ind, largeInd });
  reply({ kind: "drawn", drawable: request.arranges ? drawableOf(space) : undefined, json });
  reply({ kind: "measured", rows: furtherRows(space) });
}

addEventListener("message", ({ data }: MessageEvent<Request>) =>
  answer(data).catch((error) => reply({ kind: "refused", problem: problemOf(error) })),
);
