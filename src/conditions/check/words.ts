// What a name means, alone or with arguments.
//
// A variable comes first, then a definition of the user's, and then what zdim knows. A named point comes before
// zdim's names where a point is wanted, and before any name that would need brackets.

import { show } from "../../base/check.js";
import { DERIVATIONS, type Derivation } from "../../spaces/derivations.js";
import { mistake } from "../mistakes.js";
import { propertyNamed } from "../names.js";
import type { Sort } from "../operations.js";
import { hyphenated, unknownName } from "../suggestions.js";
import type { Syntax } from "../syntax.js";
import type { Token } from "../tokens.js";
import type { Node } from "../tree.js";
import { builtIn, type Meaning } from "./functions.js";
import { applied } from "./maps.js";
import { knowsPoints, noPoint, pointNamed } from "./points.js";
import type { Checking, Scope } from "./scope.js";
import { SORTS, sortOf } from "./sorts.js";
import { derived, homeOf, inCarrier, spaceInQuotes, spaceNode, together } from "./spaces.js";
import { baseOf, Topology } from "./topologies.js";

/** The most points of a space that are tried as suggestions for an unknown name. */
const MAX_SUGGESTED_POINTS = 100;

/** Whether a word, as it stands, has a meaning that hides any point, one that a point may share, or neither. */
export function standingOf(
  checking: Checking,
  { word }: Token,
  scope: Scope,
): "own" | "known" | undefined {
  if (scope.variables.has(word) || scope.hidden?.has(word)) return "own";
  const definition = checking.definitions.find(word, scope);
  if (definition?.parameters.length === 0) return definition.isOwn ? "own" : "known";
  if (!definition && checking.supplied.has(word)) return "own";
  const isKnown = /^(?:\d+|X|true|false)$/.test(word) || (!definition && propertyNamed(word));
  return isKnown ? "known" : undefined;
}

/** With `sorts`, only a variable of one of them counts. */
function variableOf(token: Token, scope: Scope, sorts?: readonly Sort[]): Node | undefined {
  const fitting = (node?: Node) =>
    node && sorts?.includes(node.sort) !== false ? node : undefined;
  if (scope.variables.has(token.word)) return fitting(scope.variables.get(token.word));
  if (fitting(scope.hidden?.get(token.word)))
    throw mistake(token, `${token.raw} belongs outside the space before the dot`);
  return undefined;
}

/** The space of a name that nothing defines. */
function spaceNamed(checking: Checking, token: Token, scope: Scope): Node | undefined {
  const { word } = token;
  if (word === "X") return scope.space;
  if (checking.definitions.find(word, scope)) return undefined;
  if (checking.supplied.has(word)) return checking.supplied.get(word);
  if (Object.hasOwn(DERIVATIONS, word))
    return derived(checking.nodes, word as Derivation, scope.space);
  if (word !== "Y" && word !== "Z") return undefined;
  const space = spaceNode(checking.nodes, { kind: "searched", name: word });
  checking.labels.set(space, word);
  checking.further ??= token;
  return space;
}

