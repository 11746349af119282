// What a name means: alone, with arguments, or after a dot.
//
// A variable comes first, then a definition of the user's, and then what zdim knows. A point of the user's space
// comes before zdim's names where a point is wanted, and before any name that would need brackets.

import { show } from "../../base/check.js";
import { DERIVATIONS, type Derivation } from "../../spaces/derivations.js";
import { pointCount } from "../../spaces/properties/counts.js";
import { betti } from "../../spaces/properties/homology.js";
import type { Property } from "../../spaces/properties/property.js";
import { mistake } from "../mistakes.js";
import { OF_FAMILY, OF_SET, propertyNamed } from "../names.js";
import type { Sort } from "../operations.js";
import type { Syntax } from "../parse.js";
import { hyphenated, unknownName } from "../suggestions.js";
import type { Token } from "../tokens.js";
import { hasNode, type Node } from "../tree.js";
import { ofFamily, ofSet } from "./operators.js";
import { noPoint, pointNamed } from "./points.js";
import type { Checking, Scope } from "./scope.js";
import { SORTS, sortOf } from "./sorts.js";

/** So many of a space's points may be suggested for a name that is not known. */
const MAX_SUGGESTED_POINTS = 100;

/** Whether a word, as it stands, has a meaning that hides any point, one that a point may share, or neither. */
export function standingOf(
  { definitions }: Checking,
  { word }: Token,
  scope: Scope,
): "own" | "known" | undefined {
  if (scope.variables.has(word)) return "own";
  const definition = definitions.find(word, scope);
  if (definition?.parameters.length === 0) return definition.isOwn ? "own" : "known";
  const isKnown = /^(?:\d+|X|true|false)$/.test(word) || (!definition && propertyNamed(word));
  return isKnown ? "known" : undefined;
}

export function word(checking: Checking, syntax: Syntax, scope: Scope, preferred?: Sort): Node {
  const { nodes, points } = checking;
  const { token } = syntax;
  const { word, raw } = token;
  const standing = standingOf(checking, token, scope);
  const mayBePoint = !standing || (standing === "known" && preferred === "point");
  const local =
    scope.variables.get(word) ?? (mayBePoint ? pointNamed(checking, raw, scope) : undefined);
  if (local) return local;
  if (preferred === "point" && points && (!standing || /^\d/.test(word)))
    throw noPoint(checking, token, raw);
  if (word === "X") return nodes.make("whole");
  if (word === "true" || word === "false") return nodes.constant("test", Number(word === "true"));
  if (/^\d/.test(word)) {
    if (!standing) throw mistake(token, `expected a whole number, got ${show(raw)}`);
    if (Number.isSafeInteger(Number(word))) return nodes.constant("number", Number(word));
    throw mistake(token, "this number is too large to be exact");
  }
  const node = call(checking, syntax, [], scope);
  const isHiding = standing === "own" && pointNamed(checking, raw, scope);
  if (isHiding && preferred === "point" && node.sort !== "point")
    throw mistake(token, `${raw} is defined as ${SORTS[node.sort]}; for the point, write "${raw}"`);
  return node;
}

/** What a name takes in brackets, and what it makes of that. */
interface Meaning {
  readonly takes: readonly Sort[];
  apply(given: readonly Node[]): Node;
  /** Where it has another name than the one that was typed. */
  readonly property?: Property;
}

