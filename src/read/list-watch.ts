// Watches brackets while the text arrives, so that a bad input is refused before it fills memory.

import { atPlace } from "../base/fault.js";
import { checkEntryCount, MAX_NESTING } from "../spaces/limits.js";

/** Refuses a list as soon as it has more items than a space may have pairs. */
export class ListWatch {
  readonly #commas: number[] = [];
  #quoted = false;
  #line = 1;

  push(text: string): void {
    const commas = this.#commas;
    const count = () => {
      for (let at = 0; at < text.length; at++) {
        const letter = text[at];
        if (letter === "\n") {
          this.#quoted = false;
          this.#line++;
        } else if (this.#quoted) {
          if (letter === "\\" && text[at + 1] !== "\n") at++;
          else this.#quoted = letter !== '"';
        } else if (letter === '"') this.#quoted = true;
        else if (letter === "," && commas.length > 0)
          checkEntryCount(++commas[commas.length - 1] + 1);
        else if (letter === "]" || letter === ")" || letter === "}") commas.pop();
        else if (letter === "[" || letter === "(" || letter === "{") {
          if (commas.length <= MAX_NESTING) commas.push(0);
        }
      }
    };
    atPlace(() => ({ line: this.#line }), count);
  }
}
