// Errors and warnings: their place in the text, and their readings as buttons.

import type { SpaceFormat } from "../index.js";
import { button, byId, make } from "./dom.js";
import { sentence } from "./words.js";
import type { Problem } from "./worker/messages.js";

const CONTEXT = 30;

const area = byId<HTMLTextAreaElement>("text");

/** A line around a place, with that letter marked. */
export function excerpt(text: string, at: number): HTMLElement {
  return make(
    "pre",
    text.slice(Math.max(0, at - CONTEXT), at),
    make("mark", text[at] ?? " "),
    text.slice(at + 1, at + CONTEXT),
  );
}

/** An excerpt of the space's text around a place, and a button that puts the cursor there. */
function pointer(line: number, column: number): HTMLElement[] {
  const lines = area.value.split("\n", line);
  const text = lines[line - 1];
  if (!text?.trim()) return [];
  const at = column - 1;
  const offset = lines.slice(0, -1).reduce((sum, { length }) => sum + length + 1, at);
  const show = () => {
    area.focus();
    area.setSelectionRange(offset, offset + 1);
  };
  return [excerpt(text, at), button(`Go to line ${line}`, show)];
}

/** Takes a notation, and with `dual` reverses the order too. */
export type Choose = (from?: SpaceFormat, dual?: boolean) => void;

function inPageWords({ kind, finding, reverse }: Problem): string {
  const more = reverse
    ? ` The dual order has ${reverse}.`
    : kind === "unclaimed"
      ? " See the notations below."
      : "";
  return sentence(finding) + more;
}

export function showProblems(problems: readonly Problem[], choose: Choose): void {
  const parts = problems.flatMap((problem) => {
    const { kind, line, column = 1, advice = [] } = problem;
    const choices = (kind === "unclaimed" ? [] : advice).map(({ from, dual, purpose }) => {
      const label = dual ? `Reverse, and read as ${from}` : `Read as ${from}`;
      const choice = button(label, () => choose(from as SpaceFormat, dual));
      return Object.assign(make("p", choice, ` ${purpose ?? ""}`), { className: "muted" });
    });
    return [
      make("p", inPageWords(problem)),
      ...(choices.length > 0 ? choices : line ? pointer(line, column) : []),
    ];
  });
  byId("problem").replaceChildren(...parts);
}
