// Quantifiers, count, max and the braces that bind a variable. Each variable becomes a loop.

import { mistake } from "../mistakes.js";
import type { Fold } from "../operations.js";
import type { Binder } from "../syntax.js";
import type { Token } from "../tokens.js";
import { hasNode, isPastExact, type Node, type Variable } from "../tree.js";
import { isSelfContained, spaceBefore } from "./dots.js";
import { endsOf, mapVariable } from "./maps.js";
import { forAllSets } from "./operators.js";
import type { Checking, Scope } from "./scope.js";
import { SORTS, sortOf, wrongSort } from "./sorts.js";
import { spaceNode } from "./spaces.js";
import { baseOf, inSpace, Topology } from "./topologies.js";
import { meaningOf, unknown } from "./words.js";

/** What a KIND says of its variables: their sort, unless their names tell it, their space, and their test. */
interface Kind {
  readonly sort?: "point" | "set" | "family" | "map";
  readonly space: Node;
  test?(variable: Node): Node;
}

function kindOf(checking: Checking, { kind: token, spaces }: Binder, outer: Scope): Kind {
  let scope = outer;
  for (const base of spaces)
    scope = { ...scope, space: spaceBefore(checking, base, scope), codomain: undefined };
  const { space } = scope;
  if (!token) return { space };
  const { word } = token;
  if (word === "point" || word === "set") return { sort: word, space };
  const meaning = meaningOf(checking, token, scope, 1);
  if (!meaning && (word === "family" || word === "map")) return { sort: word, space };
  if (!meaning) throw unknown(checking, token, scope);
  const [sort, second] = meaning.takes;
  function asTest(node: Node): Node {
    if (node.sort === "test") return node;
    throw wrongSort({ form: "call", token: token as Token, parts: [] }, node, "test");
  }
  if (!sort) {
    const inner = asTest(meaning.apply([], checking.home));
    const test = (set: Node) => {
      const subspace = spaceNode(checking.nodes, { kind: "on", name: "subspace" }, space, set);
      return isSelfContained(inner)
        ? inSpace(checking, inner, subspace)
        : meaning.apply([], subspace);
    };
    return { sort: "set", space, test };
  }
  if (second || sort === "number" || sort === "test" || sort === "space") {
    const needs = meaning.takes.map((one) => SORTS[one]).join(" and ");
    throw mistake(token, `${word} takes ${needs} in brackets, and so is no kind of variable`);
  }
  const isElsewhere = meaning.space && meaning.space !== baseOf(space);
  return {
    sort,
    space: isElsewhere ? meaning.space : space,
    test: (variable) => asTest(meaning.apply([variable], space)),
  };
}

/** A variable, and the tests that keep it to its space. */
function bound(
  checking: Checking,
  name: Token,
  kind: Kind,
  ends: readonly Node[],
): [Variable, Node[]] {
  const { nodes } = checking;
  const { sort = sortOf(name) } = kind;
  if (sort === "map") {
    const map = mapVariable(checking, name, ends);
    const sets = ends.map((space) => new Topology(checking, space, name).whole);
    return [map, [nodes.make("sends", [nodes.variable(map), ...sets])]];
  }
  if (sort !== "family" && sort !== sortOf(name))
    throw mistake(
      name,
      `${name.raw} is ${SORTS[sortOf(name)]}, since the name of a set starts with a capital, and that of a point does not`,
    );
  const topology = new Topology(checking, kind.space, name);
  const variable = nodes.fresh(name.word, sort, { carrier: topology.carrier });
  const own = nodes.variable(variable);
  if (sort !== "family" || !topology.isPart)
    return [variable, sort === "family" ? [] : topology.holding(own)];
  const subsets = nodes.family(topology.carrier, (set) => nodes.all(topology.holding(set)));
  return [
    variable,
    [forAllSets(nodes, [own, subsets], (a, b) => nodes.make("or", [nodes.not(a), b]))],
  ];
}

