// The spaces that come from one space alone.

export const DERIVATIONS = {
  dual: "the space with the reversed order",
  core: "what is left of the quotient without beat points",
  quotient: "the space of the classes, which is T0",
};

export type Derivation = keyof typeof DERIVATIONS;
