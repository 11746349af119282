// The sorts as messages name them, and the mistake of a wrong one.

import { type Mistake, mistake } from "../mistakes.js";
import type { Sort } from "../operations.js";
import type { Parameter, Syntax } from "../syntax.js";
import { isConstant, type Node } from "../tree.js";

export const SORTS: Readonly<Record<Sort, string>> = {
  test: "true or false",
  number: "a number",
  set: "a set",
  point: "a point",
  family: "a family",
  map: "a map",
  space: "a space",
};

/** The sort of a variable or a parameter, which follows from its kind or its first letter. */
export const sortOf = ({ word, kind }: Parameter) =>
  kind ?? (/^\p{Lu}/u.test(word) ? "set" : "point");

export const subject = ({ form, token }: Syntax) =>
  form === "word" ? token.raw : form === "call" ? `${token.raw}(…)` : "this";

/** {} is the empty family too. */
export const isEmptySet = (node: Node) => node.sort === "set" && isConstant(node, 0);

function hintFor({ form, token: { raw } }: Syntax, sort: Sort, wanted: Sort): string {
  if (sort === "point" && wanted === "set") return `; write {${raw}} for its set`;
  if (sort === "number" && wanted === "test") return "; compare it with <, = or their kin";
  if (sort === "family" && wanted === "test" && form === "word")
    return `; to ask it of a set, write ${raw}(A)`;
  return "";
}

export function wrongSort(syntax: Syntax, node: Node, wanted: Sort): Mistake {
  // X is first of all a set.
  const sort = node.sort === "space" && syntax.token.word === "X" ? "set" : node.sort;
  const needed = wanted === "test" ? "a test" : SORTS[wanted];
  return mistake(
    syntax.token,
    `${subject(syntax)} is ${SORTS[sort]}, where ${needed} is needed${hintFor(syntax, sort, wanted)}`,
  );
}
