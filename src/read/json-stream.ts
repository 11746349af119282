// Cuts a stream of JSON objects, which may stand in an array, into the text of each.

import { fault } from "../base/fault.js";
import { checkTextLength } from "../base/lines.js";
import { MAX_NESTING, TOO_DEEP } from "../spaces/limits.js";

export interface ObjectText {
  readonly text: string;
  readonly line: number;
}

export class JsonStream {
  readonly #open: string[] = [];
  #line: number;
  #start = 0;
  #held = "";
  #array: number | undefined;
  #state: "line start" | "code" | "string" | "escape" | "comment" = "line start";
  #last = "";

  constructor(firstLine: number) {
    this.#line = firstLine;
  }

  *push(text: string): Generator<ObjectText, void> {
    let from = 0;
    for (let at = 0; at < text.length; at++) {
      if (!this.#isCode(text[at])) continue;
      const wasOpen = this.#open.length > 0;
      this.#take(text[at]);
      if (!wasOpen) from = at;
      if (!wasOpen || this.#open.length > 0) continue;
      yield { text: this.#release(text.slice(from, at + 1)), line: this.#start };
    }
    if (this.#open.length > 0) this.#held += text.slice(from);
    checkTextLength(this.#held.length, this.#start);
  }

  end(): void {
    if (this.#open.length > 0) throw this.#invalid("it is not closed");
    if (this.#array)
      throw fault({ line: this.#array }, "the JSON array that starts here is not closed");
  }

  /** A variable in the generator would keep the pieces alive beside the joined text. */
  #release(end: string): string {
    const whole = this.#held + end;
    this.#held = "";
    return whole;
  }

  #invalid(reason: string): Error {
    return fault({ line: this.#start }, `the JSON that starts here is not valid: ${reason}`);
  }

  /** Follows lines, strings and comments. */
  #isCode(letter: string): boolean {
    const state = this.#state;
    if (letter === "\n") {
      if (state === "string" || state === "escape")
        throw this.#invalid(`a quote in line ${this.#line} is not closed`);
      this.#line++;
      this.#state = "line start";
    } else if (state === "string") {
      if (letter === '"' || letter === "\\") this.#state = letter === '"' ? "code" : "escape";
    } else if (state === "escape") this.#state = "string";
    else if (state === "comment" || letter <= " " || (letter > "~" && /\s/.test(letter)))
      return false;
    else if (letter === "#" || (state === "line start" && "%/`".includes(letter)))
      this.#state = "comment";
    else {
      this.#state = letter === '"' ? "string" : "code";
      return true;
    }
    return false;
  }

  #take(letter: string): void {
    const open = this.#open;
    const last = this.#last;
    this.#last = letter;
    if (open.length === 0 && letter !== "{") {
      if (letter === "[" && !this.#array) this.#array = this.#line;
      else if (letter === "]" && this.#array) this.#array = undefined;
      else if (!",;.".includes(letter)) {
        throw fault({ line: this.#line }, `expected a JSON object, got ${JSON.stringify(letter)}`);
      }
    } else if (letter === "{" || letter === "[") {
      // Where no value can stand, a brace starts the next object, so this one lacks its end.
      const isValue = ":[(".includes(last) || (last === "," && open.at(-1) === "[");
      if (open.length === 0) this.#start = this.#line;
      else if (letter === "{" && !isValue && this.#line > this.#start) {
        throw this.#invalid(`it is not closed before the next, in line ${this.#line}`);
      }
      if (open.push(letter) > MAX_NESTING) throw fault({ line: this.#line }, TOO_DEEP);
    } else if (letter === "}" || letter === "]") open.pop();
  }
}