function foldOf(token: Token, variables: readonly Variable[]): Fold {
  if (token.word === "min")
    throw mistake(token, "a least value over nothing has no meaning; write -max(…: -NUMBER)");
  if (token.word !== "{")
    return token.word === "count" ? "sum" : token.word === "max" ? "max" : "some";
  if (variables.length > 1 || !/^(?:point|set)$/.test(variables[0].domain))
    throw mistake(token, "between braces stands one variable, which is a point or a set");
  return variables[0].domain === "point" ? "union" : "list";
}

/** A smaller domain that a variable lies in, if it passes some tests. */
function narrowingOf({ nodes, narrowing }: Checking, own: Node, required: readonly Node[]) {
  const conjuncts = new Set(narrowing.has(own) ? nodes.conjuncts(nodes.all(required)) : []);
  return narrowing
    .get(own)
    ?.find(({ test }) => nodes.conjuncts(test).every((part) => conjuncts.has(part)));
}

/**
 * A variable that must be a topology, an ideal or continuous runs through those alone. `parts` are all that its loops
 * hold, and `required` are tests without which a value adds nothing.
 */
function narrowed(
  checking: Checking,
  variable: Variable,
  required: readonly Node[],
  parts: readonly Node[],
): [Variable, readonly Node[]] {
  const { nodes } = checking;
  const own = nodes.variable(variable);
  const found = narrowingOf(checking, own, required);
  // An ideal is held as a set, which the host could not take for the family of a space.
  const isInSpace = () =>
    parts.some((part) => hasNode(part, (node) => node.isHosted && node.parts.includes(own)));
  if (!found || (found.domain === "ideal" && isInSpace())) return [variable, parts];
  const fewer = nodes.fresh(variable.name, found.domain, variable);
  const value = nodes.variable(fewer);
  const subsets = () => nodes.family(variable.carrier, (set) => nodes.make("subset", [set, value]));
  const others = new Map([
    [own, found.domain === "ideal" ? subsets() : value],
    [found.test, nodes.all([])],
  ]);
  return [fewer, parts.map((part) => nodes.substituted(part, others))];
}

/** With "all", the loops look for values that fail. */
export function binder(checking: Checking, syntax: Binder, outer: Scope): Node {
  const { nodes } = checking;
  const { token, arrow, body } = syntax;
  const kind = kindOf(checking, syntax, outer);
  if (arrow && kind.sort !== "map")
    throw mistake(
      arrow[0].tokens[0],
      "an arrow needs a variable whose kind is map, or a test of one map such as continuous",
    );
  const ends = endsOf(checking, arrow, arrow ? outer : { ...outer, space: kind.space });
  const bindings = syntax.variables.map((name) => bound(checking, name, kind, ends));
  const variables = bindings.map(([variable]) => variable);
  const fold = foldOf(token, variables);
  const own = variables.map((variable) => [variable.name, nodes.variable(variable)] as const);
  const scope = { ...outer, variables: new Map([...outer.variables, ...own]) };
  const tests = own.map(([, node], i) =>
    nodes.all([...bindings[i][1], ...(kind.test ? [kind.test(node)] : [])]),
  );
  for (const [i, [, node]] of own.entries())
    if (narrowingOf(checking, node, [tests[i]])?.domain === "topology")
      checking.topologies.add(node);
  const given = body
    ? checking.need(body, scope, fold === "max" ? "number" : "test")
    : nodes.all([]);
  if (fold !== "some" && fold !== "max") tests.push(nodes.all([tests.pop() as Node, given]));
  const taken = {
    some: token.word === "all" ? nodes.not(given) : given,
    // A sum of one term refuses what is past 2^53.
    max: isPastExact(given) ? nodes.make("add", [given]) : given,
    sum: nodes.constant("number", 1),
    union: own[0][1],
    meet: own[0][1],
    list: own[0][1],
  }[fold];
  let parts: readonly Node[] = [...tests, taken];
  for (const [i, variable] of kind.sort === "family" || kind.sort === "map"
    ? variables.entries()
    : []) {
    const required = fold === "some" ? parts : parts.slice(0, -1);
    [variables[i], parts] = narrowed(checking, variable, required, parts);
  }
  const loops = variables.reduceRight(
    (inner, variable, i) => nodes.loop(fold, variable, parts[i], inner),
    parts[variables.length],
  );
  return token.word === "all" ? nodes.not(loops) : loops;
}
