// The second part of the page: the smallest spaces that meet a condition.

import { allEntries } from "../conditions/names.js";
import { type FiniteSpace, findSpaces, type Progress } from "../index.js";
import { layoutOf, sized } from "../pictures/layout.js";
import { svgOf } from "../pictures/svg.js";
import { wholeText } from "../spaces/text.js";
import { Analyst } from "./analyst.js";
import { button, byId, make, svgFrom } from "./dom.js";
import { openSpace } from "./space.js";
import { counted, sentence } from "./words.js";

const EXAMPLES = {
  "All three differ": "dim != ind and ind != Ind and Ind != dim",
  "A hole": "connected and not contractible",
  "Normal, but a subspace is not": "normal and dimq > 0",
  "Ind above dim": "Ind > dim",
};
const MAX_SHOWN = 24;
const REACH = 10;

const field = byId<HTMLInputElement>("condition");
const [status, gallery] = ["found", "gallery"].map(byId);
const bar = byId<HTMLProgressElement>("searched");
const stop = byId<HTMLButtonElement>("halt");

let running: AbortController | undefined;

/** The layout is made off this thread. */
function card(space: FiniteSpace, analyst: Analyst, signal: AbortSignal): Promise<HTMLElement> {
  const text = wholeText(space);
  const element = button("", () => openSpace(text));
  element.setAttribute("aria-label", `Open ${text}`);
  element.append(make("span", `dim ${space.dim} · ind ${space.ind} · Ind ${space.largeInd}`));
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.onabort = () => reject(signal.reason);
    analyst.ask({ question: { input: text, dual: false }, arranges: true }, (reply) => {
      if (reply.kind === "refused") reject(new Error(reply.problem.finding));
      if (reply.kind !== "drawn" || typeof reply.drawable !== "object") return;
      element.prepend(svgFrom(svgOf(layoutOf(sized(space), reply.drawable.arrangement), true)));
      resolve(element);
    });
  });
}

function summary(spaces: readonly FiniteSpace[], kind: string): string {
  if (spaces.length === 0) return `No ${kind} on up to ${REACH} points meets the condition.`;
  const number =
    spaces.length > MAX_SHOWN
      ? `The first ${MAX_SHOWN} ${kind}s`
      : counted(spaces.length, kind, `${kind}s`);
  return `${number} on ${counted(spaces[0].pointCount, "point", "points")}, up to homeomorphism. There is none smaller.`;
}

async function search(): Promise<void> {
  running?.abort();
  const controller = new AbortController();
  const { signal } = controller;
  const [analyst, t0] = [new Analyst(), byId<HTMLInputElement>("only-t0").checked];
  const spaces: FiniteSpace[] = [];
  function onProgress({ done, total }: Progress): void {
    if (signal.aborted) return;
    bar.value = Number(done) / Number(total);
    status.textContent = `Tried ${done.toLocaleString("en")} spaces…`;
  }
  running = controller;
  gallery.replaceChildren();
  stop.disabled = bar.hidden = false;
  let outcome: string;
  try {
    for await (const space of findSpaces(field.value, {
      t0,
      upTo: REACH,
      first: MAX_SHOWN + 1,
      signal,
      onProgress,
    })) {
      if (spaces.push(space) <= MAX_SHOWN) gallery.append(await card(space, analyst, signal));
    }
    outcome = summary(spaces, t0 ? "T₀ space" : "space");
  } catch (error) {
    outcome = signal.aborted ? "Stopped." : sentence((error as Error).message);
  }
  analyst.close();
  if (running !== controller) return;
  status.textContent = outcome;
  if (document.activeElement === stop) field.focus({ preventScroll: true });
  stop.disabled = bar.hidden = true;
}

export function startFinder(): void {
  byId("search").addEventListener("submit", (event) => {
    event.preventDefault();
    search();
  });
  stop.addEventListener("click", () => running?.abort());
  for (const [name, condition] of Object.entries(EXAMPLES)) {
    byId("conditions").append(
      button(name, () => {
        field.value = condition;
        search();
      }),
    );
  }
  byId("names").textContent = allEntries()
    .map(({ usage }) => usage)
    .join(", ");
}
