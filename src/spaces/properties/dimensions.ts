// The three classical dimensions. docs/mathematics.md says why they are these numbers.

import { greatest, longestPaths, losesMaximum } from "../../graphs/chains.js";
import type { Property } from "./property.js";

export const dim: Property<number> = {
  name: "dim",
  isOfQuotient: true,
  help: "covering dimension",
  of: (order) => Math.max(0, greatest(order.maximaAbove)) - 1,
  small: (order) => order.settled().dim,
};

export const ind: Property<number> = {
  name: "ind",
  isOfQuotient: true,
  help: "small inductive dimension",
  of: (order) => greatest(longestPaths(order.quotient.up)),
  small: (order) => order.settled().ind,
};

export const largeInd: Property<number> = {
  name: "Ind",
  isOfQuotient: true,
  key: "largeInd",
  help: "large inductive dimension",
  of: (order) => greatest(longestPaths(order.quotient.up, losesMaximum(order.maximaAbove))),
  small: (order) => order.settled().largeInd,
};
