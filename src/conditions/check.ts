// From syntax to a tree: it looks names up, checks sorts, and puts definitions in.

import { show } from "../base/check.js";
import { DERIVATIONS, type Derivation } from "../spaces/derivations.js";
import { displayList } from "../spaces/points.js";
import { betti } from "../spaces/properties/homology.js";
import type { Property } from "../spaces/properties/property.js";
import { checkFewPoints } from "./frame.js";
import { mistake } from "./mistakes.js";
import { hyphenated, OF_SET, propertyNamed, unknownName } from "./names.js";
import { comparison, joined, ofSet } from "./operators.js";
import type { Binder, Syntax } from "./parse.js";
import { type Definition, Definitions, placeAmong, type Scope } from "./scope.js";
import type { Token } from "./tokens.js";
import { type Fold, hasNode, type Node, Nodes, type Sort, type Variable } from "./tree.js";

/** What putting definitions in may add to a text's own size, and the depth that it may reach. */
const MAX_GROWTH = 20_000;
const MAX_DEPTH = 500;

const SORTS: Readonly<Record<Sort, string>> = {
  test: "true or false",
  number: "a number",
  set: "a set",
  point: "a point",
};

const sortOf = ({ word }: Token) => (/^\p{Lu}/u.test(word) ? "set" : "point");

/** A property that an expression names, such as dual.Ind. */
export interface Named {
  /** As a heading shows it, and as JSON does. */
  readonly name: string;
  readonly key: string;
}

export class Checker {
  readonly nodes = new Nodes();
  readonly definitions = new Definitions();
  /** For each part of the syntax that is a property of the whole space. */
  readonly named = new Map<Syntax, Named & { readonly node: Node }>();
  readonly #points: readonly string[] | undefined;
  readonly #maxSize: number;
  readonly #expanded = new Map<string, Node>();
  #variables = 0;
  #depth = 0;
  #work = 0;

  /** `letters` is the length of the user's texts. With `points`, those stand for themselves. */
  constructor(letters: number, points?: readonly string[]) {
    this.#maxSize = MAX_GROWTH + 2 * letters;
    this.#points = points;
  }

  /** Finds a definition's mistakes before anything uses it. */
  checkDefinition(definition: Definition): void {
    this.#expand(
      definition,
      definition.parameters.map((name) => this.#bind(name).node),
    );
  }

  /** With `wanted`, any other sort is a mistake. */
  check(syntax: Syntax, scope: Scope, wanted?: Sort): Node {
    const { token } = syntax;
    const refuse = (how: string) =>
      mistake(token, `with its definitions put in, this is too ${how}`);
    if (++this.#depth > MAX_DEPTH) throw refuse(`deep; the limit is ${MAX_DEPTH} levels`);
    const node = this.#node(syntax, scope, wanted);
    this.#depth--;
    if (node.depth > MAX_DEPTH) throw refuse(`deep; the limit is ${MAX_DEPTH} levels`);
    if (Math.max(node.size, ++this.#work / 8) > this.#maxSize)
      throw refuse(`large; they may add ${MAX_GROWTH} operations`);
    return wanted ? ofSort(syntax, node, wanted) : node;
  }

  /** The variable and the test of {KIND A: TEST}. */
  family(syntax: Binder, scope: Scope): Node {
    return this.#loops(syntax, scope, "union");
  }

  #node(syntax: Syntax, scope: Scope, wanted?: Sort): Node {
    const { nodes } = this;
    switch (syntax.form) {
      case "word":
        return this.#word(syntax, scope, wanted);
      case "quoted":
        return this.#point(syntax.name, scope) ?? this.#noPoint(syntax.token, syntax.name);
      case "call":
        return this.#call(syntax, syntax.parts, scope);
      case "list": {
        const members = syntax.parts.map((part) => this.check(part, scope, "point"));
        return members.length > 0 ? nodes.make("set", "union", members) : nodes.constant("set", 0);
      }
      case "prefix":
        return syntax.token.word === "not"
          ? nodes.not(this.check(syntax.parts[0], scope, "test"))
          : nodes.make("number", "negate", [this.check(syntax.parts[0], scope, "number")]);
      case "dot":
        return this.#dot(syntax, scope);
      case "chain":
        return this.#chain(syntax.parts, syntax.signs, scope);
      case "binder":
        return this.#binder(syntax, scope);
    }
  }

  #point(name: string, { isOwn }: Scope): Node | undefined {
    const place = this.#points && isOwn ? placeAmong(this.#points, name) : -1;
    if (place < 0) return undefined;
    checkFewPoints(this.#points?.length ?? 0);
    return this.nodes.constant("point", 1 << place);
  }

  #noPoint(token: Token, name: string): never {
    const others = this.#points
      ? `one of the points (${displayList(this.#points)})`
      : "a variable, and only zdim ask knows points by name";
    throw mistake(token, `${show(name)} is not ${others}`);
  }

  /** Whether a word has a meaning besides that of a point. */
  #isKnown({ word }: Token, scope: Scope): boolean {
    return (
      /^(?:\d+|X|true|false)$/.test(word) ||
      Boolean(this.definitions.find(word, scope) ?? propertyNamed(word))
    );
  }

