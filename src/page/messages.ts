// What the page and its worker say to each other.

import type { SpaceFormat } from "../index.js";

export interface Question {
  /** A large file stays a Blob, so that only the worker reads it. */
  readonly input: string | Blob;
  readonly from?: SpaceFormat;
  readonly dual: boolean;
}

export interface Problem {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
  readonly readings: readonly SpaceFormat[];
}

export interface Dimension {
  readonly symbol: string;
  readonly name: string;
  readonly value: number;
  readonly reason: string;
}

export interface Picture {
  readonly svg: string;
  /** For each class, the classes in its smallest open set, and that set in words. */
  readonly opens: readonly { readonly classes: readonly number[]; readonly words: string }[];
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
  /** It follows "read". In place of a picture there may be the reason why there is none. */
  | {
      readonly kind: "drawn";
      readonly picture: Picture | string;
      readonly tikz?: string;
      readonly json: string;
    };
