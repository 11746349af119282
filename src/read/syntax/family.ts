// A family of sets, with ∅, named sets and the whole space among them.

import { show } from "../../base/check.js";
import type { Source } from "./source.js";
import { type Statement, statementOf } from "./statement.js";
import {
  describe,
  isAtom,
  isEntry,
  isList,
  type List,
  offsetOf,
  pointNames,
  type Term,
  wordOf,
} from "./terms.js";

const EMPTY = /^([∅Øø⌀φϕΦ0]|\\(var)?phi|\\Phi|empty(_?set)?|varnothing)$/i;
/** Any one capital that nothing defines. A full stop may follow it. */
const WHOLE = /^(\p{Lu}|\\Omega)\.?$/u;

export interface SetFamily {
  readonly points: string[];
  readonly sets: string[][];
  /** What was assumed about the whole space, to be appended to a reading's words. */
  readonly assumed: string;
}

export function isEmptySet(term: Term): boolean {
  if (isAtom(term)) return term.quoted ? term.text === "∅" : EMPTY.test(term.text);
  return isList(term) && term.items.length === 0;
}

/** A family without the empty set. Lists of two in round or square brackets are pairs, not sets. */
export function generatingSets(source: Source, named: boolean): Statement | undefined {
  const statement = statementOf(source);
  if (!statement || named) return statement;
  const { items } = statement.body;
  const lists = items.filter(isList);
  const isSet = ({ items: members }: List) =>
    !members.some(isEntry) && new Set(members).size === members.length;
  const braced = lists.every(({ bracket }) => bracket === "{");
  const fits =
    !statement.ordered &&
    lists.length > 0 &&
    (braced || 2 * lists.filter((list) => list.items.length === 2).length <= lists.length) &&
    !items.some((item) => isEmptySet(item) || isEntry(item)) &&
    lists.every(isSet);
  return fits ? statement : undefined;
}

function membersOf(source: Source, set: List): string[] {
  const inner = set.items.find(
    (item) => wordOf(item) === "∅" || (isList(item) && item.bracket !== "("),
  );
  if (inner) {
    const message = "expected a point, got a set; quote it if it names a point";
    throw source.fault(offsetOf(source, inner, set), message);
  }
  return pointNames(source, set).map((name) => name.normalize());
}

/** Further points of the whole space form one class above all others, so one stands for all. */
function wholeSpace(name: string, union: string[], sets: string[][]): [string[], string] {
  if (!sets.some((set) => new Set(set).size === union.length)) {
    return [union, `; ${name} is the union of the other sets`];
  }
  let further = `rest of ${name}`;
  while (union.includes(further)) further += "'";
  const words = `; ${name} has further points, and one, ${show(further)}, stands for them all`;
  return [[...union, further], words];
}

export function familyOf(source: Source, statement: Statement): SetFamily {
  const { body } = statement;
  const sets: string[][] = [];
  let whole: string | undefined;
  for (const item of body.items) {
    const word = wordOf(item) ?? "";
    const set = isList(item) ? item : statement.sets.get(word.replace(/\.$/, ""));
    if (set) sets.push(membersOf(source, set));
    else if (isEmptySet(item)) sets.push([]);
    else if (WHOLE.test(word) && (whole ?? word[0]) === word[0]) whole = word.replace(/\.$/, "");
    else throw source.fault(offsetOf(source, item, body), `expected a set, got ${describe(item)}`);
  }
  const union = [...new Set(sets.flat())];
  if (statement.points) {
    const points = pointNames(source, statement.points);
    return { points, sets: whole ? [...sets, points] : sets, assumed: "" };
  }
  if (!whole) return { points: union, sets, assumed: "" };
  const [points, assumed] = wholeSpace(whole, union, sets);
  return { points, sets: [...sets, points], assumed };
}
