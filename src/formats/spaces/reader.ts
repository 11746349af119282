// Reads the spaces in an input. digraph6 and JSON hold any number of them and are streamed;
// a matrix or a list of relations is one space, known at the end of the input.

import { checkChoice, checkOptions } from "../../check.js";
import type { FiniteSpace } from "../../spaces/finite-space.js";
import { lineError, linesOf, MAX_TEXT_BYTES } from "../lines.js";
import { looksLikeMatrix, streamedFormat } from "./detect.js";
import { DIGRAPH6_HEADER, parseDigraph6 } from "./digraph6.js";
import { bracketBalance, parseJsonSpaces } from "./json.js";
import { parseMatrix } from "./matrix.js";
import { RelationReader } from "./relations.js";
import { atLine, isComment, type Line, withoutComment } from "./source.js";

export const SPACE_FORMATS = ["json", "text", "matrix", "digraph6"] as const;

export type SpaceFormat = (typeof SPACE_FORMATS)[number];

/** So many lines tell a matrix from relations, which then need not be held. */
const TELLING_LINES = 64;

export class SpaceReader {
  readonly #relations = new RelationReader();
  #format: SpaceFormat | undefined;
  #number = 0;
  #filled = false;
  #held: Line[] = [];
  #heldLetters = 0;
  #openBrackets = 0;

  constructor(format?: SpaceFormat) {
    this.#format = format;
  }

  /** The spaces that these lines complete. */
  *push(lines: readonly string[]): Generator<FiniteSpace, void> {
    for (const raw of lines) {
      const number = ++this.#number;
      const text = raw.trim();
      // A spreadsheet saves an empty row as its separators.
      const blank = this.#format === "json" ? text === "" : /^[\s,;]*$/.test(text);
      if (blank || isComment(text)) continue;
      if (!this.#filled) this.#format ??= streamedFormat(text);
      this.#filled = true;

      if (this.#format === "digraph6") {
        const line = text.startsWith(DIGRAPH6_HEADER) ? text.slice(DIGRAPH6_HEADER.length) : text;
        if (line !== "") yield atLine(number, () => parseDigraph6(line));
      } else if (this.#format === "json") {
        this.#hold({ number, text });
        this.#openBrackets += bracketBalance(text);
        if (this.#openBrackets <= 0) yield* this.#json();
      } else {
        this.#hold(withoutComment({ number, text }));
        if (this.#held.length === TELLING_LINES) this.#passOnRelations();
      }
    }
  }

  /** The spaces that the end of the input completes. */
  *end(): Generator<FiniteSpace, void> {
    if (this.#format === "digraph6") return;
    if (this.#format === "json") {
      if (this.#held.length > 0) yield* this.#json();
      return;
    }
    if (!this.#filled) throw new SyntaxError("there is no space to read: the input is empty");
    this.#passOnRelations();
    yield this.#format === "matrix" ? parseMatrix(this.#held) : this.#relations.end();
  }

  #passOnRelations(): void {
    this.#format ??= looksLikeMatrix(this.#held) ? "matrix" : "text";
    if (this.#format === "text") for (const line of this.#release()) this.#relations.push(line);
  }

  #release(): Line[] {
    this.#heldLetters = this.#openBrackets = 0;
    return this.#held.splice(0);
  }

  #hold(line: Line): void {
    this.#held.push(line);
    this.#heldLetters += line.text.length;
    if (this.#heldLetters > MAX_TEXT_BYTES) {
      throw lineError(line.number, `a space may take at most ${MAX_TEXT_BYTES >> 20} MiB of text`);
    }
  }

  #json(): FiniteSpace[] {
    const lines = this.#release();
    return atLine(lines[0].number, () => parseJsonSpaces(lines.map(({ text }) => text).join("\n")));
  }
}

/** The spaces in a file's text or bytes, in any format that `zdim dim` reads. */
export function parseSpaces(
  input: string | Uint8Array,
  options: { readonly from?: SpaceFormat } = {},
): FiniteSpace[] {
  checkOptions(options, { from: "string" });
  if (options.from !== undefined) checkChoice("from", options.from, SPACE_FORMATS);
  const reader = new SpaceReader(options.from);
  return [...reader.push(linesOf(input)), ...reader.end()];
}
