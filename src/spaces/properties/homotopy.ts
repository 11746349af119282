// A space is contractible just when its core is one point (Stong, 1966).

import { componentCount, maxima, minima } from "./counts.js";
import type { Property, Subject } from "./property.js";

const isConnected = (space: Subject) => space.value(componentCount) === 1;

/** A greatest or a least class contracts a space. */
const isCone = (space: Subject) => space.value(maxima) === 1 || space.value(minima) === 1;

export const connected: Property<boolean> = {
  name: "connected",
  isOfQuotient: true,
  help: "there is exactly one component",
  isTest: true,
  of: isConnected,
  small: isConnected,
};

export const contractible: Property<boolean> = {
  name: "contractible",
  isOfQuotient: true,
  help: "the core is one point",
  isTest: true,
  cost: 100,
  of(order, budget) {
    const { up } = order.quotient;
    const isTree = up.heads.length === up.length - 1;
    return isConnected(order) && (isTree || isCone(order) || order.core(budget).kept.length === 1);
  },
  small: (order) => isCone(order) || order.derived("core").size === 1,
};
