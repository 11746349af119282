// The text of one space, with its lines and places. Each syntax is worked out once, on first use.

import { atPlace, type Fault, fault, type Place } from "../../base/fault.js";
import { lineBreaksIn } from "../../base/lines.js";
import { unwrap } from "./unwrap.js";

export interface Line extends Required<Place> {
  /** Trimmed. It starts at `column`. */
  readonly text: string;
  readonly raw: string;
}

/** Markdown's fences count as comments, so that pasted text reads the same. */
const COMMENT = /(?<![^\n])[^\S\n]*(?:#|%|\/\/|```)[^\n]*/g;

export function withoutComments(text: string): string {
  return text.replace(COMMENT, "");
}

/** A spreadsheet saves an empty row as its separators. */
export function isBlank(text: string): boolean {
  return !/[^\s,;]/.test(text);
}

/** So many lines are evidence enough for a notation that goes line by line. */
const TELLING_LINES = 64;

export class Source {
  /** As it was typed, less the comment lines. */
  readonly plain: string;
  /** The same without wrappers, such as LaTeX's. Lines and columns stay. */
  readonly text: string;
  readonly #firstLine: number;
  readonly #known = new Map<unknown, () => unknown>();

  constructor(typed: string, firstLine = 1) {
    this.plain = withoutComments(typed);
    this.text = unwrap(this.plain);
    this.#firstLine = firstLine;
  }

  /** The value of `syntax(this)`, or its error, the same for all who ask. */
  once<T>(syntax: (source: Source) => T): T {
    if (!this.#known.has(syntax)) {
      try {
        const value = syntax(this);
        this.#known.set(syntax, () => value);
      } catch (error) {
        this.#known.set(syntax, () => {
          throw error;
        });
      }
    }
    return this.#known.get(syntax)?.() as T;
  }

  /** Every line, also the blank ones. */
  *allLines(whole = this.text): Generator<Line, void> {
    for (let at = 0, line = this.#firstLine; at < whole.length; line++) {
      const end = whole.indexOf("\n", at);
      const raw = whole.slice(at, end < 0 ? whole.length : end);
      yield { line, column: raw.length - raw.trimStart().length + 1, text: raw.trim(), raw };
      at += raw.length + 1;
    }
  }

  *lines(whole = this.text): Generator<Line, void> {
    for (const line of this.allLines(whole)) if (!isBlank(line.text)) yield line;
  }

  /** The first lines that are not blank. */
  head(most = TELLING_LINES): Line[] {
    const lines: Line[] = [];
    for (const line of this.lines()) if (lines.push(line) >= most) break;
    return lines;
  }

  /** What follows a line. */
  after(line: number): Source {
    let at = 0;
    for (let passed = this.#firstLine; passed <= line; passed++) {
      at = this.plain.indexOf("\n", at) + 1 || this.plain.length;
    }
    return new Source(this.plain.slice(at), line + 1);
  }

  /** The place of an offset in `text`; by default, of its first letter. */
  place(offset = Math.max(0, this.text.search(/\S/))): Required<Place> {
    const start = offset === 0 ? 0 : this.text.lastIndexOf("\n", offset - 1) + 1;
    return { line: this.#firstLine + lineBreaksIn(this.text, offset), column: offset - start + 1 };
  }

  fault(offset: number, message: string): Fault {
    return fault(this.place(offset), message);
  }

  /** Gives the place of an offset to any error that has none. */
  at<T>(offset: number, read: () => T): T {
    return atPlace(() => this.place(offset), read);
  }
}
