// A field for a text of the language. It grows with its lines, suggests names, and points at a mistake.
// The suggestions have a row of their own below it, which is always there, so they neither cover nor move anything.

import type { Entry } from "../../conditions/names.js";
import { byId, make } from "../dom.js";
import { excerpt } from "../problems.js";
import type { Settings } from "../settings.js";
import { settings, watch } from "../state.js";
import { sentence } from "../words.js";
import { type Problem, problemOf } from "../worker/messages.js";
import { completion, suggestionsAt } from "./suggestions.js";

const TYPING_MS = 600;

interface Options {
  /** Whether it holds a list of notions. */
  readonly isList?: boolean;
  /** Throws if the text has a mistake. It runs whenever the typing pauses. */
  check?(text: string): void;
}

/** While a text is being typed, a mistake at its very end only means that it is not finished. */
export function isAtTheEnd({ text, line = 0, column = 0 }: Problem): boolean {
  const lines = text?.replace(/#.*/g, "").trimEnd().split("\n") ?? [];
  return (
    text !== undefined &&
    (line > lines.length || (line === lines.length && column > lines[line - 1].length))
  );
}

export class Field {
  readonly area: HTMLTextAreaElement;
  readonly #list = make("ul");
  readonly #mistake = make("div");
  readonly #isList: boolean;
  #entries: Entry[] = [];
  #active = -1;

  constructor(id: string, { isList = false, check }: Options = {}) {
    const area = byId<HTMLTextAreaElement>(id);
    const frame = area.parentElement as HTMLElement;
    [this.area, this.#isList] = [area, isList];
    Object.assign(this.#list, { id: `${id}-names`, role: "listbox", ariaLabel: "Names" });
    Object.assign(this.#mistake, { id: `${id}-mistake`, className: "problem", ariaLive: "polite" });
    Object.assign(area, {
      spellcheck: false,
      autocapitalize: "off",
      autocomplete: "off",
      ariaAutoComplete: "list",
    });
    if (area.form) area.enterKeyHint = "go";
    area.setAttribute("aria-controls", this.#list.id);
    area.setAttribute("aria-describedby", this.#mistake.id);
    frame.after(Object.assign(make("div", this.#list), { className: "names" }), this.#mistake);
    this.#suggest([]);
    area.addEventListener("input", () =>
      this.#suggest(suggestionsAt(area.value, area.selectionStart, settings.define)),
    );
    for (const type of ["blur", "click"]) area.addEventListener(type, () => this.#suggest([]));
    area.addEventListener("keydown", (event) => this.#press(event));
    let timer: ReturnType<typeof setTimeout> | undefined;
    watch(
      () => [settings[area.dataset.setting as keyof Settings], settings.define],
      () => {
        // The style sheet gives the frame the height of this copy.
        frame.dataset.text = area.value;
        this.point();
        clearTimeout(timer);
        if (check && area.value.trim()) timer = setTimeout(() => this.#check(check), TYPING_MS);
      },
    );
  }

  /** Without a problem, it takes the last one away. */
  point(problem?: Problem): void {
    const { finding = "", text, line = 1, column = 1 } = problem ?? {};
    const lines = text?.split("\n");
    const place = lines && `${lines.length > 1 ? `line ${line}, ` : ""}column ${column}: `;
    this.area.ariaInvalid = String(problem !== undefined);
    this.#mistake.replaceChildren(
      ...(problem ? [make("p", sentence((place ?? "") + finding))] : []),
      ...(lines ? [excerpt(lines[line - 1], column - 1)] : []),
    );
  }

  #check(check: (text: string) => void): void {
    try {
      check(this.area.value);
    } catch (error) {
      const problem = problemOf(error);
      if (problem.text === this.area.value && !isAtTheEnd(problem) && this.#entries.length === 0)
        this.point(problem);
    }
  }

  #suggest(entries: Entry[], active = -1): void {
    [this.#entries, this.#active] = [entries, active];
    const options = entries.map((entry, i) => {
      const help = i === Math.max(0, active) ? [" ", make("span", entry.help)] : [];
      const option = make("li", make("code", entry.usage), ...help);
      // A click would first take the focus from the field, and so close the list.
      option.addEventListener("pointerdown", (event) => event.preventDefault());
      option.addEventListener("click", () => this.#take(entry));
      return Object.assign(option, {
        id: `${this.#list.id}-${i}`,
        role: "option",
        title: entry.help,
        ariaSelected: String(i === active),
      });
    });
    this.#list.replaceChildren(...options);
    this.#list.hidden = entries.length === 0;
    options[active]?.scrollIntoView({ block: "nearest" });
    this.area.setAttribute("aria-activedescendant", options[active]?.id ?? "");
  }

  /** Writes as a keystroke does, so that the browser can undo it. */
  write(from: number, to: number, inserted: string, cursor = from + inserted.length): void {
    this.area.focus();
    this.area.setSelectionRange(from, to);
    document.execCommand("insertText", false, inserted);
    this.area.setSelectionRange(cursor, cursor);
    this.#suggest([]);
  }

  #take(entry: Entry): void {
    const { value, selectionStart } = this.area;
    const { from, to, inserted, cursor } = completion(value, selectionStart, entry, this.#isList);
    this.write(from, to, inserted, cursor);
  }

  #press(event: KeyboardEvent): void {
    const [entries, active, { key }] = [this.#entries, this.#active, event];
    if (event.isComposing) return;
    if (key === "ArrowDown" && entries.length > 0)
      this.#suggest(entries, (active + 1) % entries.length);
    else if (key === "ArrowUp" && active >= 0) this.#suggest(entries, active - 1);
    else if ((key === "Enter" || key === "Tab") && active >= 0) this.#take(entries[active]);
    else if (key === "Enter" && !event.shiftKey && this.area.form) {
      this.#suggest([]);
      this.area.form.requestSubmit();
    } else {
      if (/^(?:Escape|Arrow|Home|End)/.test(key)) this.#suggest([]);
      return;
    }
    event.preventDefault();
  }
}
