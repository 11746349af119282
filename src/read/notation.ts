// What a notation must provide. notations.ts is the table of them.

import type { Problem } from "../base/fault.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import type { Kind } from "./judge/vocabulary.js";
import type { Skipped, Source } from "./text/source.js";

export interface Warning extends Problem {
  /** In a stream, one warning about the same thing is enough. */
  readonly about?: string;
}

/** A warning that goes away when the notation is named. */
export function doubt(finding: string, from: string, about?: string): Warning {
  return { finding, advice: [{ from, purpose: "to silence this" }], about };
}

export interface Reading {
  readonly space: FiniteSpace;
  /** What was done, with every convention that was assumed. */
  readonly words: string;
  readonly warning?: Warning | readonly Warning[];
  /** All that became neither points nor relations. The judge reads it. */
  readonly skipped?: readonly Skipped[];
  /** In place of the notation's own. */
  readonly kind?: Kind;
  readonly names?: Notation["names"];
  /** The next space of the same text, if there is one. */
  next?(): Reading | undefined;
  /** The name of another notation, if the work was handed to it. */
  readonly notation?: string;
  /**
   * - `documented`: wins over other readings that fit, with a warning.
   * - `last resort`: counts only if no other notation claims the input.
   * - `on request`: makes other readings ambiguous, but is used only when it is named.
   */
  readonly standing?: "documented" | "last resort" | "on request";
}

export type Chosen = Reading & { readonly notation: string };

/** What tells a notation whose order is implied. */
export interface Cue {
  readonly word: RegExp;
  /** The sign of the order, which counts where nothing is on its right, as in (A, ⊆) and "ordered by ⊆". */
  readonly sign?: RegExp;
  /** In a text that passes this, the cue may be a remark on a space in another notation. */
  readonly unless: Pick<RegExp, "test">;
}

export interface Notation {
  /** On one line, for messages. */
  readonly example: string;
  /** Its evidence is beyond doubt: once it claims an input, no later notation is asked. */
  readonly announced?: boolean;
  /** Tells the judge which words agree with a reading, and which speak against it. */
  readonly kind: Kind;
  /** `declared`: each is written as a name, so none is a slip. `cells`: a spreadsheet may have changed them. */
  readonly names?: "declared" | "cells";
  /** With its cue in the text, it is tried first, as if the user had named it. */
  readonly cue?: Cue;
  /** Whether it finds its comments itself. */
  readonly hasOwnComments?: boolean;
  /**
   * Gives nothing without positive evidence for this notation, unless the user `named` it. With
   * evidence it accounts for every token, or throws a fault.
   */
  read(source: Source, named: boolean): Reading | undefined;
}

export const UNDIRECTED = "the graph is undirected, so it does not say which point is lower";

/** Pairs that all come both ways are more likely an undirected graph than a heap of classes. */
export function symmetryWarning(space: FiniteSpace): Warning | undefined {
  if (space.isT0 || space.ind > 0) return undefined;
  const finding =
    "every pair is related both ways, as in an undirected graph, so each component is one class";
  return { finding };
}
