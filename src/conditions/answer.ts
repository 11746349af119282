// The public types of `ask` and of definitions.

import type { Witnesses } from "../spaces/witnesses.js";

/** Texts of definitions such as `let nice(A) = A <= cl(int(A));`, with # for comments. */
export type Define = string | readonly string[];

export interface AskOptions {
  readonly define?: Define | undefined;
  /** Is called when the answer may depend on something that the space's text left open. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** Where a variable may be a family, hold the answer as an `Answer<AnyWitnesses>`. */
export type Answer<Found = Witnesses> = { readonly witnesses: Found } & (
  | { readonly sort: "test"; readonly value: boolean }
  /** It is a bigint only where a number would not be exact. */
  | { readonly sort: "number"; readonly value: number | bigint }
  | { readonly sort: "point"; readonly value: string }
  | { readonly sort: "set"; readonly value: readonly string[] }
  | { readonly sort: "family"; readonly value: readonly (readonly string[])[] }
);
