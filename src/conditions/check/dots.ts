// A name after a dot is read in the space before it.

import { DERIVATIONS, type Derivation } from "../../spaces/derivations.js";
import { isMistake, mistake } from "../mistakes.js";
import type { Syntax } from "../syntax.js";
import { hasNode, type Node, type Space } from "../tree.js";
import type { Checking, Scope } from "./scope.js";
import { derived } from "./spaces.js";
import { baseOf, inSpace } from "./topologies.js";
import { call } from "./words.js";

/** Before a dot, dual and its kin mean the derived space, whatever else they may name. */
export function spaceBefore(checking: Checking, base: Syntax, scope: Scope): Node {
  const { word } = base.token;
  const isVariable = scope.variables.has(word) || scope.hidden?.has(word);
  if (base.form === "word" && Object.hasOwn(DERIVATIONS, word) && !isVariable)
    return derived(checking.nodes, word as Derivation, scope.space);
  return checking.need(base, scope, "space");
}

const hasNamedPoint = (node: Node) => hasNode(node, ({ op }) => op === "point");

/** Whether a node is a test or a number that needs nothing from outside its space. */
export const isSelfContained = (node: Node) =>
  (node.sort === "test" || node.sort === "number") &&
  node.free.length === 0 &&
  !hasNamedPoint(node);

/** The member as it reads in a space by itself, unless it has a variable from outside. */
function byItself(checking: Checking, member: Syntax, scope: Scope): Node | undefined {
  const hidden = new Map([...(scope.hidden ?? []), ...scope.variables]);
  try {
    const alone = {
      ...scope,
      variables: new Map(),
      hidden,
      space: checking.home,
      codomain: undefined,
    };
    return checking.check(member, alone);
  } catch (error) {
    if (isMistake(error as Error)) return undefined;
    throw error;
  }
}

/** The arguments of the last name are read in the `outer` scope, unless they too need nothing from outside. */
export function dot(
  checking: Checking,
  syntax: Syntax & { form: "dot" },
  scope: Scope,
  outer = scope,
): Node {
  const { base, member } = syntax;
  const space = spaceBefore(checking, base, scope);
  const { kind, name } = (space as Space).shape;
  // In dual.dense(X) that is the dual's X. In Y.dense(X), it is a mistake.
  const isOwnX =
    kind === "derived" ||
    name === "subspace" ||
    member.form !== "call" ||
    /^(?:betti|max|min)$/.test(member.token.word);
  const alone = isOwnX ? byItself(checking, member, scope) : undefined;
  const inner = alone && isSelfContained(alone) ? alone : undefined;
  if (alone && member.form === "word" && hasNamedPoint(alone) && baseOf(space) !== checking.home)
    throw mistake(
      member.token,
      "after a dot, this is about another space, so it cannot use the points of X",
    );
  const named = checking.named.get(member);
  checking.named.delete(member);
  if (!inner) {
    const inside = { ...scope, space, codomain: undefined };
    if (member.form === "dot") return dot(checking, member, inside, outer);
    return member.form === "call"
      ? call(checking, member, member.parts, inside, outer)
      : checking.check(member, inside);
  }
  const node = inSpace(checking, inner, space);
  const { word } = base.token;
  if (named && base.form === "word" && kind !== "on" && scope.space === checking.home)
    checking.named.set(syntax, {
      name: `${word}.${named.name}`,
      key: `${word}.${named.key}`,
      node,
    });
  return node;
}
