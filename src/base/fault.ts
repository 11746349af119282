// The errors of reading. They are plain SyntaxErrors, RangeErrors and TypeErrors that know their place.

import { isBadInput } from "./check.js";

/** Both count from 1. */
export interface Place {
  readonly line: number;
  readonly column?: number;
}

/** A way on: another notation, perhaps with the order reversed. */
export interface Advice {
  readonly from: string;
  readonly dual?: boolean;
  /** Such as "for the reverse order". In a choice among readings, what this one assumes. */
  readonly purpose?: string;
}

/** What is wrong with a text, or doubtful, as data. The command line and the page each word it. */
export interface Problem {
  /** `unclaimed`: no notation fits. `ambiguous`: the advice lists readings that do. */
  readonly kind?: "unclaimed" | "ambiguous";
  readonly finding: string;
  /** The dimensions of the reverse order, where that may be meant and they differ. */
  readonly reverse?: string;
  readonly advice?: readonly Advice[];
}

/** `readings` are the notations in its advice. */
export type Fault = Error & Place & Problem & { readonly readings?: readonly string[] };

/** Having a `line` is no sign: Bun and Safari give every error one, for the script that threw it. */
const faults = new WeakSet<Error>();

export function isFault(error: unknown): error is Fault {
  return error instanceof Error && faults.has(error);
}

export const readingsOf = ({ advice = [] }: Problem) => [
  ...new Set(advice.map(({ from }) => from)),
];

/** In the words of the command line, which the API's messages share. */
export function withFlags({ kind, finding, reverse, advice = [] }: Problem): string {
  const said = reverse ? `${finding}. The reverse order (--dual) has ${reverse}` : finding;
  if (advice.length === 0) return said;
  if (kind === "unclaimed")
    return `${said}. zdim reads ${advice.map(({ from }) => from).join(", ")}; see docs/notations.md`;
  const ways = advice.map(({ from, dual, purpose }) => {
    const aim = purpose && (kind === "ambiguous" ? ` (${purpose})` : ` ${purpose}`);
    return `--from ${from}${dual ? " --dual" : ""}${aim ?? ""}`;
  });
  return `${said}; ${kind === "ambiguous" ? "choose with" : "pass"} ${ways.join(" or ")}`;
}

function placed(error: Error, { line, column }: Place, given: Problem): Fault {
  const finding = `line ${line}${column ? `, column ${column}` : ""}: ${given.finding}`;
  const problem = { ...given, finding };
  const readings = given.advice && given.kind !== "unclaimed" && { readings: readingsOf(given) };
  error.message = withFlags(problem);
  faults.add(error);
  return Object.assign(error, { line, column }, problem, readings);
}

export function fault(place: Place, finding: string, more?: Omit<Problem, "finding">): Fault {
  return placed(new SyntaxError(finding), place, { finding, ...more });
}

/** Gives a place to any error that has none. One that costs a pass over the text comes as a function. */
export function atPlace<T>(place: Place | (() => Place), read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!isBadInput(error) || isFault(error)) throw error;
    throw placed(error, typeof place === "function" ? place() : place, { finding: error.message });
  }
}
