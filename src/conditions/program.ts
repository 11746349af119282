// A text with its definitions, parsed and checked, and ready to be asked of any number of spaces.

import { show, wrongType } from "../base/check.js";
import { pointer } from "../base/pointers.js";
import { Budget, MAX_STEPS } from "../spaces/budget.js";
import type { AnyValue, Subject } from "../spaces/properties/property.js";
import type { Define } from "./answer.js";
import { furtherIn } from "./carriers.js";
import { Checker } from "./check/checker.js";
import { type Definition, type Named, type Outside, type Scope, usedBy } from "./check/scope.js";
import { sortOf, subject } from "./check/sorts.js";
import { isTopology, ofSort } from "./check/spaces.js";
import { baseOf } from "./check/topologies.js";
import { type Engine, Evaluator } from "./evaluator.js";
import type { Further } from "./frame.js";
import { mistake } from "./mistakes.js";
import { library } from "./names.js";
import { Parser } from "./parse.js";
import type { DefinitionSyntax, Phrase } from "./syntax.js";
import { definitionText, normalText, type Text, type Token, typedText } from "./tokens.js";
import type { Node, Nodes, Variable } from "./tree.js";

export interface Context extends Outside {
  /** The command line gives files with their names. */
  readonly define?: Define | readonly Text[];
  /** In place of the library and of `define`, as a stored job has them. */
  readonly stored?: readonly string[];
  readonly engine?: Engine;
  /** Whether Y and Z may be left free, for a search to find. */
  readonly isSearch?: boolean;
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
  readonly #isSearch: boolean;
  #scope: Scope;

  /** `what` is the text's role, such as "condition". With `several`, it is a list. */
  constructor(
    text: string,
    what: string,
    { define, stored, engine, isSearch = false, ...outside }: Context = {},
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
    const checker = new Checker(letters, outside);
    for (const syntax of stored ? [] : library()) checker.definitions.add(syntax, false);
    for (const syntax of own) checker.checkDefinition(checker.definitions.add(syntax, true));
    this.#checker = checker;
    this.#scope = {
      index: Infinity,
      isOwn: true,
      uses: new Set(),
      variables: new Map(),
      space: checker.home,
    };
    this.#isSearch = isSearch;
    this.nodes = checker.nodes;
    const budget = new Budget(MAX_STEPS, `on one space, this ${what}`);
    this.evaluator = new Evaluator(budget, { engine });
  }

  /** A space stands for its points. */
  check({ body }: Phrase, wanted?: "test"): Node {
    const checker = this.#checker;
    const checked = checker.check(body, this.#scope, wanted);
    const sort =
      wanted ??
      (checked.sort === "space" ? (isTopology(checked) ? "family" : "set") : checked.sort);
    const node = ofSort(checker, body, checked, sort, this.#scope);
    if (sort === "map")
      throw mistake(
        body.token,
        `${subject(body)} is a map; ask for an image, a preimage or a test of it`,
      );
    const [free] = this.#isSearch ? [] : furtherIn([node]);
    if (!free) return node;
    throw mistake(
      checker.further?.word === free ? checker.further : body.token,
      `${free} is not given, and ${pointer("furtherSpace")}`,
    );
  }

  /** Makes A stand for a set, or f for a map from X to Y, which nothing binds; unless the user has defined the name. */
  protected declare(word: "A" | "f"): Variable {
    const checker = this.#checker;
    const [token] = this.phrases[0].tokens;
    const codomain =
      word === "f"
        ? checker.need(
            { form: "word", token: { ...token, word: "Y", raw: "Y" } },
            { ...this.#scope, isOwn: false },
            "space",
          )
        : undefined;
    if (codomain && baseOf(codomain) !== codomain)
      throw mistake(token, "to compare maps, Y must have points of its own");
    const node = checker.unbound({ ...token, word, kind: codomain && "map" }, codomain);
    if (!checker.definitions.find(word, this.#scope))
      this.#scope = {
        ...this.#scope,
        variables: new Map([...this.#scope.variables, [word, node]]),
      };
    return node.free[0];
  }

  /** The definition of a test of one map, if the phrase is just its name. */
  protected mapTestIn({ body: { form, token } }: Phrase): Definition | undefined {
    const definition =
      form === "word" ? this.#checker.definitions.find(token.word, this.#scope) : undefined;
    return definition?.parameters.map(sortOf).join() === "map" ? definition : undefined;
  }

  protected askedOf(map: Variable, test: Definition): Node {
    this.#scope.uses.add(test);
    return this.#checker.expand(test, [this.nodes.variable(map)], this.#scope.space);
  }

  /** The phrases and every definition that they use, from which a thread or a later release builds the same. */
  standalone(): { condition: string; definitions: string[] } {
    const { spelling } = this.#checker;
    const plain = (tokens: readonly Token[]) =>
      tokens.map((token) => ({ ...token, word: spelling.get(token) ?? token.word }));
    const definitions = usedBy(this.#scope).map(({ tokens }) => definitionText(plain(tokens)));
    const texts = this.phrases.map(({ tokens }) => normalText(plain(tokens)));
    return { condition: texts.join(" , "), definitions };
  }

  /** All its functions are then of this space, and share what they work out. */
  enter(space: Subject, names?: readonly string[], further?: Further): void {
    this.evaluator.frame.enter(space, names, further);
  }

  /** Each call has a whole budget. */
  functionFor(node: Node): () => AnyValue {
    const { budget } = this.evaluator;
    const value = this.evaluator.functionFor(node);
    const isTest = node.sort === "test";
    return () => {
      budget.renew();
      return isTest ? value() === 1 : (value() as number | bigint);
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
        node.free.length === 0 &&
        (node.sort === "test" || node.sort === "number"),
    );
    own.sort(([a], [b]) => a.token.at - b.token.at);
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

  /** Enters a space, and says whether it meets the condition. */
  holds(space: Subject): boolean {
    this.enter(space);
    return this.#value() === true;
  }
}
