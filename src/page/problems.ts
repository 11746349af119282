// Errors and warnings: their place in the text, and their readings as buttons.

import type { SpaceFormat } from "../index.js";
import { button, byId, make } from "./dom.js";
import type { Problem } from "./messages.js";

const CONTEXT = 30;

const area = byId<HTMLTextAreaElement>("text");

/** The line around the place with that letter marked, and a button that puts the cursor there. */
function pointer(line: number, column: number): HTMLElement[] {
  const lines = area.value.split("\n", line);
  const text = lines[line - 1];
  if (!text?.trim()) return [];
  const at = column - 1;
  const offset = lines.slice(0, -1).reduce((sum, { length }) => sum + length + 1, at);
  const excerpt = make(
    "pre",
    text.slice(Math.max(0, at - CONTEXT), at),
    make("mark", text[at] ?? " "),
    text.slice(at + 1, at + CONTEXT),
  );
  const show = () => {
    area.focus();
    area.setSelectionRange(offset, offset + 1);
  };
  return [excerpt, button(`Go to line ${line}`, show)];
}

/** The messages are written for the command line, whose flags the page has buttons for. */
function inPageWords(message: string): string {
  return message
    .replace(/\. zdim reads .*$/, ". See the notations below")
    .replace(/; --from \S+ silences this|,? or pass --from \S+ to silence this/, "")
    .replace(/pass --from (\S+) --dual/, "choose $1 and the dual order")
    .replace(" (--dual)", "")
    .replace(/(?:pass|choose with) --from /g, "choose ")
    .replaceAll("--from ", "")
    .replace(/^./, (letter) => letter.toUpperCase());
}

export function showProblems(
  problems: readonly Problem[],
  choose: (from: SpaceFormat) => void,
): void {
  const parts = problems.flatMap(({ message, line, column = 1, readings }) => {
    const choices = readings.map((from) => button(`Read as ${from}`, () => choose(from)));
    const row = Object.assign(make("div", ...choices), { className: "row" });
    return [
      make("p", `${inPageWords(message)}.`),
      ...(choices.length > 0 ? [row] : line ? pointer(line, column) : []),
    ];
  });
  byId("problem").replaceChildren(...parts);
}
