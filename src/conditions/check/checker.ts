// From syntax to a tree. It puts the definitions in, within limits, and hands each form to the file that knows it.

import { mistake } from "../mistakes.js";
import { domainDefinedBy } from "../names.js";
import type { Sort } from "../operations.js";
import type { Syntax } from "../parse.js";
import { type Node, Nodes } from "../tree.js";
import { binder } from "./binders.js";
import { chain } from "./chains.js";
import { list, member, quoted } from "./points.js";
import { type Checking, type Definition, Definitions, type Points, type Scope } from "./scope.js";
import { ofSort, sortOf } from "./sorts.js";
import { call, dot, word } from "./words.js";

/** What putting definitions in may add to a text's own size, and the depth that it may reach. */
const MAX_GROWTH = 20_000;
const MAX_DEPTH = 500;
/** A node may be checked so many times, as one in a definition is for each use. */
const CHECKS_PER_NODE = 8;

export class Checker implements Checking {
  readonly nodes = new Nodes();
  readonly definitions = new Definitions();
  readonly points: Points | undefined;
  readonly named: Checking["named"] = new Map();
  readonly narrowing: Checking["narrowing"] = new Map();
  readonly #maxSize: number;
  readonly #expanded = new Map<string, Node>();
  #depth = 0;
  #work = 0;

  /** `letters` is the length of the user's texts, without comments and with one space after each word. */
  constructor(letters: number, points?: Points) {
    this.#maxSize = MAX_GROWTH + 2 * letters;
    this.points = points;
  }

  /** Finds a definition's mistakes before anything uses it. */
  checkDefinition(definition: Definition): void {
    const { nodes } = this;
    const given = definition.parameters.map((name) => nodes.fresh(name.word, sortOf(name)));
    this.expand(
      definition,
      given.map((variable) => nodes.variable(variable)),
    );
  }

  check(syntax: Syntax, scope: Scope, preferred?: Sort): Node {
    const refuse = (how: string) =>
      mistake(syntax.token, `with its definitions put in, this is too ${how}`);
    if (++this.#depth > MAX_DEPTH) throw refuse(`deep; the limit is ${MAX_DEPTH} levels`);
    const node = this.#node(syntax, scope, preferred);
    this.#depth--;
    if (node.depth > MAX_DEPTH) throw refuse(`deep; the limit is ${MAX_DEPTH} levels`);
    if (Math.max(node.size, ++this.#work / CHECKS_PER_NODE) > this.#maxSize)
      throw refuse(`large; they may add ${MAX_GROWTH} operations`);
    return node;
  }

  need(syntax: Syntax, scope: Scope, sort: Sort): Node {
    return ofSort(this.nodes, syntax, this.check(syntax, scope, sort), sort);
  }

  expand(definition: Definition, given: readonly Node[]): Node {
    const key = `${definition.index} ${given.map(({ id }) => id)}`;
    const known = this.#expanded.get(key);
    if (known) return known;
    const variables = new Map(definition.parameters.map(({ word }, i) => [word, given[i]]));
    const test = this.check(definition.body, { ...definition, variables });
    this.#expanded.set(key, test);
    const domain = domainDefinedBy(definition);
    if (domain)
      this.narrowing.set(given[0], [...(this.narrowing.get(given[0]) ?? []), { test, domain }]);
    return test;
  }

  #node(syntax: Syntax, scope: Scope, preferred?: Sort): Node {
    switch (syntax.form) {
      case "word":
        return word(this, syntax, scope, preferred);
      case "quoted":
        return quoted(this, syntax, scope);
      case "member":
        return member(this, syntax, scope);
      case "list":
        return list(this, syntax.parts, scope);
      case "call":
        return call(this, syntax, syntax.parts, scope);
      case "prefix":
        return syntax.token.word === "not"
          ? this.nodes.not(this.need(syntax.parts[0], scope, "test"))
          : this.nodes.make("negate", [this.need(syntax.parts[0], scope, "number")]);
      case "dot":
        return dot(this, syntax, scope);
      case "chain":
        return chain(this, syntax, scope);
      case "binder":
        return binder(this, syntax, scope);
    }
  }
}
