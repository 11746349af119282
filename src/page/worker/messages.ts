// What the page and its worker say to each other.

import type { Fault, Problem as Finding, Place } from "../../base/fault.js";
import type { Answer, AnyWitnesses, FiniteSpace, SpaceFormat, Witnesses } from "../../index.js";
import type { Placed } from "../../pictures/layout.js";

export interface SpaceInput {
  /** A large file stays a Blob, so that only the worker reads it. */
  readonly input: string | Blob;
  readonly from?: SpaceFormat;
  readonly dual: boolean;
}

export type Problem = Finding & Partial<Place>;

/** An error's own fields would not survive a message. */
export function problemOf(given: unknown): Problem {
  const {
    message = "",
    finding = message,
    kind,
    reverse,
    advice,
    line,
    column,
  } = given as Partial<Fault>;
  return { finding, kind, reverse, advice, line, column };
}

export interface Dimension {
  readonly symbol: string;
  readonly name: string;
  readonly value: number;
  readonly reason: string;
}

export interface Drawable {
  readonly space: ReturnType<FiniteSpace["toJSON"]>;
  readonly arrangement: Placed;
}

export type Request = {
  readonly given: SpaceInput;
} /** `arranges` says whether a layout is wanted. A space that was drawn by hand has one. */ & (
  | { readonly task: "measure"; readonly arranges: boolean }
  | { readonly task: "ask"; readonly expression: string }
  /** The small picture of a search's result. */
  | { readonly task: "card"; readonly condition: string }
);

/** "measure" is answered by "read", "drawn" and "measured" in turn. */
export type Reply =
  | { readonly kind: "refused"; readonly problem: Problem }
  | {
      readonly kind: "read";
      readonly readAs: string;
      /** The space, in the words of the report. */
      readonly text: string;
      readonly warnings: readonly Problem[];
      readonly dimensions: readonly Dimension[];
      readonly facts: string;
    }
  /** In place of a drawable there may be the reason why there is none. */
  | { readonly kind: "drawn"; readonly drawable?: Drawable | string; readonly json: string }
  | {
      readonly kind: "measured";
      readonly rows: readonly (readonly [name: string, value: string])[];
    }
  | {
      readonly kind: "answered";
      readonly answer: Answer<AnyWitnesses>;
      readonly omitted: number;
      readonly doubts: readonly string[];
    }
  | {
      readonly kind: "card";
      readonly svg: string;
      readonly remark: string;
      readonly witnesses?: Witnesses;
    };
