// The one place where bytes become lines of text: byte-order marks, UTF-16, every line ending.

import { show, wrongType } from "./check.js";
import { fault } from "./fault.js";

/** Engines refuse strings of about twice this length. */
export const MAX_TEXT_BYTES = 2 ** 28;

/** A longer line is passed on in pieces, so that a reader can refuse it before it is whole. */
const PIECE_BYTES = 1 << 18;

export const LF = 10;
export const CR = 13;

export function lineError(line: number, message: string): SyntaxError {
  return fault({ line }, message);
}

export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}

/** Without a byte-order mark, zeros beside the first letters give UTF-16 away. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const zerosAt = (side: number) =>
    bytes.subarray(0, 32).filter((byte, i) => byte === 0 && i % 2 === side).length;
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return zerosAt(1) > 3 ? "utf-16le" : zerosAt(0) > 3 ? "utf-16be" : "utf-8";
}

/** Windows-1252's letters for the bytes 0x80 to 0x9F. Node 20's decoder gives control codes there. */
const HIGH_LETTERS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function windows1252(bytes: Uint8Array): string {
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (letter) => HIGH_LETTERS[letter.charCodeAt(0) - 0x80]);
}

export function lineBreaksIn(text: string, end = text.length): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

const LONE_SURROGATE = /\p{Cs}/gu;

/** One kind of line ending. Files that were joined have a byte-order mark at the start of each. */
function tidied(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/^\ufeff/gm, "");
}

/** Turns a stream in UTF-16 into UTF-8, and leaves any other as it is. */
export class Transcoder {
  #utf16: TextDecoder | undefined;
  #head: Uint8Array | undefined = new Uint8Array();

  push(chunk?: Uint8Array): Uint8Array {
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
}

/** Takes a stream chunk by chunk, and gives its text with "\n" for every line ending. */
export class Decoder {
  readonly #utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  #onWarning: ((message: string) => void) | undefined;
  readonly #transcoder = new Transcoder();
  #pending: Uint8Array = new Uint8Array();
  #afterCr = false;
  #lines = 0;

  /** `onWarning` is told of the first line that is not UTF-8. */
  constructor(onWarning?: (message: string) => void) {
    this.#onWarning = onWarning;
  }

  /** Whole lines, or a piece of a very long one. Call it once without a chunk, at the end. */
  push(chunk?: Uint8Array): string {
    let added = this.#transcoder.push(chunk);
    if (added.length > 0) {
      const splitCrLf = this.#afterCr && added[0] === LF;
      this.#afterCr = added.at(-1) === CR;
      if (splitCrLf) added = added.subarray(1);
    }
    const bytes = concat([this.#pending, added]);
    let end = chunk ? Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR)) + 1 : bytes.length;
    if (end === 0 && bytes.length > PIECE_BYTES) {
      // Not inside a letter: its further bytes, of which there are at most three, are 10xxxxxx.
      for (end = bytes.length - 1; end > bytes.length - 4 && bytes[end] >> 6 === 2; ) end--;
    }
    this.#pending = bytes.subarray(end);
    const text = tidied(this.#decode(bytes.subarray(0, end)));
    if (text.includes("\0")) {
      const line = this.#lines + 1 + lineBreaksIn(text, text.indexOf("\0"));
      throw lineError(line, "a zero byte: this is not text in UTF-8 or UTF-16");
    }
    this.#lines += lineBreaksIn(text);
    return text;
  }

  #decode(bytes: Uint8Array): string {
    try {
      return this.#utf8.decode(bytes);
    } catch {
      return this.#decodeMixed(bytes);
    }
  }

  /** Windows-1252 gives one letter per byte, so its lines locate the lines of the bytes. */
  #decodeMixed(bytes: Uint8Array): string {
    let line = this.#lines;
    return windows1252(bytes).replace(/[^\r\n]*(?:\r\n?|\n|$)/g, (text, at) => {
      line++;
      try {
        return this.#utf8.decode(bytes.subarray(at, at + text.length));
      } catch {
        this.#onWarning?.(`line ${line} is not UTF-8, and was read as Windows-1252`);
        this.#onWarning = undefined;
        return text;
      }
    });
  }
}

/** `instanceof` would refuse the arrays of another realm, such as Node's Buffer under jsdom. */
function isBytes(input: unknown): input is Uint8Array {
  return ArrayBuffer.isView(input) && (input as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

/** The text of a whole input, piece by piece. */
export function* piecesOf(
  input: string | Uint8Array,
  onWarning?: (message: string) => void,
): Generator<string, void> {
  if (typeof input === "string" && !input.includes("\0")) {
    const text = tidied(input).replace(LONE_SURROGATE, "\ufffd");
    for (let at = 0; at < text.length; at += PIECE_BYTES) yield text.slice(at, at + PIECE_BYTES);
    return;
  }
  // A string with zeros may be UTF-16 that was taken for UTF-8.
  const bytes = typeof input === "string" ? new TextEncoder().encode(input) : input;
  if (!isBytes(bytes)) throw wrongType(`the input must be a string or bytes, got ${show(input)}`);
  const decoder = new Decoder(onWarning);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    yield decoder.push(bytes.subarray(at, at + PIECE_BYTES));
  }
  yield decoder.push();
}

export function checkTextLength(letters: number, line: number): void {
  if (letters <= MAX_TEXT_BYTES) return;
  throw lineError(line, `the text is longer than ${MAX_TEXT_BYTES >> 20} MiB`);
}

export function textOf(input: string | Uint8Array): string {
  let text = "";
  for (const piece of piecesOf(input)) {
    text += piece;
    checkTextLength(text.length, 1);
  }
  return text;
}

export function linesOf(input: string | Uint8Array): string[] {
  return textOf(input).replace(/\n$/, "").split("\n");
}