export function word(checking: Checking, syntax: Syntax, scope: Scope, preferred?: Sort): Node {
  const { nodes } = checking;
  const { token } = syntax;
  const { word, raw } = token;
  const standing = standingOf(checking, token, scope);
  const mayBePoint = !standing || (standing === "known" && preferred === "point");
  const local =
    variableOf(token, scope) ??
    (mayBePoint ? pointNamed(checking, raw, scope) : undefined) ??
    spaceNamed(checking, token, scope);
  if (local) return local;
  if (preferred === "point" && knowsPoints(checking) && (!standing || /^\d/.test(word)))
    throw noPoint(checking, token, raw);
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

/** The family or the map that a name stands for, either of which takes an argument. */
function functionNamed(checking: Checking, token: Token, scope: Scope): Node | undefined {
  const variable = variableOf(token, scope, ["family", "map"]);
  const definition = checking.definitions.find(token.word, scope);
  if (variable || definition?.parameters.length !== 0) return variable;
  scope.uses.add(definition);
  const value = checking.expand(definition, [], scope.space);
  return value.sort === "family" || value.sort === "map" ? value : undefined;
}

/** The meaning of a name that is called with `count` arguments. */
export function meaningOf(
  checking: Checking,
  token: Token,
  scope: Scope,
  count: number,
): Meaning | undefined {
  const family = count > 0 ? functionNamed(checking, token, scope) : undefined;
  if (family?.sort === "family") {
    const own = (set: Node) =>
      inCarrier(checking, { form: "call", token, parts: [] }, set, family.carrier);
    return {
      takes: ["set"],
      space: family.carrier ?? checking.home,
      apply: ([set]) => checking.nodes.member(own(set), family),
    };
  }
  const definition = checking.definitions.find(token.word, scope);
  if (!definition) return builtIn(checking, token, count);
  scope.uses.add(definition);
  return {
    takes: definition.parameters.map(sortOf),
    apply: (given, space) => checking.expand(definition, given, space),
  };
}

export function unknown(checking: Checking, token: Token, scope: Scope): Error {
  const points = checking.points?.names().slice(0, MAX_SUGGESTED_POINTS) ?? [];
  const own = [...checking.definitions.namesIn(scope), ...points];
  return mistake(token, unknownName(hyphenated(token), own));
}

const hasPoints = ({ sort }: Node) => sort === "set" || sort === "point" || sort === "family";

/** After a dot, the arguments are of the space before it. Else the name is read in the space of its arguments. */
function argumentsOf(
  checking: Checking,
  token: Token,
  parts: readonly Syntax[],
  meaning: Meaning,
  scope: Scope,
  outer?: Scope,
): [Node[], Node] {
  const checked = parts.map((part, i) => checking.need(part, outer ?? scope, meaning.takes[i]));
  const own = checked.filter(hasPoints);
  if (own.length === 0 || meaning.space || meaning.takes.includes("map"))
    return [checked, scope.space];
  if (outer) {
    const topology = new Topology(checking, scope.space, token);
    const inside = (node: Node, i: number) =>
      hasPoints(node) ? inCarrier(checking, parts[i], node, topology.carrier) : node;
    return [
      checked.map(inside).map((node) => (node.sort === "set" ? topology.cut(node) : node)),
      scope.space,
    ];
  }
  const given = meaning.isOfOneSpace ? together(checking, parts, checked) : checked;
  const isHere = ({ carrier }: Node) => (carrier ?? checking.home) === baseOf(scope.space);
  const { carrier } = given.filter(hasPoints).find(isHere) ?? (given.find(hasPoints) as Node);
  return [given, homeOf(checking, carrier, scope, token)];
}

/**
 * A name, with no parts or some. Without its part, a test of one set is the family of those that pass it.
 * After a dot, the parts are read in the `outer` scope.
 */
export function call(
  checking: Checking,
  syntax: Syntax,
  parts: readonly Syntax[],
  scope: Scope,
  outer?: Scope,
): Node {
  const { nodes } = checking;
  const { token } = syntax;
  const { word } = token;
  const [first, second] = parts;
  const map = first && !second ? functionNamed(checking, token, scope) : undefined;
  if (map?.sort === "map") return applied(checking, map, first, outer ?? scope);
  const meaning = meaningOf(checking, token, scope, parts.length);
  if (!meaning) throw unknown(checking, token, scope);
  const { takes, apply, special } = meaning;
  if (special === "space" && first?.form === "quoted" && !second)
    return spaceInQuotes(checking, first);
  if (special === "preimage" && parts.length === 2)
    return applied(
      checking,
      checking.need(first, outer ?? scope, "map"),
      second,
      outer ?? scope,
      true,
    );
  if (!first && takes.join() === "set") {
    const topology = new Topology(checking, scope.space, token);
    let isTest = false;
    const family = nodes.family(topology.carrier, (set) => {
      const test = apply([set], scope.space);
      isTest = test.sort === "test";
      return nodes.all([...topology.holding(set), test]);
    });
    if (isTest) return family;
  }
  if (parts.length !== takes.length) {
    const needs = takes.map((sort) => SORTS[sort]).join(" and ") || "nothing";
    const hint = takes.length === 0 && parts.length === 1 ? `; for a subspace write A.${word}` : "";
    throw mistake(token, `${word} takes ${needs} in brackets${hint}`);
  }
  const node = apply(...argumentsOf(checking, token, parts, meaning, scope, outer));
  const property = meaning.isProperty && node.op === "property" ? node.property : undefined;
  const name = property?.name ?? word;
  if ((property || !first) && scope.space === checking.home)
    checking.named.set(syntax, { name, key: property?.key ?? name, node });
  return node;
}
