// Reads the spaces in an input:  bytes → text → syntax → readings → one space, or a refusal.
// digraph6 and JSON hold any number of spaces, and are streamed. DOT may hold several, and is held whole.

import type { Problem } from "../base/fault.js";
import { checkTextLength, lineError } from "../base/lines.js";
import { withoutHeader } from "../spaces/digraph6.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { isDescription } from "./brackets/objects.js";
import { choose, MAX_TITLE_LINES, withTitle } from "./choose.js";
import { opensDigraph6, readDigraph6 } from "./digraph6.js";
import { opensDot } from "./dot/tokens.js";
import { JsonStream } from "./json-stream.js";
import { judge } from "./judge/index.js";
import { mayBeTitle } from "./judge/title.js";
import { ListWatch } from "./list-watch.js";
import type { Chosen, Reading } from "./notation.js";
import { NOTATIONS, type SpaceFormat } from "./notations.js";
import { endsAmong } from "./tables/edge-header.js";
import { isBlank, type Skipped, Source, skippedLine, withoutComments } from "./text/source.js";

/** A quoted key and its colon. A brace alone may open a set, or a name as in {a} < {a,b}. */
const OPENS_JSON = /^\s*(?:\[\s*)?\{\s*"[^"\\\n]*(?:\\.[^"\\\n]*)*"\s*:/;
/** An object up to its first inner bracket or its end. */
const FIRST_FIELDS = /\{((?:"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[^"[\]{}])*)([[\]{}]?)/;
/** A stream warns of so many different things, and then may repeat itself. */
const MAX_TOLD = 1000;
/** By so many letters, a stream has shown itself. */
const TELLING_LETTERS = 1 << 16;

/** A record of an edge is no space. Undefined if too little of it has come. */
function opensRecord(text: string): boolean | undefined {
  const [, fields, end] = FIRST_FIELDS.exec(text.slice(0, TELLING_LETTERS)) ?? [];
  const keys = [...fields.matchAll(/"([^"]*)"\s*:/g)].map(([, key]) => key);
  if (!end) return text.length > TELLING_LETTERS ? false : undefined;
  return end === "}" && !isDescription(keys) && endsAmong(keys) !== undefined;
}

export class SpaceReader {
  readonly #from: SpaceFormat | undefined;
  readonly #onWarning: ((warning: Problem) => void) | undefined;
  readonly #watch = new ListWatch();
  readonly #told = new Set<string>();
  #titles: readonly Skipped[] = [];
  /** The comments before a stream. */
  #preamble: Iterable<Skipped> | undefined;
  #stream: JsonStream | "digraph6" | "none" | undefined;
  #held = "";
  /** The number of the first line that is held. */
  #line = 1;
  /** The blank lines and comments before what is held. Detection does not look through them again. */
  #passed = "";

  constructor({ from, onWarning }: { from?: SpaceFormat; onWarning?(warning: Problem): void }) {
    this.#from = from;
    this.#onWarning = onWarning;
  }

  /** The spaces that this text completes. */
  *push(text: string): Generator<FiniteSpace, void> {
    if (this.#stream !== "digraph6") this.#watch.push(text);
    this.#held += text;
    checkTextLength(this.#passed.length + this.#held.length, this.#line);
    this.#stream ??= this.#detect();
    if (this.#stream === "digraph6" && text.includes("\n")) yield* this.#digraphs();
    if (!(this.#stream instanceof JsonStream)) return;
    const held = this.#held;
    this.#held = "";
    for (const object of this.#stream.push(held)) {
      yield* this.#spacesIn(object.text, object.line);
    }
  }

  /** The spaces that the end of the input completes. */
  *end(): Generator<FiniteSpace, void> {
    yield* this.push("\n");
    if (this.#stream instanceof JsonStream) this.#stream.end();
    else if (this.#stream !== "digraph6") {
      this.#held = this.#passed + this.#held;
      yield* this.#spacesIn(this.#held, 1);
    }
  }

  *#spacesIn(text: string, line: number): Generator<FiniteSpace, void> {
    try {
      const source = new Source(text, line);
      // Going through them uses them up, so they are judged with the first space alone.
      const comments = source.comments();
      for (let reading: Chosen | undefined = choose(source, this.#from); reading; ) {
        const own = NOTATIONS[reading.notation as SpaceFormat].hasOwnComments;
        yield this.#accept(reading, own ? [] : comments, source);
        const next: Reading | undefined = reading.next?.();
        reading = next && { notation: reading.notation, ...next };
      }
    } catch (error) {
      // Nothing here recurses deeply, but a pattern keeps a stack too, which millions of escapes fill.
      if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
      throw lineError(line, "a single name or formula in this space is too long to read");
    }
  }

  /** Undefined while the text so far could still go either way. */
  #detect(): JsonStream | "digraph6" | "none" | undefined {
    if (this.#from) {
      if (this.#from === "json") return new JsonStream(1);
      return this.#from === "digraph6" ? "digraph6" : "none";
    }
    const lines = withoutComments(this.#held).split("\n");
    const titles: Skipped[] = [];
    for (const [i, line] of lines.entries()) {
      if (isBlank(line)) continue;
      const isDigraph6 =
        opensDigraph6(line.trim()) && (i < lines.length - 1 || line.length > TELLING_LETTERS);
      const rest = /^\s*[[{]/.test(line) ? lines.slice(i).join("\n") : "";
      if (isDigraph6 || OPENS_JSON.test(rest)) {
        const isWhole = !isDigraph6 && (opensDot(new Source(this.#held)) || opensRecord(rest));
        if (isWhole !== false) return isWhole && "none";
        const stream = this.#held.split("\n").slice(i).join("\n");
        const before = this.#held.slice(0, this.#held.length - stream.length);
        this.#preamble = new Source(this.#passed + before).comments();
        this.#held = stream;
        this.#line += i;
        this.#titles = titles;
        return isDigraph6 ? "digraph6" : new JsonStream(this.#line);
      }
      if (!mayBeTitle(line) || titles.length === MAX_TITLE_LINES) break;
      titles.push(skippedLine("title", { line: this.#line + i, text: line.trim() }));
    }
    if (lines.join("").length > TELLING_LETTERS) return "none";
    if (lines.every((line) => line.trim() === "" && !line.includes("\t"))) {
      const end = this.#held.lastIndexOf("\n") + 1;
      this.#passed += this.#held.slice(0, end);
      this.#held = this.#held.slice(end);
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

  #accept(given: Chosen, comments: Iterable<Skipped> = [], source?: Source): FiniteSpace {
    const reading = withTitle(given, this.#titles);
    const skipped = [reading.skipped ?? [], this.#preamble ?? [], comments];
    const notation = NOTATIONS[reading.notation as SpaceFormat];
    // The user who names a notation has settled what the words mean.
    const judged = this.#from ? [] : judge(reading, notation, skipped, source);
    for (const warning of [reading.warning ?? [], judged].flat()) {
      const { about } = warning;
      if (about !== undefined && this.#told.has(about)) continue;
      if (about !== undefined && this.#told.size < MAX_TOLD) this.#told.add(about);
      this.#onWarning?.(warning);
    }
    return reading.space.described(`${reading.notation}: ${reading.words}`);
  }
}
