// The view Find: the smallest spaces that meet a condition.

import { typedIn } from "../../conditions/given.js";
import { Condition } from "../../conditions/program.js";
import { countSpaces, type FiniteSpace, findSpaces, type Progress } from "../../index.js";
import { rangeFor } from "../../search/find.js";
import { wholeText } from "../../spaces/text.js";
import { ConditionField } from "../condition-field.js";
import { button, byId, make, svgFrom } from "../dom.js";
import { openSpace } from "../measure/view.js";
import { type Form, updateAddress } from "../views.js";
import { counted } from "../words.js";
import { Analyst } from "../worker/analyst.js";
import { problemOf } from "../worker/messages.js";

const EXAMPLES = {
  "A hole": "connected and not contractible",
  "All three differ": "dim != ind and ind != Ind and Ind != dim",
  "Ind above dim": "Ind > dim",
  "A subspace of greater dim": "some set A: A.dim > dim",
  "Two semiopen sets meet badly": "some semiopen A, B: not semiopen(A & B)",
  "Fixed points, yet not contractible": "fixed_point_property and not contractible",
};
/** So many are shown at a time. */
const PAGE = 24;
const TYPING_MS = 600;

const field = new ConditionField("condition");
const t0 = byId<HTMLInputElement>("only-t0");
const [status, gallery, more] = ["found", "gallery", "more"].map(byId);
const bar = byId<HTMLProgressElement>("searched");
const stop = byId<HTMLButtonElement>("halt");

class Search {
  readonly #controller = new AbortController();
  readonly #analyst = new Analyst();
  readonly #condition = field.input.value;
  readonly #t0 = t0.checked;
  readonly #spaces: AsyncGenerator<FiniteSpace, void>;
  #shown = 0;
  #points = 0;
  #total: bigint | undefined;

  constructor() {
    // A card shows one space, so this refuses a free Y.
    new Condition(this.#condition, typedIn());
    this.#spaces = findSpaces(this.#condition, this.#options());
  }

  stop(): void {
    this.#controller.abort();
    this.#analyst.close();
  }

  /** Shows the next page of results, and says how many there are. */
  async advance(): Promise<void> {
    const { signal } = this.#controller;
    more.hidden = true;
    stop.disabled = bar.hidden = false;
    try {
      const isDone = await this.#fill();
      this.#total ??= isDone
        ? BigInt(this.#shown)
        : await countSpaces(this.#points, this.#condition, { ...this.#options(), unlabeled: true });
      status.textContent = this.#summary(Number(this.#total));
      more.hidden = this.#shown >= this.#total;
    } catch (error) {
      if (search !== this) return;
      status.textContent = signal.aborted ? "Stopped." : "";
      if (!signal.aborted) field.point(problemOf(error));
    }
    this.#analyst.close();
    if (document.activeElement === stop) field.input.focus({ preventScroll: true });
    stop.disabled = bar.hidden = true;
  }

  #options() {
    const { signal } = this.#controller;
    const onProgress = ({ done, total }: Progress) => {
      if (signal.aborted) return;
      bar.value = Number(done) / Number(total);
      status.textContent =
        this.#shown >= PAGE ? "Counting them…" : `Tried ${done.toLocaleString("en")} spaces…`;
    };
    return { t0: this.#t0, signal, onProgress };
  }

  /** True if the search has ended. */
  async #fill(): Promise<boolean> {
    for (const end = this.#shown + PAGE; this.#shown < end; this.#shown++) {
      const { value: space } = await this.#spaces.next();
      if (!space) return true;
      this.#points = space.pointCount;
      gallery.append(await this.#card(wholeText(space)));
    }
    return false;
  }

  /** Its witnesses and its layout are worked out off this thread. */
  #card(text: string): Promise<HTMLElement> {
    const { signal } = this.#controller;
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      signal.onabort = () => reject(signal.reason);
      this.#analyst.ask(
        { task: "card", given: { input: text, dual: false }, condition: this.#condition },
        (reply) => {
          if (reply.kind === "refused") reject(reply.problem);
          if (reply.kind !== "card") return;
          const element = button("", () => openSpace(text, reply.witnesses));
          const picture = Object.assign(svgFrom(reply.svg), { ariaHidden: "true" });
          const spoken = Object.assign(make("span", `Open ${text}. `), { className: "spoken" });
          element.append(
            picture,
            spoken,
            ...reply.remark
              .split("; ")
              .map((line) => make("span", line.replace(/(?<!,) /g, "\u00a0"))),
          );
          resolve(element);
        },
      );
    });
  }

  #summary(total: number): string {
    const kind = this.#t0 ? "T₀ space" : "space";
    if (total === 0) {
      const reach = rangeFor(new Condition(this.#condition, typedIn()), { t0: this.#t0 })[1];
      return `No ${kind} on up to ${reach} points meets the condition.`;
    }
    const part = this.#shown < total ? ` The first ${this.#shown} are shown.` : "";
    return `${counted(total, kind, `${kind}s`)} on ${counted(this.#points, "point", "points")}, up to homeomorphism. There is none smaller.${part}`;
  }
}

let search: Search | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function clear(): void {
  clearTimeout(timer);
  search?.stop();
  search = undefined;
  field.point();
  gallery.replaceChildren();
  status.textContent = "";
  more.hidden = stop.disabled = bar.hidden = true;
}

function find(): void {
  clear();
  updateAddress();
  try {
    search = new Search();
    search.advance();
  } catch (error) {
    field.point(problemOf(error));
  }
}

/** A mistake at the very end is none yet, and nor is a name that is being chosen. */
function checkTyped(): void {
  const { value, ariaExpanded } = field.input;
  try {
    new Condition(value, typedIn());
  } catch (error) {
    const problem = problemOf(error);
    if ((problem.column ?? 0) <= value.trimEnd().length && ariaExpanded !== "true")
      field.point(problem);
  }
}

export function startFind(): Form {
  byId("search").addEventListener("submit", (event) => {
    event.preventDefault();
    find();
  });
  field.input.addEventListener("input", () => {
    field.point();
    clearTimeout(timer);
    timer = setTimeout(checkTyped, TYPING_MS);
  });
  stop.addEventListener("click", () => search?.stop());
  more.addEventListener("click", async () => {
    const shown = gallery.children.length;
    await search?.advance();
    gallery.querySelectorAll("button")[shown]?.focus({ preventScroll: true });
  });
  for (const [name, condition] of Object.entries(EXAMPLES)) {
    byId("conditions").append(
      button(name, () => {
        field.input.value = condition;
        find();
      }),
    );
  }
  return {
    get: () => ({ view: "find", where: field.input.value, t0: t0.checked }),
    set(query) {
      clear();
      [field.input.value, t0.checked] = [query.where, query.t0];
    },
  };
}
