// The errors in a text of the language, which point at a word of it.

import { show } from "../base/check.js";
import { lineBreaksIn } from "../base/lines.js";
import type { Token } from "./tokens.js";

/** A mistake in a condition, an expression or a definition. Both numbers count from 1. */
export interface Mistake extends SyntaxError {
  readonly line: number;
  readonly column: number;
  /** The message without its place. */
  readonly finding: string;
}

const mistakes = new WeakSet<Error>();

/** @internal */
export const isMistake = (error: Error) => mistakes.has(error);

/** @internal */
export function mistake({ at, source: { name, text } }: Token, finding: string): Mistake {
  const line = 1 + lineBreaksIn(text, at);
  const column = at === 0 ? 1 : at - text.lastIndexOf("\n", at - 1);
  const error = new SyntaxError(`in ${name}, line ${line}, column ${column}: ${finding}`);
  mistakes.add(error);
  return Object.assign(error, { line, column, finding, text });
}

/** @internal */
export function expected(token: Token, what: string): Mistake {
  return mistake(token, `expected ${what}, got ${token.raw ? show(token.raw) : "the end"}`);
}
