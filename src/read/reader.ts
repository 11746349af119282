// Reads the spaces in an input:  bytes → text → syntax → readings → one space, or a refusal.
// digraph6 and JSON hold any number of spaces, and are streamed. Any other input is one space.

import { checkTextLength, lineError } from "../base/lines.js";
import { withoutHeader } from "../spaces/digraph6.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { type Chosen, choose, MAX_TITLE_LINES, withTitle } from "./choose.js";
import { JsonFrames, ListWatch } from "./frames.js";
import { opensDigraph6, readDigraph6 } from "./notations/digraph6.js";
import type { SpaceFormat } from "./notations/index.js";
import { isBlank, Source, withoutComments } from "./syntax/source.js";
import { mayBeTitle, type Title } from "./syntax/title.js";

export interface ReadOptions {
  /** The notation, in place of detection. */
  readonly from?: SpaceFormat;
  /** Hears of a doubtful input. `readings` are the values of `from` that would settle the doubt. */
  readonly onWarning?: (message: string, readings: readonly SpaceFormat[]) => void;
}

/** A quoted key and its colon. A brace alone may open a set, or a name as in {a} < {a,b}. */
const OPENS_JSON = /^\s*(?:\[\s*)?\{\s*"[^"\\\n]*(?:\\.[^"\\\n]*)*"\s*:/;
/** By so many letters, a stream has shown itself. */
const TELLING_LETTERS = 1 << 16;

export class SpaceReader {
  readonly #from: SpaceFormat | undefined;
  readonly #onWarning: ReadOptions["onWarning"];
  readonly #watch = new ListWatch();
  #titles: readonly Title[] = [];
  #stream: JsonFrames | "digraph6" | "none" | undefined;
  #held = "";
  /** The number of the first line that is held. */
  #line = 1;

  constructor({ from, onWarning }: ReadOptions) {
    this.#from = from;
    this.#onWarning = onWarning;
  }

  /** The spaces that this text completes. */
  *push(text: string): Generator<FiniteSpace, void> {
    if (this.#stream !== "digraph6") this.#watch.push(text);
    this.#held += text;
    checkTextLength(this.#held.length, this.#line);
    this.#stream ??= this.#detect();
    if (this.#stream === "digraph6" && text.includes("\n")) yield* this.#digraphs();
    if (!(this.#stream instanceof JsonFrames)) return;
    const held = this.#held;
    this.#held = "";
    for (const frame of this.#stream.push(held)) {
      yield this.#accept(this.#choose(frame.text, frame.line));
    }
  }

  /** The spaces that the end of the input completes. */
  *end(): Generator<FiniteSpace, void> {
    yield* this.push("\n");
    if (this.#stream instanceof JsonFrames) this.#stream.end();
    else if (this.#stream !== "digraph6") {
      yield this.#accept(this.#choose(this.#held, this.#line));
    }
  }

  #choose(text: string, line: number): Chosen {
    try {
      return choose(new Source(text, line), this.#from);
    } catch (error) {
      // Nothing here recurses deeply, but a pattern keeps a stack too, which millions of escapes fill.
      if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
      throw lineError(line, "a single name or formula in this space is too long to read");
    }
  }

  /** Undefined while the text so far could still go either way. */
  #detect(): JsonFrames | "digraph6" | "none" | undefined {
    if (this.#from) {
      if (this.#from === "json") return new JsonFrames(1);
      return this.#from === "digraph6" ? "digraph6" : "none";
    }
    const lines = withoutComments(this.#held).split("\n");
    const titles: Title[] = [];
    for (const [i, line] of lines.entries()) {
      if (isBlank(line)) continue;
      const isDigraph6 =
        opensDigraph6(line.trim()) && (i < lines.length - 1 || line.length > TELLING_LETTERS);
      if (isDigraph6 || (/^\s*[[{]/.test(line) && OPENS_JSON.test(lines.slice(i).join("\n")))) {
        this.#held = this.#held.split("\n").slice(i).join("\n");
        this.#line += i;
        this.#titles = titles;
        return isDigraph6 ? "digraph6" : new JsonFrames(this.#line);
      }
      if (!mayBeTitle(line) || titles.length === MAX_TITLE_LINES) break;
      titles.push({ line: this.#line + i, text: line.trim() });
    }
    if (lines.join("").length > TELLING_LETTERS) return "none";
    // A long preamble of comments is not looked through again.
    if (lines.every((line) => line.trim() === "" && !line.includes("\t"))) {
      this.#held = this.#held.slice(this.#held.lastIndexOf("\n") + 1);
      this.#line += lines.length - 1;
    }
    return undefined;
  }

  *#digraphs(): Generator<FiniteSpace, void> {
    const end = this.#held.lastIndexOf("\n");
    const lines = withoutComments(this.#held.slice(0, end)).split("\n");
    this.#held = this.#held.slice(end + 1);
    for (const raw of lines) {
      const line = this.#line++;
      const text = withoutHeader(raw.trim());
      if (!isBlank(text)) yield this.#accept({ notation: "digraph6", ...readDigraph6(text, line) });
    }
  }

  #accept(reading: Chosen): FiniteSpace {
    const { space, notation, words, warning } = withTitle(reading, this.#titles);
    if (warning) this.#onWarning?.(warning.message, (warning.readings ?? []) as SpaceFormat[]);
    return space.described(`${notation}: ${words}`);
  }
}
