import { expect } from "vitest";
import { parseSpaces } from "../../src/index.js";

export function read(input, from?) {
  const warnings = [];
  const [space, ...more] = parseSpaces(input, { from, onWarning: (text) => warnings.push(text) });
  expect(more).toEqual([]);
  return { space, warnings };
}

/** The covering pairs, then the other points. */
export function outline(space) {
  const { order } = space.toJSON();
  const lone = space.points.filter((x) => !order.flat().includes(x));
  return [...order.map((pair) => pair.join("<")).sort(), ...lone].join(" ");
}
