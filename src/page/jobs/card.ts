// An example on the screen: its diagram, which opens it in Measure, and its open sets.

import { button, byId, make, svgFrom } from "../dom.js";
import { copy } from "../files.js";
import { fresh } from "../measure/text-box.js";
import { change, editor } from "../state.js";
import { DOUBLE_CLICK_MS, isApart } from "../taps.js";
import type { Card } from "../worker/messages.js";

/** A longer list of open sets is folded. */
const MAX_LETTERS = 160;

/** The second half of a double click would land on whatever the next view has in that place. */
function swallowRepeat(first: MouseEvent): void {
  const options = { capture: true, signal: AbortSignal.timeout(DOUBLE_CLICK_MS) };
  function swallow(event: MouseEvent): void {
    if (isApart(event, first)) return;
    event.stopPropagation();
    event.preventDefault();
  }
  for (const type of ["pointerdown", "mousedown", "click", "dblclick"] as const)
    addEventListener(type, swallow, options);
}

function open(text: string, event: MouseEvent): void {
  if (event.detail > 0) swallowRepeat(event);
  editor.write({ ...fresh(text), dual: false });
  change({ view: "measure" });
  scrollTo(0, 0);
  byId("diagram").focus({ preventScroll: true });
}

export function cardElement({ text, svg, isWide, spaces, remarks, latex }: Card): HTMLElement {
  const opener = button("", (event) => open(text, event));
  opener.className = "opener";
  opener.append(
    Object.assign(svgFrom(svg), { ariaHidden: "true" }),
    Object.assign(make("span", `Open ${text}`), { className: "spoken" }),
  );
  const lines = spaces.map((line) =>
    line.length > MAX_LETTERS
      ? make("details", make("summary", `The open sets of ${line[0]}`), line)
      : make("p", line),
  );
  const note = Object.assign(make("span"), { ariaLive: "polite" });
  const copier = button("Copy LaTeX", () => copy("LaTeX", "example.tex", latex, note));
  const card = make(
    "div",
    opener,
    ...lines,
    ...remarks.map((line) => make("p", line)),
    make("div", copier, " ", note),
  );
  card.className = isWide ? "card wide" : "card";
  return card;
}
