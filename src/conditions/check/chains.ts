// Operands with signs between them: their sorts, and which meaning a text gets that is also a point's name.

import { mistake } from "../mistakes.js";
import type { Sort } from "../operations.js";
import type { Chain } from "../parse.js";
import { typedText } from "../tokens.js";
import type { Node } from "../tree.js";
import { comparison, joined } from "./operators.js";
import { pointNamed } from "./points.js";
import type { Checking, Scope } from "./scope.js";
import { isEmptySet, ofSort, subject } from "./sorts.js";
import { standingOf } from "./words.js";

function operation(checking: Checking, { parts, signs }: Chain, scope: Scope): Node {
  const { word } = signs[0];
  const isLogical = /^[a-z]/.test(word);
  const operands = parts.map((part) => checking.check(part, scope));
  const isOfSets =
    signs.some((sign) => /[|&\\]/.test(sign.word)) ||
    (word === "-" && (operands[0].sort === "set" || operands[0].sort === "family"));
  const collection = operands.some(({ sort }) => sort === "family") ? "family" : "set";
  const sort = isLogical ? "test" : isOfSets ? collection : "number";
  const checked = operands.map((node, i) => ofSort(checking.nodes, parts[i], node, sort));
  return joined(checking.nodes, signs, checked);
}

/** The name of the point that an operand such as 1, -1 or dim may be too. */
function pointTextOf(
  checking: Checking,
  chain: Chain,
  i: number,
  scope: Scope,
): string | undefined {
  const { form, token } = chain.parts[i];
  if (!checking.points || form === "quoted" || form === "list" || form === "binder")
    return undefined;
  if (form === "word" && standingOf(checking, token, scope) !== "known") return undefined;
  if (form === "call" && checking.definitions.find(token.word, scope)?.isOwn) return undefined;
  const text = form === "word" ? token.raw : typedText(chain.tokensOf(i));
  return pointNamed(checking, text, scope) && text;
}

function comparisons(checking: Checking, chain: Chain, scope: Scope): Node {
  const { nodes } = checking;
  const { parts, signs } = chain;
  const texts = parts.map((_, i) => pointTextOf(checking, chain, i, scope));
  const operand = (i: number, preferred?: Sort) =>
    (preferred === "point" && texts[i] && pointNamed(checking, texts[i], scope)) ||
    checking.check(parts[i], scope, preferred);
  const isMember = (i: number) => signs[i]?.word === "in" || signs[i]?.word === "∉";
  // From the right, since what stands after "in" decides what stands before it.
  const plain: (Node | undefined)[] = [];
  for (let i = parts.length - 1; i >= 0; i--) {
    if (isMember(i)) plain[i] = operand(i, plain[i + 1]?.sort === "family" ? "set" : "point");
    else if (isMember(i - 1) || !texts[i]) plain[i] = operand(i);
  }
  const first = plain.findIndex(Boolean);
  if (first < 0)
    throw mistake(
      parts[0].token,
      `these are points too; to compare the points, quote one, as in "${texts[0]}"`,
    );
  const { sort } = plain[first] as Node;
  if (sort === "test")
    throw mistake(
      parts[first].token,
      `${subject(parts[first])} is true or false, and cannot be compared; for two tests write iff`,
    );
  const operands = parts.map((_, i) => plain[i] ?? operand(i, sort));
  const links = signs.map(({ word }, i) => {
    const [left, right] = [operands[i], operands[i + 1]];
    const isFamily =
      right.sort === "family" || (isMember(i) && left.sort === "set" && isEmptySet(right));
    const compared = isFamily && isEmptySet(left) ? "family" : left.sort;
    const sorts: Sort[] = isMember(i)
      ? isFamily
        ? ["set", "family"]
        : ["point", "set"]
      : [compared, compared];
    const [a, b] = sorts.map((own, side) =>
      ofSort(nodes, parts[i + side], operands[i + side], own),
    );
    return comparison(nodes, word, a, b);
  });
  return nodes.all(links);
}

export function chain(checking: Checking, syntax: Chain, scope: Scope): Node {
  const isComparison = /^(?:[<>=!∉]|in$)/.test(syntax.token.word);
  return (isComparison ? comparisons : operation)(checking, syntax, scope);
}
