// Reads and draws a space off the page's thread, which can then drop a slow answer for a new question.

import { type FiniteSpace, parseSpaces } from "../index.js";
import { toSvg, toTikz } from "../pictures/index.js";
import { spaceText } from "../spaces/text.js";
import type { Picture, Problem, Question, Reply } from "./messages.js";
import { dimensionsOf, factsOf, openSetWords } from "./words.js";

const reply = (message: Reply) => postMessage(message);

function pictureOf(space: FiniteSpace): Picture {
  const svg = toSvg(space);
  const firsts = space.classes().map(([first]) => first);
  const opens = firsts.map((point) => {
    const members = space.neighbourhood(point);
    const inside = new Set(members);
    return {
      classes: [...firsts.keys()].filter((i) => inside.has(firsts[i])),
      words: openSetWords(point, members),
    };
  });
  return { svg, opens };
}

async function answer({ input, from, dual }: Question): Promise<void> {
  const warnings: Problem[] = [];
  const text = typeof input === "string" ? input : new Uint8Array(await input.arrayBuffer());
  const spaces = parseSpaces(text, {
    from,
    onWarning: (message, readings) => warnings.push({ message, readings }),
  });
  if (spaces.length === 0) throw new SyntaxError("there is no space to read");
  if (spaces.length > 1)
    warnings.unshift({ message: `this is the first of ${spaces.length} spaces`, readings: [] });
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
  try {
    reply({ kind: "drawn", picture: pictureOf(space), tikz: toTikz(space), json });
  } catch (error) {
    reply({ kind: "drawn", picture: (error as Error).message, json });
  }
}

addEventListener("message", ({ data }: MessageEvent<Question>) =>
  answer(data).catch(({ message, line, column, readings = [] }) => {
    reply({ kind: "refused", problem: { message, line, column, readings } });
  }),
);
