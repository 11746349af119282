// A space as a JSON object with "points" and one of "opens", "basis" and "order".

import { show } from "../../check.js";
import { FiniteSpace } from "../../spaces/finite-space.js";

const BUILDERS = {
  opens: FiniteSpace.fromOpens,
  basis: FiniteSpace.fromBasis,
  order: FiniteSpace.fromOrder,
};

/** How many more brackets a line opens than it closes, outside its strings. */
export function bracketBalance(line: string): number {
  let balance = 0;
  let quoted = false;
  for (let at = 0; at < line.length; at++) {
    const letter = line[at];
    if (letter === '"') quoted = !quoted;
    else if (quoted) at += letter === "\\" ? 1 : 0;
    else if (letter === "{" || letter === "[") balance++;
    else if (letter === "}" || letter === "]") balance--;
  }
  return balance;
}

function spaceFrom(value: unknown): FiniteSpace {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new TypeError(`a space in JSON is an object, got ${show(value)}`);
  }
  const fields = value as { points: string[] } & Record<keyof typeof BUILDERS, string[][]>;
  const given = (["opens", "basis", "order"] as const).filter((key) => key in fields);
  if (given.length !== 1) {
    const found = given.length === 0 ? "none" : given.join(" and ");
    throw new SyntaxError(`a space needs one of "opens", "basis" and "order", got ${found}`);
  }
  return BUILDERS[given[0]](fields.points, fields[given[0]]);
}

/** One object, or an array of them. */
export function parseJsonSpaces(text: string): FiniteSpace[] {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new SyntaxError(`the JSON that starts here is not valid: ${(error as Error).message}`);
  }
  return Array.isArray(value) ? value.map(spaceFrom) : [spaceFrom(value)];
}
