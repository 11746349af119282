// Names that are seldom meant. Each rule gives what it finds, as the middle of a warning.

import { bracketsPair } from "../../base/brackets.js";
import { show } from "../../base/check.js";
import { meaningOf } from "../../base/spelling.js";
import type { FiniteSpace } from "../../spaces/finite-space.js";
import { flattened, isSymbol } from "../text/symbols.js";
import type { Kind } from "./vocabulary.js";

export interface Names {
  readonly space: FiniteSpace;
  readonly kind: Kind;
  /** Whether they come from a table, whose cells a spreadsheet may have changed. */
  readonly areCells: boolean;
  isPoint(name: string): boolean;
  /** Quotes say that all of a name is meant. */
  firstUnquoted(names: readonly string[]): string | undefined;
}

type Rule = (names: Names) => readonly [name: string, finding: string] | undefined;

/** The finding about a name, if there is one. `rest` follows the name. */
const about = (name: string | undefined, rest: string) =>
  name ? ([name, `${show(name)} ${rest}`] as const) : undefined;

const MARKUP =
  /`|~~|^\*\*?\p{L}|\p{L}\*\*$|^\$\D|\$$|^[•‣◦]|^\d+[.)]$|\\(?:text|emph)|<\/|&\w+;|[:;，；、]$|[，；]/u;
const MISSING = /^(?:null|none|nil|nan|na|n\/a|undefined|#(?:\S+[!?]|n\/a))$/i;
const EMPTY_SET = /^(?:[∅Øø⌀φϕΦ]|\\(?:var)?phi|empty(?:_?set)?)$/;
const BRACKETED = /^[({].*[)}]$/;
/** Cyrillic and Greek capitals, and Cyrillic small letters, that look like Latin ones. */
const LOOKALIKES = ["аеорсухАВЕКМНОРСТХΑΒΕΖΗΙΚΜΝΟΡΤΧ", "aeopcyxABEKMHOPCTXABEZHIKMNOPTX"];

const markup: Rule = ({ space: { points }, firstUnquoted }) => {
  const odd = firstUnquoted(points.filter((name) => MARKUP.test(name) || !bracketsPair(name)));
  return odd
    ? [
        odd,
        `the name ${show(odd)} holds markup or an unmatched bracket, which is read as part of it`,
      ]
    : undefined;
};

const nothing: Rule = ({ space: { points }, kind }) => {
  const hasSets = points.some((name) => /^\{.+\}$/.test(name));
  const hasGreek = points.some((name) => /^[α-ω]|^\\/.test(name) && !EMPTY_SET.test(name));
  const odd = points.find(
    (name) =>
      MISSING.test(name) ||
      (name === "{}" && !hasSets) ||
      (kind === "sets" && !hasGreek && EMPTY_SET.test(name)),
  );
  return points.length > 1
    ? about(odd, "is read as a point, though it may stand for nothing")
    : undefined;
};

/** In a < {b, c} the braces were meant as a list. Among sets, only ∅, a top and a bottom are plain. */
const list: Rule = ({ space: { points }, isPoint, firstUnquoted }) => {
  const bracketed = points.filter((name) => BRACKETED.test(name));
  const plain = points.filter(
    (name) => !BRACKETED.test(name) && !/^(?:[∅Ø⊤⊥01]|\p{Lu}|top|bot(?:tom)?)$/u.test(name),
  );
  const isList = (name: string) => {
    const members = name.split(/[\s,(){}]+/).filter(Boolean);
    if (name[0] === "(") return members.length > 0 && members.every(isPoint);
    return members.some(isPoint) || (members.length > 0 && plain.length > 0);
  };
  const odd = firstUnquoted(bracketed.filter(isList));
  return about(odd, "is read as one point, and not as a list of points");
};

/** What is left of a name once all is gone that a writer may have varied by mistake. */
function outline(name: string): string {
  if (/^(?=.*[.e])\d*\.?\d+(?:e[+-]?\d+)?$/i.test(name) && Number.isInteger(Number(name)))
    return String(Number(name));
  const bare = meaningOf(name)
    .replace(/^'(.+)'$/, "$1")
    .replace(/\.$|\p{Cf}/gu, "")
    .replace(/\\(?:mathrm|operatorname) ?|(?<=[\\√].{0,40})[{} ]/g, "")
    .trim();
  const latin = bare.replace(
    /[Α-я]/g,
    (letter) => LOOKALIKES[1][LOOKALIKES[0].indexOf(letter)] ?? letter,
  );
  // Single letters such as a and A are meant.
  const narrow = latin.replace(/[！-～]/g, (letter) => letter.normalize("NFKC"));
  return isSymbol(narrow)
    ? flattened(narrow)
    : narrow.toLowerCase().replace(/\s+/g, BRACKETED.test(narrow) ? "" : " ");
}

const twins: Rule = ({ space: { points } }) => {
  const seen = new Map<string, string>();
  for (const name of points) {
    const key = /^[a-z\d]*$/.test(name) && !/\de/.test(name) ? name : outline(name);
    const twin = seen.get(key);
    if (twin !== undefined) return about(name, `is a point of its own, beside ${show(twin)}`);
    seen.set(key, name);
  }
  return undefined;
};

/** Names are compared as text, so in a list of numbers a slip of the spreadsheet is a new point. */
const amongNumbers: Rule = ({ space: { points }, areCells }) => {
  const odd = areCells ? points.filter((name) => !/^(0|-?[1-9]\d*)$/.test(name)) : [];
  if (odd.length === 0 || odd.length > 2 || points.length < 2 * odd.length + 2) return undefined;
  return [odd[0], `among whole numbers, ${show(odd[0])} is a point of its own`];
};

/** A list's bullet stands first in every line, so it seems to be below all other points. */
const bullet: Rule = ({ space: { points, minima }, areCells }) =>
  areCells && /^[-*+–]$/.test(points[0]) && minima === 1
    ? about(points[0], "is read as a point, though it may be the bullet of a list")
    : undefined;

const LOGIC = /^(?:or|etc\.?|\\forall|\\exists)$|[∀∃∈]/;

const logic: Rule = ({ space: { points }, areCells, firstUnquoted }) => {
  const odd = areCells ? undefined : firstUnquoted(points.filter((name) => LOGIC.test(name)));
  return about(odd, "is read as a point");
};

/** The most names that are tried, since each may cost a search. */
const TRIED_NAMES = 32;

/** A letter with its index, or a digit. */
const PART = /\p{L}(?:_?\d+)?|\d/gu;
const MAX_PARTS = 26;

/** Such as ab, for a and b. A product or a join, which is meant, is comparable with its parts. */
const runTogether: Rule = ({ space, kind, areCells, isPoint, firstUnquoted }) => {
  function partsOf(name: string): string[] {
    const parts = name.length <= 4 * MAX_PARTS ? (name.match(PART) ?? []) : [];
    // Among sets, 12 may be 1 and 2, unless the points count on through 10.
    const mayBe = kind === "sets" ? !/^\d/.test(name) || !isPoint("10") : /^[a-z]{2,4}$/.test(name);
    return mayBe && parts.length > 1 && [...new Set(parts)].join("") === name ? parts : [];
  }
  function isJoined(name: string): boolean {
    const parts = partsOf(name);
    const comparable = [...space.closure([name]), ...space.neighbourhood(name)];
    const apart = parts.filter((part) => isPoint(part) && !comparable.includes(part));
    if (kind !== "sets") return apart.length === parts.length;
    return apart.length > 0 || /^[a-z]{2}$/.test(name) || parts.every(isPoint);
  }
  const likely = areCells ? [] : space.points.filter((name) => partsOf(name).some(isPoint));
  const odd = firstUnquoted(likely.slice(0, TRIED_NAMES).filter(isJoined));
  return about(odd, "is read as one point, though it may be several run together");
};

const RULES = [markup, nothing, list, amongNumbers, twins, bullet, logic, runTogether];

/** A finding for each rule that has one, but only one about each name. `told` are those that had theirs. */
export function oddNames(names: Names, told: readonly string[]): string[] {
  const seen = new Set(told);
  return RULES.flatMap((rule) => {
    const [name, finding] = rule(names) ?? [];
    return name === undefined || seen.has(name) || !seen.add(name) ? [] : [finding as string];
  });
}