  #word(syntax: Syntax, scope: Scope, wanted?: Sort): Node {
    const { token } = syntax;
    const { word, raw } = token;
    const isKnown = this.#isKnown(token, scope);
    const local =
      scope.variables.get(word) ??
      (wanted === "point" || !isKnown ? this.#point(raw, scope) : undefined);
    if (local) return local;
    if (wanted === "point" && this.#points && !isKnown) this.#noPoint(token, raw);
    if (word === "X") return this.nodes.make("set", "whole");
    if (word === "true" || word === "false")
      return this.nodes.constant("test", Number(word === "true"));
    if (!/^\d/.test(word)) return this.#call(syntax, [], scope);
    if (wanted === "point" && this.#points) this.#noPoint(token, raw);
    if (!isKnown) throw mistake(token, `expected a whole number, got ${show(raw)}`);
    if (!Number.isSafeInteger(Number(word)))
      throw mistake(token, "this number is too large to be exact");
    return this.nodes.constant("number", Number(word));
  }

  /** A name, with no parts or some. */
  #call(syntax: Syntax, parts: readonly Syntax[], scope: Scope): Node {
    const { token } = syntax;
    const { word } = token;
    const taking = (...sorts: Sort[]) => {
      if (parts.length === sorts.length)
        return parts.map((part, i) => this.check(part, scope, sorts[i]));
      const needs = sorts.map((sort) => SORTS[sort]).join(" and ") || "nothing";
      const hint =
        sorts.length === 0 && parts.length === 1 ? `; for a subspace write A.${word}` : "";
      throw mistake(token, `${word} takes ${needs} in brackets${hint}`);
    };
    const noted = (node: Node, name = word, key = name) => {
      this.named.set(syntax, { name, key, node });
      return node;
    };
    const builtIn = (property: Property) => {
      const node = this.nodes.make(property.isTest ? "test" : "number", {
        op: "property",
        property,
      });
      return noted(node, property.name, property.key);
    };
    const definition = this.definitions.find(word, scope);
    if (definition) {
      scope.uses.add(definition);
      const node = this.#expand(definition, taking(...definition.parameters.map(sortOf)));
      return parts.length === 0 ? noted(node) : node;
    }
    const property = propertyNamed(word);
    if (property) {
      taking();
      return builtIn(property);
    }
    if (Object.hasOwn(OF_SET, word))
      return ofSet(this.nodes, word as keyof typeof OF_SET, taking("set")[0]);
    if (word === "betti") {
      const [degree] = taking("number");
      return degree.op === "constant"
        ? builtIn(betti(degree.value))
        : this.nodes.make("number", "betti", [degree]);
    }
    if (word === "max" || word === "min") {
      const numbers = taking("number", "number", ...parts.slice(2).map((): Sort => "number"));
      return this.nodes.make("number", word === "max" ? "larger" : "smaller", numbers);
    }
    if (Object.hasOwn(DERIVATIONS, word))
      throw mistake(token, `${word} stands before a property, as in ${word}.dim`);
    throw mistake(
      token,
      unknownName(hyphenated(token), [
        ...this.definitions.namesIn(scope),
        ...(this.#points?.slice(0, 100) ?? []),
      ]),
    );
  }

  #expand(definition: Definition, given: readonly Node[]): Node {
    const key = `${definition.index} ${given.map(({ id }) => id)}`;
    const variables = new Map(definition.parameters.map(({ word }, i) => [word, given[i]]));
    const node =
      this.#expanded.get(key) ?? this.check(definition.body, { ...definition, variables });
    this.#expanded.set(key, node);
    return node;
  }

  #dot(syntax: Syntax & { form: "dot" }, scope: Scope): Node {
    const { base, member } = syntax;
    const { word } = base.token;
    const isDerived =
      base.form === "word" && Object.hasOwn(DERIVATIONS, word) && !scope.variables.has(word);
    const parts = isDerived ? [] : [this.check(base, scope, "set")];
    const inner = this.check(member, scope);
    const named = this.named.get(member);
    this.named.delete(member);
    const node = this.#of(member.token, inner, parts, isDerived ? (word as Derivation) : undefined);
    if (isDerived && named)
      this.named.set(syntax, { name: `${word}.${named.name}`, key: `${word}.${named.key}`, node });
    return node;
  }

