// What a name stands for at some place in a text.

import { meaningOf } from "../base/spelling.js";
import { mistake } from "./mistakes.js";
import type { DefinitionSyntax } from "./parse.js";
import type { Node } from "./tree.js";

export interface Definition extends DefinitionSyntax {
  /** It sees only those with a smaller one. */
  readonly index: number;
  readonly isOwn: boolean;
  /** Those that its body names, once that has been checked. */
  readonly uses: Set<Definition>;
}

export interface Scope extends Pick<Definition, "index" | "isOwn" | "uses"> {
  readonly variables: ReadonlyMap<string, Node>;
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

/** Those that a scope uses, directly or not, in their order. */
export function usedBy({ uses }: Scope): Definition[] {
  const all = new Set(uses);
  for (const definition of all) for (const other of definition.uses) all.add(other);
  return [...all].sort((a, b) => a.index - b.index);
}

/** The place of a point, by its name or by another spelling of it; or −1. */
export function placeAmong(points: readonly string[], name: string): number {
  const exact = points.indexOf(name.normalize());
  const alike = exact < 0 ? points.filter((point) => meaningOf(point) === meaningOf(name)) : [];
  return alike.length === 1 ? points.indexOf(alike[0]) : exact;
}
