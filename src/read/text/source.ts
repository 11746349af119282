// The text of one space, with its lines and places.

import { atPlace, type Fault, fault, type Place, type Problem } from "../../base/fault.js";
import { lineBreaksIn } from "../../base/lines.js";
import { Spellings } from "../../base/spelling.js";
import { replaced } from "./patterns.js";
import { unquote } from "./quotes.js";
import { unwrap } from "./unwrap.js";

/**
 * - `title`: a line above the space.
 * - `prose`: the words of a sentence around it.
 * - `label`: what the space, or a part of it, is called.
 * - `points`: what the list of all the points is called.
 * - `header`: the heads of two columns, which did not say which is lower.
 * - `comment`: marked by the writer as no part of the space.
 * - `data`: left out, though it is more than words.
 * - `stray`: the other way round. It was read as points, which occur nowhere else.
 */
export type Role = "title" | "prose" | "label" | "points" | "header" | "comment" | "data" | "stray";

export interface Skipped {
  readonly role: Role;
  readonly text: string;
  /** Finding it may cost a pass over the text. */
  place(): Place;
}

export function skippedLine(role: Role, { line, text }: { line: number; text: string }): Skipped {
  return { role, text, place: () => ({ line }) };
}

export interface Line extends Required<Place> {
  /** Trimmed. It starts at `column`. */
  readonly text: string;
  readonly raw: string;
}

/** Markdown's fences count as comments, so that pasted text reads the same. */
const COMMENT = /(?<![^\n])[^\S\n]*(?:#|%|\/\/|```)[^\n]*/g;

const MAY_HAVE_COMMENTS = /[#%`]|\/\//;
/** A comment line, or a comment that ends a line. Quotes are matched only to be passed over. */
const ANY_COMMENT = new RegExp(`"[^"\\n]*"|(${COMMENT.source}|(?<=\\s)#[^\\n]*)`, "g");

export function withoutComments(text: string): string {
  return MAY_HAVE_COMMENTS.test(text) ? replaced(text, COMMENT, () => "") : text;
}

/** A spreadsheet saves an empty row as its separators. */
export function isBlank(text: string): boolean {
  return !/[^\s,;]/.test(text);
}

/** A notation that goes line by line is recognised from this many lines. */
const TELLING_LINES = 64;

export class Source {
  readonly typed: string;
  readonly #spellings = new Spellings();
  readonly #firstLine: number;

  #plain: string | undefined;
  #text: string | undefined;

  constructor(typed: string, firstLine = 1) {
    this.typed = typed;
    this.#firstLine = firstLine;
  }

  /** The text as it was typed, without its comment lines. */
  get plain(): string {
    this.#plain ??= withoutComments(this.typed);
    return this.#plain;
  }

  /** The same without wrappers, such as LaTeX's. Lines and columns stay. */
  get text(): string {
    this.#text ??= unwrap(this.plain);
    return this.#text;
  }

  /** A source whose `text` is this one's with some of it blanked, or a part that starts at `line`. */
  withText(text: string, line = this.#firstLine): Source {
    const source = new Source(text, line);
    source.#plain = source.#text = text;
    return source;
  }

  /** The point that a word names: in quotes as it stands, and else as it was first spelled. x_{1} is shown as x_1. */
  nameFor(word: string, isDeclared = false): string {
    if (word[0] === '"') return unquote(word);
    // Wrappers that were taken off have left spaces.
    const tight = word.includes(" ") ? word.replace(/(?<=[([{ ]) +| +(?=[)\]},])/g, "") : word;
    return this.#spellings.of(tight.replace(/([_^])\{(\w)\}/g, "$1$2"), isDeclared);
  }

  *comments(): Generator<Skipped & { readonly isWholeLine: boolean }, void> {
    if (!MAY_HAVE_COMMENTS.test(this.typed)) return;
    let [line, passed] = [this.#firstLine, 0];
    for (const { 1: comment, index } of this.typed.matchAll(ANY_COMMENT)) {
      if (!comment) continue;
      line += lineBreaksIn(this.typed.slice(passed, index), index - passed);
      passed = index;
      const isWholeLine = index === 0 || this.typed[index - 1] === "\n";
      yield { ...skippedLine("comment", { line, text: comment.trim() }), isWholeLine };
    }
  }

  /** Text that was skipped at an offset. */
  skipped(role: Skipped["role"], text: string, offset: number): Skipped {
    return { role, text, place: () => ({ line: this.place(offset).line }) };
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
      at = this.typed.indexOf("\n", at) + 1 || this.typed.length;
    }
    return new Source(this.typed.slice(at), line + 1);
  }

  /** The place of an offset, by default in `text`; without one, of its first letter. */
  place(offset = Math.max(0, this.text.search(/\S/)), whole = this.text): Required<Place> {
    const start = offset === 0 ? 0 : whole.lastIndexOf("\n", offset - 1) + 1;
    return { line: this.#firstLine + lineBreaksIn(whole, offset), column: offset - start + 1 };
  }

  fault(offset: number, finding: string, more?: Omit<Problem, "finding">): Fault {
    return fault(this.place(offset), finding, more);
  }

  /** Gives the place of an offset to any error that has none. */
  at<T>(offset: number | undefined, read: () => T): T {
    return atPlace(() => this.place(offset), read);
  }
}

/** A syntax that is worked out once for each source. Its value, or its error, is the same for all who ask. */
export function once<T>(syntax: (source: Source) => T): (source: Source) => T {
  const known = new WeakMap<Source, { value: T } | { error: unknown }>();
  return (source) => {
    let outcome = known.get(source);
    try {
      outcome ??= { value: syntax(source) };
    } catch (error) {
      outcome = { error };
    }
    known.set(source, outcome);
    if ("error" in outcome) throw outcome.error;
    return outcome.value;
  };
}