  #of(token: Token, inner: Node, parts: readonly Node[], how?: Derivation): Node {
    if (inner.sort === "set" || inner.sort === "point")
      throw mistake(
        token,
        `after a dot stands a test or a number of a space, and this is ${SORTS[inner.sort]}`,
      );
    if (
      inner.free.length > 0 ||
      hasNode(inner, ({ op, sort }) => op === "constant" && sort === "point")
    )
      throw mistake(
        token,
        "after a dot, this is about another space, so it cannot use this one's sets and points",
      );
    return this.nodes.make(inner.sort, { op: "of", inner, how }, parts);
  }

  #chain(parts: readonly Syntax[], signs: readonly Token[], scope: Scope): Node {
    const { word } = signs[0];
    if (!/^(?:[<>=!∉]|in$)/.test(word)) {
      const logical = /^[a-z]/.test(word) ? "test" : undefined;
      const operands = parts.map((part) => this.check(part, scope, logical));
      const isSets =
        signs.some((sign) => /[|&\\]/.test(sign.word)) ||
        (word === "-" && operands[0].sort === "set");
      const sort = logical ?? (isSets ? "set" : "number");
      return joined(
        this.nodes,
        signs,
        operands.map((node, i) => ofSort(parts[i], node, sort)),
      );
    }
    // A word such as 1 may be a point too. Then the other side decides.
    const isDouble = ({ form, token }: Syntax) =>
      form === "word" &&
      !scope.variables.has(token.word) &&
      this.#isKnown(token, scope) &&
      scope.isOwn &&
      placeAmong(this.#points ?? [], token.raw) >= 0;
    const isMember = (i: number) => signs[i]?.word === "in" || signs[i]?.word === "∉";
    const plain = parts.map((part, i) =>
      isMember(i) || isMember(i - 1)
        ? this.check(part, scope, isMember(i) ? "point" : "set")
        : isDouble(part)
          ? undefined
          : this.check(part, scope),
    );
    const sort = plain.find(Boolean)?.sort;
    if (!sort)
      throw mistake(
        parts[0].token,
        `these are points too; to compare the points, quote one, as in "${parts[0].token.raw}"`,
      );
    if (sort === "test")
      throw mistake(
        parts[0].token,
        `${subject(parts[0])} is true or false, and cannot be compared; for two tests write iff`,
      );
    const operands = parts.map((part, i) => plain[i] ?? this.check(part, scope, sort));
    const links = signs.map((sign, i) => {
      if (!isMember(i)) ofSort(parts[i + 1], operands[i + 1], operands[i].sort);
      return comparison(this.nodes, sign.word, operands[i], operands[i + 1]);
    });
    return links.length === 1 ? links[0] : this.nodes.make("test", "and", links);
  }

  #bind(name: Token, binding?: unknown): { variable: Variable; node: Node } {
    const variable = {
      id: this.#variables++,
      name: name.word,
      sort: sortOf(name),
      binding,
    } as const;
    return { variable, node: this.nodes.make(variable.sort, { op: "variable", variable }) };
  }

  #binder(syntax: Binder, scope: Scope): Node {
    const { token, variables } = syntax;
    if (token.word === "min")
      throw mistake(token, "a least value over nothing has no meaning; write -max(…: -NUMBER)");
    if (token.word === "{" && (variables.length > 1 || sortOf(variables[0]) === "set"))
      throw mistake(
        token,
        "a family has one variable, and stands only as the whole of what zdim ask is asked",
      );
    const fold = ({ count: "sum", max: "max", "{": "union" } as const)[token.word] ?? "some";
    const node = this.#loops(syntax, scope, fold);
    return token.word === "all" ? this.nodes.not(node) : node;
  }

  /** A loop for each variable. With "all", they look for values that fail. */
  #loops({ token, kind, variables, body }: Binder, outer: Scope, fold: Fold): Node {
    const { nodes } = this;
    const bound = variables.map((name) => this.#bind(name, variables));
    const scope = {
      ...outer,
      variables: new Map([
        ...outer.variables,
        ...bound.map(({ variable, node }) => [variable.name, node] as const),
      ]),
    };
    const tests = variables.map((name) => this.#kind(kind, name, scope));
    const given = body
      ? this.check(body, scope, fold === "max" ? "number" : "test")
      : nodes.constant("test", 1);
    const isFilter = fold === "sum" || fold === "union";
    if (isFilter) tests.push(nodes.make("test", "and", [tests.pop() as Node, given]));
    const taken = {
      some: token.word === "all" ? nodes.not(given) : given,
      max: given,
      sum: nodes.constant("number", 1),
      union: bound[0].node,
    }[fold];
    const sort = ({ some: "test", sum: "number", max: "number", union: "set" } as const)[fold];
    return bound.reduceRight(
      (inner, { variable }, i) =>
        nodes.make(sort, { op: "loop", fold, variable }, [tests[i], inner]),
      taken,
    );
  }

  /** The test that a kind puts on a variable. */
  #kind(kind: Token | undefined, name: Token, scope: Scope): Node {
    const sort = sortOf(name);
    if (!kind || kind.word === sort) return this.nodes.constant("test", 1);
    const parameters = this.definitions.find(kind.word, scope)?.parameters;
    const isOfSpace = parameters ? parameters.length === 0 : propertyNamed(kind.word) !== undefined;
    const needed =
      kind.word === "point" || (parameters?.length === 1 && sortOf(parameters[0]) === "point")
        ? "point"
        : "set";
    if (needed !== sort)
      throw mistake(
        name,
        `${name.raw} is ${SORTS[sort]}, since the name of a set starts with a capital, and that of a point does not`,
      );
    const variable: Syntax = { form: "word", token: name };
    const member: Syntax = { form: "word", token: kind };
    return this.check(
      isOfSpace
        ? { form: "dot", token: kind, base: variable, member }
        : { form: "call", token: kind, parts: [variable] },
      scope,
      "test",
    );
  }
}

const subject = ({ form, token }: Syntax) =>
  form === "word" ? token.raw : form === "call" ? `${token.raw}(…)` : "this";

function ofSort(syntax: Syntax, node: Node, wanted: Sort): Node {
  if (node.sort === wanted) return node;
  const hint =
    node.sort === "point" && wanted === "set"
      ? `; write {${syntax.token.raw}} for its set`
      : node.sort === "number" && wanted === "test"
        ? "; compare it with <, = or their kin"
        : "";
  const needed = wanted === "test" ? "a test" : SORTS[wanted];
  throw mistake(
    syntax.token,
    `${subject(syntax)} is ${SORTS[node.sort]}, where ${needed} is needed${hint}`,
  );
}
