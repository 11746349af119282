// The table of properties. Conditions, `tally`, the help and the report draw from it, and each key is
// a getter of FiniteSpace.

import { componentCount, maxima, minima, pointCount } from "./counts.js";
import { dim, ind, largeInd } from "./dimensions.js";
import { dimq } from "./dimq.js";
import { connected, contractible } from "./homotopy.js";
import type { Property } from "./property.js";
import { normal, regular, t0, t1 } from "./separation.js";

export const PROPERTIES = {
  /** The covering dimension; −1 for the empty space. */
  dim,
  /** The small inductive dimension; −1 for the empty space. */
  ind,
  /** The large inductive dimension, Ind; −1 for the empty space. */
  largeInd,
  /** The quasi covering dimension. It takes a matching for each minimal class, of up to classes × pairs steps. */
  dimq,
  pointCount,
  componentCount,
  /** The number of maximal classes. */
  maxima,
  /** The number of minimal classes. */
  minima,
  isT0: t0,
  isT1: t1,
  /** Whether there is exactly one component. */
  isConnected: connected,
  /** Whether the core is one point. It may cost as much as `core()`. */
  isContractible: contractible,
  /** Whether disjoint closed sets have disjoint neighbourhoods. It does not include T1. */
  isNormal: normal,
  /** Whether a point and a closed set without it have disjoint neighbourhoods. It does not include T1. */
  isRegular: regular,
};

type Table = typeof PROPERTIES;

export type Properties = { readonly [Key in keyof Table]: ReturnType<Table[Key]["of"]> };

export function allProperties(): Property<number | boolean>[] {
  return Object.values(PROPERTIES);
}
