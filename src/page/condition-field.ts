// A line for a condition. It suggests names while one types, and points at a mistake.

import { allEntries, type Entry } from "../conditions/names.js";
import { byId, make } from "./dom.js";
import { excerpt } from "./problems.js";
import { sentence } from "./words.js";
import type { Problem } from "./worker/messages.js";

const MAX_SUGGESTED = 7;
/** These are whole, and no start of a name. */
const SILENT = /^(?:and|or|not|in|set|some|all|let|point|min|max)$/;

function suggestionsFor(start: string): Entry[] {
  const wanted = start.toLowerCase();
  if (wanted.length < 2 || SILENT.test(wanted)) return [];
  const place = ({ name }: Entry) => name.toLowerCase().indexOf(wanted);
  return allEntries()
    .filter((entry) => place(entry) === 0 || (place(entry) > 0 && wanted.length > 2))
    .sort((a, b) => Math.sign(place(a)) - Math.sign(place(b)) || a.name.length - b.name.length)
    .slice(0, MAX_SUGGESTED);
}

export class ConditionField {
  readonly input: HTMLInputElement;
  readonly #list = make("ul");
  readonly #mistake: HTMLElement;
  #entries: Entry[] = [];
  #active = -1;

  /** The mistake goes to the element `<id>-mistake`. */
  constructor(id: string) {
    const input = byId<HTMLInputElement>(id);
    this.input = input;
    this.#mistake = byId(`${id}-mistake`);
    Object.assign(this.#list, {
      id: `${id}-names`,
      role: "listbox",
      ariaLabel: "Names",
      className: "names",
    });
    Object.assign(input, { role: "combobox", ariaAutoComplete: "list" });
    input.setAttribute("aria-controls", this.#list.id);
    input.setAttribute("aria-describedby", this.#mistake.id);
    input.after(this.#list);
    this.#suggest([]);
    input.addEventListener("input", () => this.#suggest(suggestionsFor(this.#start())));
    input.addEventListener("blur", () => this.#suggest([]));
    input.addEventListener("keydown", (event) => this.#press(event));
  }

  /** Without a problem, it takes the last one away. */
  point(problem?: Problem): void {
    const { finding = "", column } = problem ?? {};
    this.input.ariaInvalid = String(problem !== undefined);
    const words = column ? `column ${column}: ${finding}` : finding;
    const parts = problem
      ? [make("p", sentence(words)), ...(column ? [excerpt(this.input.value, column - 1)] : [])]
      : [];
    this.#mistake.replaceChildren(...parts);
  }

  /** The part of a name before the cursor. */
  #start(): string {
    const { value, selectionStart } = this.input;
    return /[\p{L}_][\p{L}\d_]*$/u.exec(value.slice(0, selectionStart ?? 0).slice(-40))?.[0] ?? "";
  }

  #suggest(entries: Entry[], active = -1): void {
    [this.#entries, this.#active] = [entries, active];
    const options = entries.map((entry, i) => {
      const option = make("li", make("code", entry.usage), " ", make("span", entry.help));
      // A click would first take the focus from the field, and so close the list.
      option.addEventListener("pointerdown", (event) => event.preventDefault());
      option.addEventListener("click", () => this.#take(entry));
      return Object.assign(option, {
        id: `${this.#list.id}-${i}`,
        role: "option",
        ariaSelected: String(i === active),
      });
    });
    this.#list.replaceChildren(...options);
    this.#list.hidden = entries.length === 0;
    this.input.ariaExpanded = String(entries.length > 0);
    this.input.setAttribute("aria-activedescendant", options[active]?.id ?? "");
  }

  #take({ name, usage }: Entry): void {
    const { input } = this;
    const end = input.selectionStart ?? 0;
    input.setRangeText(usage.endsWith(".") ? usage : name, end - this.#start().length, end, "end");
    input.dispatchEvent(new Event("input", { bubbles: true }));
    this.#suggest([]);
  }

  #press(event: KeyboardEvent): void {
    const [entries, active] = [this.#entries, this.#active];
    if (entries.length === 0) return;
    if (event.key === "ArrowDown") this.#suggest(entries, (active + 1) % entries.length);
    else if (event.key === "ArrowUp")
      this.#suggest(entries, (active > 0 ? active : entries.length) - 1);
    else if ((event.key === "Enter" || event.key === "Tab") && active >= 0)
      this.#take(entries[active]);
    else {
      if (event.key === "Escape" || event.key === "Enter") this.#suggest([]);
      return;
    }
    event.preventDefault();
  }
}
