// A text with its definitions, parsed and checked, and ready to be asked of any number of spaces.

import { show, wrongType } from "../base/check.js";
import { Budget, MAX_STEPS } from "../spaces/budget.js";
import type { AnyValue, Subject } from "../spaces/properties/property.js";
import type { Define } from "./answer.js";
import { Checker } from "./check/checker.js";
import { type Named, type Points, type Scope, usedBy } from "./check/scope.js";
import { type Engine, Evaluator } from "./evaluator.js";
import { mistake } from "./mistakes.js";
import { library } from "./names.js";
import { type DefinitionSyntax, Parser, type Phrase } from "./parse.js";
import { definitionText, normalText, type Text, typedText } from "./tokens.js";
import type { Node, Nodes, Variable } from "./tree.js";

export interface Context {
  /** The command line gives files with their names. */
  readonly define?: Define | readonly Text[];
  readonly points?: Points;
  /** In place of the library and of `define`, as a stored job has them. */
  readonly stored?: readonly string[];
  readonly engine?: Engine;
}

/** A test or a number of a space. */
export interface Term extends Named {
  readonly node: Node;
  /** In the space that its program has entered. */
  value(): AnyValue;
}

function textsOf(define: Context["define"] = []): Text[] {
  const all = [define].flat();
  return all.map((text, i) => {
    if (typeof text === "string")
      return { name: all.length > 1 ? `definitions ${i + 1}` : "the definitions", text };
    if (typeof text?.text === "string") return text;
    throw wrongType(`define must be a string or an array of strings, got ${show(text)}`);
  });
}

function definitionsIn(file: Text): DefinitionSyntax[] {
  const parser = new Parser(file);
  const definitions = parser.definitions();
  parser.end('"let"');
  return definitions;
}

const sourceOf = (text: string, what: string): Text => ({
  name: `the ${what} ${show(text)}`,
  text,
});

/** Finds the mistakes that need no names, and so no space. */
export function checkSyntax(text: string, what: string): void {
  const parser = new Parser(sourceOf(text, what));
  parser.definitions();
  parser.expressions(false);
}

export class Program {
  readonly evaluator: Evaluator;
  readonly nodes: Nodes;
  readonly phrases: readonly Phrase[];
  readonly #checker: Checker;
  #scope: Scope;

  /** `what` is the text's role, such as "condition". With `several`, it is a list. */
  constructor(
    text: string,
    what: string,
    { define, points, stored, engine }: Context = {},
    several = false,
  ) {
    if (typeof text !== "string")
      throw wrongType(`the ${what} must be a string, got ${show(text)}`);
    const files = stored
      ? stored.map((line) => ({ name: "a stored job", text: line }))
      : textsOf(define);
    const parser = new Parser(sourceOf(text, what));
    const own = [...files.flatMap(definitionsIn), ...parser.definitions()];
    this.phrases = parser.expressions(several);
    const letters = [...own, ...this.phrases].reduce(
      (sum, { tokens }) => sum + normalText(tokens).length + 1,
      0,
    );
    const checker = new Checker(letters, points);
    for (const syntax of stored ? [] : library()) checker.definitions.add(syntax, false);
    for (const syntax of own) checker.checkDefinition(checker.definitions.add(syntax, true));
    this.#checker = checker;
    this.#scope = { index: Infinity, isOwn: true, uses: new Set(), variables: new Map() };
    this.nodes = checker.nodes;
    const budget = new Budget(MAX_STEPS, `on one space, this ${what}`);
    this.evaluator = new Evaluator(budget, { engine });
  }

  check({ body }: Phrase, wanted?: "test"): Node {
    return wanted
      ? this.#checker.need(body, this.#scope, wanted)
      : this.#checker.check(body, this.#scope);
  }

  /** Makes a name stand for a set that nothing binds, unless the user has defined it. */
  protected declare(name: string): Variable {
    const variable = this.nodes.fresh(name, "set");
    const variables = new Map([[name, this.nodes.variable(variable)]]);
    if (!this.#checker.definitions.find(name, this.#scope))
      this.#scope = { ...this.#scope, variables };
    return variable;
  }

  /** The phrases and every definition that they use, from which a thread or a later release builds the same. */
  standalone(): { condition: string; definitions: string[] } {
    const definitions = usedBy(this.#scope).map(({ tokens }) => definitionText(tokens));
    const texts = this.phrases.map(({ tokens }) => normalText(tokens));
    return { condition: texts.join(" , "), definitions };
  }

  /** All its functions are then of this space, and share what they work out. */
  enter(space: Subject): void {
    this.evaluator.frame.enter(space);
  }

  /** Each call has a whole budget. */
  functionFor(node: Node): () => AnyValue {
    const { budget } = this.evaluator;
    const value = this.evaluator.functionFor(node);
    const isTest = node.sort === "test";
    return () => {
      budget.renew();
      return isTest ? value() === 1 : value();
    };
  }

  #term(node: Node, { name, key }: Named): Term {
    return { name, key, node, value: this.functionFor(node) };
  }

  /** A phrase that is one property has that one's name, and any other its text. */
  protected termFor(phrase: Phrase): Term {
    const node = this.check(phrase);
    if (node.sort !== "test" && node.sort !== "number")
      throw mistake(
        phrase.body.token,
        `this is a ${node.sort}, where a test or a number is needed`,
      );
    const name = typedText(phrase.tokens);
    return this.#term(node, this.#checker.named.get(phrase.body) ?? { name, key: name });
  }

  /** The properties of the whole space that the checked phrases name, each once. */
  namedTerms(): Term[] {
    const [{ source, at }] = this.phrases[0].tokens;
    const own = [...this.#checker.named].filter(
      ([{ token }, { node }]) =>
        token.source === source &&
        token.at >= at &&
        (node.sort === "test" || node.sort === "number"),
    );
    return [...new Map(own.map(([, named]) => [named.key, named])).values()].map((named) =>
      this.#term(named.node, named),
    );
  }
}

/** A list such as dimq, core.points. */
export class Terms extends Program {
  readonly list: readonly Term[];

  constructor(text: string, context?: Context) {
    super(text, "list", context, true);
    this.list = this.phrases.map((phrase) => this.termFor(phrase));
    const keys = new Set<string>();
    for (const { name, key } of this.list) {
      if (keys.has(key)) throw new RangeError(`${name} is listed twice`);
      keys.add(key);
    }
  }
}

/** One test or number. */
export class Quantity extends Program {
  readonly term: Term;

  constructor(text: string, context?: Context) {
    super(text, "expression", context);
    this.term = this.termFor(this.phrases[0]);
  }
}

export class Condition extends Program {
  readonly root: Node;
  readonly #value: () => AnyValue;

  constructor(text: string, context?: Context) {
    super(text, "condition", context);
    this.root = this.check(this.phrases[0], "test");
    this.#value = this.functionFor(this.root);
  }

  /** It enters the space. */
  holds(space: Subject): boolean {
    this.enter(space);
    return this.#value() === true;
  }
}
