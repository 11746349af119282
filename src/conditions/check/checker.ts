// From syntax to a tree. It puts the definitions in, within limits, and hands each form to the file that knows it.

import { FiniteSpace } from "../../spaces/finite-space.js";
import { mistake } from "../mistakes.js";
import { domainDefinedBy, propertyDefinedBy } from "../names.js";
import type { Sort } from "../operations.js";
import type { Parameter, Syntax } from "../syntax.js";
import { type Domain, type Node, Nodes, type Space } from "../tree.js";
import { binder } from "./binders.js";
import { list, member } from "./braces.js";
import { chain } from "./chains.js";
import { dot } from "./dots.js";
import { applied, mapVariable, table } from "./maps.js";
import { quoted } from "./points.js";
import {
  type Checking,
  type Definition,
  Definitions,
  type Outside,
  type Points,
  type Scope,
} from "./scope.js";
import { sortOf } from "./sorts.js";
import { givenSpace, ofSort, spaceNode } from "./spaces.js";
import { baseOf, inSpace, Topology } from "./topologies.js";
import { call, word } from "./words.js";

/** What putting definitions in may add to a text's own size, and the depth that it may reach. */
const MAX_GROWTH = 20_000;
const MAX_DEPTH = 500;
/** A node may be checked so many times, as one in a definition is for each use. */
const CHECKS_PER_NODE = 8;

function fromJson(text: string): FiniteSpace {
  const { points, order } = JSON.parse(text);
  return FiniteSpace.fromOrder(points, order);
}

export class Checker implements Checking {
  readonly nodes = new Nodes();
  readonly definitions = new Definitions();
  readonly points: Points | undefined;
  readonly named: Checking["named"] = new Map();
  readonly narrowing: Checking["narrowing"] = new Map();
  readonly home = spaceNode(this.nodes, { kind: "searched", name: "X" });
  readonly given = new Set<Node>();
  readonly labels = new Map([[this.home, "X"]]);
  readonly supplied = new Map<string, Node>();
  readonly spelt = new Map<Node, string>();
  readonly maps: Checking["maps"] = new Map();
  readonly topologies = new Set<Node>();
  readonly read: Checking["read"];
  readonly spelling: Checking["spelling"] = new Map();
  further: Checking["further"];
  isTrial = false;
  readonly #maxSize: number;
  readonly #expanded = new Map<string, Node>();
  #depth = 0;
  #work = 0;

  /** `letters` is the length of the user's texts, without comments and with one space after each word. */
  constructor(letters: number, { points, spaces = {}, read = fromJson }: Outside) {
    this.read = read;
    this.#maxSize = MAX_GROWTH + 2 * letters;
    this.points = points;
    for (const [name, space] of Object.entries(spaces)) {
      this.supplied.set(name, givenSpace(this, name, space));
      this.labels.set(this.supplied.get(name) as Node, name);
    }
  }

  /** Finds a definition's mistakes before anything uses it. */
  checkDefinition(definition: Definition): void {
    this.isTrial = definition.parameters.length > 0;
    this.expand(
      definition,
      definition.parameters.map((name) => this.unbound(name)),
      this.home,
    );
    this.isTrial = false;
  }

  /** A variable of X that nothing binds. A map goes from X to the `codomain`. */
  unbound(name: Parameter, codomain = this.home): Node {
    const sort = sortOf(name);
    const variable =
      sort === "map"
        ? mapVariable(this, name, [this.home, codomain])
        : this.nodes.fresh(name.word, sort);
    return this.nodes.variable(variable);
  }

  check(syntax: Syntax, scope: Scope, preferred?: Sort): Node {
    const refuse = (how: string) =>
      mistake(syntax.token, `with its definitions put in, this is too ${how}`);
    if (this.#depth >= MAX_DEPTH) throw refuse(`deep; the limit is ${MAX_DEPTH} levels`);
    let node: Node;
    try {
      this.#depth++;
      node = this.#node(syntax, scope, preferred);
    } finally {
      this.#depth--;
    }
    if (node.depth > MAX_DEPTH) throw refuse(`deep; the limit is ${MAX_DEPTH} levels`);
    if (Math.max(node.size, ++this.#work / CHECKS_PER_NODE) > this.#maxSize)
      throw refuse(`large; they may add ${MAX_GROWTH} operations`);
    return node;
  }

  need(syntax: Syntax, scope: Scope, sort: Sort): Node {
    return ofSort(this, syntax, this.check(syntax, scope, sort), sort, scope);
  }

  /** With a map among the parameters, X is the first one's domain, and Y its codomain. A given map is of X itself. */
  expand(definition: Definition, given: readonly Node[], asked: Node): Node {
    const map = given.map((node) => this.maps.get(node)).find(Boolean);
    const space = definition.body.form === "table" ? this.home : (map?.from ?? asked);
    const key = `${definition.index} ${space.id} ${this.isTrial && given.length > 0} ${given.map(({ id }) => id)}`;
    const known = this.#expanded.get(key);
    if (known) return known;
    const variables = new Map(map ? [["Y", map.to]] : []);
    for (const [i, { word }] of definition.parameters.entries()) variables.set(word, given[i]);
    const body = this.check(definition.body, {
      ...definition,
      variables,
      space,
      codomain: map?.to,
    });
    const property = definition.uses.size === 0 ? propertyDefinedBy(definition) : undefined;
    const node = property
      ? inSpace(this, this.nodes.make({ op: "property", property }), space)
      : body;
    this.#expanded.set(key, node);
    if (node.sort === "space" && given.length === 0 && !this.labels.has(node))
      this.labels.set(node, definition.name.word);
    const domain = definition.uses.size === 0 ? domainDefinedBy(definition) : undefined;
    if (domain && this.#canNarrow(domain, definition, map ? [map.from, map.to] : [space]))
      this.narrowing.set(given[0], [
        ...(this.narrowing.get(given[0]) ?? []),
        { test: node, domain },
      ]);
    return node;
  }

  /** The enumerator of topologies takes all of a carrier's points, and that of continuous maps the carriers' orders. */
  #canNarrow(domain: Domain, { name }: Definition, spaces: readonly Node[]): boolean {
    const hasOwnOrder = (space: Node): boolean =>
      baseOf(space) === space ||
      ((space as Space).shape.name === "subspace" && hasOwnOrder(space.parts[0]));
    return domain === "continuous"
      ? spaces.every(hasOwnOrder)
      : !new Topology(this, spaces[0], name).isPart;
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
      case "apply":
        return applied(
          this,
          this.need(syntax.parts[0], scope, "map"),
          syntax.parts[1],
          scope,
          syntax.isInverse,
        );
      case "table":
        return table(this, syntax, scope);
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