export function meaningOf(
  checking: Checking,
  word: string,
  scope: Scope,
  count = 0,
): Meaning | undefined {
  const { nodes } = checking;
  const ofMember = (family: Node): Meaning => ({
    takes: ["set"],
    apply: ([set]) => nodes.member(set, family),
  });
  const variable = scope.variables.get(word);
  if (variable?.sort === "family") return ofMember(variable);
  const definition = checking.definitions.find(word, scope);
  if (definition) {
    scope.uses.add(definition);
    const takes = definition.parameters.map(sortOf);
    const value = takes.length === 0 && count > 0 ? checking.expand(definition, []) : undefined;
    if (value?.sort === "family") return ofMember(value);
    return { takes, apply: (given) => checking.expand(definition, given) };
  }
  const property = propertyNamed(word);
  if (property)
    return { takes: [], apply: () => nodes.make({ op: "property", property }), property };
  if (Object.hasOwn(OF_SET, word))
    return { takes: ["set"], apply: ([set]) => ofSet(nodes, word as keyof typeof OF_SET, set) };
  if (Object.hasOwn(OF_FAMILY, word))
    return {
      takes: ["family", "set"],
      apply: ([family, set]) => ofFamily(nodes, word as keyof typeof OF_FAMILY, family, set),
    };
  if (word === "betti")
    return {
      takes: ["number"],
      apply: ([k]) =>
        k.op === "constant"
          ? nodes.make({ op: "property", property: betti(k.value) })
          : nodes.make("betti", [k]),
    };
  if (word !== "max" && word !== "min") return undefined;
  return {
    takes: Array(Math.max(2, count)).fill("number"),
    apply: (numbers) => nodes.make(word === "max" ? "larger" : "smaller", numbers),
  };
}

export function unknown(checking: Checking, token: Token, scope: Scope): Error {
  const { word } = token;
  if (Object.hasOwn(DERIVATIONS, word))
    return mistake(token, `${word} stands before a property, as in ${word}.dim`);
  const points = checking.points?.names.slice(0, MAX_SUGGESTED_POINTS) ?? [];
  const own = [...checking.definitions.namesIn(scope), ...points];
  return mistake(token, unknownName(hyphenated(token), own));
}

/** A name, with no parts or some. Without its part, a test of one set is the family of those that pass it. */
export function call(
  checking: Checking,
  syntax: Syntax,
  parts: readonly Syntax[],
  scope: Scope,
): Node {
  const { token } = syntax;
  const { word } = token;
  const meaning = meaningOf(checking, word, scope, parts.length);
  if (!meaning) throw unknown(checking, token, scope);
  const { takes, apply } = meaning;
  if (parts.length === 0 && takes.join() === "set") {
    const family = checking.nodes.family((set) => apply([set]));
    if (family.parts[0].sort === "test") return family;
  }
  if (parts.length !== takes.length) {
    const needs = takes.map((sort) => SORTS[sort]).join(" and ") || "nothing";
    const hint = takes.length === 0 && parts.length === 1 ? `; for a subspace write A.${word}` : "";
    throw mistake(token, `${word} takes ${needs} in brackets${hint}`);
  }
  const node = apply(parts.map((part, i) => checking.need(part, scope, takes[i])));
  const property =
    meaning.property ?? (word === "betti" && node.op === "property" ? node.property : undefined);
  const name = property?.name ?? word;
  if (property || parts.length === 0)
    checking.named.set(syntax, { name, key: property?.key ?? name, node });
  return node;
}

export function dot(checking: Checking, syntax: Syntax & { form: "dot" }, scope: Scope): Node {
  const { base, member } = syntax;
  const { word } = base.token;
  const isDerived =
    base.form === "word" && Object.hasOwn(DERIVATIONS, word) && !scope.variables.has(word);
  const parts = isDerived ? [] : [checking.need(base, scope, "set")];
  const inner = checking.check(member, scope);
  const named = checking.named.get(member);
  checking.named.delete(member);
  const node = within(
    checking,
    member.token,
    inner,
    parts,
    isDerived ? (word as Derivation) : undefined,
  );
  if (isDerived && named)
    checking.named.set(syntax, {
      name: `${word}.${named.name}`,
      key: `${word}.${named.key}`,
      node,
    });
  return node;
}

/** A node in a derived space, or else in the subspace on the one part. */
export function within(
  { nodes }: Checking,
  token: Token,
  inner: Node,
  parts: readonly Node[],
  how?: Derivation,
): Node {
  if (inner.sort !== "test" && inner.sort !== "number")
    throw mistake(
      token,
      `after a dot stands a test or a number of a space, and this is ${SORTS[inner.sort]}`,
    );
  if (inner.free.length > 0 || hasNode(inner, ({ op }) => op === "point"))
    throw mistake(
      token,
      "after a dot, this is about another space, so it cannot use this one's sets and points",
    );
  const isSize = !how && inner.op === "property" && inner.property === pointCount;
  return nodes.make(isSize ? "size" : { op: "of", inner, how }, parts);
}
