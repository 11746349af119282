// A family of sets, with ∅, named sets and the whole space among them.

import { show } from "../../base/check.js";
import { span } from "../../base/integers.js";
import { type Digraph, withRow } from "../../graphs/digraph.js";
import { numberedSets } from "../../spaces/families.js";
import { checkPointCount } from "../../spaces/limits.js";
import { PointIndex, STAND_IN } from "../../spaces/points.js";
import { once, type Skipped, type Source } from "../text/source.js";
import { equationsOf } from "./equations.js";
import { WHOLE_SPACE } from "./indexed.js";
import {
  holdsSets,
  isDefinition,
  isSetTerm,
  type Statement,
  statementOf,
  TWO_FAMILIES,
  unchained,
} from "./statement.js";
import { describe, isAtom, isEntry, isList, type List, type Term, wordOf } from "./terms.js";

const EMPTY = /^([∅Øø⌀φϕΦ0]|\\(var)?phi|\\Phi|empty(_?set)?|varnothing)$/i;

export interface SetFamily {
  readonly points: readonly string[];
  readonly sets: Digraph;
  readonly hasEmptySet: boolean;
  /** What was assumed about the whole space, to be appended to a reading's words. */
  readonly assumed: string;
  /** The warning for an answer that may depend on how many further points it has. */
  readonly standIn?: string;
  readonly skipped: readonly Skipped[];
}

/** The set that an item of a family stands for, without the names that it is given there. */
function unnamed(item: Term): Term {
  return isDefinition(item) ? unchained(item)[0].value : item;
}

export function isEmptySet(item: Term): boolean {
  const term = unnamed(item);
  if (isAtom(term)) return term.quoted ? term.text === "∅" : EMPTY.test(term.text);
  return isList(term) && term.head.length === 0;
}

/** Whether the entries of a list name sets, as in {U = {a}, V = {a, b}}. The keys of a dictionary are points. */
export function namesSets({ head }: List): boolean {
  const entries = head.filter(isEntry);
  const names = new Set(entries.map(({ key }) => wordOf(key) ?? ""));
  const isSet = (set: Term) =>
    !isList(set) ||
    (set.bracket === "{" && !set.head.some((member) => names.has(wordOf(member) ?? "")));
  return entries.every(
    (entry) =>
      isDefinition(entry) && /^[\p{Lu}\\]/u.test(wordOf(entry.key) ?? "") && isSet(unnamed(entry)),
  );
}

/** A statement that may be a family, and is no dictionary. */
export function setsIn(source: Source, named: boolean): Statement | undefined {
  const statement = statementOf(source);
  if (!statement || named) return statement;
  return !statement.ordered && !equationsOf(source) && namesSets(statement.body)
    ? statement
    : undefined;
}

/** A family without the empty set. Lists of two in round or square brackets are pairs, not sets. */
export function generatingSets(source: Source, named: boolean): Statement | undefined {
  const statement = setsIn(source, named);
  if (!statement || named) return statement;
  const { head } = statement.body;
  const lists = head
    .map((item) => unnamed(statement.sets.get(wordOf(item) ?? "") ?? item))
    .filter(isList);
  const isSet = ({ head: members }: List) =>
    !members.some(isEntry) && new Set(members).size === members.length;
  const braced = lists.every(({ bracket }) => bracket === "{");
  const fits =
    lists.length > 0 &&
    (braced || 2 * lists.filter((list) => list.head.length === 2).length <= lists.length) &&
    !head.some(isEmptySet) &&
    lists.every(isSet);
  return fits ? statement : undefined;
}

function memberOf(set: List, item: Term): string {
  if (isSetTerm(item))
    throw set.fault("expected a point, got a set; quote it if it names a point", item);
  return set.nameOf(item);
}

type Whole = Pick<SetFamily, "assumed" | "standIn"> & { readonly points: string[] };

/** Further points of the whole space form one class above all others, so for the dimensions one stands for all. */
function wholeSpace(name: string, union: string[], sets: Digraph): Whole {
  if (!span(0, sets.length - 1).some((set) => sets.degree(set) === union.length))
    return { points: union, assumed: `; ${name} is the union of the other sets` };
  let further = STAND_IN + name;
  while (union.includes(further)) further += "'";
  checkPointCount(union.length + 1);
  const advice = `list the points before the sets, as in ${name} = {a, b, c, d}; τ = {…}`;
  return {
    points: [...union, further],
    assumed: `; ${name} has further points, and one, ${show(further)}, stands for them all. Their number changes no dimension; for more, ${advice}`,
    standIn: `${name} has points that are in no other set. zdim took one, ${show(further)}, and this answer may depend on their number; ${advice}`,
  };
}

/** For a source that has a statement. */
export const familyOf = once((source): SetFamily => {
  const statement = statementOf(source) as Statement;
  const { body, points: listed } = statement;
  if (listed && holdsSets(listed)) throw body.fault(TWO_FAMILIES);
  const skipped = [...statement.skipped];
  let whole: string | undefined;
  let hasEmptySet = false;
  function* each(): Generator<Iterable<string>, void> {
    for (const item of body.items) {
      if (isEntry(item) && isAtom(item.key))
        skipped.push(source.skipped("comment", item.key.text, item.at));
      const set = unnamed(statement.sets.get(wordOf(item)?.replace(/\.$/, "") ?? "") ?? item);
      const word = wordOf(set) ?? "";
      hasEmptySet ||= isEmptySet(set);
      if (isList(set)) yield set.map((member) => memberOf(set, member));
      else if (isEmptySet(set)) yield [];
      else if (WHOLE_SPACE.test(word) && (whole ?? word[0]) === word[0])
        whole = word.replace(/\.$/, "");
      else throw body.fault(`expected a set, got ${describe(set)}`, item);
    }
  }
  return source.at(body.at, () => {
    const index = new PointIndex(listed?.names());
    const sets = numberedSets(index, each(), "sets");
    const { points, assumed, standIn }: Whole =
      whole && !listed
        ? wholeSpace(whole, index.names, sets)
        : { points: index.names, assumed: "" };
    const all = whole ? withRow(sets, span(0, points.length - 1)) : sets;
    return { points, sets: all, hasEmptySet, assumed, standIn, skipped };
  });
});
