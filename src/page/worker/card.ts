// An example as a picture, as open sets and as LaTeX.

import { exampleDefinitions, witnessTexts } from "../../conditions/answer-text.js";
import { layOut } from "../../pictures/arrange.js";
import { exampleLatex } from "../../pictures/sentences.js";
import { panelsOf, sideBySide } from "../../pictures/side-by-side.js";
import { svgOf } from "../../pictures/svg.js";
import { type Example, furtherOf } from "../../spaces/example.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import { opensText } from "../../spaces/open-sets.js";
import { wholeText } from "../../spaces/text.js";
import { markable } from "../../spaces/witnesses.js";
import type { Card, Numbers, RequestFor } from "./messages.js";

export function cardOf(example: Example, numbers: Numbers = []): Card {
  const { X, witnesses } = example;
  const isWide = panelsOf(example).length > 1;
  const definitions = exampleDefinitions(example, false);
  const values = numbers.map(({ name, value }) => `${name} = ${value}`).join(", ");
  return {
    text: wholeText(X) + (definitions && `  # ${definitions}`),
    svg: isWide
      ? sideBySide(example, "svg")
      : svgOf(layOut(X, undefined, markable(witnesses)), true),
    isWide,
    spaces: [opensText(X), ...furtherOf(example).map(([name, space]) => opensText(space, name))],
    remarks: [...witnessTexts(witnesses), values].filter(Boolean),
    latex: exampleLatex(example, numbers),
  };
}

export function cardFromJson({ example, witnesses, numbers }: RequestFor<"card">): Card {
  const [X, Y, Z] = [example, example.Y, example.Z].map(
    (json) => json && FiniteSpace.fromOrder(json.points, json.order),
  );
  return cardOf({ X: X as FiniteSpace, Y, Z, witnesses }, numbers);
}
