// A bracketed text as a whole: one list, with the points and the named sets that come with it.
//
//   X = {a, b}, U = {a}, τ = {∅, U, X}        Poset(([1, 2, 3], [[1, 2]]))        (1, 2), (1, 3)

import { scan } from "./scanner.js";
import type { Source } from "./source.js";
import {
  describe,
  type Entry,
  isAtom,
  isEntry,
  isList,
  type List,
  type Term,
  wordOf,
} from "./terms.js";

export interface Statement {
  readonly body: List;
  /** What the body is called, if anything. */
  readonly label: string;
  /** All the points, if they are listed apart. */
  readonly points?: List;
  /** The other definitions, by name. */
  readonly sets: ReadonlyMap<string, List>;
  /** Whether a call such as Poset(…) says that this is an order. */
  readonly ordered: boolean;
}

/** A bracket or ∅, perhaps after a name, a call or a word such as "Let". */
const OPENING =
  /^(?:[Ll]et\s+)?(?:(?:(?:[Oo]pen|[Cc]losed) sets|[^\s=:<([]+)\s*(?::?=|<-|:)\s*)?(?:[\w.]+|matrix |poset )?[[({∅Øø⌀]|^[^\s,;]+\s*,\s*\{/;
const FILLER = /^(\.|[Ll]et|[Oo]pen|[Cc]losed|and|with|where|the|topology)$/;
/** The whole space, whose definition need not be referred to. */
const WHOLE = /^[XΩ]$/;

const isDefinition = (term: Term): term is Entry => isEntry(term) && term.sign === "=";
const isFlat = (term: Term) => isList(term) && term.items.every(isAtom);

function split(source: Source, root: List): Omit<Statement, "ordered"> {
  const terms = root.items.filter((term) => !FILLER.test(wordOf(term) ?? ""));
  const sets = new Map<string, List>();
  for (const { key, value, at } of terms.filter(isDefinition)) {
    const name = wordOf(key) ?? "";
    if (!isList(value)) throw source.fault(at, `expected a list after "=", got ${describe(value)}`);
    if (sets.has(name)) throw source.fault(at, `${describe(key)} is defined twice`);
    sets.set(name, value);
  }
  const loose: Term[] = terms.filter((term) => !isDefinition(term));
  const [only] = loose;
  if (loose.length === 1 && isList(only)) return { body: only, label: "", sets };
  // A label, as in "opens: {…}". With a list of points after it, it is the key of a dictionary.
  if (loose.length === 1 && isEntry(only) && isList(only.value) && !isFlat(only.value)) {
    return { body: only.value, label: wordOf(only.key) ?? "", sets };
  }
  if (loose.length > 0 || sets.size === 0)
    return { body: { ...root, items: loose }, label: "", sets };

  const refers = ({ items }: List) => items.some((item) => sets.has(wordOf(item) ?? "?"));
  const named = [...sets];
  const [label, body] =
    named.findLast(([, list]) => !isFlat(list) || refers(list)) ?? named[named.length - 1];
  sets.delete(label);
  return { body, label, sets };
}

/** The one definition that the body does not use lists the points. */
function pointsAmong(source: Source, { body, sets }: Omit<Statement, "ordered">): List | undefined {
  if (sets.size === 0) return undefined;
  const used = new Set(body.items.map(wordOf));
  const [first, second] = [...sets].filter(([name]) => WHOLE.test(name) || !used.has(name));
  if (second)
    throw source.fault(second[1].at, `${second[0] || "this list"} is defined, but not used`);
  return first?.[1];
}

function statement(source: Source): Statement | undefined {
  const start = Math.max(0, source.text.search(/[^\s,;]/));
  const scanned = OPENING.test(source.text.slice(start, start + 200)) && scan(source);
  if (!scanned) return undefined;
  const { root, ordered } = scanned;
  const parts = split(source, root);
  const { body } = parts;
  // A structure as a tuple: its points, then its sets or pairs.
  const [first, second] = body.items;
  if ((body.bracket === "(" || ordered) && body.items.length === 2 && parts.sets.size === 0) {
    const isStructure =
      isList(second) &&
      (!isFlat(second) || (ordered && body.bracket === "(" && !second.items.length));
    if (isList(first) && isFlat(first) && isStructure) {
      return { ...parts, body: second, points: first, ordered };
    }
  }
  return { ...parts, points: pointsAmong(source, parts), ordered };
}

/** Nothing, unless the text opens as a bracketed notation does. */
export function statementOf(source: Source): Statement | undefined {
  return source.once(statement);
}
