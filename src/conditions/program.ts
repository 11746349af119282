// A text with its definitions, parsed and checked, and ready to be asked of any number of spaces.

import { show, wrongType } from "../base/check.js";
import { Budget, MAX_STEPS } from "../spaces/budget.js";
import type { AnyValue, Subject } from "../spaces/properties/property.js";
import { Checker, type Named } from "./check.js";
import { Evaluator } from "./evaluate.js";
import { mistake } from "./mistakes.js";
import { library } from "./names.js";
import { Parser, type Phrase } from "./parse.js";
import { type Scope, usedBy } from "./scope.js";
import { normalText, type Text, typedText } from "./tokens.js";
import type { Node, Nodes } from "./tree.js";
import { type Found, witnessesOf } from "./witnesses.js";

/** Texts of definitions such as `let nice(A) = A <= cl(int(A));`, with # for comments. */
export type Define = string | readonly string[];

export interface Context {
  /** The command line gives files with their names. */
  readonly define?: Define | readonly Text[];
  /** The names that stand for themselves. */
  readonly points?: readonly string[];
  /** In place of the library and of `define`, as a stored job has them. */
  readonly stored?: readonly string[];
}

/** A test or a number of a space. */
export interface Term extends Named {
  readonly isTest: boolean;
  of(space: Subject): AnyValue;
}

const MAX_TABLES = 200;

function textsOf(define: Context["define"] = []): Text[] {
  const all = [define].flat();
  return all.map((text, i) => {
    if (typeof text === "string")
      return { name: all.length > 1 ? `definitions ${i + 1}` : "the definitions", text };
    if (typeof text?.text === "string") return text;
    throw wrongType(`define must be a string or an array of strings, got ${show(text)}`);
  });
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
  readonly #scope: Scope;

  /** `what` is the text's role, such as "condition". With `several`, it is a list. */
  constructor(
    text: string,
    what: string,
    { define, points, stored }: Context = {},
    several = false,
  ) {
    if (typeof text !== "string")
      throw wrongType(`the ${what} must be a string, got ${show(text)}`);
    const files = stored
      ? stored.map((line) => ({ name: "a stored job", text: line }))
      : textsOf(define);
    const checker = new Checker(
      files.reduce((sum, file) => sum + file.text.length, text.length),
      points,
    );
    for (const syntax of stored ? [] : library()) checker.definitions.add(syntax, false);
    function defined(source: Text): Parser {
      const parser = new Parser(source);
      for (const syntax of parser.definitions())
        checker.checkDefinition(checker.definitions.add(syntax, true));
      return parser;
    }
    for (const file of files) defined(file).end('"let"');
    this.phrases = defined(sourceOf(text, what)).expressions(several);
    this.#checker = checker;
    this.#scope = { index: Infinity, isOwn: true, uses: new Set(), variables: new Map() };
    this.nodes = checker.nodes;
    const budget = new Budget(MAX_STEPS, `on one space, this ${what}`);
    this.evaluator = new Evaluator({ nodes: this.nodes, budget, tables: MAX_TABLES });
  }

  check({ body }: Phrase, wanted?: "test"): Node {
    return this.#checker.check(body, this.#scope, wanted);
  }

  /** The loop of {KIND A: TEST}, if that is what the phrase is. */
  family({ body }: Phrase): Node | undefined {
    const isFamily =
      body.form === "binder" && body.token.word === "{" && body.variables.length === 1;
    return isFamily ? this.#checker.family(body, this.#scope) : undefined;
  }

  /** The first phrase and every definition that it uses, from which a thread or a later release builds the same. */
  standalone(): { condition: string; definitions: string[] } {
    const definitions = usedBy(this.#scope).map(({ tokens }) =>
      normalText(tokens).replace(/ ;$/, ""),
    );
    return { condition: normalText(this.phrases[0].tokens), definitions };
  }

  /** Starts on a space, with a whole budget. */
  enter(space: Subject): void {
    this.evaluator.frame.enter(space);
    this.evaluator.budget.renew();
  }

  functionFor(node: Node): (space: Subject) => AnyValue {
    const value = this.evaluator.value(node);
    const isPlain = node.sort !== "test" || node.op === "property";
    return (space) => {
      this.enter(space);
      return isPlain ? value() : Boolean(value());
    };
  }

  witnesses(test: Node, space: Subject): Found {
    this.enter(space);
    return witnessesOf(this.evaluator, test);
  }

  #term(node: Node, { name, key }: Named): Term {
    return { name, key, isTest: node.sort === "test", of: this.functionFor(node) };
  }

  /** A phrase that is one property has that one's name, and any other its text. */
  term(phrase: Phrase): Term {
    const node = this.check(phrase);
    if (node.sort === "set" || node.sort === "point")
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
export function parseTerms(text: string, context?: Context): Term[] {
  const program = new Program(text, "list", context, true);
  const terms = program.phrases.map((phrase) => program.term(phrase));
  const twice = terms.find(({ key }, i) => terms.findIndex((other) => other.key === key) < i);
  if (twice) throw new RangeError(`${twice.name} is listed twice`);
  return terms;
}

export class Condition extends Program {
  readonly root: Node;
  readonly holds: (space: Subject) => boolean;

  constructor(text: string, context?: Context) {
    super(text, "condition", context);
    this.root = this.check(this.phrases[0], "test");
    this.holds = this.functionFor(this.root) as (space: Subject) => boolean;
  }
}
