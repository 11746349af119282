// Which names to suggest at a place in a text, and what taking one writes. Nothing here knows the DOM.

import { allEntries, type Entry, entryFor } from "../../conditions/names.js";
import { Parser } from "../../conditions/parse.js";

const MAX_SUGGESTED = 7;
/** These are whole, and no start of a name. */
const SILENT = /^(?:and|or|not|in|set|some|all|let|point|min|max)$/;
const WORD_START = /[\p{L}_][\p{L}\d_]*$/u;
const WORD_TAIL = /^[\p{L}\d_]*/u;
/** No name is longer, and a pattern that ends in $ is slow on a long text. */
const LOOK_BACK = 80;
/** Here a test stands for all that pass it, as in "some semiopen A", and takes no brackets. */
const AS_KIND =
  /(?:\b(?:some|all|in)\s|\b(?:count|max|min|hull|inner|space|topology|ideal)\s*\(|\{)\s*(?:\w+\.)?$/;

export const OWN_GROUP = "Your definitions";

let builtIn: Entry[] | undefined;

/** A mistake in the definitions hides only the names from there on. */
export function entriesOf(define: string): Entry[] {
  for (
    let text = define;
    text !== "";
    text = text.slice(0, Math.max(0, text.lastIndexOf("let ")))
  ) {
    try {
      return new Parser({ name: OWN_GROUP, text }).definitions().map(entryFor);
    } catch {}
  }
  return [];
}

/** The user's come first, and hide ours. */
export function entriesWith(define: string): Entry[] {
  builtIn ??= allEntries();
  const own = entriesOf(define);
  return [...own, ...builtIn.filter(({ name }) => !own.some((entry) => entry.name === name))];
}

/** The word that the cursor is in or behind, and its part before the cursor. */
function wordAt(text: string, cursor: number): { from: number; to: number; start: string } {
  const start = WORD_START.exec(text.slice(Math.max(0, cursor - LOOK_BACK), cursor))?.[0] ?? "";
  const tail = WORD_TAIL.exec(text.slice(cursor))?.[0] ?? "";
  return { from: cursor - start.length, to: cursor + tail.length, start };
}

/** A word that is a name already is only ever made longer. */
export function suggestionsAt(text: string, cursor: number, define: string): Entry[] {
  const { from, start } = wordAt(text, cursor);
  const wanted = start.toLowerCase();
  const isComment = text.slice(text.lastIndexOf("\n", from) + 1, from).includes("#");
  if (wanted.length < 2 || SILENT.test(wanted) || isComment) return [];
  const entries = entriesWith(define);
  const isWhole = entries.some(({ name }) => name === start);
  const place = ({ name }: Entry) => name.toLowerCase().indexOf(wanted);
  return entries
    .filter((entry) => place(entry) === 0 || (place(entry) > 0 && wanted.length > 2 && !isWhole))
    .sort((a, b) => Math.sign(place(a)) - Math.sign(place(b)) || a.name.length - b.name.length)
    .slice(0, MAX_SUGGESTED);
}

/** What replaces the whole word, and where the cursor goes. In a list of notions, a name stands without brackets. */
export function completion(text: string, cursor: number, { name, usage }: Entry, isList: boolean) {
  const { from, to } = wordAt(text, cursor);
  const sign = usage[name.length] ?? "";
  const hasOneArgument = /^\w+\([Af]\)$/.test(usage);
  const isKind = hasOneArgument && AS_KIND.test(text.slice(Math.max(0, from - LOOK_BACK), from));
  const isNotion = isList && hasOneArgument && /(?:^|,)\s*$/.test(text.slice(0, from));
  const ending = text[to] === sign || isKind || isNotion ? "" : sign.replace("(", "()");
  return {
    from,
    to,
    inserted: name + ending,
    cursor: from + name.length + Math.min(1, ending.length),
  };
}
