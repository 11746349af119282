// The one place where bytes become lines of text: byte-order marks, UTF-16, every line ending.

import { show } from "../check.js";

/** Engines refuse strings of about twice this length. */
export const MAX_TEXT_BYTES = 2 ** 28;

const LF = 10;
const CR = 13;

export function lineError(line: number, message: string): SyntaxError {
  return new SyntaxError(`line ${line}: ${message}`);
}

function concat(chunks: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}

/** Without a byte-order mark, a zero beside the first letter gives UTF-16 away. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

/** Takes a stream chunk by chunk, and keeps only the unfinished line. */
export class LineDecoder {
  /** The first line that was not UTF-8, and was read as Windows-1252. */
  legacyLine: number | undefined;

  readonly #utf8 = new TextDecoder("utf-8", { fatal: true });
  #utf16: TextDecoder | undefined;
  #head: Uint8Array | undefined = new Uint8Array();
  #pending: Uint8Array[] = [];
  #pendingBytes = 0;
  #afterCr = false;
  #lines = 0;

  /** The lines that this chunk completes. Call it once without a chunk, at the end. */
  push(chunk?: Uint8Array): string[] {
    let bytes = this.#asUtf8(chunk);
    if (bytes.length > 0) {
      const splitCrLf = this.#afterCr && bytes[0] === LF;
      this.#afterCr = bytes.at(-1) === CR;
      if (splitCrLf) bytes = bytes.subarray(1);
    }
    const end = chunk ? Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR)) + 1 : bytes.length;
    if (this.#pendingBytes + (end || bytes.length) > MAX_TEXT_BYTES) {
      throw lineError(this.#lines + 1, `the text is longer than ${MAX_TEXT_BYTES >> 20} MiB`);
    }
    let lines: string[] = [];
    if (end > 0 || !chunk) {
      lines = this.#split(concat([...this.#pending, bytes.subarray(0, end)]));
      this.#pending = [];
      this.#pendingBytes = 0;
    }
    this.#pending.push(bytes.subarray(end));
    this.#pendingBytes += bytes.length - end;
    return lines;
  }

  #asUtf8(chunk: Uint8Array | undefined): Uint8Array {
    let bytes = chunk ?? new Uint8Array();
    if (this.#head) {
      bytes = concat([this.#head, bytes]);
      this.#head = chunk && bytes.length < 2 ? bytes : undefined;
      if (this.#head) return new Uint8Array();
      const encoding = encodingOf(bytes);
      if (encoding !== "utf-8") this.#utf16 = new TextDecoder(encoding);
    }
    if (!this.#utf16) return bytes;
    return new TextEncoder().encode(this.#utf16.decode(bytes, { stream: chunk !== undefined }));
  }

  #split(bytes: Uint8Array): string[] {
    let lines: string[];
    try {
      lines = this.#utf8.decode(bytes).split(/\r\n?|\n/);
    } catch {
      lines = this.#splitMixed(bytes);
    }
    if (lines.at(-1) === "") lines.pop();
    if (bytes.includes(0)) {
      const line = this.#lines + 1 + lines.findIndex((text) => text.includes("\0"));
      throw lineError(line, "a zero byte: this is not text in UTF-8 or UTF-16");
    }
    this.#lines += lines.length;
    return lines;
  }

  /** Windows-1252 gives one letter per byte, so its lines locate the lines of the bytes. */
  #splitMixed(bytes: Uint8Array): string[] {
    const legacy = new TextDecoder("windows-1252").decode(bytes);
    return [...legacy.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)].map(({ 1: text, index }, i) => {
      try {
        return this.#utf8.decode(bytes.subarray(index, index + text.length));
      } catch {
        this.legacyLine ??= this.#lines + i + 1;
        return text;
      }
    });
  }
}

export function linesOf(input: string | Uint8Array): string[] {
  if (typeof input !== "string" && !(input instanceof Uint8Array)) {
    throw new TypeError(`the input must be a string or bytes, got ${show(input)}`);
  }
  const decoder = new LineDecoder();
  const bytes = typeof input === "string" ? new TextEncoder().encode(input) : input;
  return decoder.push(bytes).concat(decoder.push());
}
