// Quantifiers, count, max and the braces that bind a variable. Each variable becomes a loop.

import { mistake } from "../mistakes.js";
import type { Fold } from "../operations.js";
import type { Binder } from "../parse.js";
import type { Token } from "../tokens.js";
import { isPastExact, type Node, type Variable } from "../tree.js";
import type { Checking, Scope } from "./scope.js";
import { ofSort, SORTS, sortOf } from "./sorts.js";
import { meaningOf, unknown, within } from "./words.js";

/** What a KIND says of its variables: their sort, unless their names tell it, and their test. */
interface Kind {
  readonly sort?: "point" | "set" | "family";
  test?(variable: Node): Node;
}

function kindOf(checking: Checking, token: Token | undefined, scope: Scope): Kind {
  if (!token) return {};
  const { word } = token;
  if (word === "point" || word === "set") return { sort: word };
  const meaning = meaningOf(checking, word, scope, 1);
  if (!meaning && word === "family") return { sort: word };
  if (!meaning) throw unknown(checking, token, scope);
  const [sort, second] = meaning.takes;
  const asTest = (node: Node) =>
    ofSort(checking.nodes, { form: "call", token, parts: [] }, node, "test");
  if (!sort)
    return {
      sort: "set",
      test: (set) => asTest(within(checking, token, meaning.apply([]), [set])),
    };
  if (!second && sort !== "number" && sort !== "test")
    return { sort, test: (variable) => asTest(meaning.apply([variable])) };
  const needs = meaning.takes.map((one) => SORTS[one]).join(" and ");
  throw mistake(token, `${word} takes ${needs} in brackets, and so is no kind of variable`);
}

function bound(checking: Checking, name: Token, { sort = sortOf(name) }: Kind): Variable {
  if (sort === "family" || sort === sortOf(name)) return checking.nodes.fresh(name.word, sort);
  throw mistake(
    name,
    `${name.raw} is ${SORTS[sortOf(name)]}, since the name of a set starts with a capital, and that of a point does not`,
  );
}

function foldOf(token: Token, variables: readonly Variable[]): Fold {
  if (token.word === "min")
    throw mistake(token, "a least value over nothing has no meaning; write -max(…: -NUMBER)");
  if (token.word !== "{")
    return token.word === "count" ? "sum" : token.word === "max" ? "max" : "some";
  if (variables.length > 1 || variables[0].domain === "family")
    throw mistake(token, "between braces stands one variable, which is a point or a set");
  return variables[0].domain === "point" ? "union" : "list";
}

/**
 * A family that must be a topology or an ideal runs through those alone. `parts` are all that its loops hold,
 * and `required` are tests without which a value adds nothing.
 */
function narrowed(
  { nodes, narrowing }: Checking,
  variable: Variable,
  required: readonly Node[],
  parts: readonly Node[],
): [Variable, readonly Node[]] {
  const own = nodes.variable(variable);
  const conjuncts = new Set(narrowing.has(own) ? nodes.conjuncts(nodes.all(required)) : []);
  const found = narrowing
    .get(own)
    ?.find(({ test }) => nodes.conjuncts(test).every((part) => conjuncts.has(part)));
  if (!found) return [variable, parts];
  const fewer = nodes.fresh(variable.name, found.domain);
  const value = nodes.variable(fewer);
  const family =
    found.domain === "ideal" ? nodes.family((set) => nodes.make("subset", [set, value])) : value;
  const others = new Map([
    [own, family],
    [found.test, nodes.all([])],
  ]);
  return [fewer, parts.map((part) => nodes.substituted(part, others))];
}

/** With "all", the loops look for values that fail. */
export function binder(checking: Checking, syntax: Binder, outer: Scope): Node {
  const { nodes } = checking;
  const { token, body } = syntax;
  const kind = kindOf(checking, syntax.kind, outer);
  const variables = syntax.variables.map((name) => bound(checking, name, kind));
  const fold = foldOf(token, variables);
  const own = variables.map((variable) => [variable.name, nodes.variable(variable)] as const);
  const scope = { ...outer, variables: new Map([...outer.variables, ...own]) };
  const tests = own.map(([, node]) => kind.test?.(node) ?? nodes.all([]));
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
  for (const [i, variable] of kind.sort === "family" ? variables.entries() : []) {
    const required = fold === "some" ? parts : parts.slice(0, -1);
    [variables[i], parts] = narrowed(checking, variable, required, parts);
  }
  const loops = variables.reduceRight(
    (inner, variable, i) => nodes.loop(fold, variable, parts[i], inner),
    parts[variables.length],
  );
  return token.word === "all" ? nodes.not(loops) : loops;
}
