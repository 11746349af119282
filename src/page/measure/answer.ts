// What zdim says about the text: how it was read, its problems and its dimensions.

import type { SpaceFormat } from "../../index.js";
import { inProse } from "../../pictures/sentences.js";
import { button, byId, make } from "../dom.js";
import { type Choose, showProblems } from "../problems.js";
import { typeset } from "../typeset.js";
import type { Reply } from "../worker/messages.js";

export function showRows(id: string, rows: readonly (readonly [string, string])[]): void {
  byId(id).replaceChildren(
    ...rows.map(([name, value]) => make("div", make("dt", name), make("dd", ...typeset(value)))),
  );
}

export function clearAnswer(): void {
  byId("text").ariaInvalid = "false";
  for (const id of [
    "problem",
    "read-as",
    "space-text",
    "dimensions",
    "reasons",
    "facts",
    "defined",
    "further",
  ])
    byId(id).replaceChildren();
}

/** `from` is the notation that the user chose, and `choose` takes another. */
export function showAnswer(
  reply: Extract<Reply, { kind: "read" | "refused" }>,
  from: SpaceFormat | undefined,
  choose: Choose,
): void {
  byId("text").ariaInvalid = String(reply.kind === "refused");
  const isRead = reply.kind === "read";
  showProblems(isRead ? reply.warnings : [reply.problem], choose);
  if (from)
    byId("problem").append(
      make(
        "p",
        `You chose ${from}. `,
        button("Detect again", () => choose()),
      ),
    );
  byId("read-as").textContent = isRead ? `Read as ${reply.readAs}.` : "";
  byId("space-text").textContent =
    isRead && !byId<HTMLTextAreaElement>("text").value.startsWith(reply.text) ? reply.text : "";
  byId("facts").textContent = isRead ? reply.facts : "";
  byId("defined").textContent =
    isRead && reply.defined.length > 0
      ? `The text defines ${inProse(reply.defined)}, which you can ask about.`
      : "";
  // Dimensions beside a text that they do not belong to would mislead.
  const rows = (isRead ? reply.dimensions : []).map(({ symbol, name, value, reason }) =>
    make(
      "div",
      make("dt", `${symbol} = `, make("b", String(value).replace("-", "−"))),
      make("dd", make("strong", name), make("span", ...typeset(reason))),
    ),
  );
  byId("dimensions").replaceChildren(...rows);
  // A phone has them below the tools, which would else move with their length.
  const reasons = (isRead ? reply.dimensions : []).map(
    ({ symbol, reason }) => [symbol, reason] as const,
  );
  showRows("reasons", reasons);
  showRows("further", []);
}
