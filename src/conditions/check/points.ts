// The points of a user's own space by their names, and what stands between braces.

import { show } from "../../base/check.js";
import { displayList } from "../../spaces/points.js";
import { isMistake, type Mistake, mistake } from "../mistakes.js";
import type { Syntax } from "../parse.js";
import { type Token, typedText } from "../tokens.js";
import type { Node } from "../tree.js";
import type { Checking, Scope } from "./scope.js";
import { ofSort } from "./sorts.js";

/** The library knows no points. */
export function pointNamed(
  { nodes, points }: Checking,
  name: string,
  scope: Scope,
): Node | undefined {
  return scope.isOwn && points?.has(name) ? nodes.make({ op: "point", name }) : undefined;
}

export function noPoint({ points }: Checking, token: Token, name: string): Mistake {
  const others = points
    ? `one of the points (${displayList(points.names)})`
    : "a variable, and only zdim ask knows points by name";
  return mistake(token, `${show(name)} is not ${others}`);
}

export function quoted(
  checking: Checking,
  syntax: Syntax & { form: "quoted" },
  scope: Scope,
): Node {
  for (const name of syntax.names) {
    const point = pointNamed(checking, name, scope);
    if (point) return point;
  }
  throw noPoint(checking, syntax.token, syntax.names[syntax.names.length - 1]);
}

/** Its text names a point before it means anything else, unless it is a variable or a definition of the user's. */
export function member(
  checking: Checking,
  syntax: Syntax & { form: "member" },
  scope: Scope,
): Node {
  const { token, tokens } = syntax;
  const name = typedText(tokens);
  const definition = checking.definitions.find(token.word, scope);
  const isOwn =
    tokens.length === 1
      ? scope.variables.has(token.word) ||
        /^["']./.test(name) ||
        definition?.parameters.length === 0
      : tokens[1].word === "(" && definition !== undefined;
  const isHidden = isOwn && definition?.isOwn !== false;
  const point =
    isHidden || scope.variables.has(name) ? undefined : pointNamed(checking, name, scope);
  if (point) return point;
  let expression: Syntax;
  try {
    expression = syntax.expression();
  } catch (error) {
    const isName = checking.points && isMistake(error as Error) && token.word !== "{";
    throw isName ? noPoint(checking, token, name) : error;
  }
  const node = checking.check(expression, scope, "point");
  if (node.sort === "point" || node.sort === "set") return node;
  if (checking.points && !isOwn && node.sort === "number") throw noPoint(checking, token, name);
  return ofSort(checking.nodes, expression, node, "point");
}

/** A set of points, or a family of sets. */
export function list(checking: Checking, parts: readonly Syntax[], scope: Scope): Node {
  const { nodes } = checking;
  const members = parts.map((part) => checking.check(part, scope, "point"));
  if (members.length === 0) return nodes.constant("set", 0);
  const odd = members.findIndex(({ sort }) => sort !== members[0].sort);
  if (odd >= 0)
    throw mistake(
      parts[odd].token,
      `this is a ${members[odd].sort}, and the first member is a ${members[0].sort}; braces hold points alone, or sets alone`,
    );
  if (members[0].sort === "point") return nodes.make("union", members);
  return nodes.family((set) =>
    nodes.make(
      "or",
      members.map((one) => nodes.make("same", [set, one])),
    ),
  );
}
