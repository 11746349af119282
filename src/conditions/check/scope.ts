// What a name stands for at some place in a text, and what the parts of the checker take from one another.

import type { FiniteSpace } from "../../spaces/finite-space.js";
import { mistake } from "../mistakes.js";
import type { Sort } from "../operations.js";
import type { DefinitionSyntax, Syntax } from "../syntax.js";
import type { Token } from "../tokens.js";
import type { Domain, Node, Nodes } from "../tree.js";

export interface Definition extends DefinitionSyntax {
  /** Its place among the definitions. It may use only those before it. */
  readonly index: number;
  readonly isOwn: boolean;
  /** The definitions that its body names, once that has been checked. */
  readonly uses: Set<Definition>;
}

export interface Scope extends Pick<Definition, "index" | "isOwn" | "uses"> {
  readonly variables: ReadonlyMap<string, Node>;
  /** What X means here. */
  readonly space: Node;
  /** In a definition that takes a map, what Y means. */
  readonly codomain?: Node | undefined;
  /** After a dot that leads to a space by itself: the variables outside it. */
  readonly hidden?: ReadonlyMap<string, Node>;
}

/** A map is put in where it is used. Only a variable over maps gets into the tree. */
export interface MapMeaning {
  readonly from: Node;
  readonly to: Node;
  image(set: Node): Node;
  preimage(set: Node): Node;
}

/** The points of a user's own space, which stand for themselves. */
export interface Points {
  has(name: string): boolean;
  /** For messages, and for a given map. */
  names(): readonly string[];
}

/** A property that an expression names, such as dual.Ind. */
export interface Named {
  /** `name` is for a heading, and `key` for JSON. */
  readonly name: string;
  readonly key: string;
}

/** What a text may draw on, besides definitions. */
export interface Outside {
  readonly points?: Points;
  /** Spaces by their names. */
  readonly spaces?: Readonly<Record<string, FiniteSpace>>;
  /** Reads a space in quotes. Without it, that must be JSON. */
  readonly read?: (text: string) => FiniteSpace;
}

export interface Checking {
  readonly nodes: Nodes;
  readonly definitions: Definitions;
  readonly points: Points | undefined;
  /** For each part of the syntax that is a property of the whole space. */
  readonly named: Map<Syntax, Named & { readonly node: Node }>;
  /** The node of X itself. */
  readonly home: Node;
  /** The spaces that the text gives, and what each space is called. */
  readonly given: Set<Node>;
  readonly labels: Map<Node, string>;
  /** The spaces that the caller supplies, by their names. */
  readonly supplied: ReadonlyMap<string, Node>;
  /** What reads a space in quotes, and what a thread gets in place of those quotes. */
  readonly read: (text: string) => FiniteSpace;
  readonly spelling: Map<Token, string>;
  /** The first place that names Y or Z for a search. */
  further: Token | undefined;
  /** The names of the nodes that are named points. */
  readonly spelt: Map<Node, string>;
  readonly maps: Map<Node, MapMeaning>;
  /** The variables that are topologies by their kind. */
  readonly topologies: Set<Node>;
  /** While a definition is checked apart from any use, its parameters may be of any space. */
  readonly isTrial: boolean;
  /** For a variable that is a family or a map: the tests which say that it lies in a smaller domain. */
  readonly narrowing: Map<Node, { readonly test: Node; readonly domain: Domain }[]>;
  /** A word that has two meanings gets the one of the preferred sort. */
  check(syntax: Syntax, scope: Scope, preferred?: Sort): Node;
  /** Any other sort is a mistake. */
  need(syntax: Syntax, scope: Scope, sort: Sort): Node;
  /** The body of a definition, with nodes in the place of its parameters. */
  expand(definition: Definition, given: readonly Node[], space: Node): Node;
}

export class Definitions {
  readonly #byName = new Map<string, Definition[]>();
  #count = 0;

  /** One that `isOwn` is the user's. It may hide any other name, but not one of its own text. */
  add(syntax: DefinitionSyntax, isOwn: boolean): Definition {
    const { name } = syntax;
    const earlier = this.#byName.get(name.word) ?? [];
    if (isOwn && earlier.at(-1)?.name.source === name.source)
      throw mistake(name, `${name.raw} is defined twice`);
    const definition = { ...syntax, index: this.#count++, isOwn, uses: new Set<Definition>() };
    this.#byName.set(name.word, [...earlier, definition]);
    return definition;
  }

  find(word: string, { index }: Scope): Definition | undefined {
    return this.#byName.get(word)?.findLast((definition) => definition.index < index);
  }

  namesIn(scope: Scope): string[] {
    return [
      ...scope.variables.keys(),
      ...[...this.#byName.keys()].filter((word) => this.find(word, scope)),
    ];
  }
}

/** The definitions that a scope uses, directly or not, in their order. */
export function usedBy({ uses }: Scope): Definition[] {
  const all = new Set(uses);
  for (const definition of all) for (const other of definition.uses) all.add(other);
  return [...all].sort((a, b) => a.index - b.index);
}
