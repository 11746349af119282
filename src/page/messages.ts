// What the page and its worker say to each other.

import type { Problem as Finding, Place } from "../base/fault.js";
import type { FiniteSpace, SpaceFormat } from "../index.js";
import type { Arrangement } from "../pictures/layout.js";

export interface Question {
  /** A large file stays a Blob, so that only the worker reads it. */
  readonly input: string | Blob;
  readonly from?: SpaceFormat;
  readonly dual: boolean;
}

export type Problem = Finding & Partial<Place>;

export interface Dimension {
  readonly symbol: string;
  readonly name: string;
  readonly value: number;
  readonly reason: string;
}

export interface Drawable {
  readonly space: ReturnType<FiniteSpace["toJSON"]>;
  readonly arrangement: Required<Arrangement>;
}

export interface Request {
  readonly question: Question;
  /** Whether a layout is wanted. A space that was drawn by hand has one. */
  readonly arranges: boolean;
}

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
  /** It follows "read". In place of a drawable there may be the reason why there is none. */
  | { readonly kind: "drawn"; readonly drawable?: Drawable | string; readonly json: string };
