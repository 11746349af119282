// How many points, components and extreme classes a space has.

import { bitCount } from "../../base/bits.js";
import { MAX_SMALL } from "../limits.js";
import { maximalClasses, minimalClasses } from "../quotient.js";
import type { Property } from "./property.js";

export const pointCount: Property<number> = {
  name: "points",
  help: "number of points",
  of: (order) => order.arcs.length,
  small: (order) => order.points,
};

const parts = new Int32Array(MAX_SMALL);

export const componentCount: Property<number> = {
  name: "components",
  isOfQuotient: true,
  help: "number of connected components",
  of: (order) => order.components.length,
  small({ size, up }) {
    let count = 0;
    for (let x = 0; x < size; x++) {
      let merged = up[x] | (1 << x);
      let kept = 0;
      for (let i = 0; i < count; i++) {
        if ((parts[i] & merged) !== 0) merged |= parts[i];
        else parts[kept++] = parts[i];
      }
      parts[kept] = merged;
      count = kept + 1;
    }
    return count;
  },
};

export const maxima: Property<number> = {
  name: "maxima",
  isOfQuotient: true,
  help: "number of maximal classes",
  of: (order) => maximalClasses(order.quotient.up).length,
  small({ size, up }) {
    let count = 0;
    for (let x = 0; x < size; x++) if (up[x] === 0) count++;
    return count;
  },
};

export const minima: Property<number> = {
  name: "minima",
  isOfQuotient: true,
  help: "number of minimal classes",
  of: (order) => minimalClasses(order.quotient.up).length,
  small: (order) => bitCount(order.minimal()),
};
