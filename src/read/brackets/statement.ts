// A bracketed text as a whole: one list, with the points and the named sets that come with it.
//
//   X = {a, b}, U = {a}, τ = {∅, U, X}        Poset(([1, 2, 3], [[1, 2]]))        (1, 2), (1, 3)

import { pointer } from "../../base/pointers.js";
import { checkEntryCount, checkPointCount } from "../../spaces/limits.js";
import { once, type Skipped, type Source } from "../text/source.js";
import { isEquation } from "./indexed.js";
import { scan } from "./scanner.js";
import {
  describe,
  type Entry,
  isAtom,
  isEntry,
  isFlat,
  isList,
  type List,
  type Term,
  wordOf,
} from "./terms.js";

export interface Statement {
  readonly body: List;
  /** All the points, if they are listed apart. */
  readonly points?: List;
  /** The other definitions, by name. */
  readonly sets: ReadonlyMap<string, Entry>;
  /** Whether a call such as Poset(…) says that this is an order. */
  readonly ordered: boolean;
  /** The names of all these. */
  readonly skipped: readonly Skipped[];
}

/** A bracket or ∅, perhaps after a name or a call. */
const OPENING =
  /^(?:[^\s=:<[]+\s*(?::?=|<-|:)\s*)*(?:[\w.]+|matrix |poset )?[[({∅Øø⌀]|^[^\s,;]+\s*,\s*\{/;
const START = /[^\s,;&]/;
/** The whole space, whose definition need not be referred to. */
const WHOLE = /^[XΩ]$/;

export const isDefinition = (term: Term): term is Entry => isEntry(term) && term.sign === "=";
const nameOf = ({ key }: Entry) => (isAtom(key) ? key.text : "");

/** A = B = {…} as two definitions. */
export function unchained(entry: Entry): Entry[] {
  if (!isDefinition(entry.value)) return [entry];
  const later = unchained(entry.value);
  return [{ ...entry, value: later[0].value }, ...later];
}

/** A long text of definitions as a whole. They are within the limits, since each holds a set of the space. */
function gathered(root: List): List {
  const head: Term[] = [];
  const names = new Set<string>();
  let entries = 0;
  for (const term of root.items) {
    head.push(term);
    const members = isEntry(term) && isList(term.value) ? term.value.head : [term];
    for (const member of members) if (isAtom(member)) names.add(member.text);
    entries += members.length;
    checkEntryCount(entries / 2);
    checkPointCount(Math.max(names.size, head.length) / 2);
  }
  return root.with({ head, again: undefined });
}

/** What the text holds beside its definitions and full stops. Past the head, nothing is taken out. */
function looseIn(root: List): List {
  const head = root.head.filter((term) => !isDefinition(term) && wordOf(term) !== ".");
  function* again(): Generator<Term, void> {
    yield* head;
    let seen = 0;
    for (const term of root.items)
      if (++seen > root.head.length && wordOf(term) !== ".") yield term;
  }
  return root.with({ head, again: root.again && again });
}

function definitionsIn(source: Source, root: List): Map<string, Entry> {
  const sets = new Map<string, Entry>();
  for (const entry of root.head.filter(isDefinition).flatMap(unchained)) {
    if (sets.has(nameOf(entry)))
      throw source.fault(entry.at, `${describe(entry.key)} is defined twice`);
    sets.set(nameOf(entry), entry);
  }
  return sets;
}

function listOf(source: Source, { value, at }: Entry): List {
  if (isList(value)) return value;
  throw source.fault(at, `expected a list after "=", got ${describe(value)}`);
}

/** Finds the body, and takes what it is made of out of `sets`. */
function bodyOf(loose: List, sets: Map<string, Entry>): { body: List; label?: Entry } {
  const { source } = loose;
  const [only] = loose.head;
  if (loose.head.length === 1 && isList(only)) return { body: only };
  // A label, as in "opens: {…}". With a list of points after it, it is the key of a dictionary.
  if (loose.head.length === 1 && isEntry(only) && isList(only.value) && !isFlat(only.value)) {
    return { body: only.value, label: only };
  }
  if (loose.head.length > 0 || sets.size === 0) return { body: loose };

  const entries = [...sets.values()];
  const isFamily = (entry: Entry) =>
    isList(entry.value) &&
    ((!isFlat(entry.value) && !isEquation(entry)) ||
      entry.value.head.some((item) => sets.has(wordOf(item) ?? "?")));
  const equations = entries.filter(isEquation);
  const family = entries.findLast(isFamily);
  const last = entries[entries.length - 1];
  const isOnePoint =
    equations.length === 1 && entries.length === 1 && listOf(source, last).head.length === 1;
  const taken = !family && (equations.length > 1 || isOnePoint) ? equations : undefined;
  const label = family ?? last;
  for (const entry of taken ?? [label]) sets.delete(nameOf(entry));
  return taken ? { body: loose.with({ head: taken }) } : { body: listOf(source, label), label };
}

export const isSetTerm = (item: Term) =>
  wordOf(item) === "∅" || (isList(item) && item.bracket !== "(");
export const holdsSets = ({ head }: List) => head.some(isSetTerm);

export const TWO_FAMILIES = `this text has two families of sets, and a space has one. Give the topology alone, and define the second family in the question, as in ${pointer("secondFamily")}`;

/** The one definition that the body does not use lists the points. */
function pointsAmong(source: Source, body: List, sets: Statement["sets"]): Entry | undefined {
  let unused = [...sets.values()];
  // Beside X alone, there is no need to go through a long body.
  if (unused.some((entry) => !WHOLE.test(nameOf(entry)))) {
    const used = new Set<string>();
    for (const item of body.items)
      if (sets.has(wordOf(item) ?? "?")) used.add(wordOf(item) as string);
    unused = unused.filter((entry) => WHOLE.test(nameOf(entry)) || !used.has(nameOf(entry)));
  }
  const [first, second] = unused;
  const family =
    second && holdsSets(body) && unused.find(({ value }) => isList(value) && holdsSets(value));
  if (family) throw source.fault(family.at, TWO_FAMILIES);
  if (second)
    throw source.fault(second.at, `${nameOf(second) || "this list"} is defined, but not used`);
  return first;
}

/** A structure as a tuple, or as two lists in a row: its points, and its sets or pairs. */
function structureIn({ bracket, head }: List, ordered: boolean): [List, List] | undefined {
  const [first, second] = head;
  if (head.length !== 2 || !isList(first) || !isList(second)) return undefined;
  if (bracket === "") {
    // Two tuples are two pairs.
    if (isFlat(first) === isFlat(second) || (first.bracket === "(" && second.bracket === "("))
      return undefined;
    return isFlat(first) ? [first, second] : [second, first];
  }
  const isBody = !isFlat(second) || (ordered && bracket === "(" && second.head.length === 0);
  return (bracket === "(" || ordered) && isFlat(first) && isBody ? [first, second] : undefined;
}

/** Gives undefined unless the text starts as a notation in brackets does. */
export const statementOf = once((source): Statement | undefined => {
  const start = Math.max(0, source.text.search(START));
  const scanned = OPENING.test(source.text.slice(start, start + 200)) && scan(source);
  if (!scanned) return undefined;
  const { ordered } = scanned;
  const isLong = scanned.root.again && scanned.root.head.every(isDefinition);
  const root = isLong ? source.at(start, () => gathered(scanned.root)) : scanned.root;
  const sets = definitionsIn(source, root);
  const { body, label } = bodyOf(looseIn(root), sets);
  const structure = sets.size === 0 ? structureIn(body, ordered) : undefined;
  const listed = pointsAmong(source, body, sets);
  // A set that the body refers to is understood, whatever it is called.
  const roleOf = (own: Entry) => (own === label ? "label" : own === listed ? "points" : "comment");
  const names = [...(label ? [label] : []), ...sets.values()];
  const skipped = names.map((entry) => source.skipped(roleOf(entry), nameOf(entry), entry.at));
  const points = structure?.[0] ?? (listed && listOf(source, listed));
  return { body: structure?.[1] ?? body, points, sets, ordered, skipped };
});
