// What stands between braces: points, or sets.

import { isMistake, mistake } from "../mistakes.js";
import type { Syntax } from "../syntax.js";
import { typedText } from "../tokens.js";
import type { Node } from "../tree.js";
import { knowsPoints, noPoint, pointNamed } from "./points.js";
import type { Checking, Scope } from "./scope.js";
import { ofSort, together } from "./spaces.js";

/** Its text names a point before it means anything else, unless it is a variable or a definition of the user's. */
export function member(
  checking: Checking,
  syntax: Syntax & { form: "member" },
  scope: Scope,
): Node {
  const { token, tokens } = syntax;
  const name = typedText(tokens);
  const definition = checking.definitions.find(token.word, scope);
  const variable = scope.variables.get(token.word) ?? scope.hidden?.get(token.word);
  const isOwn =
    tokens.length === 1
      ? variable !== undefined ||
        /^["']./.test(name) ||
        (definition?.isOwn && definition.parameters.length === 0)
      : tokens[1].word === "(" && (definition?.isOwn || variable?.sort === "map");
  const point = isOwn ? undefined : pointNamed(checking, name, scope);
  if (point) return point;
  let expression: Syntax;
  try {
    expression = syntax.expression();
  } catch (error) {
    const isName = knowsPoints(checking) && isMistake(error as Error) && token.word !== "{";
    throw isName ? noPoint(checking, token, name) : error;
  }
  const node = checking.check(expression, scope, "point");
  if (knowsPoints(checking) && !isOwn && node.sort === "number")
    throw noPoint(checking, token, name);
  return ofSort(
    checking,
    expression,
    node,
    node.sort === "set" || node.sort === "space" ? "set" : "point",
    scope,
  );
}

/** A set of points, or a family of sets. */
export function list(checking: Checking, parts: readonly Syntax[], scope: Scope): Node {
  const { nodes } = checking;
  const checked = parts.map((part) => checking.check(part, scope, "point"));
  if (checked.length === 0) return nodes.constant("set", 0);
  const odd = checked.findIndex(({ sort }) => sort !== checked[0].sort);
  if (odd >= 0)
    throw mistake(
      parts[odd].token,
      `this is a ${checked[odd].sort}, and the first member is a ${checked[0].sort}; braces hold points alone, or sets alone`,
    );
  const members = together(checking, parts, checked);
  if (members[0].sort === "point") return nodes.make("union", members);
  return nodes.family(members[0].carrier, (set) =>
    nodes.make(
      "or",
      members.map((one) => nodes.make("same", [set, one])),
    ),
  );
}
