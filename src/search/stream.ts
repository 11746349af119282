// Measures a stream that has one space on each line, in digraph6, JSON or the text of `find`, in constant memory.

import { isRefusal, refusal } from "../base/check.js";
import { fault } from "../base/fault.js";
import { span } from "../base/integers.js";
import { CR, checkTextLength, concat, LF, Transcoder, textOf } from "../base/lines.js";
import { choose } from "../read/choose.js";
import { readDigraph6 } from "../read/digraph6.js";
import { foreignFormat, signedFormat } from "../read/foreign.js";
import { isBlank, Source, withoutComments } from "../read/text/source.js";
import { writtenSpace } from "../read/written.js";
import { withoutHeader } from "../spaces/digraph6.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { MAX_SMALL } from "../spaces/limits.js";
import type { Subject } from "../spaces/properties/property.js";
import { SmallOrder } from "../spaces/small-order.js";
import { readSmall, smallLineLength } from "./small-line.js";

/** Gets a space with its line, which runs from `start` up to `end` and includes its ending. The space is valid only during the call. True stops the stream. */
export type Visit = (
  space: Subject,
  bytes: Uint8Array,
  start: number,
  end: number,
  points: readonly string[],
) => boolean;

const NUMERALS = span(0, MAX_SMALL).map(String);

function spaceIn(bytes: Uint8Array, line: number): FiniteSpace | undefined {
  if (bytes.includes(0)) throw fault({ line }, "a zero byte: this is not text in UTF-8 or UTF-16");
  const text = withoutHeader(withoutComments(textOf(bytes)).trim());
  if (isBlank(text)) return undefined;
  if (text[0] === "&") return readDigraph6(text, line).space;
  const source = new Source(text, line);
  if (/^\{\s*"/.test(text))
    return choose(source, text.includes('"nodes"') ? undefined : "json").space;
  const isOpens = writtenSpace(text) !== undefined;
  if (isOpens || /^X = \{/.test(text)) {
    // A filter has nobody to warn, so a doubt is a refusal.
    const { space, warning = [], next } = choose(source, isOpens ? "opens" : "relations");
    const [doubt] = [warning].flat();
    if (doubt) throw new SyntaxError(doubt.finding);
    if (!next?.()) return space;
  }
  throw (
    signedFormat(source) ??
    foreignFormat(source) ??
    fault(
      { line },
      "expected a whole space on each line, in digraph6, in JSON or as a search prints it",
    )
  );
}

export class MeasuredStream {
  readonly #transcoder = new Transcoder();
  readonly #small = new SmallOrder();
  readonly #dual: boolean;
  readonly #visit: Visit;
  #pending: Uint8Array[] = [];
  #pendingBytes = 0;
  #line = 0;

  constructor(dual: boolean, visit: Visit) {
    this.#dual = dual;
    this.#visit = visit;
  }

  /** Gives true once `visit` has. Call it once without a chunk, at the end. */
  push(chunk?: Uint8Array): boolean {
    const added = this.#transcoder.push(chunk);
    // A CR at the very end may be the first half of a CRLF, and waits.
    const end = Math.max(added.lastIndexOf(LF), added.subarray(0, -1).lastIndexOf(CR)) + 1;
    let stopped = false;
    if (end > 0 || !chunk) {
      const lines = concat([...this.#pending, chunk ? added.subarray(0, end) : added]);
      this.#pending = [];
      this.#pendingBytes = 0;
      const isEnded = lines.at(-1) === LF || lines.at(-1) === CR;
      stopped = this.#scan(isEnded ? lines : concat([lines, Uint8Array.of(LF)]));
    }
    this.#pending.push(added.subarray(end));
    this.#pendingBytes += added.length - end;
    checkTextLength(this.#pendingBytes, this.#line + 1);
    return stopped;
  }

  #scan(bytes: Uint8Array): boolean {
    for (let start = 0; start < bytes.length; ) {
      this.#line++;
      const length = smallLineLength(bytes, start);
      let end = start + length;
      const isSmall = length > 0 && (bytes[end] === LF || bytes[end] === CR);
      let space: Subject | undefined = this.#small;
      let points: readonly string[] = NUMERALS;
      if (!isSmall || !readSmall(this.#small, bytes, start, this.#dual)) {
        for (end = start; bytes[end] !== LF && bytes[end] !== CR; ) end++;
        const read = spaceIn(bytes.subarray(start, end), this.#line);
        space = this.#dual ? read?.order.derived("dual") : read?.order;
        points = read?.points ?? [];
      }
      end += bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1;
      try {
        if (space && this.#visit(space, bytes, start, end, points)) return true;
      } catch (error) {
        throw isRefusal(error) ? refusal(`line ${this.#line}: ${error.message}`) : error;
      }
      start = end;
    }
    return false;
  }
}
