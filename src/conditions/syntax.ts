// A text of the language as the parser leaves it.

import type { Token } from "./tokens.js";

/** `token` is where an error about it points: its name, its sign or its bracket. */
export type Syntax = { readonly token: Token } & (
  | { readonly form: "word" }
  /** With JSON's escapes, as zdim prints names, and then as it was typed, as in "\beta". */
  | { readonly form: "quoted"; readonly names: readonly string[] }
  /** Between braces. It is a point's name, or else an expression, which is parsed only then. */
  | { readonly form: "member"; readonly tokens: readonly Token[]; expression(): Syntax }
  | { readonly form: "call" | "list" | "prefix"; readonly parts: readonly Syntax[] }
  | { readonly form: "dot"; readonly base: Syntax; readonly member: Syntax }
  /** A map that is no plain name, applied to its second part. With `isInverse`, that is the preimage. */
  | { readonly form: "apply"; readonly parts: readonly Syntax[]; readonly isInverse: boolean }
  /** A given map. Each pair has the names of a point and of its image. */
  | {
      readonly form: "table";
      readonly arrow: Arrow;
      readonly pairs: readonly (readonly Token[])[][];
    }
  | Chain
  | Binder
);

export interface Chain {
  readonly form: "chain";
  readonly token: Token;
  readonly parts: readonly Syntax[];
  readonly signs: readonly Token[];
  /** The tokens of one part. Together they may name a point, as -1 may. */
  tokensOf(part: number): readonly Token[];
}

export interface Binder {
  readonly form: "binder";
  readonly token: Token;
  readonly kind?: Token;
  /** What stands before the kind, with dots between. */
  readonly spaces: readonly Syntax[];
  readonly arrow?: Arrow;
  readonly variables: readonly Token[];
  readonly body?: Syntax;
}

/** The two spaces of a map. */
export type Arrow = readonly Phrase[];

export interface Phrase {
  readonly body: Syntax;
  /** All of it, for a heading or a stored job. */
  readonly tokens: readonly Token[];
}

export interface Parameter extends Token {
  readonly kind?: "family" | "map" | undefined;
}

export interface DefinitionSyntax extends Phrase {
  readonly name: Token;
  readonly parameters: readonly Parameter[];
}
