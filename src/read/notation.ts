// What a notation must provide. notations/index.ts is the table of them.

import type { FiniteSpace } from "../spaces/finite-space.js";
import type { Contrary } from "./captions.js";
import type { Source } from "./syntax/source.js";

export interface Warning {
  readonly message: string;
  /** The notations among which the reader had to choose. */
  readonly readings?: readonly string[];
}

export interface Reading {
  readonly space: FiniteSpace;
  /** What was done, with every convention that was assumed. */
  readonly words: string;
  readonly warning?: Warning;
  /** The name of another notation, if the work was handed to it. */
  readonly notation?: string;
  /**
   * - `documented`: wins over other readings that fit, with a warning.
   * - `last resort`: counts only if no other notation claims the input.
   * - `on request`: makes other readings ambiguous, but is used only when it is named.
   */
  readonly standing?: "documented" | "last resort" | "on request";
}

export interface Notation {
  /** On one line, for messages. */
  readonly example: string;
  /** Its evidence is beyond doubt: once it claims an input, no later notation is asked. */
  readonly announced?: boolean;
  /** What a title or a name must not say, unless the user names the notation. */
  readonly contraries?: readonly Contrary[];
  /**
   * Gives nothing without positive evidence for this notation, unless the user `named` it. With
   * evidence it accounts for every token, or throws a fault.
   */
  read(source: Source, named: boolean): Reading | undefined;
}

/** Pairs that all come both ways are more likely an undirected graph than a heap of classes. */
export function symmetryWarning(space: FiniteSpace): Warning | undefined {
  if (space.isT0 || space.ind > 0) return undefined;
  const message =
    "every pair is related both ways, as in an undirected graph, so each component is one class";
  return { message };
}
