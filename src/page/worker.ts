// Reads and lays out a space off the page's thread, which can then drop a slow answer for a new question.

import type { Fault } from "../base/fault.js";
import type { FiniteSpace } from "../index.js";
import { arrange } from "../pictures/arrange.js";
import { sized } from "../pictures/layout.js";
import { spacesIn } from "../read/api.js";
import { spaceText } from "../spaces/text.js";
import type { Drawable, Problem, Reply, Request } from "./messages.js";
import { dimensionsOf, factsOf } from "./words.js";

const reply = (message: Reply) => postMessage(message);

/** An error's own fields would not survive the message. */
function problemOf(given: Partial<Fault>): Problem {
  const { message = "", finding = message, kind, reverse, advice, line, column } = given;
  return { finding, kind, reverse, advice, line, column };
}

function drawableOf(space: FiniteSpace): Drawable | string {
  try {
    return { arrangement: arrange(sized(space)), space: space.toJSON() };
  } catch (error) {
    return (error as Error).message;
  }
}

async function answer({ question: { input, from, dual }, arranges }: Request): Promise<void> {
  const warnings: Problem[] = [];
  const text = typeof input === "string" ? input : new Uint8Array(await input.arrayBuffer());
  const spaces = spacesIn(text, from, (warning) => warnings.push(problemOf(warning)));
  if (spaces.length === 0) throw new SyntaxError("there is no space to read");
  if (spaces.length > 1)
    warnings.unshift({ finding: `this is the first of ${spaces.length} spaces` });
  const space = dual ? spaces[0].dual() : spaces[0];
  const readAs = `${spaces[0].readAs}${dual ? "; then reversed" : ""}`;
  reply({
    kind: "read",
    readAs,
    text: spaceText(space),
    warnings: warnings.slice(0, 3),
    dimensions: dimensionsOf(space),
    facts: factsOf(space),
  });

  const { dim, ind, largeInd } = space;
  const json = JSON.stringify({ ...space.toJSON(), dim, ind, largeInd });
  reply({ kind: "drawn", drawable: arranges ? drawableOf(space) : undefined, json });
}

addEventListener("message", ({ data }: MessageEvent<Request>) =>
  answer(data).catch((error) => reply({ kind: "refused", problem: problemOf(error) })),
);
