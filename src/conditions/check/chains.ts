// Operands with signs between them: their sorts, and which meaning a text gets that is also a point's name.

import { mistake } from "../mistakes.js";
import type { Sort } from "../operations.js";
import type { Chain } from "../syntax.js";
import { typedText } from "../tokens.js";
import type { Node } from "../tree.js";
import { composed, sameMaps } from "./maps.js";
import { comparison, joined } from "./operators.js";
import { knowsPoints, pointNamed } from "./points.js";
import type { Checking, Scope } from "./scope.js";
import { isEmptySet, subject } from "./sorts.js";
import { isTopology, ofSort, together, topologyAt } from "./spaces.js";
import { standingOf } from "./words.js";

/** Among operands, a space is its points, unless another makes it a family. */
const plainSort = ({ sort }: Node) => (sort === "space" ? "set" : sort);

function operation(checking: Checking, { parts, signs }: Chain, scope: Scope): Node {
  const { word } = signs[0];
  if (word === "∘") {
    const maps = parts.map((part) => checking.need(part, scope, "map"));
    return maps.reduce((g, f, i) => composed(checking, signs[i - 1], g, f));
  }
  const isLogical = /^[a-z]/.test(word);
  const operands = parts.map((part) => checking.check(part, scope));
  const isOfSets =
    signs.some((sign) => /[|&\\]/.test(sign.word)) ||
    (word === "-" && /^(?:set|family)$/.test(plainSort(operands[0])));
  const collection =
    operands.some(({ sort }) => sort === "family") || operands.every(isTopology) ? "family" : "set";
  const sort = isLogical ? "test" : isOfSets ? collection : "number";
  const checked = operands.map((node, i) => ofSort(checking, parts[i], node, sort, scope));
  return joined(checking.nodes, signs, together(checking, parts, checked));
}

/** The name of the point that an operand such as 1, -1 or dim may be too. */
function pointTextOf(
  checking: Checking,
  chain: Chain,
  i: number,
  scope: Scope,
): string | undefined {
  const { form, token } = chain.parts[i];
  if (!knowsPoints(checking) || form === "quoted" || form === "list" || form === "binder")
    return undefined;
  if (form === "word" && standingOf(checking, token, scope) !== "known") return undefined;
  if (form === "call" && checking.definitions.find(token.word, scope)?.isOwn) return undefined;
  const text = form === "word" ? token.raw : typedText(chain.tokensOf(i));
  return pointNamed(checking, text, scope) && text;
}

/** The sorts that the two sides of a comparison must have. */
function sortsAround(left: Node, right: Node, isMember: boolean): Sort[] {
  if (isMember) {
    const isOfSets = plainSort(left) === "set" && (isEmptySet(right) || isTopology(right));
    return right.sort === "family" || isOfSets ? ["set", "family"] : ["point", "set"];
  }
  const isFamily = right.sort === "family" && (isEmptySet(left) || isTopology(left));
  if (isTopology(left) && isTopology(right)) return ["family", "family"];
  return Array(2).fill(isFamily ? "family" : plainSort(left));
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
  const links = signs.map((sign, i) => {
    const sides = parts.slice(i, i + 2);
    const sorts = sortsAround(operands[i], operands[i + 1], isMember(i));
    const checked = sides.map((part, side) =>
      ofSort(checking, part, operands[i + side], sorts[side], scope),
    );
    if (sorts[0] === "map") {
      if (!/^!?=$/.test(sign.word)) throw mistake(sign, "maps compare only by = and !=");
      const same = sameMaps(checking, sign, checked);
      return sign.word === "=" ? same : nodes.not(same);
    }
    const [a, b] = together(checking, sides, checked);
    return comparison(nodes, sign.word, a, b, (point) =>
      topologyAt(checking, point, scope, sign).closure("ker", point),
    );
  });
  return nodes.all(links);
}

export function chain(checking: Checking, syntax: Chain, scope: Scope): Node {
  const isComparison = /^(?:[<>=!∉]|in$)/.test(syntax.token.word);
  return (isComparison ? comparisons : operation)(checking, syntax, scope);
}
